package search

// A tagTable maps tags to IDs. It is looked up twice for every effect, where a
// Go map would take longer than the search itself.
type tagTable struct {
	slots []tagSlot // a power of two of them
	shift uint      // leaves as many bits of a hash as index a slot
	count int
}

type tagSlot struct {
	tag uint64
	id  ID
}

const (
	// noTag marks a free slot. No tag has its top bit set.
	noTag = 1 << 63
	// A small table is kept sparse, so that collisions, and with them mispredicted branches, are rare.
	// One that has outgrown the caches is better dense.
	sparseSlotsPerTag, denseSlotsPerTag = 16, 2
	mostSparseSlots                     = 1 << 14
	// fibonacci is 2^64 over the golden ratio, the usual multiplicative hash.
	fibonacci = 0x9e3779b97f4a7c15
)

func newTagTable() tagTable { return sizedTagTable(8) }

func sizedTagTable(bits uint) tagTable {
	t := tagTable{slots: make([]tagSlot, 1<<bits), shift: 64 - bits}
	t.clear()
	return t
}

func (t *tagTable) clear() {
	for i := range t.slots {
		t.slots[i].tag = noTag
	}
	t.count = 0
}

// home returns the slot where a tag's probe starts.
func (t *tagTable) home(tag uint64) uint64 { return tag * fibonacci >> (t.shift & 63) }

// slot returns the slot that holds tag, or the free one where it belongs.
func (t *tagTable) slot(tag uint64) *tagSlot {
	for i := t.home(tag); ; i = (i + 1) & uint64(len(t.slots)-1) {
		if slot := &t.slots[i]; slot.tag == tag || slot.tag == noTag {
			return slot
		}
	}
}

func (t *tagTable) find(tag uint64) (ID, bool) {
	slot := t.slot(tag)
	return slot.id, slot.tag == tag
}

func (t *tagTable) add(tag uint64, id ID) {
	slotsPerTag := sparseSlotsPerTag
	if len(t.slots) >= mostSparseSlots {
		slotsPerTag = denseSlotsPerTag
	}
	if t.count*slotsPerTag >= len(t.slots) {
		old := t.slots
		*t = sizedTagTable(64 - t.shift + 1)
		for _, slot := range old {
			if slot.tag != noTag {
				t.add(slot.tag, slot.id)
			}
		}
	}
	*t.slot(tag) = tagSlot{tag, id}
	t.count++
}
