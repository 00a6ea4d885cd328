package output

import (
	"archive/zip"
	"fmt"
	"io"
	"slices"
	"strings"
)

// This file has the parts that make some worksheets a workbook (ECMA-376).

const (
	declaration  = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas      = "http://schemas.openxmlformats.org"
	spreadsheet  = `xmlns="` + schemas + `/spreadsheetml/2006/main"`
	officeLinks  = schemas + "/officeDocument/2006/relationships"
	packageLinks = schemas + "/package/2006/relationships"
	mediaType    = "application/vnd.openxmlformats-"

	properties = `<cp:coreProperties xmlns:cp="` + schemas + `/package/2006/metadata/core-properties" ` +
		`xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>Loadstone</dc:creator></cp:coreProperties>`

	// deflateVersion is the version of the zip format that a reader needs.
	deflateVersion = 20
)

func (b *workbook) write(w io.Writer) error {
	for _, s := range b.sheets {
		s.endPart()
	}
	b.packers.running.Wait()
	if b.err != nil {
		return b.err
	}
	archive := zip.NewWriter(w)
	for _, part := range b.smallParts() {
		into, err := archive.Create(part.name)
		if err != nil {
			return err
		}
		if _, err := io.WriteString(into, declaration+part.xml); err != nil {
			return err
		}
	}
	for i, t := range b.tabs {
		into, err := archive.CreateRaw(&zip.FileHeader{
			Name: "xl/" + tabPath(i), Method: zip.Deflate,
			CreatorVersion: deflateVersion, ReaderVersion: deflateVersion,
			CRC32: t.checksum, CompressedSize64: t.deflatedSize(), UncompressedSize64: t.size,
		})
		if err != nil {
			return err
		}
		for _, piece := range t.pieces {
			if _, err := into.Write(piece.deflated); err != nil {
				return err
			}
		}
	}
	return archive.Close()
}

func (b *workbook) frontIndex() int { return max(slices.Index(b.tabs, b.front), 0) }

func tabPath(index int) string { return fmt.Sprintf("worksheets/sheet%d.xml", index+1) }

type xmlPart struct{ name, xml string }

// smallParts returns all but the worksheets. Their names are our own, and need no escaping.
func (b *workbook) smallParts() []xmlPart {
	typeOf := func(path, kind string) string {
		return fmt.Sprintf(`<Override PartName="/%s" ContentType="%s%s+xml"/>`, path, mediaType, kind)
	}
	link := func(id int, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="rId%d" Type="%s" Target="%s"/>`, id, kind, target)
	}
	linking := func(links ...string) string {
		return `<Relationships xmlns="` + packageLinks + `">` + strings.Join(links, "") + `</Relationships>`
	}
	types := []string{
		`<Default Extension="rels" ContentType="` + mediaType + `package.relationships+xml"/>`,
		`<Default Extension="xml" ContentType="application/xml"/>`,
		typeOf("xl/workbook.xml", "officedocument.spreadsheetml.sheet.main"),
		typeOf("xl/styles.xml", "officedocument.spreadsheetml.styles"),
		typeOf("docProps/core.xml", "package.core-properties"),
	}
	links := []string{link(len(b.tabs)+1, officeLinks+"/styles", "styles.xml")}
	var sheets []string
	for i, t := range b.tabs {
		types = append(types, typeOf("xl/"+tabPath(i), "officedocument.spreadsheetml.worksheet"))
		sheets = append(sheets, fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, t.name, i+1))
		links = append(links, link(i+1, officeLinks+"/worksheet", tabPath(i)))
	}
	return []xmlPart{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `/package/2006/content-types">` +
			strings.Join(types, "") + `</Types>`},
		{"_rels/.rels", linking(link(1, officeLinks+"/officeDocument", "xl/workbook.xml"),
			link(2, packageLinks+"/metadata/core-properties", "docProps/core.xml"))},
		{"docProps/core.xml", properties},
		{"xl/workbook.xml", `<workbook ` + spreadsheet + ` xmlns:r="` + officeLinks + `">` +
			fmt.Sprintf(`<bookViews><workbookView activeTab="%d"/></bookViews>`, b.frontIndex()) +
			`<sheets>` + strings.Join(sheets, "") + `</sheets>` + b.definedNames() + `</workbook>`},
		{"xl/_rels/workbook.xml.rels", linking(links...)},
		{"xl/styles.xml", stylesXML()},
	}
}
