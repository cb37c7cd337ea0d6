package sheet

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"io"
)

// A census spends a copy of the budget on what a file holds at the least. It is
// many times faster than reading and keeps nothing, so a file that is too large
// is refused at once, and before it has taken memory.

// censusOfLines counts each row, and its cells unless quotes may hide delimiters.
func (b budget) censusOfLines(data []byte, delimiter rune) error {
	separator, filler := []byte{byte(delimiter)}, string(delimiter)+" \t\n"
	quotes := 0
	for line := range bytes.Lines(data) {
		if len(line) > maxLine {
			return fmt.Errorf("it has a line of more than %d MiB, which is the limit", maxLine>>20)
		}
		cells, own := 1, bytes.Count(line, []byte(`"`))
		if quotes += own; own == 0 && quotes%2 == 0 {
			cells += bytes.Count(bytes.TrimRight(line, filler), separator)
		}
		if err := b.spendCells(cells); err != nil {
			return err
		}
	}
	return nil
}

// censusOfMembers counts the sizes that the files of a .zip declare.
func (b budget) censusOfMembers(members []*zip.File) error {
	for _, f := range members {
		if err := b.spendText(int(min(f.UncompressedSize64, maxText+1))); err != nil {
			return err
		}
	}
	return nil
}

// censusOfParts counts the values and shared strings in a workbook's XML, and the
// text between its tags. It leaves damage for the reading to report.
func (b budget) censusOfParts(p parts, names []string) error {
	for _, name := range names {
		part, err := p.open(name)
		if err != nil {
			continue
		}
		census := &xmlCensus{left: &b}
		_, _ = io.Copy(census, part)
		part.Close()
		if census.err != nil {
			return census.err
		}
	}
	return nil
}

// An xmlCensus spends a budget on the XML that is written to it.
type xmlCensus struct {
	left *budget
	err  error

	inTag, closing bool
	filled         bool   // whether there was text since the last value
	name           uint32 // the tag's last four bytes, without a prefix or a leading slash
}

const (
	tagValue       = 'v'
	tagInline      = 'i'<<8 | 's'
	tagString      = 's'<<8 | 'i'
	tagEmptyString = tagString<<8 | '/'
)

func (x *xmlCensus) Write(xml []byte) (int, error) {
	cells, text := 0, 0
	for _, c := range xml {
		switch {
		case c == '<':
			x.inTag, x.closing, x.name = true, false, 0
		case !x.inTag:
			text, x.filled = text+1, true
		case c == '>':
			if x.inTag = false; x.endsValue() {
				cells, x.filled = cells+1, false
			}
		case c == '/' && x.name == 0:
			x.closing = true
		case c == ':':
			x.name = 0
		default:
			x.name = x.name<<8 | uint32(c)
		}
	}
	x.err = cmp.Or(x.left.spendText(text), x.left.spendCells(cells))
	return len(xml), x.err
}

func (x *xmlCensus) endsValue() bool {
	if !x.closing {
		return x.name == tagEmptyString
	}
	return x.name == tagString || x.filled && (x.name == tagValue || x.name == tagInline)
}
