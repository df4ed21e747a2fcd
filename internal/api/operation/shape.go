package operation

import (
	"slices"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// mostWork bounds validation. That compares every two selections that land on the same place in the response, and does
// so again for each fragment around them.
const mostWork = 300_000

func tooCostly() error {
	return domain.LimitExceeded.Errorf("The query asks for too much: the limit is a cost of 50,000 fields, with lists multiplied by their page size.")
}

// shape walks a document that has not been validated, with its fragments expanded. It stops at the first limit that is
// passed, so fragments that multiply cost no more than the limit.
type shape struct {
	fragments map[string]*ast.FragmentDefinition
	expanding map[string]bool
	expanded  map[string]bool
	// nesting counts the fragments around the selection that is being walked.
	selections, work, nesting int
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
		fragments: collect.Index(document.Fragments, func(f *ast.FragmentDefinition) string { return f.Name }),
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
			if err = s.count(at.enter(selection.Alias), weightOf(selection)); err == nil {
				err = s.walk(&selection.SelectionSet, at.enter(selection.Alias), depth+1)
			}
		case *ast.InlineFragment:
			if err = s.count(at.enter("..."), 1+directiveWeight(selection.Directives)); err == nil {
				err = s.walkFragment(&selection.SelectionSet, at, depth)
			}
		case *ast.FragmentSpread:
			err = s.expand(selection, at, depth)
		}
	}
	return err
}

func (s *shape) walkFragment(set *ast.SelectionSet, at *place, depth int) error {
	s.nesting++
	defer func() { s.nesting-- }()
	return s.walk(set, at, depth)
}

func (s *shape) expand(spread *ast.FragmentSpread, at *place, depth int) error {
	name, fragment := spread.Name, s.fragments[spread.Name]
	if s.expanding[name] {
		return domain.Invalid("query", "The fragment %q spreads itself.", domain.Sanitize(name, 100))
	}
	if err := s.count(at.enter("..."), 1+directiveWeight(spread.Directives)+directiveWeight(optional.OrZero(fragment).Directives)); err != nil || fragment == nil {
		return err
	}
	s.expanding[name], s.expanded[name] = true, true
	defer delete(s.expanding, name)
	return s.walkFragment(&fragment.SelectionSet, at, depth)
}

func (s *shape) count(at *place, weight int) error {
	s.selections++
	at.selections++
	s.work += weight * at.selections * (1 + s.nesting)
	switch {
	case s.selections > 2*MaxCost:
		return tooCostly()
	case s.work > mostWork:
		return domain.LimitExceeded.Errorf("The query's cost is too high: it repeats or nests fields and fragments past the limit of 300,000 comparisons.")
	default:
		return nil
	}
}

// weightOf is how much longer a field takes to validate than a plain one.
func weightOf(field *ast.Field) int {
	return 1 + (len(field.Alias)+len(field.Name))/64 + argumentWeight(field.Arguments) + directiveWeight(field.Directives)
}

func directiveWeight(directives ast.DirectiveList) (weight int) {
	for _, directive := range directives {
		weight += 1 + argumentWeight(directive.Arguments)
	}
	return weight
}

func argumentWeight(arguments ast.ArgumentList) (weight int) {
	for _, argument := range arguments {
		weight += valueWeight(argument.Value)
	}
	return weight
}

func valueWeight(value *ast.Value) int {
	weight := 1 + len(value.Raw)/1024
	for _, child := range value.Children {
		weight += valueWeight(child.Value)
	}
	return weight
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
