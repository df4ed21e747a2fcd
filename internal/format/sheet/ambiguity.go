package sheet

// A convention is one of the two ways to write a column's values, and so is 0 or 1.
type convention int

// The conventions of dates.
const (
	dayFirst convention = iota
	monthFirst
)

// The conventions of numbers.
const (
	decimalPoint convention = iota
	decimalComma
)

// candidates has a cell's value under each convention, and "" under one that the cell does not fit.
type candidates [2]string

func unambiguous(value string) candidates { return candidates{value, value} }

func (c candidates) isEmpty() bool { return c == candidates{} }

// ambiguities collects the cells of one column that fit both conventions, and the evidence of those that fit only one.
type ambiguities struct {
	pending []ambiguousCell
	// evidenceLine has, for each convention, the first line that fits only that one, or 0.
	evidenceLine [2]int
}

type ambiguousCell struct {
	rowIndex int
	text     string
	values   candidates
}

// add returns the cell's value, or "" if that has to wait for the rest of the column.
func (a *ambiguities) add(rowIndex, line int, text string, values candidates) string {
	switch {
	case values[0] == values[1]:
		return values[0]
	case values[1] == "":
		a.addEvidence(0, line)
		return values[0]
	case values[0] == "":
		a.addEvidence(1, line)
		return values[1]
	default:
		a.pending = append(a.pending, ambiguousCell{rowIndex: rowIndex, text: text, values: values})
		return ""
	}
}

func (a *ambiguities) addEvidence(c convention, line int) {
	if !a.hasEvidence(c) {
		a.evidenceLine[c] = line
	}
}

func (a *ambiguities) hasEvidence(c convention) bool { return a.evidenceLine[c] != 0 }

func (a *ambiguities) isMixed() bool { return a.hasEvidence(0) && a.hasEvidence(1) }

// convention is the one that the column follows, if it shows exactly one.
func (a *ambiguities) convention() (c convention, ok bool) {
	switch {
	case a.isMixed():
		return 0, false
	case a.hasEvidence(0):
		return 0, true
	case a.hasEvidence(1):
		return 1, true
	default:
		return 0, false
	}
}
