package output

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"
)

// An amount is a cell for a result, which is shown rounded; see [amountStyle].
type amount float64

// cells adds strings as text and numbers as numbers; nothing is ever a formula. nil and "" are empty cells.
func (s *sheet) cells(cells ...any) {
	for _, cell := range cells {
		switch cell := cell.(type) {
		case nil:
			s.column++
		case amount:
			s.amounts(float64(cell))
		case float64:
			s.numbers(cell)
		case int:
			s.numbers(float64(cell))
		case string:
			s.texts(cell)
		default:
			s.texts(fmt.Sprint(cell))
		}
	}
}

// numbers adds numbers that are shown as they are, such as stations and load factors.
func (s *sheet) numbers(values ...float64) {
	for _, value := range values {
		s.number(numberStyle, value)
	}
}

func (s *sheet) amounts(values ...float64) {
	for _, value := range values {
		s.number(amountStyle(value), value)
	}
}

func (s *sheet) number(style cellStyle, value float64) {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		s.texts(fmt.Sprint(value))
		return
	}
	s.xml = append(s.startNumber(style, value), s.book.recent.cellEnd(value)...)
}

// recentNumbers keeps the XML of the numbers that were last written. Formatting is slow, and most numbers come again
// soon: factors and stations down a column, and an extreme among its own concurrent values.
type recentNumbers [256]struct {
	value float64
	xml   []byte
}

// cellEnd returns the XML of a number's cell, from the end of its style.
func (r *recentNumbers) cellEnd(value float64) []byte {
	const spread = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio, which mixes all the bits into the top eight.
	slot := &r[math.Float64bits(value)*spread>>56]
	if slot.value != value || slot.xml == nil {
		xml := appendFloat(append(slot.xml[:0], "><v>"...), value)
		slot.value, slot.xml = value, append(xml, "</v></c>"...)
	}
	return slot.xml
}

// formula adds a formula, with the value that it has. It must hold nothing but numbers, operators and references.
func (s *sheet) formula(formula []byte, value float64) {
	s.columns[s.column].hasFormulas = true
	xml := append(append(s.startNumber(amountStyle(value), value), "><f>"...), formula...)
	s.xml = append(appendFloat(append(xml, "</f><v>"...), value), "</v></c>"...)
}

// startNumber starts a number's cell, and makes its column wide enough that Excel does not show "###".
func (s *sheet) startNumber(style cellStyle, value float64) []byte {
	s.columns[s.column].hasNumbers = true
	length := len("-9999.000")
	switch size := math.Abs(value); {
	case size >= 1e4:
		length = int(math.Log10(size)) + len("-0.000")
	case style == numberStyle && (size == 0 || size >= 0.01):
		length = len("-0.525") // It drops decimals to fit.
	}
	return s.startCell(style, length)
}

func (s *sheet) texts(texts ...string) {
	for _, text := range texts {
		switch {
		case text == "":
			s.column++
		case len(text) > maxTextLength:
			s.text(wrappedStyle, maxTextLength, text)
			s.lines = max(s.lines, wrappedLines(text, maxTextLength))
		case looksLikeFormula(text):
			s.text(textStyle, len(text), text)
		default:
			s.text(plainStyle, len(text), text)
		}
	}
}

// text adds a cell of text, and makes its column at least length characters wide.
func (s *sheet) text(style cellStyle, length int, text string) {
	s.xml = appendText(s.startCell(style, length), text)
}

// startCell starts the next cell, whose content is length characters long. It returns the XML up
// to the end of the cell's style. The cell's name is optional, and a sheet without names compresses a third
// quicker, but several libraries then lose its cells.
func (s *sheet) startCell(style cellStyle, length int) []byte {
	column := &s.columns[s.column]
	s.column++
	column.longest = max(column.longest, length)
	xml := append(append(append(s.xml, `<c r="`...), column.letters...), s.rowName...)
	return append(xml, styleAttributes[style]...)
}

func appendText(xml []byte, text string) []byte {
	if len(text) > maxCellLength {
		// Mark the cut, or a combination that lost its last loads would look complete.
		const mark = " ... [too long for a cell: CSV and JSON have it whole]"
		text = strings.ToValidUTF8(text[:maxCellLength-len(mark)], "") + mark
	}
	xml = append(xml, ` t="inlineStr"><is><t`...)
	if len(strings.TrimSpace(text)) != len(text) {
		xml = append(xml, ` xml:space="preserve"`...)
	}
	return append(appendEscaped(append(xml, '>'), text), "</t></is></c>"...)
}

// appendEscaped writes what XML cannot hold as _x0001_, and so must escape a text's own "_x" (ECMA-376 22.9.2.19).
func appendEscaped(xml []byte, text string) []byte {
	plain := 0
	for plain < len(text) && isPlain[text[plain]] {
		plain++
	}
	xml, text = append(xml, text[:plain]...), text[plain:]
	for at, letter := range text {
		switch {
		case letter == '&', letter == '<', letter == '>', letter == '\t', letter == '\n', letter == '\r':
			xml = fmt.Appendf(xml, "&#%d;", letter)
		case letter < ' ', letter == 0xfffe, letter == 0xffff, letter == '_' && strings.HasPrefix(text[at:], "_x"):
			xml = fmt.Appendf(xml, "_x%04X_", letter)
		default:
			xml = utf8.AppendRune(xml, letter)
		}
	}
	return xml
}

// isPlain says which bytes never need escaping. Most texts have no others, and are copied whole.
var isPlain = func() (plain [256]bool) {
	for letter := ' '; letter <= '~'; letter++ {
		plain[letter] = !strings.ContainsRune("&<>_", letter)
	}
	return plain
}()
