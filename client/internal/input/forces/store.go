package forces

// pageValues sizes the pages that rows are stored in. A slice that grew by
// copying would need over twice the memory at its peak.
const pageValues = 1 << 18

// A record says whose effects a stored row holds.
type record struct {
	member, station, column uint32
	// line is the row's number in its table.
	line uint32
}

// A store holds rows in the order that they were read.
type store struct {
	// width is the number of components, and a page holds 1<<shift rows.
	width, shift int
	rows         int
	values       [][]float64
	records      [][]record
}

func newStore(width int) *store {
	s := &store{width: width}
	for width<<(s.shift+1) <= pageValues {
		s.shift++
	}
	return s
}

// add stores rows, which have width values each.
func (s *store) add(records []record, values []float64) {
	for len(records) > 0 {
		page, at := s.rows>>s.shift, s.rows&(1<<s.shift-1)
		if page == len(s.values) {
			s.values = append(s.values, make([]float64, s.width<<s.shift))
			s.records = append(s.records, make([]record, 1<<s.shift))
		}
		added := copy(s.records[page][at:], records)
		copy(s.values[page][at*s.width:], values[:added*s.width])
		records, values = records[added:], values[added*s.width:]
		s.rows += added
	}
}

func (s *store) record(row uint32) *record {
	return &s.records[row>>s.shift][row&(1<<s.shift-1)]
}

func (s *store) effects(row uint32) []float64 {
	return s.values[row>>s.shift][int(row&(1<<s.shift-1))*s.width:][:s.width]
}

// An interner numbers distinct values in the order that they come.
type interner[T comparable] struct {
	ids    map[T]uint32
	values []T
}

func (in *interner[T]) id(value T) uint32 {
	id, known := in.ids[value]
	if !known {
		if in.ids == nil {
			in.ids = map[T]uint32{}
		}
		id = uint32(len(in.values))
		in.ids[value], in.values = id, append(in.values, value)
	}
	return id
}
