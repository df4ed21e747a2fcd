package roster

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

const cleanFile = `name,email,role,unit,share,ends_on
Raúl Peña,pena@example.com,member,B-7,1.25,
Zoë Peña,pena@example.com,member,B-7,1.25,
Søren Ødegård,,coordinator,007,0.75,
"D'Arcy, Kim",kim@example.com,guest,Stay 9,1,2031-03-25
`

var cleanRows = []Row{
	{Name: "Raúl Peña", Email: "pena@example.com", Role: "member", Unit: "B-7", Share: "1.25"},
	{Name: "Zoë Peña", Email: "pena@example.com", Role: "member", Unit: "B-7", Share: "1.25"},
	{Name: "Søren Ødegård", Role: "coordinator", Unit: "007", Share: "0.75"},
	{Name: "D'Arcy, Kim", Email: "kim@example.com", Role: "guest", Unit: "Stay 9", Share: "1", EndsOn: "2031-03-25"},
}

const spanishFile = "Padrón 2031;;;;;;\r\n" +
	";;;;;;\r\n" +
	"Salida;NOMBRE;Teléfono;Correo electrónico;Rol;Unidad;Indiviso (%)\r\n" +
	";Raúl  Peña;555;Pena@Example.com ;member;B-7;1,25%\r\n" +
	";Zoë Peña;;pena@example.com;member;B-7;1,250\r\n" +
	";;;;;;\r\n" +
	";Søren Ødegård;;-;coordinator;=\"007\";0,75 %\r\n" +
	"25/03/2031;D'Arcy, Kim;;kim@example.com;guest;Stay 9;1\r\n" +
	";Total;;;;;3\r\n"

func TestAFileGivesTheSameRowsHoweverItWasSaved(t *testing.T) {
	withDelimiter := func(d string) string { return strings.NewReplacer(", ", ", ", ",", d).Replace(cleanFile) }
	head, tail, _ := strings.Cut(cleanFile, "Zoë")
	for name, file := range map[string]string{
		"clean":             cleanFile,
		"BOM":               "\uFEFF" + cleanFile,
		"CRLF":              strings.ReplaceAll(cleanFile, "\n", "\r\n"),
		"CR":                strings.ReplaceAll(cleanFile, "\n", "\r"),
		"no last line end":  strings.TrimSpace(cleanFile),
		"tabs":              withDelimiter("\t"),
		"semicolons":        withDelimiter(";"),
		"stray spaces":      withDelimiter("\u00A0, "),
		"spaced quotes":     strings.NewReplacer(`"D`, ` "D`, `m"`, `m" `).Replace(cleanFile),
		"sep line":          "sep=~\n" + withDelimiter("~"),
		"title":             "Residents, by name; 2031\nName\n\n" + cleanFile,
		"two files joined":  head + "\uFEFFName,Email,Role,Unit,Share,Ends_on\nZoë" + tail,
		"fenced":            "```csv\n" + cleanFile + "```\n",
		"decomposed":        norm.NFD.String(cleanFile),
		"UTF-16LE":          encode(t, utf.UTF16(utf.LittleEndian, utf.UseBOM), withDelimiter("\t")),
		"UTF-16BE":          encode(t, utf.UTF16(utf.BigEndian, utf.UseBOM), cleanFile),
		"unmarked UTF-16LE": encode(t, utf.UTF16(utf.LittleEndian, utf.IgnoreBOM), cleanFile),
		"unmarked UTF-16BE": encode(t, utf.UTF16(utf.BigEndian, utf.IgnoreBOM), cleanFile),
		"UTF-32":            encode(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), cleanFile),
		"two encodings":     head + encode(t, charmap.Windows1252, "Zoë"+tail),
		"Spanish Excel":     encode(t, charmap.Windows1252, spanishFile),
	} {
		t.Run(name, func(t *testing.T) { expectRows(t, read(t, file), cleanRows...) })
	}
}

func TestLinesAndHeadersAreThoseOfTheFile(t *testing.T) {
	roster := read(t, "sep=;\r\nTitle\r\n\r\n Nombre ;Notas;E-Mail\r\nAna;\"two\r\nlines\";\r\n\r\nBo;;\r\n")
	if want := []Row{{Line: 5, Name: "Ana"}, {Line: 8, Name: "Bo"}}; !slices.Equal(roster.Rows, want) {
		t.Errorf("got %+v, want %+v", roster.Rows, want)
	}
	if want := map[Field]string{FieldName: "Nombre", FieldEmail: "E-Mail"}; !maps.Equal(roster.Headers, want) {
		t.Errorf("got %v, want %v", roster.Headers, want)
	}
}

func TestColumns(t *testing.T) {
	for _, c := range []struct {
		file string
		want Row
	}{
		{"Name\nRuiz; Ana", Row{Name: "Ruiz; Ana"}},
		{"Last Name,First Name,Owner\nRuiz,Ana,yes", Row{Name: "Ana Ruiz", Tenure: Owner}},
		{"Nombre(s);Apellido paterno;Apellido materno\nAna;Ruiz;Gil", Row{Name: "Ana Ruiz Gil"}},
		{"Full name,First name,Surname\nDr Ana Ruiz,Ana,Ruiz", Row{Name: "Dr Ana Ruiz"}},
		{"Name,Last name\nAna Ruiz,Ruiz", Row{Name: "Ana Ruiz"}},
		{"ID,Owner,Apt\n1,Ana,4", Row{Name: "Ana", Unit: "4", Tenure: Owner}},
		{"Room,Name,Unit\n2,Ana,4", Row{Name: "Ana", Unit: "4"}},
		{
			"name,externalId,Relación,Idioma\nAna,0042,Coordinadora,es_mx",
			Row{Name: "Ana", ExternalID: "0042", Relation: "COORDINATOR", Locale: "es-MX"},
		},
		{
			"name,relation,language\n佐藤花子,Tenant,Español",
			Row{Name: "佐藤花子", Relation: "OCCUPANT", Tenure: Tenant, Locale: "es"},
		},
		{
			"name,Email Address\nAna \"Nita\" Ruiz,Ana <Ana@example.com>;",
			Row{Name: `Ana "Nita" Ruiz`, Email: "ana@example.com"},
		},
		{"name,role\n\"Nita\" Ruiz,Tesorera", Row{Name: `"Nita" Ruiz`, Role: "Tesorera"}},
		{"name,email\nTotal,total@example.com", Row{Name: "Total", Email: "total@example.com"}},
	} {
		t.Run(c.file, func(t *testing.T) { expectRows(t, read(t, c.file), c.want) })
	}
}

func TestAllProblemsComeAtOnce(t *testing.T) {
	roster := read(t, strings.Join([]string{
		"Nombre,Correo,Unidad,Salida,Relación,Idioma,Id externo,Indiviso",
		"Ana,ana@example.com,A,03/04/2031,,,,1",
		",a@example.com b@example.com,B,31/02/2031,spouse,Klingon!,1.23457E+11,-1",
		"Bo,,A,,,,,2",
		"Cy,,C,,,,,1,5",
		`"Di,,D`,
		`"Ruiz, Eva",,#REF!`,
		"Fe\x00,,F",
		strings.Repeat("é", 501) + ",,G",
		"Printed: 3 May",
	}, "\n"))
	expectProblems(t, roster,
		Problem{2, "Salida", "Write 2031-04-03 or 2031-03-04"},
		Problem{3, "Nombre", "missing"},
		Problem{3, "Correo", "one e-mail address"},
		Problem{3, "Id externo", "shortened"},
		Problem{3, "Relación", "not a relation"},
		Problem{3, "Idioma", "not a language"},
		Problem{3, "Indiviso", "not a share"},
		Problem{3, "Salida", "not a date"},
		Problem{4, "Indiviso", `Unit "A" has 2 here and 1 on line 2`},
		Problem{5, "", "9 cells"},
		Problem{6, "", "never closed"},
		Problem{7, "Unidad", "formula"},
		Problem{8, "Nombre", "control character"},
		Problem{9, "Nombre", "500 characters"},
		Problem{10, "", "a note"})
	if len(roster.Rows) != 9 || roster.Rows[5].Name != "Ruiz, Eva" {
		t.Errorf("the open quote swallowed rows: %+v", roster.Rows)
	}
}

func TestProblemsOfAWholeFile(t *testing.T) {
	for file, want := range map[string]Problem{
		"":                         {1, "", "empty"},
		"\n , ,\n":                 {1, "", "empty"},
		"name,email\n":             {1, "", "nobody"},
		"Ana,ana@example.com\n":    {1, "", `"Name"`},
		"Title\nemail,unit\na,b\n": {2, "", `"Name"`},
		"name,Email,Correo\nAna,,": {1, "Correo", `"Email" and "Correo"`},

		encode(t, charmap.CodePage850, "name\nMuñoz"): {2, "name", "Windows-1252"},
		encode(t, charmap.Macintosh, "name\nJosé"):    {2, "name", "Windows-1252"},
		encode(t, charmap.Windows1251, "name\nИван"):  {2, "name", "Windows-1252"},
		encode(t, charmap.Windows1250, "name\nŁucja"): {2, "name", "Windows-1252"},
	} {
		t.Run(file, func(t *testing.T) { expectProblems(t, read(t, file), want) })
	}
}

func TestRowLimit(t *testing.T) {
	file := "name\n" + strings.Repeat("Ana\n", MaxRows)
	if roster := read(t, file+"\n\n"); len(roster.Rows) != MaxRows {
		t.Errorf("got %d rows", len(roster.Rows))
	}
	expectRefusal(t, file+"Bo\n", sheet.ErrTooLarge, "100,000 rows")
}

func TestRefusals(t *testing.T) {
	expectRefusal(t, "%PDF-1.7\n", sheet.ErrUnsupported, "not CSV, TSV, XLSX")
	expectRefusal(t, "<html><table><tr><td>name", sheet.ErrUnsupported, "not CSV, TSV, XLSX")
	expectRefusal(t, "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x01\x08", sheet.ErrUnsupported,
		"not CSV, TSV, XLSX")
	expectRefusal(t, "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", sheet.ErrUnsupported, "password")
	expectRefusal(t, "name"+strings.Repeat(",", 1<<14), sheet.ErrTooLarge, "columns")
	if _, err := Read(bytes.NewReader(nil), sheet.MaxBytes+1); !errors.Is(err, sheet.ErrTooLarge) {
		t.Errorf("a file past the limit: %v", err)
	}
	if _, err := Read(strings.NewReader(cleanFile), 1000); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("a file shorter than its size: %v", err)
	}
}

func TestBuiltInRole(t *testing.T) {
	for want, texts := range map[string][]string{
		"admin":       {"ADMIN", "Administradora"},
		"coordinator": {"Coordinador(a)"},
		"member":      {" Member ", "miembro"},
		"guest":       {"Huesped", "Invitada"},
		"":            {"treasurer", "non-admin", ""},
	} {
		for _, text := range texts {
			if key, ok := BuiltInRole(text); key != want || ok != (want != "") {
				t.Errorf("%q: got %q, %v, want %q", text, key, ok, want)
			}
		}
	}
}

func read(t testing.TB, file string) Roster {
	t.Helper()
	roster, err := Read(strings.NewReader(file), int64(len(file)))
	noError(t, err)
	return roster
}

func encode(t testing.TB, as encoding.Encoding, text string) string {
	t.Helper()
	encoded, err := as.NewEncoder().String(text)
	noError(t, err)
	return encoded
}

// expectRows wants no problems, and ignores line numbers.
func expectRows(t testing.TB, roster Roster, want ...Row) {
	t.Helper()
	expectProblems(t, roster)
	if got := withoutLines(roster.Rows); !slices.Equal(got, want) {
		t.Fatalf("got  %+v\nwant %+v", got, want)
	}
}

func withoutLines(rows []Row) []Row {
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].Line = 0
	}
	return rows
}

// expectProblems takes a part of each message.
func expectProblems(t testing.TB, roster Roster, want ...Problem) {
	t.Helper()
	matches := func(got, want Problem) bool {
		return got.Line == want.Line && got.Column == want.Column && strings.Contains(got.Message, want.Message)
	}
	if !slices.EqualFunc(roster.Problems, want, matches) {
		t.Fatalf("got  %+v\nwant %+v", roster.Problems, want)
	}
}

func expectRefusal(t *testing.T, file string, kind error, words string) {
	t.Helper()
	_, err := Read(strings.NewReader(file), int64(len(file)))
	if !errors.Is(err, kind) || !strings.Contains(fmt.Sprint(err), words) {
		t.Errorf("got %v, want %q with %q", err, kind, words)
	}
}

func noError(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
