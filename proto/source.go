// Package proto holds the source of the protocol packages, which "loadstone
// plugin new" copies into a new plugin so that it builds on its own.
package proto

import "embed"

// Source is this folder's packages and .proto files. Its layout can change.
//
//go:embed fold loadstone suggest yamlpb
var Source embed.FS
