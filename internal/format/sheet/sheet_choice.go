package sheet

import (
	"cmp"
	"fmt"
)

// sheetChoice finds the sheet of a workbook whose headings fit best.
type sheetChoice struct {
	best     *Table
	bestName string
	// tie is a sentence for people if another sheet fits as well.
	tie string
}

// consider says whether the sheet is the best so far.
func (c *sheetChoice) consider(name string, t *Table) bool {
	if c.best == nil || t.fitsBetterThan(c.best) {
		*c = sheetChoice{best: t, bestName: name}
		return true
	}
	if t.score > 0 && t.score == c.best.score && c.tie == "" {
		const format = "The sheets %s and %s both look like the list. Put everyone on one sheet, or hide the other."
		c.tie = fmt.Sprintf(format, Quote(c.bestName), Quote(name))
	}
	return false
}

func (c *sheetChoice) addProblemTo(t *Table) { t.Problem = cmp.Or(t.Problem, c.tie) }
