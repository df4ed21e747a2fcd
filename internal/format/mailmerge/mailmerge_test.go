package mailmerge_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/mailmerge"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

var form = &domain.TemplateContent{
	DocumentType: domain.Form,
	Parties:      []string{"Guest", "Guest 2"},
	Fields: []*domain.Field{
		{Name: "Guest name", Type: domain.FieldText},
		{Name: "A-1", Type: domain.FieldText},
		{Name: "A1", Type: domain.FieldText},
		{Name: "=Born", Type: domain.FieldDate},
		{Name: "Room", Type: domain.FieldChoice, Choices: []string{"1.5", "15"}},
		{Name: "Signature", Type: domain.FieldSignature},
	},
}

func TestRead(t *testing.T) {
	t.Parallel()
	var empty bytes.Buffer
	if _, err := sheet.NewWriter(&empty, mailmerge.Headings(form)); err != nil {
		t.Fatal(err)
	}

	for name, c := range map[string]struct{ text, want string }{
		"the empty sheet, filled in": {
			empty.String() + "Ana,ana@example.com,Ben,,Suite,none,b,2001-02-03,15\n",
			"[{2  Suite [{Ana ana@example.com } {Ben  }] " +
				"[{Guest name Ana} {A-1 none} {A1 b} {Room 15} {=Born 2001-02-03}]}] [] []",
		},
		"a roster's headings for the first party": {
			"First name\tApellidos\tCorreo\tIdioma\tGuest 2\tTítulo\tSignature\nAna\tRuiz\t-\tespañol\tBen\tHers\tx\n",
			"[{2 Hers  [{Ana Ruiz  es} {Ben  }] []}] [] [Signature]",
		},
		"a heading that fits two fields": {"Guest,Guest 2,a 1\nAna,Ben,x\n", "[{2   [{Ana  } {Ben  }] []}] [] [a 1]"},
		"a party without a column":       {"Guest email\nana@example.com\n", "[] [1 Guest 2 name] []"},
		"a column twice":                 {"Email,Guest email,Guest 2\n", "[] [1 Guest email] []"},
		"no rows":                        {empty.String(), "[] [1 ] []"},
		"a number that lost its digits": {
			"Guest,Guest 2,A1\nAna,Ben,1.23457E+15\n", "[{2   [{Ana  } {Ben  }] []}] [2 A1] []",
		},
	} {
		read, err := mailmerge.Read(strings.NewReader(c.text), int64(len(c.text)), form)
		if err != nil {
			t.Fatal(name, err)
		}
		var problems []string
		for _, problem := range read.Problems {
			problems = append(problems, fmt.Sprint(problem.Line, " ", problem.Column))
		}
		if got := fmt.Sprint(read.Rows, problems, read.Ignored); got != c.want {
			t.Errorf("%s:\ngot  %s\nwant %s", name, got, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte("Guest;Guest 2 email;Born;Room\nAna;ben@example.com;3/4/31;15\n\"open;\nTotal;;\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		read, err := mailmerge.Read(bytes.NewReader(data), int64(len(data)), form)
		if err != nil {
			return
		}
		if len(read.Rows) == 0 && len(read.Problems) == 0 {
			t.Error("there is neither a row nor a problem")
		}
		lastLine := 0
		for _, row := range read.Rows {
			if row.Line <= lastLine || len(row.People) != len(form.Parties) {
				t.Errorf("line %d follows %d, and has %d people", row.Line, lastLine, len(row.People))
			}
			lastLine = row.Line
		}
	})
}
