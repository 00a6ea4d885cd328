package main

import (
	"bufio"
	"compress/gzip"
	"crypto/tls"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"syscall"
	"testing"
	"time"

	"google.golang.org/grpc/codes"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
	"github.com/loadstone-eng/loadstone/server"
)

// A slowCall has sent its headers, and sends its body when told.
type slowCall struct {
	net.Conn
	replies *bufio.Reader
}

// begin announces a body of some length. The server replies "100 Continue" when it wants the body.
func (d *daemon) begin(path string, length int) slowCall {
	conn := must(net.Dial("tcp", d.HTTP))
	d.t.Cleanup(func() { conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(2 * time.Minute))
	fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: test\r\nContent-Length: %d\r\nExpect: 100-continue\r\n\r\n",
		path, length)
	return slowCall{conn, bufio.NewReader(conn)}
}

func (c slowCall) reply() reply {
	response, err := http.ReadResponse(c.replies, nil)
	if err != nil {
		return reply{body: err.Error()}
	}
	defer response.Body.Close()
	return reply{response.StatusCode, response.Header, string(must(io.ReadAll(response.Body)))}
}

func (d *daemon) awaitMetric(pattern string, present bool) {
	d.t.Helper()
	scraper := d.caller()
	scraper.url = "http://" + d.Metrics
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		metrics := scraper.send(http.MethodGet, "/metrics", "", "Authorization", "Bearer "+token).body
		if strings.Contains(metrics, pattern) == present {
			return
		}
	}
	d.t.Fatalf("gave up waiting until the metrics have %q: %v", pattern, present)
}

// The address is refused before anything is bound.
func TestHTTPBeyondLoopbackNeedsTLSAndAuthentication(t *testing.T) {
	s := must(parseSettings([]string{"--listen=127.0.0.1:0", "--http-listen=192.0.2.1:0"}, nil))
	ports, err := s.bindAll(server.Config{})
	ports.close()
	wantError(t, err, "--http-listen 192.0.2.1:0 reaches beyond this machine, which needs TLS")
}

func TestHTTPIsOffByDefault(t *testing.T) {
	if d := startDaemon(t); d.HTTP != "" {
		t.Errorf("HTTP is served at %s", d.HTTP)
	}
}

func TestHTTPHasTheServersMutualTLS(t *testing.T) {
	id, known, stranger := newIdentity(t), newIdentity(t), newIdentity(t)
	d, plain := startHTTP(t, "--tls-cert", id.certFile, "--tls-key", id.keyFile, "--tls-client-ca", known.certFile)
	call := func(certificates ...tls.Certificate) reply {
		c := d.caller()
		c.url, c.http.TLSClientConfig = "https://"+d.HTTP, &tls.Config{RootCAs: id.pool, Certificates: certificates}
		return c.post(reduce, column)
	}
	call(known.certificate).want(t, http.StatusOK, `"reduced":25,`)
	call(stranger.certificate).want(t, 0)
	call().want(t, 0)
	if got := plain.post(reduce, column); got.status == http.StatusOK {
		t.Error("a call in plain text was answered")
	}
	d.await("TLS handshake error")
}

func TestHTTPCallsNeedATokenAndAreLoggedAndCounted(t *testing.T) {
	d, c := startHTTP(t, "--token-file", writeFile(t, token), "--metrics-listen=127.0.0.1:0")
	c.post(editions, "", "Authorization", "Bearer "+token).want(t, http.StatusOK)
	c.post(editions, "", "Authorization", "Bearer x"+token).
		want(t, http.StatusUnauthorized, "not one that this server accepts")
	c.send(http.MethodGet, "/healthz", "").want(t, http.StatusOK, `"status":"SERVING"`)
	c.send(http.MethodGet, "/healthz", strings.Repeat(" ", 2000)).want(t, http.StatusRequestEntityTooLarge)
	c.send(http.MethodGet, "/openapi.json", "").want(t, http.StatusUnauthorized)
	c.send(http.MethodGet, "/openapi.json", "", "Authorization", "Bearer "+token).want(t, http.StatusOK, `"swagger"`)

	unread := d.begin(editions, 1<<20)
	got := unread.reply()
	got.want(t, http.StatusUnauthorized, "needs a bearer token")
	if scheme := got.header.Get("WWW-Authenticate"); scheme != "Bearer" {
		t.Errorf("the challenge is %q", scheme)
	}
	line := d.await(`"peer.address":"` + unread.LocalAddr().String())
	if !strings.Contains(line, `"grpc.method":"ListEditions"`) {
		t.Errorf("the log has %s", line)
	}
	const labels = `grpc_method="ListEditions",grpc_service="loadstone.v1.LoadstoneService",grpc_type="unary"}`
	d.awaitMetric(`grpc_server_handled_total{grpc_code="OK",`+labels+" 1\n", true)
	d.awaitMetric(`grpc_server_handled_total{grpc_code="Unauthenticated",`+labels+" 2\n", true)
}

func TestHTTPBodiesAreLimitedOnceUnpackedAndDecoded(t *testing.T) {
	_, c := startHTTP(t, "--max-message-mib=1", "--max-result-mib=1", "--max-in-flight-mib=4")
	padded := func(length int) string { return column + strings.Repeat(" ", length-len(column)) }
	packed := func(text string) string {
		var out strings.Builder
		packer := gzip.NewWriter(&out)
		must(io.WriteString(packer, text))
		packer.Close()
		return out.String()
	}
	c.post(reduce, padded(1<<20)).want(t, http.StatusOK)
	c.post(reduce, padded(1<<20+1)).
		want(t, http.StatusRequestEntityTooLarge, "limit of 1048576 bytes", "LIMIT_EXCEEDED", `"field":"message"`)
	c.post(reduce, packed(column), "Content-Encoding", "gzip").want(t, http.StatusOK, `"reduced":25,`)
	c.post(reduce, packed(padded(8<<20)), "Content-Encoding", "gzip").want(t, http.StatusRequestEntityTooLarge)
	manyMembers := `{"batch": {"members": [{}` + strings.Repeat(",{}", 20_000) + "]}}"
	got := c.post(pb.LoadstoneService_Envelope_FullMethodName, manyMembers)
	got.want(t, http.StatusTooManyRequests, "bytes in flight", "LIMIT_EXCEEDED")
}

func TestHTTPAndGRPCShareTheLimitOnCalls(t *testing.T) {
	d, c := startHTTP(t, "--max-streams=1")
	d.begin(editions, 2).reply().want(t, http.StatusContinue)
	c.post(editions, "").want(t, http.StatusTooManyRequests, "limit of 1 streams")
	c.send(http.MethodGet, "/healthz", "").want(t, http.StatusOK)
	if code := listEditions(t.Context(), d.dial(nil)); code != codes.ResourceExhausted {
		t.Errorf("a gRPC call got %v", code)
	}
}

func TestEachHTTPConnectionHasItsOwnRate(t *testing.T) {
	d, hasty := startHTTP(t, "--max-rate=1")
	got := hasty.post(editions, "")
	for i := 0; i < 100 && got.status == http.StatusOK; i++ {
		got = hasty.post(editions, "")
	}
	got.want(t, http.StatusTooManyRequests, "rate limit")
	d.caller().post(editions, "").want(t, http.StatusOK)
}

func TestAnHTTPCallThatSendsNoBodyIsEnded(t *testing.T) {
	if testing.Short() {
		t.Skip("it waits out a time limit; make test-long runs it")
	}
	d, _ := startHTTP(t, "--idle-time=1s")
	silent := d.begin(editions, 2)
	got := silent.reply()
	if got.status == http.StatusContinue {
		got = silent.reply()
	}
	got.want(t, http.StatusTooManyRequests, "idle time")
}

func TestAnUnreadHTTPAnswerIsCountedUntilItsClientLeaves(t *testing.T) {
	d, _ := startHTTP(t, "--metrics-listen=127.0.0.1:0")
	// Each of these members has a problem, so the answer is more than a socket's buffers hold.
	request := strings.Replace(exampleInTheManual("json"),
		`"members": [`, `"members": [`+strings.Repeat("{},", 20_000), 1)
	deaf := d.begin(pb.LoadstoneService_Envelope_FullMethodName, len(request))
	deaf.reply().want(t, http.StatusContinue)
	must(io.WriteString(deaf, request))
	must(deaf.replies.Peek(1))
	d.awaitMetric("\nloadstone_streams 0\n", true)
	d.awaitMetric("\nloadstone_in_flight_bytes 0\n", false)
	deaf.Close()
	d.awaitMetric("\nloadstone_in_flight_bytes 0\n", true)
}

func TestSIGTERMLetsAnHTTPCallFinish(t *testing.T) {
	d, c := startHTTP(t, "--drain-time=1h")
	open := d.begin(reduce, len(column))
	open.reply().want(t, http.StatusContinue)
	d.signals <- syscall.SIGTERM
	for c.post(editions, "").status == http.StatusOK {
		t.Log("still taking new calls")
	}
	must(io.WriteString(open, column))
	open.reply().want(t, http.StatusOK, `"reduced":25,`)
	d.await(`"msg":"stopped"`)
}
