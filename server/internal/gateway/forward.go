package gateway

import (
	"compress/gzip"
	"context"
	"errors"
	"io"
	"net/http"
	"os"
	"strings"
	"time"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/loadstone-eng/loadstone/server"
)

// A forwarder passes the requests for one method to the gRPC server.
type forwarder struct {
	mux    *runtime.ServeMux
	method string
	limits server.Limits
}

func (f forwarder) serve(w http.ResponseWriter, r *http.Request, _ map[string]string) {
	answer, err := f.call(r)
	// The time for the client to read starts now, however long the call took. This fails only on a closed socket.
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(f.limits.IdleTime))
	if err != nil {
		fail(w, r, err)
		return
	}
	release, err := linkOf(r).relay.CountAnswer(len(answer))
	if err != nil {
		fail(w, r, limitExceeded("", "%v", err))
		return
	}
	defer release()
	reply(w, answer)
}

func (f forwarder) call(r *http.Request) ([]byte, error) {
	link := linkOf(r)
	if link == nil {
		return nil, status.Error(codes.Unavailable, "the server is shutting down")
	}
	ctx, cancel := context.WithCancel(r.Context())
	defer cancel()
	ctx, err := runtime.AnnotateContext(ctx, f.mux, r, f.method)
	if err != nil {
		return nil, err
	}
	stream, err := link.client.NewStream(ctx, &grpc.StreamDesc{}, f.method)
	if err != nil {
		return nil, err
	}
	// Headers say that the call is admitted. Whatever fails in the stream, RecvMsg gives the cause.
	var body, answer []byte
	if admitted, _ := stream.Header(); admitted != nil {
		// One byte past the limit is enough for the server to refuse the message, and to log that.
		body, err = readBody(r, int64(f.limits.MessageBytes)+1)
		if errors.Is(err, os.ErrDeadlineExceeded) {
			return nil, limitExceeded("",
				"the request did not arrive within the idle time limit of %v", f.limits.IdleTime)
		}
		if err != nil {
			return nil, status.Errorf(codes.InvalidArgument, "reading the request's body: %v", err)
		}
		_ = stream.SendMsg(body)
	}
	tooLarge := len(body) > f.limits.MessageBytes
	err = stream.RecvMsg(&answer)
	if tooLarge {
		refusal := limitExceeded("message",
			"the request is over the limit of %d bytes for a message", f.limits.MessageBytes)
		return nil, &runtime.HTTPStatusError{HTTPStatus: http.StatusRequestEntityTooLarge, Err: refusal}
	}
	return answer, err
}

// readBody stops after so many bytes, counted once they are unpacked.
func readBody(r *http.Request, most int64) ([]byte, error) {
	switch strings.ToLower(r.Header.Get("Content-Encoding")) {
	case "", "identity":
		return io.ReadAll(io.LimitReader(r.Body, most))
	case "gzip":
		unpacked, err := gzip.NewReader(r.Body)
		if err != nil {
			return nil, err
		}
		return io.ReadAll(io.LimitReader(unpacked, most))
	}
	return nil, errors.New("the only Content-Encoding that this server takes is gzip")
}
