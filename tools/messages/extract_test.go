package main

import (
	"slices"
	"testing"
)

func TestExtract(t *testing.T) {
	const source = `package p

//i18n:messages
var labels = map[string]string{"KEY": "One " + "label"}

var other = "No message"

func f() {
	lang.T("Hello, {name}.", Values{"name": lang.T("you")})
	lang.Plural(n, "{count} page", "{count} pages")
	_ = fmt.Errorf("read the row: %w", err)
	_ = domain.Invalid("field", "It is over %d " + "days old.", n)
	_ = domain.Missing("unit")
	_ = quote(cell) + " is no number."
	_ = "is no date."
}`
	found, err := extractSource("internal/service/p/p.go", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	for i := range found {
		found[i].File = ""
	}
	want := []message{
		{ID: "One label"},
		{ID: "Hello, {name}."},
		{ID: "you"},
		{ID: "{count} page", Plural: "{count} pages"},
		{ID: "It is over %d days old.", IsSentence: true},
		{ID: "There is no such unit, or you may not see it.", IsSentence: true},
		{ID: "%s is no number.", IsSentence: true},
		{ID: "%s is no date.", IsSentence: true},
	}
	if !slices.Equal(found, want) {
		t.Errorf("got %+v", found)
	}
}
