package forces

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
	"slices"
)

// A keyList numbers the raw keys of one chunk, so that the merge looks up a key once
// for the chunk and not for each row. A key can get several numbers, which costs only time.
type keyList struct {
	// text holds the keys end to end, and ends says where each stops.
	text []byte
	ends []uint32
	// recent holds keys by a hash of their word.
	recent [1 << recentBits]recentKey
}

type recentKey struct {
	// word is the key itself with its length, if that fits, and otherwise its hash. It is never 0.
	word uint64
	id   uint32
}

const (
	recentBits = 9
	// hashed marks a word that is a hash.
	hashed = 1 << 63
	// fibonacci is 2^64 over the golden ratio, the usual multiplicative hash.
	fibonacci = 0x9e3779b97f4a7c15
)

var keySeed = maphash.MakeSeed()

func (l *keyList) reset() {
	l.text, l.ends = l.text[:0], l.ends[:0]
	clear(l.recent[:])
}

// id returns a key's number.
func (l *keyList) id(key []byte) uint32 {
	var word uint64
	if length := len(key); length < 8 && cap(key) >= 8 {
		word = binary.LittleEndian.Uint64(key[:8])&(1<<(8*length&63)-1) | uint64(length+1)<<56
	} else {
		word = maphash.Bytes(keySeed, key) | hashed
	}
	recent := &l.recent[word*fibonacci>>(64-recentBits)]
	if recent.word != word || word&hashed != 0 && !bytes.Equal(key, l.key(recent.id)) {
		*recent = recentKey{word, l.add(key)}
	}
	return recent.id
}

// add gives a key a number of its own.
func (l *keyList) add(key []byte) uint32 {
	l.text = append(l.text, key...)
	l.ends = append(l.ends, uint32(len(l.text)))
	return uint32(len(l.ends) - 1)
}

func (l *keyList) key(id uint32) []byte {
	if id == 0 {
		return l.text[:l.ends[0]]
	}
	return l.text[l.ends[id-1]:l.ends[id]]
}

// A memo remembers what raw keys stand for.
type memo[T any] struct {
	// learn is given a key that is new, and its number in the chunk.
	learn func(key []byte, id uint32) T
	known map[string]T
	// keys is those of the chunk in hand, and byID has the values of those that were asked for.
	keys *keyList
	byID []memoValue[T]
}

type memoValue[T any] struct {
	value T
	isSet bool
}

func newMemo[T any](learn func(key []byte, id uint32) T) memo[T] {
	return memo[T]{learn: learn, known: map[string]T{}}
}

// begin turns to another chunk.
func (m *memo[T]) begin(keys *keyList) {
	m.keys, m.byID = keys, slices.Grow(m.byID[:0], len(keys.ends))[:len(keys.ends)]
	clear(m.byID)
}

func (m *memo[T]) get(id uint32) T {
	if !m.byID[id].isSet {
		m.lookUp(id)
	}
	return m.byID[id].value
}

func (m *memo[T]) lookUp(id uint32) {
	key := m.keys.key(id)
	value, known := m.known[string(key)]
	if !known {
		value = m.learn(key, id)
		m.known[string(key)] = value
	}
	m.byID[id] = memoValue[T]{value, true}
}
