package roster

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/width"
)

// The conventions of a date's reading.
const (
	dayFirst = iota
	monthFirst
)

var (
	timeOfDay  = regexp.MustCompile(`(?i)(t|,? )\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]\.? ?m\.?)? ?(z|utc|gmt|[+-]\d\d(:?\d\d)?)?$`)
	dayCount   = regexp.MustCompile(`^\d{5}([.,]\d+)?$`)
	dateTokens = regexp.MustCompile(`\d+|\pL+`)

	months = newVocabulary(map[string]string{
		"1": "january, jan, enero, ene", "2": "february, feb, febrero", "3": "march, mar, marzo",
		"4": "april, apr, abril, abr", "5": "may, mayo", "6": "june, jun, junio", "7": "july, jul, julio",
		"8": "august, aug, agosto, ago", "9": "september, sep, sept, septiembre, setiembre, set",
		"10": "october, oct, octubre", "11": "november, nov, noviembre", "12": "december, dec, diciembre, dic",
	})
	fillers = newVocabulary(map[string]string{"filler": "of, the, st, nd, rd, th, de, del, el, o, ro, " +
		"monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, tues, wed, thu, thurs, fri, sat, sun, " +
		"lunes, martes, miércoles, jueves, viernes, sábado, domingo, lun, mié, jue, vie, sáb, dom"})
)

func (b *builder) date(r record) string {
	text := clean(width.Fold.String(b.cell(r, FieldEndsOn).text))
	if text == "" || isPlaceholder(text) {
		return ""
	}
	value := readDate(text, b.countsFrom1904)
	if value == (reading{}) {
		b.problem(r.line, FieldEndsOn, quote(text)+" is not a date. Write a day of the calendar as year-month-day, such as 2031-03-25.")
		return ""
	}
	return b.dates.note(len(b.roster.Rows), r.line, text, value)
}

// readDate takes the day as it is written, whatever time and zone follow it.
func readDate(text string, countsFrom1904 bool) reading {
	switch {
	case dayCount.MatchString(text):
		return certain(spreadsheetDate(text[:5], countsFrom1904))
	case len(text) == len("20310325") && isDigits(text):
		return certain(calendarDate(text[:4], text[4:6], text[6:]))
	case strings.Contains(text, ":"):
		text = timeOfDay.ReplaceAllString(text, "")
	}
	n, month, ok := splitDate(text)
	switch {
	case !ok:
	case month != "" && len(n) == 2 && len(n[0]) == 4:
		return certain(calendarDate(n[0], month, n[1]))
	case month != "" && len(n) == 2:
		return certain(calendarDate(n[1], month, n[0]))
	case month == "" && len(n) == 3 && len(n[0]) == 4:
		return certain(calendarDate(n[0], n[1], n[2]))
	case month == "" && len(n) == 3:
		return reading{dayFirst: calendarDate(n[2], n[1], n[0]), monthFirst: calendarDate(n[2], n[0], n[1])}
	}
	return reading{}
}

// splitDate gives a date's numbers, and its month if that is a word.
func splitDate(text string) (numbers []string, month string, ok bool) {
	const mostTokens = 10
	tokens := dateTokens.FindAllString(text, mostTokens)
	for i, token := range tokens {
		if isDigits(token) {
			numbers = append(numbers, token)
			continue
		}
		switch word := fold(token); {
		case months[word] != "" && (month == "" || fold(tokens[0]) == "mar" && i > 0 && len(numbers) == 1):
			month = months[word] // A leading "mar" before another month was martes.
		case fillers[word] == "":
			return nil, "", false
		}
	}
	return numbers, month, len(tokens) < mostTokens
}

// calendarDate returns "" for a day that does not exist. A year of two digits is from 1970 to 2069.
func calendarDate(year, month, day string) string {
	y, _ := strconv.Atoi(year)
	m, _ := strconv.Atoi(month)
	d, _ := strconv.Atoi(day)
	if len(year) == 2 {
		y = 1970 + (y+30)%100
	}
	date := time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC)
	if y < 1900 || y > 9999 || int(date.Month()) != m || date.Day() != d {
		return ""
	}
	return date.Format(time.DateOnly)
}

// spreadsheetDate reads a count of days. Only five digits are taken for one, so a bare year is not.
func spreadsheetDate(digits string, countsFrom1904 bool) string {
	days, _ := strconv.Atoi(digits)
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if countsFrom1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	return epoch.AddDate(0, 0, days).Format(time.DateOnly)
}

// settleDates decides dates such as 03/04/2031 by the rest of the column.
func (b *builder) settleDates() {
	convention, settled := b.dates.convention()
	why := "no other row settles the order of day and month"
	if b.dates.isMixed() {
		why = fmt.Sprintf("line %d has the day first while line %d has the month first", b.dates.provenOn[dayFirst], b.dates.provenOn[monthFirst])
	}
	for _, d := range b.dates.open {
		row := &b.roster.Rows[d.row]
		if settled {
			row.EndsOn = d.reading[convention]
			continue
		}
		b.problem(row.Line, FieldEndsOn, fmt.Sprintf("%s is ambiguous: %s. Write %s or %s.",
			quote(d.text), why, d.reading[dayFirst], d.reading[monthFirst]))
	}
}
