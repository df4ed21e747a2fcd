package operation

import (
	"slices"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
)

// mostPairs bounds validation, which compares every two selections that land on the same place in the response.
const mostPairs = 200_000

func tooCostly() error {
	return domain.LimitExceeded.Errorf("The query asks for too much: the limit is a cost of 50,000 fields, with lists multiplied by their page size.")
}

// shape walks a document that has not been validated, with its fragments expanded. It stops at the first limit that is
// passed, so fragments that multiply cost no more than the limit.
type shape struct {
	fragments         map[string]*ast.FragmentDefinition
	expanding         map[string]bool
	expanded          map[string]bool
	selections, pairs int
}

// place is one key of the response.
type place struct {
	selections int
	children   map[string]*place
}

func (p *place) enter(key string) *place {
	if p.children == nil {
		p.children = map[string]*place{}
	}
	if p.children[key] == nil {
		p.children[key] = &place{}
	}
	return p.children[key]
}

func checkShape(document *ast.QueryDocument) error {
	s := &shape{
		fragments: domain.Index(document.Fragments, func(f *ast.FragmentDefinition) string { return f.Name }),
		expanding: map[string]bool{}, expanded: map[string]bool{},
	}
	for _, operation := range document.Operations {
		if err := s.walk(&operation.SelectionSet, &place{}, 1); err != nil {
			return err
		}
	}
	for _, fragment := range document.Fragments {
		if s.fragments[fragment.Name] != fragment || !s.expanded[fragment.Name] {
			if err := s.walk(&fragment.SelectionSet, &place{}, 1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *shape) walk(set *ast.SelectionSet, at *place, depth int) (err error) {
	if len(*set) > 0 && depth > MaxDepth {
		return domain.LimitExceeded.Errorf("The query is nested too deeply: the limit is a depth of %d.", MaxDepth)
	}
	dropRepeatedLeaves(set)
	for i := 0; i < len(*set) && err == nil; i++ {
		switch selection := (*set)[i].(type) {
		case *ast.Field:
			if err = s.count(at.enter(selection.Alias)); err == nil {
				err = s.walk(&selection.SelectionSet, at.enter(selection.Alias), depth+1)
			}
		case *ast.InlineFragment:
			if err = s.count(at.enter("...")); err == nil {
				err = s.walk(&selection.SelectionSet, at, depth)
			}
		case *ast.FragmentSpread:
			err = s.expand(selection.Name, at, depth)
		}
	}
	return err
}

func (s *shape) expand(name string, at *place, depth int) error {
	if s.expanding[name] {
		return domain.Invalid("query", "The fragment %q spreads itself.", domain.Tidy(name, 100))
	}
	if err := s.count(at.enter("...")); err != nil || s.fragments[name] == nil {
		return err
	}
	s.expanding[name], s.expanded[name] = true, true
	defer delete(s.expanding, name)
	return s.walk(&s.fragments[name].SelectionSet, at, depth)
}

func (s *shape) count(at *place) error {
	s.selections, s.pairs, at.selections = s.selections+1, s.pairs+at.selections, at.selections+1
	switch {
	case s.selections > 2*MaxCost:
		return tooCostly()
	case s.pairs > mostPairs:
		return domain.LimitExceeded.Errorf("The query's cost is too high: it repeats fields or fragments in one place more than the limit of about 600 times.")
	default:
		return nil
	}
}

// dropRepeatedLeaves removes selections that change nothing.
func dropRepeatedLeaves(set *ast.SelectionSet) {
	seen := map[[2]string]bool{}
	*set = slices.DeleteFunc(*set, func(selection ast.Selection) bool {
		field, ok := selection.(*ast.Field)
		if !ok || len(field.Arguments)+len(field.Directives)+len(field.SelectionSet) > 0 {
			return false
		}
		key := [2]string{field.Alias, field.Name}
		isRepeated := seen[key]
		seen[key] = true
		return isRepeated
	})
}
