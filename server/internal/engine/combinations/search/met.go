package search

import "slices"

// An ID names a combination that one [Searcher] has met.
type ID = uint32

// met records how to find a combination again: by its tag, or in a wide tree by its path. Its
// loads are not worked out until they are wanted, since most stations do not govern their member.
type met struct {
	tag  uint64
	path string
	// from and to bound its loads in [Searcher.known], once they are worked out. They are kept
	// only for a tag. A wide tree's combinations are long, and seldom govern twice.
	from, to uint32
	equation int
}

// Sizes in bytes: of a combination with its share of every table that lists it, and of a load.
const metBytes, loadBytes = 360, 16

// identify returns the ID of the combination that an exact tag spells out.
func (s *Searcher) identify(tag uint64) ID {
	id, ok := s.byTag.find(tag)
	if !ok {
		id = s.meet(met{tag: tag, equation: s.tree.routeOf(tag).option(s.tree.root())})
		s.byTag.add(tag, id)
	}
	return id
}

func (s *Searcher) meet(m met) ID {
	s.met = append(s.met, m)
	s.bytes += metBytes + len(m.path)
	return ID(len(s.met) - 1)
}

// Equation returns the equation of the combination with the given ID, without working out its loads.
func (s *Searcher) Equation(id ID) int { return s.met[id].equation }

// Combination returns the combination with the given ID. It is valid until the next call.
func (s *Searcher) Combination(id ID) *Combination {
	m := &s.met[id]
	if !s.tree.exact {
		s.path = append(s.path[:0], m.path...)
		s.unread = s.path
		s.known = s.tree.follow(&s.unread, s.known[:0]).Loads
		s.last = Combination{m.equation, s.known}
		return &s.last
	}
	if m.from == m.to {
		from := len(s.known)
		if cap(s.known)-from < s.tree.columns { // Double it: append's smaller steps would copy it five times over.
			s.known = slices.Grow(s.known, from+s.tree.columns)
		}
		s.known = s.tree.follow(s.tree.routeOf(m.tag), s.known).Loads
		m.from, m.to = uint32(from), uint32(len(s.known))
		s.bytes += loadBytes * (len(s.known) - from)
	}
	s.last = Combination{m.equation, s.known[m.from:m.to:m.to]}
	return &s.last
}

// Bytes returns about how much memory the combinations met take.
func (s *Searcher) Bytes() int { return s.bytes }

// Forget drops the combinations met. No ID from before may be used after it.
func (s *Searcher) Forget() {
	clear(s.met)
	clear(s.byPath)
	s.byTag.clear()
	s.met, s.known, s.bytes = s.met[:0], s.known[:0], 0
}
