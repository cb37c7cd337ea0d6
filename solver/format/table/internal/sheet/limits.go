package sheet

import (
	"archive/zip"
	"fmt"
)

// The limits of one import, over all of its files.
const (
	// MaxCells counts every row, and in it every cell up to the last filled one.
	MaxCells    = 20_000_000
	MaxUnpacked = 1 << 30 // bytes
	MaxSheets   = 2_000
	// maxText bounds the bytes in all cells, with a repeated text counted each time.
	maxText = 512 << 20
	// MaxColumns and maxRows are Excel's own.
	MaxColumns = 16_384
	maxRows    = 1_048_576
	// maxLine bounds a line of text and a token of XML.
	maxLine = 4 << 20
	// maxDepth is far beyond the nesting of any real part of a workbook.
	maxDepth = 100
	// maxParts bounds the files in an archive, and the styles of a workbook.
	maxParts = 100_000
)

// A budget is what an import has left of its limits.
type budget struct {
	cells, text, sheets int
	bytes               uint64
}

func (b *budget) spendCells(n int) error {
	if b.cells -= n; b.cells < 0 {
		return fmt.Errorf("the tables have more than %d million cells, which is the limit; delete what is not needed, "+
			"group the jobs into families, or use the native JSON format", MaxCells/1_000_000)
	}
	return nil
}

func (b *budget) spendText(bytes int) error {
	if b.text -= bytes; b.text < 0 {
		return fmt.Errorf("the tables hold more than %d MiB of text, which is the limit; delete what is not needed", maxText>>20)
	}
	return nil
}

func (b *budget) spendSheet() error {
	if b.sheets--; b.sheets < 0 {
		return fmt.Errorf("there are more than %d sheets and files, which is the limit", MaxSheets)
	}
	return nil
}

// spendArchive charges for the sizes that an archive declares. Package zip
// fails on a file that turns out to be longer than declared.
func (b *budget) spendArchive(archive *zip.Reader) error {
	if len(archive.File) > maxParts {
		return fmt.Errorf("it holds more than %d files, which is the limit", maxParts)
	}
	for _, f := range archive.File {
		if f.UncompressedSize64 > b.bytes {
			return fmt.Errorf("it unpacks to more than %d GiB, which is the limit; delete what is not needed", MaxUnpacked>>30)
		}
		b.bytes -= f.UncompressedSize64
	}
	return nil
}
