package sheet

import "github.com/xuri/excelize/v2"

const (
	scratchSheet = "Sheet1"
	scratchCell  = "A1"
	// maxNumberFormats is far more than Excel allows in such a file.
	maxNumberFormats = 1_000
)

// numberFormats shows the numbers of an XLS file as those of an XLSX file are shown. excelize applies a format only
// to a cell, so each number passes through one.
type numberFormats struct {
	// ids has the number format of each of the file's styles, and codes those formats that are not built in.
	ids   []int
	codes map[int]string

	scratch *excelize.File
	// scratchStyles are by number format.
	scratchStyles map[int]int
}

func newNumberFormats() *numberFormats {
	return &numberFormats{codes: map[int]string{}, scratch: excelize.NewFile(), scratchStyles: map[int]int{}}
}

func (f *numberFormats) setEpoch(uses1904Dates bool) {
	// A new workbook has nothing that could fail to parse.
	_ = f.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &uses1904Dates})
}

func (f *numberFormats) show(number float64, style int) (shown string, err error) {
	defer recoverAsDamaged(&err)
	if style >= len(f.ids) || f.ids[style] == 0 {
		return formatNumber(number), nil
	}
	scratchStyle, err := f.scratchStyle(f.ids[style])
	if err != nil {
		return "", err
	}
	if err := f.scratch.SetCellFloat(scratchSheet, scratchCell, number, -1, 64); err != nil {
		return "", err
	}
	if err := f.scratch.SetCellStyle(scratchSheet, scratchCell, scratchCell, scratchStyle); err != nil {
		return "", err
	}
	return f.scratch.GetCellValue(scratchSheet, scratchCell)
}

func (f *numberFormats) scratchStyle(id int) (int, error) {
	if style, ok := f.scratchStyles[id]; ok {
		return style, nil
	}
	if len(f.scratchStyles) == maxNumberFormats {
		return 0, errDamagedWorkbook
	}

	wanted := excelize.Style{NumFmt: id}
	if code := f.codes[id]; code != "" {
		wanted = excelize.Style{CustomNumFmt: &code}
	}
	style, err := f.scratch.NewStyle(&wanted)
	if err != nil {
		return 0, err
	}
	f.scratchStyles[id] = style
	return style, nil
}
