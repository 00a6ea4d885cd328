package search

import "slices"

// The vector path is a small machine with one accumulator. The accumulator and
// each register hold, for lanes effects at once, the greatest and the least
// value with their tags. vector_amd64.s interprets it.
const (
	lanes        = 8
	registerSize = 4 * lanes * 8 // bytes
	// block is how many effects one call covers, few enough for their tags to
	// stay in the first-level cache.
	block = 256
)

// An operation combines the accumulator with weight times its source, whose tag
// has the instruction's added.
const (
	// From a register.
	opSet = iota
	opAdd
	opPick      // keeps the accumulator on a tie
	opStore     // to the register
	opPickFewer // keeps the smaller tag on a tie

	// From a column of effects; the first three in the order above.
	opSetColumn
	opAddColumn
	opPickColumn
	opAddColumnIfHelps // adds "nothing, or the column"

	opSetNothing
	opEnd // writes out the accumulator
)

type instruction struct {
	op     uint64
	source uint64 // offset in bytes into the registers, or into the effects in hand
	weight float64
	tag    uint64
}

type vectorProgram struct {
	code      []instruction
	registers int
	// stored holds, by node, the offset of its register in bytes, or noRegister.
	stored []int
}

const noRegister = -1

type vectorCompiler struct {
	vectorProgram
	tree *Tree
	// By node: the fewest and the most loads that it can have, and how many edges lead to it.
	fewest, most, uses []int
}

func compileVector(tree *Tree) *vectorProgram {
	c := vectorCompiler{tree: tree}
	c.stored = slices.Repeat([]int{noRegister}, len(tree.nodes))
	c.countLoadsAndUses()
	root := c.evaluate(tree.root())
	c.code = slices.Concat(c.code, root, []instruction{{op: opEnd}})
	return &c.vectorProgram
}

func (c *vectorCompiler) countLoadsAndUses() {
	c.fewest, c.most = make([]int, len(c.tree.nodes)), make([]int, len(c.tree.nodes))
	c.uses = make([]int, len(c.tree.nodes))
	for i, n := range c.tree.nodes {
		if n.kind == column {
			c.fewest[i], c.most[i] = 1, 1
		}
		for option, e := range n.edges {
			c.uses[e.node]++
			if n.kind == sum || option == 0 {
				c.fewest[i] += c.fewest[e.node]
				c.most[i] += c.most[e.node]
			} else {
				c.fewest[i] = min(c.fewest[i], c.fewest[e.node])
				c.most[i] = max(c.most[i], c.most[e.node])
			}
		}
	}
}

// evaluate returns the code that leaves a node in the accumulator, and emits the
// code that fills the registers that it reads.
func (c *vectorCompiler) evaluate(i int32) []instruction {
	n := &c.tree.nodes[i]
	var code []instruction
	switch n.kind {
	case nothing:
		code = append(code, instruction{op: opSetNothing})
	case column:
		code = append(code, c.read(opSet, edge{node: i, optional: noColumn, weight: 1}))
	case sum, choice:
	}
	mostSoFar := 0
	for option, e := range n.edges {
		switch {
		case option == 0 && n.kind == sum && e.optional != noColumn:
			code = append(code, instruction{op: opSetNothing}, c.read(opAdd, e))
		case option == 0 && c.needsNoRegister(e):
			code = c.evaluate(e.node)
		case option == 0:
			code = append(code, c.read(opSet, e))
		case n.kind == sum:
			code = append(code, c.read(opAdd, e))
		case i == c.tree.root() || c.fewest[e.node] >= mostSoFar:
			code = append(code, c.pick(e)...)
		default:
			code = append(code, c.read(opPickFewer, e))
		}
		mostSoFar = max(mostSoFar, c.most[e.node])
	}
	return code
}

// needsNoRegister reports whether an edge can be worked out where it is used. A wide
// tree keeps every node in a register, to be retraced.
func (c *vectorCompiler) needsNoRegister(e edge) bool {
	return c.tree.exact && c.uses[e.node] == 1 && e.weight == 1 && len(c.tree.nodes[e.node].edges) > 0
}

// pick returns the code that takes an edge if it beats the accumulator. A choice
// between columns, such as a load with either sign, is taken column by column.
func (c *vectorCompiler) pick(e edge) []instruction {
	n := &c.tree.nodes[e.node]
	isNoColumn := func(option edge) bool { return c.tree.nodes[option.node].kind != column }
	if n.kind != choice || !c.needsNoRegister(e) || slices.ContainsFunc(n.edges, isNoColumn) {
		return []instruction{c.read(opPick, e)}
	}
	var code []instruction
	for _, option := range n.edges {
		option.tag += e.tag
		code = append(code, c.read(opPick, option))
	}
	return code
}

// read returns an instruction that applies op to an edge, straight from the
// effects where there is an operation for that.
func (c *vectorCompiler) read(op uint64, e edge) instruction {
	offset := func(n *node) uint64 { return uint64(n.column) * lanes * 8 }
	switch n := &c.tree.nodes[e.node]; {
	case n.kind == nothing && op == opSet:
		return instruction{op: opSetNothing, tag: e.tag}
	case n.kind == column && op != opPickFewer:
		return instruction{op + opSetColumn, offset(n), e.weight, e.tag}
	case op == opAdd && e.optional != noColumn:
		acting := n.edges[1]
		return instruction{opAddColumnIfHelps, offset(&c.tree.nodes[acting.node]), e.weight, acting.tag}
	}
	if c.stored[e.node] == noRegister {
		code := c.evaluate(e.node)
		c.code = append(c.code, code...)
		c.stored[e.node] = c.registers * registerSize
		c.registers++
		c.code = append(c.code, instruction{op: opStore, source: uint64(c.stored[e.node])})
	}
	return instruction{op, uint64(c.stored[e.node]), e.weight, e.tag}
}

// vectorState is one Searcher's memory for the vector path, and the argument
// of runVector.
type vectorState struct {
	code      []instruction
	registers []uint64
	columns   [][]float64
	// inHand holds a copy of lanes effects of each column. Long columns all start on a page, so in
	// place their effects would compete for one set of the first-level cache.
	inHand []float64
	// The effects to run over, as byte offsets into each column.
	from, to uintptr
	// Results: values at the effects' offsets, and tags counted from from.
	greatest, least         []float64
	greatestTags, leastTags []uint64
	// inRange says that every effect was [InRange].
	inRange bool
}

func (s *Searcher) envelopeVector(columns [][]float64, greatest, least Extremes) bool {
	v, count := &s.vector, len(greatest.Values)
	if v.code == nil {
		v.code = s.tree.vector.code
		v.inHand = make([]float64, s.tree.columns*lanes)
		v.registers = make([]uint64, s.tree.vector.registers*registerSize/8)
		v.greatestTags, v.leastTags = make([]uint64, block), make([]uint64, block)
	}
	// The assembly checks no bounds, so these do.
	v.columns, v.greatest, v.least = columns[:s.tree.columns], greatest.Values, least.Values[:count]
	for _, effects := range v.columns {
		_ = effects[count-1]
	}
	defer func() { v.columns, v.greatest, v.least = nil, nil, nil }()

	for from := 0; from < count; {
		// A last few effects are reached by going back over some that are done.
		from = min(from, count-lanes)
		to := from + lanes // A wide tree is retraced from the registers, which hold the last effects alone.
		if s.tree.exact || greatest.IDs == nil {
			to = from + min(block, (count-from)/lanes*lanes)
		}
		v.from, v.to = uintptr(from)*8, uintptr(to)*8
		runVector(v)
		if !v.inRange {
			return false
		}
		switch {
		case greatest.IDs == nil:
		case s.tree.exact:
			s.identifyAll(v.greatestTags, greatest.IDs[from:to])
			s.identifyAll(v.leastTags, least.IDs[from:to])
		default:
			s.identifyLanes(from, greatest.IDs, least.IDs)
		}
		from = to
	}
	return true
}

func (s *Searcher) identifyAll(tags []uint64, ids []ID) {
	table := s.byTag
	for i, tag := range tags[:len(ids)] {
		if slot := &table.slots[table.home(tag)]; slot.tag == tag {
			ids[i] = slot.id
		} else {
			ids[i] = s.identify(tag)
			table = s.byTag
		}
	}
}
