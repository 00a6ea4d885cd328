// Package loadstonev1 holds the messages and stubs of the API.
package loadstonev1

// AllSets returns a batch's result under each of its job's sets, in order: this one, and then its MoreSets.
func (x *BatchResult) AllSets() []*BatchResult {
	return append([]*BatchResult{x}, x.GetMoreSets()...)
}
