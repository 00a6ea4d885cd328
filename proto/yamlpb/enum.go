package yamlpb

import (
	"fmt"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/loadstone-eng/loadstone/proto/fold"
	"github.com/loadstone-eng/loadstone/proto/suggest"
)

// EnumName returns the name that files and flags use for a value:
// METHOD_ALTERNATIVE_ASD is "alternative-asd". The zero value's is empty.
func EnumName(value protoreflect.Enum) string {
	return shortName(value.Descriptor(), value.Number())
}

// EnumNames returns the names of an enum's values, less the zero value.
func EnumNames(enum protoreflect.EnumDescriptor) []string {
	var names []string
	for i := range enum.Values().Len() {
		if name := shortName(enum, enum.Values().Get(i).Number()); name != "" {
			names = append(names, name)
		}
	}
	return names
}

// ParseEnum is the inverse of [EnumName], in any letter case and spacing. It also takes a few synonyms, such as LRFD.
func ParseEnum[E interface {
	~int32
	protoreflect.Enum
}](text string) (E, error) {
	var zero E
	number, err := parseEnum(zero.Descriptor(), text)
	return E(number), err
}

// synonyms are the other words that engineers use for a value.
var synonyms = map[string]protoreflect.Name{
	"lrfd": "METHOD_STRENGTH", "metric": "UNITS_SI", ".": "DECIMAL_POINT", ",": "DECIMAL_COMMA",
}

func parseEnum(enum protoreflect.EnumDescriptor, text string) (protoreflect.EnumNumber, error) {
	if value := enum.Values().ByName(synonyms[fold.Keyword(text)]); value != nil {
		return value.Number(), nil
	}
	for i := range enum.Values().Len() {
		number := enum.Values().Get(i).Number()
		if number != 0 && fold.Keyword(shortName(enum, number)) == fold.Keyword(text) {
			return number, nil
		}
	}
	return 0, fmt.Errorf("unknown value %q%s", text, suggest.Hint(text, EnumNames(enum)))
}

func shortName(enum protoreflect.EnumDescriptor, number protoreflect.EnumNumber) string {
	value := enum.Values().ByNumber(number)
	if number == 0 || value == nil {
		return ""
	}
	// buf lint makes every value start with the zero value's prefix.
	prefix := strings.TrimSuffix(string(enum.Values().ByNumber(0).Name()), "UNSPECIFIED")
	return strings.ReplaceAll(strings.ToLower(strings.TrimPrefix(string(value.Name()), prefix)), "_", "-")
}
