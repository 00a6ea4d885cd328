//go:build !purego

package search

import "golang.org/x/sys/cpu"

var hasVectorPath = cpu.X86.HasAVX2

// vectorLimit is Limit where the assembly can read it.
var vectorLimit = Limit //nolint:unused // Read by runVector.

// runVector runs v.code over a multiple of lanes effects, and sets v.inRange.
//
//go:noescape
func runVector(v *vectorState)
