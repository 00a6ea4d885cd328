package output

import (
	"fmt"
	"math"
	"strings"
)

// A cellStyle is an index into cellStyles.
type cellStyle int

const (
	plainStyle cellStyle = iota
	textStyle
	headingStyle
	numberHeadingStyle
	wrappedStyle
	titleStyle
	labelStyle
	alertStyle
	numberStyle
	threeDecimalsStyle
	fiveDecimalsStyle
	scientificStyle
	inputStyle
)

// The number formats. Those below 164 are built in, and the others are defined in stylesXML.
const (
	scientificFormat = 11
	// textFormat is Excel's "@", under which a cell stays text even when it is edited.
	textFormat          = 49
	threeDecimalsFormat = 164
	fiveDecimalsFormat  = 165
)

// The fonts, in the order of stylesXML.
const (
	boldFont = iota + 1
	titleFont
	alertFont
	inputFont
)

var cellStyles = [...]struct {
	format, font                          int
	shaded, wrapped, flushRight, unlocked bool
}{
	plainStyle:         {},
	textStyle:          {format: textFormat},
	headingStyle:       {format: textFormat, font: boldFont, shaded: true},
	numberHeadingStyle: {format: textFormat, font: boldFont, shaded: true, flushRight: true},
	numberStyle:        {flushRight: true},
	wrappedStyle:       {wrapped: true}, // Excel can show long text in its text format as "###".
	titleStyle:         {format: textFormat, font: titleFont},
	labelStyle:         {format: textFormat, font: boldFont},
	alertStyle:         {format: textFormat, font: alertFont},
	threeDecimalsStyle: {format: threeDecimalsFormat, flushRight: true},
	fiveDecimalsStyle:  {format: fiveDecimalsFormat, flushRight: true},
	scientificStyle:    {format: scientificFormat, flushRight: true},
	inputStyle:         {font: inputFont, flushRight: true, unlocked: true},
}

// styleAttributes has, for each style, what follows a cell's name in its tag.
var styleAttributes = func() (attributes [len(cellStyles)]string) {
	for style := range attributes {
		attributes[style] = fmt.Sprintf(`" s="%d"`, style)
	}
	attributes[plainStyle] = `"`
	return attributes
}()

// amountStyle shows at least three digits of a value, so that only zero looks like zero.
func amountStyle(value float64) cellStyle {
	switch size := math.Abs(value); {
	case size == 0, size >= 0.1 && size < 1e12:
		return threeDecimalsStyle
	case size >= 0.001 && size < 0.1:
		return fiveDecimalsStyle
	}
	return scientificStyle
}

// stylesXML gives each color eight digits, because openpyxl, and so pandas, refuses a workbook with fewer.
func stylesXML() string {
	font := func(bold string, size int, color string) string {
		return fmt.Sprintf(`<font>%s<sz val="%d"/><color rgb="FF%s"/><name val="Arial"/></font>`, bold, size, color)
	}
	const black, red, blue, bold = "000000", "B42318", "0000C0", "<b/>"
	var formats strings.Builder
	for _, style := range cellStyles {
		across := ""
		if style.flushRight { // The indent separates a number from the text in the next column.
			across = ` horizontal="right" indent="1"`
		}
		fmt.Fprintf(&formats, `<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="%d" xfId="0" applyNumberFormat="1" `+
			`applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1" applyProtection="1">`+
			`<alignment%s vertical="top" wrapText="%d"/><protection locked="%d"/></xf>`,
			style.format, style.font, 2*bit(style.shaded), bit(style.shaded),
			across, bit(style.wrapped), bit(!style.unlocked))
	}
	return `<styleSheet ` + spreadsheet + `><numFmts count="2">` +
		fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="0.000"/>`, threeDecimalsFormat) +
		fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="0.00000"/>`, fiveDecimalsFormat) +
		`</numFmts><fonts count="5">` + font("", 10, black) + font(bold, 10, black) + font(bold, 14, black) +
		font(bold, 10, red) + font("", 10, blue) + `</fonts>` +
		`<fills count="3"><fill><patternFill patternType="none"/></fill>` +
		`<fill><patternFill patternType="gray125"/></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FFE7EAEE"/></patternFill></fill></fills>` +
		`<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>` +
		`<border><left/><right/><top/><bottom style="thin"><color rgb="FF000000"/></bottom><diagonal/></border>` +
		`</borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0">` +
		`<alignment vertical="top"/></xf></cellStyleXfs>` +
		fmt.Sprintf(`<cellXfs count="%d">%s</cellXfs>`, len(cellStyles), formats.String()) +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>` +
		fmt.Sprintf(`<dxfs count="1"><dxf><numFmt numFmtId="%d" formatCode="0.00E+00"/></dxf>`, scientificFormat) +
		`</dxfs></styleSheet>`
}

func bit(isSet bool) int {
	if isSet {
		return 1
	}
	return 0
}
