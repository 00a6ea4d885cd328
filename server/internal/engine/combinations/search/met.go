package search

import "slices"

// An ID names a combination that one [Searcher] has met.
type ID = uint32

// met is how to find a combination again: by its tag, or in a wide tree by its path.
// Its loads are not worked out until they are wanted, since most stations do not govern their member.
type met struct {
	tag  uint64
	path string
	// known is kept only for a tag. A wide tree's combinations are long, and seldom govern twice.
	known *Combination
}

// Sizes in bytes: of a combination with its share of every table that lists it, and of a load.
const metBytes, loadBytes = 360, 16

// identify returns the ID of the combination that an exact tag spells out.
func (s *Searcher) identify(tag uint64) ID {
	id, ok := s.byTag.find(tag)
	if !ok {
		id = s.meet(met{tag: tag})
		s.byTag.add(tag, id)
	}
	return id
}

func (s *Searcher) meet(m met) ID {
	s.met = append(s.met, m)
	s.bytes += metBytes + len(m.path)
	return ID(len(s.met) - 1)
}

// Combination returns the combination with the given ID. It is valid until the next call.
func (s *Searcher) Combination(id ID) *Combination {
	if known := s.met[id].known; known != nil {
		return known
	}
	return s.workOut(&s.met[id])
}

func (s *Searcher) workOut(m *met) *Combination {
	if !s.tree.exact {
		s.path = append(s.path[:0], m.path...)
		s.unread = s.path
		s.last = s.tree.follow(&s.unread, s.last.Loads[:0])
		return &s.last
	}
	s.last = s.tree.follow(s.tree.routeOf(m.tag), s.last.Loads[:0])
	m.known = &Combination{s.last.Equation, slices.Clone(s.last.Loads)}
	s.bytes += loadBytes * len(s.last.Loads)
	return m.known
}

// Bytes returns about how much memory the combinations met take.
func (s *Searcher) Bytes() int { return s.bytes }

// Forget drops the combinations met. No ID from before may be used after it.
func (s *Searcher) Forget() {
	clear(s.met)
	clear(s.byPath)
	s.byTag.clear()
	s.met, s.bytes = s.met[:0], 0
}
