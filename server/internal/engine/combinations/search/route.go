package search

import (
	"math/bits"
	"strconv"
)

// A route says which way one combination goes through the tree.
type route interface {
	// option returns the option taken at a choice.
	option(choice int32) int
	// acting returns a bit for each load of a pattern, set if it acts.
	acting(pattern []edge) uint64
}

// options is a route that answers for one choice at a time.
type options func(choice int32) int

func (o options) option(choice int32) int { return o(choice) }

func (o options) acting(pattern []edge) (acting uint64) {
	for i := range pattern {
		acting |= uint64(o(pattern[i].node)) << i
	}
	return acting
}

// stretchesOf divides the edges of a sum into patterns and single edges. A pattern is up to 64
// loads side by side, under one weight, each of which can be absent. They are most of a large
// tree, and taking them a word at a time saves a branch that would be guessed wrong half the time.
func stretchesOf(edges []edge) (stretches [][]edge) {
	const longest = 64
	for len(edges) > 0 {
		first, length := edges[0], 1
		isAlike := func(e edge) bool {
			return first.optional != noColumn && e.optional != noColumn && e.weight == first.weight
		}
		for length < min(len(edges), longest) && isAlike(edges[length]) {
			length++
		}
		stretches, edges = append(stretches, edges[:length]), edges[length:]
	}
	return stretches
}

// follow returns the combination that a route gives. Its loads are appended to buffer.
func (t *Tree) follow(r route, buffer []Load) Combination {
	equation := r.option(t.root())
	return Combination{equation, t.appendLoads(buffer, r, t.equations[equation], 1)}
}

func (t *Tree) appendLoads(loads []Load, r route, e edge, weight float64) []Load {
	weight *= e.weight
	n := &t.nodes[e.node]
	switch n.kind {
	case column:
		return append(loads, Load{n.column, tidy(weight)})
	case choice:
		return t.appendLoads(loads, r, n.edges[r.option(e.node)], weight)
	case sum, nothing:
	}
	for _, stretch := range n.stretches {
		if stretch[0].optional == noColumn {
			loads = t.appendLoads(loads, r, stretch[0], weight)
			continue
		}
		factor := tidy(weight * stretch[0].weight)
		for acting := r.acting(stretch); acting != 0; acting &= acting - 1 {
			loads = append(loads, Load{int(stretch[bits.TrailingZeros64(acting)].optional), factor})
		}
	}
	return loads
}

// tidy rounds away the last digit of a factor, so that 0.75 x 0.6 is 0.45 and
// equals a 0.45 reached another way.
func tidy(factor float64) float64 {
	if float64(int64(factor*1e6))/1e6 == factor {
		return factor
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(factor, 'g', 15, 64), 64) // Formatted just now.
	return rounded
}
