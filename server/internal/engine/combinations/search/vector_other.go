//go:build !amd64 || purego

package search

const hasVectorPath = false

func runVector(*vectorState) { panic("search: this build has no vector path") }
