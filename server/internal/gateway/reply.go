package gateway

import (
	"fmt"
	"net/http"
	"strconv"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
)

func limitExceeded(field, format string, args ...any) error {
	message := fmt.Sprintf(format, args...)
	violation := &errdetails.BadRequest_FieldViolation{
		Reason: string(fault.LimitExceeded), Field: field, Description: message,
	}
	// It fails only for the code OK.
	refusal, _ := status.New(codes.ResourceExhausted, message).WithDetails(
		&errdetails.BadRequest{FieldViolations: []*errdetails.BadRequest_FieldViolation{violation}})
	return refusal.Err()
}

func reply(w http.ResponseWriter, text []byte) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Content-Length", strconv.Itoa(len(text)))
	_, _ = w.Write(text) // It fails only if the client has gone.
}

// fail writes an error as a google.rpc.Status, with its details.
func fail(w http.ResponseWriter, r *http.Request, err error) {
	runtime.DefaultHTTPErrorHandler(r.Context(), runtime.NewServeMux(),
		&runtime.JSONPb{MarshalOptions: writeJSON}, errorWriter{w}, r, err)
}

// An errorWriter sets the headers that go with a status.
type errorWriter struct {
	http.ResponseWriter
}

func (w errorWriter) WriteHeader(httpStatus int) {
	switch httpStatus {
	case http.StatusUnauthorized:
		// The library puts the message here, and RFC 6750 wants the scheme.
		w.Header().Set("WWW-Authenticate", "Bearer")
	case http.StatusServiceUnavailable:
		w.Header().Set("Connection", "close") // A broken link is not made again.
	}
	w.ResponseWriter.WriteHeader(httpStatus)
}

// Write hides that a client has gone, which the library would print outside the server's log.
func (w errorWriter) Write(text []byte) (int, error) {
	_, _ = w.ResponseWriter.Write(text)
	return len(text), nil
}
