package sheet

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// maxDateTokens is more numbers and words than any date has.
const maxDateTokens = 10

var (
	timeOfDay = regexp.MustCompile(`(?i)(t|,? )\d{1,2}:\d\d(:\d\d([.,]\d+)?)?` + // The clock.
		` ?([ap]\.? ?m\.?)?` + // AM or PM.
		` ?(z|utc|gmt|[+-]\d\d(:?\d\d)?)?$`) // The zone.
	// serialDate is a spreadsheet's count of days. Only five digits are taken for one, so a bare year is not.
	serialDate = regexp.MustCompile(`^\d{5}([.,]\d+)?$`)
	dateToken  = regexp.MustCompile(`\d+|\pL+`)

	months = NewSynonyms(map[string]string{
		"1": "january, jan, enero, ene, janvier, janv, Januar, Jänner, janeiro, gennaio, gen, januari, " +
			"stycznia, sty, يناير",
		"2":  "february, feb, febrero, février, févr, Februar, fevereiro, fev, febbraio, februari, lutego, lut, فبراير",
		"3":  "march, mar, marzo, mars, März, Mrz, março, maart, mrt, marca, مارس",
		"4":  "april, apr, abril, abr, avril, avr, aprile, kwietnia, kwi, أبريل",
		"5":  "may, mayo, mai, maio, maggio, mag, mei, maja, maj, مايو",
		"6":  "june, jun, junio, juin, Juni, junho, giugno, giu, czerwca, cze, يونيو",
		"7":  "july, jul, julio, juillet, juil, Juli, julho, luglio, lug, lipca, lip, يوليو",
		"8":  "august, aug, agosto, ago, août, augustus, sierpnia, sie, أغسطس",
		"9":  "september, sep, sept, septiembre, setiembre, set, septembre, setembro, settembre, września, wrz, سبتمبر",
		"10": "october, oct, octubre, octobre, Oktober, okt, outubro, out, ottobre, ott, października, paź, أكتوبر",
		"11": "november, nov, noviembre, novembre, novembro, listopada, lis, نوفمبر",
		"12": "december, dec, diciembre, dic, décembre, Dezember, dez, dezembro, dicembre, grudnia, gru, ديسمبر",
	})
	ignoredDateWords = NewWordSet("of, the, st, nd, rd, th, de, del, el, o, ro, le, er, r, " +
		"monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, tues, wed, thu, thurs, fri, sat, sun, " +
		"lunes, martes, miércoles, jueves, viernes, sábado, domingo, lun, mié, jue, vie, sáb, dom")
)

// Dates reads the cells of one column as YYYY-MM-DD. It takes them together because the rest of the column decides
// what 03/04/2031 is.
func (t *Table) Dates(cells []Cell) []Value {
	values := make([]Value, len(cells))
	var column ambiguities
	for i, c := range cells {
		text := c.figures()
		if text == "" {
			continue
		}

		readings := parseDate(text, t.uses1904Dates)
		if readings.isEmpty() {
			values[i].Problem = Quote(text) +
				" is not a date. Write a day of the calendar as year-month-day, such as 2031-03-25."
			continue
		}
		values[i].Text = column.add(i, c.Line, text, readings)
	}

	order, isSettled := column.convention()
	for _, c := range column.pending {
		if isSettled {
			values[c.rowIndex].Text = c.values[order]
		} else {
			values[c.rowIndex].Problem = ambiguousDateMessage(&column, c)
		}
	}
	return values
}

// parseDate takes the day as it is written, whatever time and zone follow it.
func parseDate(text string, uses1904Dates bool) candidates {
	if serialDate.MatchString(text) {
		return unambiguous(fromSerialDate(text[:5], uses1904Dates))
	}
	if len(text) == len("20310325") && isDigits(text) {
		return unambiguous(calendarDate(text[:4], text[4:6], text[6:]))
	}
	if strings.Contains(text, ":") {
		text = timeOfDay.ReplaceAllString(text, "")
	}

	numbers, month, ok := splitDate(text)
	switch {
	case !ok:
		return candidates{}
	case month != "" && len(numbers) == 2:
		return dateWithMonthName(numbers[0], month, numbers[1])
	case month == "" && len(numbers) == 3:
		return numericDate(numbers[0], numbers[1], numbers[2])
	default:
		return candidates{}
	}
}

func dateWithMonthName(first, month, last string) candidates {
	if isFullYear(first) {
		return unambiguous(calendarDate(first, month, last))
	}
	return unambiguous(calendarDate(last, month, first))
}

func numericDate(first, second, last string) candidates {
	if isFullYear(first) {
		return unambiguous(calendarDate(first, second, last))
	}
	return candidates{
		dayFirst:   calendarDate(last, second, first),
		monthFirst: calendarDate(last, first, second),
	}
}

func isFullYear(digits string) bool { return len(digits) == 4 }

// splitDate gives a date's numbers, and its month if that is a word.
func splitDate(text string) (numbers []string, month string, ok bool) {
	tokens := dateToken.FindAllString(text, maxDateTokens)
	if len(tokens) == maxDateTokens {
		return nil, "", false
	}

	for _, token := range tokens {
		if isDigits(token) {
			numbers = append(numbers, token)
			continue
		}

		word := Fold(token)
		switch {
		case months[word] != "" && month == "":
			month = months[word]
		case months[word] != "" && len(numbers) == 1 && Fold(tokens[0]) == "mar":
			month = months[word] // A leading "mar" before another month was martes.
		case !ignoredDateWords[word]:
			return nil, "", false
		}
	}
	return numbers, month, true
}

// calendarDate returns "" for a day that does not exist. A year of two digits is from 1970 to 2069.
func calendarDate(year, month, day string) string {
	// All three are digits, and a number that overflows is refused below.
	y, _ := strconv.Atoi(year)
	m, _ := strconv.Atoi(month)
	d, _ := strconv.Atoi(day)
	if len(year) == 2 {
		y = 1970 + (y+30)%100
	}
	if y < 1900 || y > 9999 {
		return ""
	}

	date := time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC)
	if int(date.Month()) != m || date.Day() != d {
		return ""
	}
	return date.Format(time.DateOnly)
}

func fromSerialDate(digits string, uses1904Dates bool) string {
	days, _ := strconv.Atoi(digits)
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if uses1904Dates {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	return epoch.AddDate(0, 0, days).Format(time.DateOnly)
}

func ambiguousDateMessage(column *ambiguities, c ambiguousCell) string {
	if column.isMixed() {
		const format = "%s is ambiguous: line %d has the day first while line %d has the month first. Write %s or %s."
		return fmt.Sprintf(format, Quote(c.text), column.evidenceLine[dayFirst], column.evidenceLine[monthFirst],
			c.values[dayFirst], c.values[monthFirst])
	}
	return fmt.Sprintf("%s is ambiguous: no other row settles the order of day and month. Write %s or %s.",
		Quote(c.text), c.values[dayFirst], c.values[monthFirst])
}
