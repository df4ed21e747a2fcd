package sheet

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

var (
	digitRun = regexp.MustCompile(`\d+`)
	clock    = regexp.MustCompile(`\d:\d\d`)
)

// IsDate says whether a workbook holds the cell as a date or a time. Spreadsheets make one of what is typed as 1/4,
// 2.5, 3-12 or 1:40, and what was typed is then lost.
func (t *Table) IsDate(c Cell) bool {
	if c.kind != unknownCell && c.kind != numberCell {
		return c.kind == dateCell
	}
	stored, err := strconv.ParseFloat(c.stored, 64)
	if err != nil || c.shown == "" || c.shown == c.stored {
		return false
	}
	return clock.MatchString(c.shown) || showsDay(c.shown, stored, t.uses1904Dates)
}

// showsDay tells a date format by its result, as excelize's stream of rows does not give formats: every number in
// it is the day, the month or the year that the stored number stands for.
func showsDay(shown string, stored float64, uses1904Dates bool) bool {
	const firstYearEnd, lastDay = 366, 2_958_465
	if stored <= firstYearEnd || stored > lastDay {
		return false
	}
	days := strconv.Itoa(int(stored))
	numbers := digitRun.FindAllString(shown, maxDateTokens)
	if len(numbers) == 0 || strings.Contains(strings.Join(numbers, ""), days) {
		return false
	}

	day, _ := time.Parse(time.DateOnly, fromSerialDate(days, uses1904Dates))
	parts := []int{day.Day(), int(day.Month()), day.Year(), day.Year() % 100}
	for _, digits := range numbers {
		if number, _ := strconv.Atoi(digits); !slices.Contains(parts, number) {
			return false
		}
	}
	return true
}

func becameDateMessage(c Cell) string {
	return Quote(Clean(c.shown)) + " is a date or a time. The spreadsheet may have made it one from what was typed. " +
		"Format the column as text and enter it again."
}
