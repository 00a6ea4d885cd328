// Package forces reads force tables, whose rows can come in any order, and
// sorts their numbers by member, case and station.
//
// It works in three stages. Each core parses a chunk of rows (parse.go), and
// numbers its labels (keys.go). The chunks then take turns, in the file's order,
// to have their labels looked up and their numbers stored (merge.go), so results
// and messages do not depend on timing.
// Last, a counting sort of row numbers gives each member its grid of
// cases and stations, and shows up missing and duplicate rows (assemble.go).
// The numbers themselves are stored once, and never moved.
//
// What differs from one analysis program to another comes in a layout, from
// package programs.
package forces
