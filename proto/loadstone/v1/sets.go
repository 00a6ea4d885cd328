// Package loadstonev1 is the API's messages and stubs. All but this file is generated from the protos beside it.
package loadstonev1

// AllSets returns a batch's result under each of its job's sets, in order: this one, and then its MoreSets.
func (x *BatchResult) AllSets() []*BatchResult {
	return append([]*BatchResult{x}, x.GetMoreSets()...)
}
