package search

import (
	"cmp"
	"math/big"
	"slices"
)

// Count returns the number of distinct combinations, without listing them.
//
// Equations overlap once loads are left out, so their counts cannot be added.
// The tree is instead turned into a zero-suppressed decision diagram, in which
// equal sets of combinations are one node and every combination is one path.
func (t *Tree) Count() *big.Int {
	d := diagram{
		tree:     t,
		nodes:    make([]decision, 2),
		interned: map[decision]family{},
		families: map[Term]family{},
		unions:   map[[2]family]family{},
		products: map[[2]family]family{},
	}
	byDivisor := map[float64]family{}
	for i, e := range slices.Backward(t.equations) {
		byDivisor[t.divisors[i]] = d.union(d.family(e.node, e.weight), byDivisor[t.divisors[i]])
	}
	counts := []*big.Int{noFamily: big.NewInt(0), unitFamily: big.NewInt(1)}
	for _, n := range d.nodes[len(counts):] {
		counts = append(counts, new(big.Int).Add(counts[n.without], counts[n.with]))
	}
	total := new(big.Int)
	for _, root := range byDivisor {
		total.Add(total, counts[root])
	}
	return total
}

// A family is a set of combinations: an index into diagram.nodes.
type family int32

const (
	noFamily   family = iota // no combination
	unitFamily               // only the one with no loads
)

// A decision divides a family by whether one column acts with one factor.
type decision struct {
	// node stands for the column. Cases that exclude each other are built side
	// by side, so ordering by it keeps the diagram narrow.
	node          int32
	factor        float64
	without, with family
}

type diagram struct {
	tree             *Tree
	nodes            []decision
	interned         map[decision]family
	families         map[Term]family
	unions, products map[[2]family]family
}

func (d *diagram) family(i int32, weight float64) family {
	if known, ok := d.families[Term{i, weight}]; ok {
		return known
	}
	n := &d.tree.nodes[i]
	found, join := unitFamily, d.product
	switch n.kind {
	case column:
		found = d.decide(decision{node: i, factor: tidy(weight)}, noFamily, unitFamily)
	case choice:
		found, join = noFamily, d.union
	case sum, nothing:
	}
	for _, e := range slices.Backward(n.edges) {
		found = join(d.family(e.node, weight*e.weight), found)
	}
	d.families[Term{i, weight}] = found
	return found
}

func (d *diagram) decide(on decision, without, with family) family {
	on.without, on.with = without, with
	found, ok := d.interned[on]
	if !ok {
		found = family(len(d.nodes))
		d.nodes = append(d.nodes, on)
		d.interned[on] = found
	}
	return found
}

// order compares two families by their first decisions.
func (d *diagram) order(a, b family) int {
	if a == unitFamily || b == unitFamily {
		return cmp.Compare(b, a)
	}
	return cmp.Or(cmp.Compare(d.nodes[a].node, d.nodes[b].node), cmp.Compare(d.nodes[a].factor, d.nodes[b].factor))
}

func (d *diagram) union(a, b family) family {
	if a == noFamily || b == noFamily || a == b {
		return max(a, b)
	}
	if d.order(a, b) > 0 {
		a, b = b, a
	}
	found, ok := d.unions[[2]family{a, b}]
	if !ok {
		if first, second := d.nodes[a], d.nodes[b]; d.order(a, b) == 0 {
			found = d.decide(first, d.union(first.without, second.without), d.union(first.with, second.with))
		} else {
			found = d.decide(first, d.union(first.without, b), first.with)
		}
		d.unions[[2]family{a, b}] = found
	}
	return found
}

// product joins each combination of a with each of b. They share no column.
func (d *diagram) product(a, b family) family {
	if a == noFamily || b == noFamily {
		return noFamily
	}
	if a == unitFamily || b == unitFamily {
		return max(a, b)
	}
	if d.order(a, b) > 0 {
		a, b = b, a
	}
	found, ok := d.products[[2]family{a, b}]
	if !ok {
		first := d.nodes[a]
		found = d.decide(first, d.product(first.without, b), d.product(first.with, b))
		d.products[[2]family{a, b}] = found
	}
	return found
}
