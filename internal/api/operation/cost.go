package operation

import (
	"cmp"
	"encoding/json"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
)

// mostArgumentBytes bounds the reading of arguments, as one variable can be given to any number of fields.
const mostArgumentBytes = 4 * MaxBytes

// pricer adds up the fields that a valid operation can give, with the items of a connection counted once for each of its page.
type pricer struct {
	variables           map[string]any
	cost, argumentBytes int
	isSameForAll        bool
	refusal             error
}

// repeats says how often a selection is executed.
type repeats struct {
	// unpaged is a guess for the lists around it that have no page size.
	times, pageSize, unpaged int
	isRoot                   bool
}

func (p *pricer) add(set ast.SelectionSet, at repeats) {
	for i := 0; i < len(set) && p.refusal == nil; i++ {
		switch selection := set[i].(type) {
		case *ast.InlineFragment:
			p.addDirectives(selection.Directives)
			p.add(selection.SelectionSet, at)
		case *ast.FragmentSpread:
			p.addDirectives(selection.Directives)
			p.add(selection.Definition.SelectionSet, at)
		case *ast.Field:
			p.addDirectives(selection.Directives)
			p.addField(selection, at)
		}
	}
}

func (p *pricer) addField(field *ast.Field, at repeats) {
	isTypeName := field.Name == "__typename"
	if p.cost += at.times; isTypeName && field.Alias != field.Name {
		// The executor counts every other field as it goes, whatever list it is in.
		p.cost += at.times * (at.unpaged - 1)
	}
	if p.cost > MaxCost {
		p.refusal = tooCostly()
	}
	if !at.isRoot && !isTypeName && field.Definition.Directives.ForName("sameForAll") == nil {
		p.isSameForAll = false
	}
	for _, argument := range field.Arguments {
		p.addValue(argument.Name, argument.Value, at.times)
	}
	inner := repeats{times: at.times, pageSize: p.pageSize(field), unpaged: at.unpaged}
	if field.Name == "nodes" || field.Name == "edges" {
		inner.times *= at.pageSize
	} else if field.Definition.Type.Elem != nil {
		inner.unpaged = min(at.unpaged*domain.MaxPageSize, MaxCost)
	}
	p.add(field.SelectionSet, inner)
}

func (p *pricer) addDirectives(directives ast.DirectiveList) {
	for _, directive := range directives {
		for _, argument := range directive.Arguments {
			p.addValue(argument.Name, argument.Value, 1)
		}
	}
}

// addValue also refuses the null that validation cannot see: that of a variable, where a default made its type acceptable.
func (p *pricer) addValue(name string, value *ast.Value, times int) {
	size := 1 + len(value.Raw)
	if value.Kind == ast.Variable && p.refusal == nil {
		given, isGiven := p.variables[value.Raw]
		if size = sizeOf(given); isGiven && given == nil && value.ExpectedType != nil && value.ExpectedType.NonNull {
			p.refusal = domain.Invalid(name, "`%s` cannot be null.", name)
		}
	}
	if p.argumentBytes += size * times; p.argumentBytes > mostArgumentBytes {
		p.refusal = domain.LimitExceeded.Errorf("The query's cost is too high: its arguments, counted at each use, pass the limit of 4 MiB.")
	}
	for _, child := range value.Children {
		p.addValue(cmp.Or(child.Name, name), child.Value, times)
	}
}

// sizeOf is about that of a variable in JSON, but with more for each of many small items.
func sizeOf(value any) int {
	size := 8
	switch value := value.(type) {
	case string:
		size += len(value)
	case json.Number:
		size += len(value)
	case []any:
		for _, item := range value {
			size += sizeOf(item)
		}
	case map[string]any:
		for key, item := range value {
			size += len(key) + sizeOf(item)
		}
	}
	return size
}

// pageSize keeps to the sizes that exist. The field itself refuses any other.
func (p *pricer) pageSize(field *ast.Field) int {
	parameter := field.Definition.Arguments.ForName("first")
	if parameter == nil {
		return 1
	}
	value, _ := parameter.DefaultValue.Value(nil)
	if argument := field.Arguments.ForName("first"); argument != nil {
		if given, _ := argument.Value.Value(p.variables); given != nil {
			value = given
		}
	}
	size, _ := value.(int64)
	return int(max(1, min(size, domain.MaxPageSize)))
}
