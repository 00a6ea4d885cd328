package cli

import (
	"context"
	"net"
	"os"
	"strings"
	"time"

	"github.com/spf13/pflag"
	"google.golang.org/grpc"
	"google.golang.org/grpc/test/bufconn"

	"github.com/loadstone-eng/loadstone/client"
	"github.com/loadstone-eng/loadstone/proto/notes"
	"github.com/loadstone-eng/loadstone/proto/revision"
	"github.com/loadstone-eng/loadstone/proto/secretfile"
	"github.com/loadstone-eng/loadstone/server"
)

// tokenVariable holds a bearer token. No flag does, since flags show in process lists.
const tokenVariable = "LOADSTONE_TOKEN"

// A connection reaches the server that the flags describe.
type connection struct {
	address    string
	pluginDirs []string
	pluginPins map[string]string

	useTLS                               bool
	caFile, certFile, keyFile, tokenFile string
	streams                              int
	batchKiB                             uint16

	flags  *pflag.FlagSet
	client *client.Client
	local  *server.Server
}

func (c *connection) addFlags(flags *pflag.FlagSet) {
	c.flags = flags
	flags.StringVar(&c.address, "server", "",
		"use the loadstoned at this `host:port`, and not a server in this process")
	flags.StringArrayVar(&c.pluginDirs, "plugin-dir", nil,
		"look for plugins in this `folder`, before the program's own; can be repeated")
	flags.StringToStringVar(&c.pluginPins, "plugin-pin", nil,
		"run a plugin program only if it has this hash: `FILE=SHA256`")
	flags.Lookup("plugin-pin").DefValue = "" // Or the help would show "[]".
	flags.BoolVar(&c.useTLS, "tls", false, "reach --server over TLS; the next three flags imply it")
	flags.StringVar(&c.caFile, "tls-ca", "", "trust the authorities in this PEM `file`, and not the system's")
	flags.StringVar(&c.certFile, "tls-client-cert", "", "for mutual TLS, the certificate's PEM `file`")
	flags.StringVar(&c.keyFile, "tls-client-key", "", "for mutual TLS, the key's PEM `file`")
	flags.StringVar(&c.tokenFile, "token-file", "",
		"present the bearer token in this `file` (default: $"+tokenVariable+")")
	flags.IntVar(&c.streams, "streams", 1,
		"spread a job over this `many` streams: one for each replica behind --server")
	flags.Uint16Var(&c.batchKiB, "batch-kib", 0,
		"send --server batches of this `size`, if its limits are low (default 3800)")
}

// These flags act only with --server, or only without it.
var (
	remoteFlags = []string{"tls", "tls-ca", "tls-client-cert", "tls-client-key", "token-file", "streams", "batch-kib"}
	localFlags  = []string{"plugin-dir"}
)

// connect returns the connection, which lasts until the command ends.
func (a *app) connect() (grpc.ClientConnInterface, error) {
	if a.client != nil {
		return a.client.Conn(), nil
	}
	dial, ineffective, why := a.dialLocal, remoteFlags, "without --server"
	if a.address != "" {
		dial, ineffective, why = a.dialRemote, localFlags, "with --server, which finds its own plugins"
	}
	for _, name := range ineffective {
		// Warn only of a flag that was typed. An environment variable is meant as a default for every run.
		if a.flags.Changed(name) {
			a.warn(notes.NoEffect.About("--"+name), "--%s has no effect %s.", name, why)
		}
	}
	var err error
	a.client, err = dial()
	if err != nil {
		return nil, err
	}
	return a.client.Conn(), nil
}

func (c *connection) dialRemote() (*client.Client, error) {
	if len(c.pluginPins) > 0 {
		return nil, usageErrorf("--plugin-pin cannot bind the server at %s; set pins on loadstoned", c.address)
	}
	if (c.certFile == "") != (c.keyFile == "") {
		return nil, usageErrorf("--tls-client-cert and --tls-client-key go together")
	}
	token := os.Getenv(tokenVariable)
	if c.tokenFile != "" {
		tokens, err := secretfile.Tokens("--token-file", c.tokenFile)
		if err != nil {
			return nil, err
		}
		token = tokens[0].Text
	}
	options := []client.Option{client.WithStreams(c.streams), client.WithToken(strings.TrimSpace(token))}
	options = append(options, client.WithDialOptions(grpc.WithChainUnaryInterceptor(revision.Require)))
	if c.batchKiB > 0 {
		options = append(options, client.WithBatchBytes(int(c.batchKiB)<<10))
	}
	if c.secured() {
		config, err := client.LoadTLS(c.caFile, c.certFile, c.keyFile)
		if err != nil {
			return nil, err
		}
		options = append(options, client.WithTLS(config))
	}
	remote, err := client.Dial(c.address, options...)
	if err != nil { // It connects later, so only the flags can be at fault.
		return nil, usageError{err}
	}
	return remote, nil
}

// unreachableHint names the likeliest cause of a connection that fails once it is made.
func (c *connection) unreachableHint(message string) string {
	switch {
	case strings.Contains(message, "dial"):
		return ""
	case !c.secured():
		return "; if it uses TLS, give --tls or --tls-ca"
	case strings.Contains(message, "broken pipe"), strings.Contains(message, "reset"):
		return "; if it uses mutual TLS, check --tls-client-cert"
	}
	return ""
}

func (c *connection) secured() bool { return c.useTLS || c.caFile+c.certFile+c.keyFile != "" }

func (c *connection) dialLocal() (*client.Client, error) {
	// The idle limit is lifted, because output that goes to a pager can lie unread for days.
	limits := server.Limits{IdleTime: 365 * 24 * time.Hour}
	config := server.Config{PluginDirs: c.pluginDirs, PluginPins: c.pluginPins, Limits: limits}
	if err := config.Check(); err != nil {
		return nil, usageError{err}
	}
	var err error
	c.local, err = server.New(config)
	if err != nil {
		return nil, err
	}
	listener := bufconn.Listen(256 << 10)
	go c.local.Serve(listener) //nolint:errcheck // It ends only at Shutdown: the listener cannot fail.
	dialer := func(ctx context.Context, _ string) (net.Conn, error) { return listener.DialContext(ctx) }
	// With no network to cross, small batches are as quick, and take less memory.
	return client.Dial("passthrough:///in-process",
		client.WithRetryTime(0), client.WithBatchBytes(256<<10), client.WithDialOptions(grpc.WithContextDialer(dialer)))
}

func (c *connection) disconnect() {
	if c.client != nil {
		c.client.Close()
	}
	if c.local != nil {
		now, cancel := context.WithCancel(context.Background())
		cancel()
		_ = c.local.Shutdown(now) // Its only error says that calls were cut off, as intended.
	}
}
