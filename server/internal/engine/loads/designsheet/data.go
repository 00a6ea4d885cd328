package designsheet

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/loadstone-eng/loadstone/server/internal/engine/calc"
	"github.com/loadstone-eng/loadstone/server/internal/engine/fault"
)

const (
	// none is the value of an item that does not apply to the building.
	none = "none"
	// maxText is the longest value, in bytes.
	maxText = 2000
)

// A datum describes one value that a project's design data can hold.
type datum struct {
	label string
	// number says that the value is one, in the US unit given or its SI partner.
	number bool
	unit   string
	// signed lets the number be negative, and waivable lets it be "none".
	signed, waivable bool
	choices          []string
}

var (
	yesOrNo    = []string{"yes", "no"}
	categories = []string{"I", "II", "III", "IV"}
)

// catalog holds every name that the rules' sections can list. Values that a
// building can have several of, such as R by direction, are text.
var catalog = map[string]datum{
	"light-frame": {label: "Conventional light-frame construction", choices: yesOrNo},
	"commercial":  {label: "Commercial or industrial building", choices: yesOrNo},

	"floor-dead":   {label: "Floor dead load", number: true, unit: "psf"},
	"roof-dead":    {label: "Roof dead load", number: true, unit: "psf"},
	"floor-live":   {label: "Floor live loads"},
	"roof-live":    {label: "Roof live loads"},
	"impact-loads": {label: "Impact loads"},

	"pg":              {label: "Ground snow load, pg", number: true, unit: "psf"},
	"pg-asd":          {label: "Allowable-stress ground snow load, pg(asd)", number: true, unit: "psf"},
	"pf":              {label: "Flat-roof snow load, pf", number: true, unit: "psf"},
	"ce":              {label: "Snow exposure factor, Ce", number: true},
	"is":              {label: "Snow importance factor, Is", number: true},
	"ct":              {label: "Thermal factor, Ct", number: true},
	"slope-factor":    {label: "Slope factors, Cs"},
	"drift-surcharge": {label: "Drift surcharge, pd", number: true, unit: "psf", waivable: true},
	"drift-width":     {label: "Drift width, w", number: true, unit: "ft", waivable: true},
	"w2":              {label: "Winter wind parameter, W2", number: true},

	"wind-speed":                {label: "Design wind speed, V", number: true, unit: "mph"},
	"wind-speed-asd":            {label: "Allowable-stress wind speed, Vasd", number: true, unit: "mph"},
	"wind-importance":           {label: "Wind importance factor, I", number: true},
	"occupancy-category":        {label: "Occupancy category", choices: categories},
	"risk-category":             {label: "Risk category", choices: categories},
	"exposure":                  {label: "Wind exposure, by direction if several"},
	"internal-pressure":         {label: "Internal pressure coefficient"},
	"cladding-pressures":        {label: "Component and cladding pressures"},
	"tornado-speed":             {label: "Tornado speed, VT", number: true, unit: "mph", waivable: true},
	"effective-plan-area":       {label: "Effective plan area, Ae", number: true, unit: "ft2", waivable: true},
	"tornado-internal-pressure": {label: "Tornado internal pressure coefficient"},

	"ie":                  {label: "Seismic importance factor, Ie", number: true},
	"ss":                  {label: "Mapped acceleration, SS", number: true},
	"s1":                  {label: "Mapped acceleration, S1", number: true},
	"site-class":          {label: "Site class"},
	"sds":                 {label: "Design acceleration, SDS", number: true},
	"sd1":                 {label: "Design acceleration, SD1", number: true},
	"design-category":     {label: "Seismic design category", choices: []string{"A", "B", "C", "D", "E", "F"}},
	"seismic-system":      {label: "Seismic force-resisting systems"},
	"base-shear":          {label: "Design base shears"},
	"cs":                  {label: "Seismic response coefficients, Cs"},
	"r":                   {label: "Response modification coefficients, R"},
	"analysis-procedure":  {label: "Analysis procedure"},
	"seismic-inspections": {label: "Systems and components to be inspected"},

	"soil-bearing":       {label: "Soil bearing values"},
	"flood-hazard":       {label: "Flood hazard area", choices: []string{none, "inland", "coastal"}},
	"flood-design-class": {label: "Flood design class (ASCE 24)", choices: []string{"1", "2", "3", "4"}},
	"lowest-floor":       {label: "Elevation of the lowest floor", number: true, unit: "ft", signed: true},
	"floodproofing": {
		label: "Elevation of dry floodproofing", number: true, unit: "ft", signed: true, waivable: true,
	},
	"lowest-member": {
		label: "Elevation under the lowest horizontal member", number: true, unit: "ft", signed: true,
	},
	"special-loads": {label: "Special loads, with their places and clauses"},
	"photovoltaic-dead": {
		label: "Dead load of rooftop photovoltaic panels", number: true, unit: "psf", waivable: true,
	},
	"rain-intensity": {label: "Rain intensity, with its unit"},
	"drains":         {label: "Roof drain, scupper and overflow locations"},
}

// A value is a datum as the user gave it.
type value struct {
	text   string
	number *float64
}

// ItemName returns the item that a key of the design data stands for. It keeps every dash, so "GCpi-" is not "GCpi".
func ItemName(key string) string {
	return strings.Join(strings.Fields(strings.ToLower(strings.ReplaceAll(key, "_", " "))), "-")
}

func fieldOf(name string) string { return fmt.Sprintf("design_data[%s]", name) }

func readData(t *calc.Trace, given map[string]string) map[string]value {
	values := map[string]value{}
	if len(given) > len(catalog) {
		t.Add(fault.OutOfRange, "design_data", "can have at most %d items, not %d", len(catalog), len(given))
		return values
	}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		name := ItemName(key)
		d, known := catalog[name]
		if _, twice := values[name]; twice {
			t.Add(fault.Duplicate, fieldOf(key), "gives %q a second time", name)
		} else if !known {
			t.Unknown(fieldOf(key), "item", key, slices.Sorted(maps.Keys(catalog)))
		} else {
			values[name] = d.read(t, fieldOf(key), strings.TrimSpace(given[key]))
		}
	}
	return values
}

func (d datum) read(t *calc.Trace, field, text string) value {
	switch {
	case text == "":
		t.Add(fault.Required, field, "is blank: give a value, or leave it out")
	case len(text) > maxText:
		t.Add(fault.OutOfRange, field, "can have at most %d bytes, not %d", maxText, len(text))
	case d.choices != nil:
		return d.choose(t, field, text)
	case d.waivable && strings.EqualFold(text, none):
		return value{text: none}
	case d.number:
		number, err := strconv.ParseFloat(strings.ReplaceAll(text, "\u2212", "-"), 64)
		switch {
		case err != nil:
			t.Add(fault.NotFinite, field, "must be a plain number such as 1250.5, with no unit or comma, not %q", text)
		case d.signed:
			t.Finite(field, number)
		default:
			t.AtLeast(field, number, 0)
		}
		return d.of(t, number)
	}
	return value{text: text}
}

// of makes a value of a number. It keeps every digit, since the sheet repeats what the engineer stated.
func (d datum) of(t *calc.Trace, number float64) value {
	return value{strings.TrimSpace(strconv.FormatFloat(number, 'f', -1, 64) + " " + t.Units.Name(d.unit)), &number}
}

func (d datum) choose(t *calc.Trace, field, text string) value {
	spelled := text
	if word, ok := map[string]string{"true": "yes", "false": "no"}[strings.ToLower(text)]; ok {
		spelled = word
	}
	for _, choice := range d.choices {
		if strings.EqualFold(choice, spelled) {
			return value{text: choice}
		}
	}
	t.Add(fault.UnknownName, field, "must be one of %s, not %q", strings.Join(d.choices, ", "), text)
	return value{}
}

// hint says how to supply the datum.
func (d datum) hint(t *calc.Trace, name string) string {
	hint := "Give " + name + " in the design data"
	switch {
	case d.choices != nil:
		hint += ": " + strings.Join(d.choices, ", ")
	case d.unit != "":
		hint += ", in " + t.Units.Name(d.unit)
	}
	if d.waivable {
		hint += ", or none"
	}
	return hint + "."
}
