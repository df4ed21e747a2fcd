package roster

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// readColumn reads one value on each row, and gives "?" where there is a problem.
func readColumn(t *testing.T, delimiter rune, field Field, values string) string {
	t.Helper()
	rows := [][]string{{"name", string(field)}}
	for value := range strings.SplitSeq(values, "|") {
		rows = append(rows, []string{"Ana", value})
	}
	roster := read(t, delimited(t, delimiter, rows))
	var got []string
	for _, row := range roster.Rows {
		got = append(got, *row.unitValue(field))
	}
	for _, problem := range roster.Problems {
		got[problem.Line-2] += "?"
	}
	return strings.Join(got, "|")
}

func delimited(t testing.TB, delimiter rune, rows [][]string) string {
	var file strings.Builder
	writer := csv.NewWriter(&file)
	writer.Comma = delimiter
	noError(t, writer.WriteAll(rows))
	return file.String()
}

func TestShares(t *testing.T) {
	for _, c := range []struct {
		delimiter rune
		values    string
		want      string
	}{
		{',', "1.25|1,25|1.25%|1,25 %|.5%|0|1.2500|12", "1.25|1.25|1.25|1.25|0.5|0|1.25|12"},
		{',', "٢٫٥٪|١٠", "2.5|10"},

		// Fractions.
		{',', "1/40|125/1000|1/3|2 / 6|0/5|0.025|1", "0.025|0.125|1/3|1/3|0|0.025|1"},
		{';', "85,32/1.000|85,321/1000|1.250/10.000|1,250/10.000|1 250/10 000", "0.08532|0.085321|0.125|0.000125|0.125"},
		{';', "½|1½|1 1/3|12/1000stel|12/1000èmes|1234567/10000000", "0.5|1.5|4/3|0.012|0.012|1234567/10000000"},
		{';', "1.250/10000|1/4/2026|-1/3|1/|/3|1/99999999999|2000000000/1", "?|?|?|?|?|?|?"},

		// One share on two scales.
		{';', "2,5 %|0,025|3|0", "2.5|?|3|0"},
		{';', "1/40|2,5 %", "?|2.5"},
		{';', "125/1000|125", "0.125|?"},

		// What a spreadsheet makes of 1/4, 2.5 or 1/40.
		{';', "0,5|04-Jan|02. Mai|Jan-40|02.05.2026|1:40", "0.5|?|?|?|?|?"},
		{',', "0.5|46026|14611|4600", "0.5|46026|14611|4600"},
		{',', "0.5|46026|14611|46026.0", "0.5|?|?|46026"},
		{',', "46026|31000", "46026|31000"},
		{',', "1,234.5|1.234,5|1 234,5|1.5E-3|0.3333333333|１．５", "1234.5|1234.5|1234.5|0.0015|0.333333|1.5"},
		{',', "-1|1/0|NaN|Inf|0x10|1.2.3|%|.|2000000000|n/a|", "?|?|?|?|?|?|?|?|?||"},
		{',', "1.234", "1.234"},
		{';', "1,234", "1.234"},
		{',', "1,234", "?"},
		{';', "1.234", "?"},
		{'\t', "1,234|1.234", "?|?"},
		{'\t', "1,234%", "1.234"},
		{'\t', "1,234|1.234|0,125", "1.234|1234|0.125"},
		{';', "1,234|1.234|2.5", "1234|1.234|2.5"},
		{';', "1,234|2.5|2,5", "?|2.5|2.5"},
	} {
		if got := readColumn(t, c.delimiter, FieldShare, c.values); got != c.want {
			t.Errorf("%q with %q: got %s, want %s", c.values, c.delimiter, got, c.want)
		}
	}
}

func TestSpellingsOfOneDate(t *testing.T) {
	for _, text := range []string{
		"2031-03-25", "2031/3/25", "20310325", "2031-03-25T23:30:00-06:00", "2031-03-25 00:00:00",
		"25.03.2031", "3/25/31", "3/25/2031 12:00 AM", "25/03/2031 12:00:00 a. m.",
		"March 25, 2031", "25th of March 2031", "25-Mar-31", "25MAR2031", "Tuesday, March 25, 2031",
		"martes, 25 de marzo de 2031", "25 mar. 2031", "2031 Mar 25",
		"25. März 2031", "le 25 mars 2031", "25 de março de 2031", "25 maart 2031", "25 marca 2031 r.", "٢٥ مارس ٢٠٣١",
		"47932", "47932,75",
	} {
		if got := readColumn(t, ',', FieldEndsOn, text); got != "2031-03-25" {
			t.Errorf("%q: got %s", text, got)
		}
	}
}

func TestTheColumnSettlesTheOrderOfDates(t *testing.T) {
	for values, want := range map[string]string{
		"03/04/2031":                       "?",
		"03/04/2031|2031-03-25|05/05/2031": "?|2031-03-25|2031-05-05",
		"03/04/2031|25/03/2031":            "2031-04-03|2031-03-25",
		"03/25/2031|03/04/2031":            "2031-03-25|2031-03-04",
		"03/04/2031|25/03/2031|03/25/2031": "?|2031-03-25|2031-03-25",
		"03/04/2031|31/02/2031":            "?|?",
		"mar, 1 abr 2031|1-ene-99":         "2031-04-01|1999-01-01",

		"2031|March 2031|25 March|2031-02-29|soon|0031-03-25|1 May June 2031": "?|?|?|?|?|?|?",
	} {
		if got := readColumn(t, ',', FieldEndsOn, values); got != want {
			t.Errorf("%q: got %s, want %s", values, got, want)
		}
	}
}

func TestRandomTablesComeBackAsWritten(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func() string {
		letters := []rune(`abñÅ佐"',;| `)
		text := []rune{'x'}
		for range random.IntN(8) {
			text = append(text, letters[random.IntN(len(letters))])
		}
		return sheet.Clean(string(text))
	}

	for range 300 {
		mark := []string{".", ","}[random.IntN(2)]
		layout := []string{time.DateOnly, "2 Jan 2006", "January 2, 2006"}[random.IntN(3)]
		rows := [][]string{{"Nombre", "notes", "Unit", "Share", "Salida"}}
		var want []Row
		for i := range 1 + random.IntN(5) {
			day := time.Date(2030, 1, random.IntN(2000), 0, 0, 0, 0, time.UTC)
			row := Row{
				Name:   word(),
				Unit:   fmt.Sprintf("%03d", i),
				Share:  fmt.Sprintf("%d.%d5", random.IntN(500), random.IntN(10)),
				EndsOn: day.Format(time.DateOnly),
			}
			notes := word() + "\n" + word()
			share := strings.Replace(row.Share, ".", mark, 1)
			rows = append(rows, []string{row.Name, notes, row.Unit, share, day.Format(layout)})
			want = append(want, row)
		}

		order := random.Perm(len(rows[0]))
		for i, row := range rows {
			rows[i] = nil
			for _, from := range order {
				rows[i] = append(rows[i], row[from])
			}
		}
		delimiter := rune(",;\t"[random.IntN(3)])
		expectRows(t, read(t, delimited(t, delimiter, rows)), want...)
	}
}
