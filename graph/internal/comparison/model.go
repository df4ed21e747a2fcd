// Package comparison tests that the executor which tools/gqlgen rewrites answers as gqlgen's stock executor does, so
// that neither an upgrade of gqlgen nor a change to the rewrite alters an answer unseen.
//
// `make generate` writes both executors for schema.graphqls, into stock and rewritten. The product imports neither.
// This file has the Go types that they share.
package comparison

import (
	"encoding/json"
	"errors"
	"io"
	"math"
	"strings"

	"github.com/99designs/gqlgen/graphql"
)

// Outcome is what a resolver is asked to do. The schema describes the values.
type Outcome string

// Node is a GraphQL interface.
type Node interface{ IsNode() }

// Named is a second interface, which shares a field with Node.
type Named interface{ IsNamed() }

// Result is a GraphQL union.
type Result interface{ IsResult() }

// Even is a scalar, which lets an argument pass validation and fail when it is read.
type Even int

// UnmarshalGQL fails for an odd number, and panics for a negative one.
func (e *Even) UnmarshalGQL(value any) error {
	n, err := graphql.UnmarshalInt(value)
	switch {
	case err != nil:
		return err
	case n < 0:
		panic("negative number")
	case n%2 != 0:
		return errors.New("odd number")
	}
	*e = Even(n)
	return nil
}

// MarshalGQL prints the number.
func (e Even) MarshalGQL(w io.Writer) { graphql.MarshalInt(int(e)).MarshalGQL(w) }

// Filter is an input object.
type Filter struct {
	Even     *Even
	Text     string
	Limit    *int
	Outcomes []Outcome
	Or       []*Filter
}

// Tag is the second type of each interface and of the union.
type Tag struct {
	ID   string
	Name string
}

func (Tag) IsNode()   {}
func (Tag) IsNamed()  {}
func (Tag) IsResult() {}

// Item is a node of an endless tree. Only a faulty item has fields that fail. The root is faulty, and passes that on to
// its child and to the middle item of each list, so that a failure always has sound neighbours on both sides.
type Item struct {
	ID           string
	Name         string
	Depth        int
	Weight       float64
	IsFaulty     bool
	Words        []string
	Outcomes     []Outcome
	Tag          Tag
	Note         *string
	RequiredNote *string
	RequiredTag  *Tag
	Ratio        float64
}

// NewItem returns an item whose values tell it from every other.
func NewItem(id string, isFaulty bool) *Item {
	item := &Item{
		ID:       id,
		Name:     "\"Item\"\n<é> " + id,
		Depth:    strings.Count(id, "."),
		Weight:   1.5,
		IsFaulty: isFaulty,
		Words:    []string{"of", id},
		Outcomes: []Outcome{"VALUE", "NULL"},
		Tag:      Tag{ID: id + ".tag", Name: "Tag"},
		Ratio:    math.Inf(1),
	}
	if !isFaulty {
		item.Note = new("note " + id)
		item.RequiredNote = item.Note
		item.RequiredTag = &item.Tag
		item.Ratio = 0.25
	}
	return item
}

func (Item) IsNode()   {}
func (Item) IsNamed()  {}
func (Item) IsResult() {}

// Label panics in a faulty item.
func (i *Item) Label() string {
	if i.IsFaulty {
		panic("no label for " + i.ID)
	}
	return "label " + i.ID
}

// RequiredLabel is Label.
func (i *Item) RequiredLabel() string { return i.Label() }

// Checked fails in a faulty item.
func (i *Item) Checked() (string, error) {
	if i.IsFaulty {
		return "", errors.New("check of " + i.ID + " failed")
	}
	return "checked " + i.ID, nil
}

// Echo gives its arguments back.
func (i *Item) Echo(text *string, times int, filter *Filter) (string, error) {
	arguments, err := json.Marshal([]any{text, times, filter})
	if err != nil {
		return "", err
	}
	return string(arguments), nil
}
