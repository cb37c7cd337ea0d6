// Package sheet turns workbooks, delimited text and archives of them into grids
// of cells, within limits on what they unpack to.
package sheet

import (
	"fmt"
	"strconv"
	"strings"
)

// A Kind says what a workbook knows about a cell beyond its text.
type Kind uint8

// The kinds. A date or a duration is Text, in ISO form or as h:mm:ss.
const (
	Text     Kind = iota
	Number        // the text has a decimal point, whatever the user's language
	Error         // such as #N/A
	Uncached      // a formula that was saved without its result
)

// A Cell is one value.
type Cell struct {
	Text string
	Kind Kind
}

// Trimmed returns the text without the spaces, seen or unseen, around it.
func (c Cell) Trimmed() string {
	if c.Kind == Number {
		return c.Text
	}
	return strings.TrimSpace(strings.Trim(strings.TrimSpace(c.Text), "\u200b\ufeff"))
}

// Blank reports whether the cell looks empty.
func (c Cell) Blank() bool { return c.Trimmed() == "" }

// A Sheet is a worksheet, or all of a text file.
type Sheet struct {
	File string
	// Name is empty for a text file.
	Name string
	// Rows may differ in length.
	Rows       [][]Cell
	Hidden     bool
	HiddenRows int
	// Delimiter separates the fields of a text file. It is 0 in a workbook.
	Delimiter rune
}

// At returns a cell by its row and column from 0, or a blank one off the grid.
func (s *Sheet) At(row, column int) Cell {
	if row < 0 || row >= len(s.Rows) || column < 0 || column >= len(s.Rows[row]) {
		return Cell{}
	}
	return s.Rows[row][column]
}

// String names the sheet in a message.
func (s *Sheet) String() string {
	if s.Name == "" {
		return s.File
	}
	return fmt.Sprintf("%s, sheet %q", s.File, s.Name)
}

// Place names a cell in a message.
func (s *Sheet) Place(row, column int) string {
	if s.Name == "" {
		return fmt.Sprintf("%s, row %d, column %s", s, row+1, Letters(column))
	}
	return fmt.Sprintf("%s, cell %s", s, Address(row, column))
}

// Address returns a cell's name, such as B3.
func Address(row, column int) string { return Letters(column) + strconv.Itoa(row+1) }

// Letters returns a column's name: A for 0, AA for 26.
func Letters(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return Letters(column/26-1) + Letters(column%26)
}

// set stores a cell, growing the grid at the budget's expense.
func (s *Sheet) set(row, column int, c Cell, b *budget) error {
	if missing := row + 1 - len(s.Rows); missing > 0 {
		if err := b.spendCells(missing); err != nil {
			return err
		}
		s.Rows = append(s.Rows, make([][]Cell, missing)...)
	}
	if missing := column + 1 - len(s.Rows[row]); missing > 0 {
		if err := b.spendCells(missing); err != nil {
			return err
		}
		s.Rows[row] = append(s.Rows[row], make([]Cell, missing)...)
	}
	s.Rows[row][column] = c
	return b.spendText(len(c.Text))
}
