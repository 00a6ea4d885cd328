package search

import (
	"slices"
)

// A Tree is a compiled set of equations. It is safe for concurrent use.
type Tree struct {
	columns int
	nodes   []node // children before parents; the last chooses the equation
	// equations holds the last node's edges before any was divided.
	equations []edge
	divisors  []float64 // by equation
	// exact says that tags tell every combination apart; see tags.go and wide.go.
	exact  bool
	vector *vectorProgram // nil where only the portable path can run
}

type node struct {
	kind   kind
	column int
	edges  []edge
	shift  int // of a choice's field in a tag
	// stretches holds a sum's edges again; see stretchesOf.
	stretches [][]edge
}

type edge struct {
	node int32
	// optional is the column, if the node is just "nothing, or that column". Otherwise it is noColumn.
	optional int32
	weight   float64
	tag      uint64 // what taking the edge adds to the tag
}

const noColumn = -1

// Compile returns the choice between equations, none of which may be [Never].
// Effects will come in the given number of columns.
//
// If there are divisors, one for each equation, a search compares and returns each
// equation's value divided by its own. The combinations' factors stay as they are,
// and the same factors under another divisor are another combination.
func (b *Builder) Compile(columns int, equations []Term, divisors ...float64) *Tree {
	parts := append(slices.Clip(b.parts), part{kind: choice, terms: equations})
	used := make([]bool, len(parts))
	used[len(parts)-1] = true
	for i, p := range slices.Backward(parts) {
		for _, t := range p.terms {
			used[t.node] = used[t.node] || used[i]
		}
	}

	tree := &Tree{columns: columns}
	moved := make([]int32, len(parts))
	for i, p := range parts {
		if !used[i] {
			continue
		}
		n := node{kind: p.kind, column: p.column, edges: make([]edge, len(p.terms))}
		for j, t := range p.terms {
			n.edges[j] = edge{node: moved[t.node], optional: tree.optionalColumn(moved[t.node]), weight: t.weight}
		}
		if n.kind == sum {
			n.stretches = stretchesOf(n.edges)
		}
		moved[i] = int32(len(tree.nodes))
		tree.nodes = append(tree.nodes, n)
	}
	root := tree.nodes[tree.root()].edges
	tree.equations = slices.Clone(root)
	tree.divisors = slices.Repeat([]float64{1}, len(root))
	copy(tree.divisors, divisors)
	for i, divisor := range divisors {
		root[i].weight /= divisor
	}
	tree.prepare(tagBits)
	return tree
}

func (t *Tree) optionalColumn(i int32) int32 {
	n := &t.nodes[i]
	if n.kind != choice || len(n.edges) != 2 || t.nodes[n.edges[0].node].kind != nothing || n.edges[1].weight != 1 {
		return noColumn
	}
	if acting := &t.nodes[n.edges[1].node]; acting.kind == column {
		return int32(acting.column)
	}
	return noColumn
}

func (t *Tree) prepare(tagBits int) {
	t.assignTags(tagBits)
	if hasVectorPath {
		t.vector = compileVector(t)
	}
}

func (t *Tree) root() int32 { return int32(len(t.nodes) - 1) }

// Uses reports, for each column, whether any combination has it.
func (t *Tree) Uses() []bool {
	uses := make([]bool, t.columns)
	for _, n := range t.nodes {
		if n.kind == column {
			uses[n.column] = true
		}
	}
	return uses
}

// A Combination is one way through a tree.
type Combination struct {
	// Equation is an index into the equations that were compiled.
	Equation int
	// Loads holds the columns that act, in the equation's order.
	Loads []Load
}

// A Load is one column's part in a combination.
type Load struct {
	Column int
	Factor float64
}
