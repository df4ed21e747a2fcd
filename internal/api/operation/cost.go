package operation

import (
	"cmp"
	"encoding/json"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
)

// maxArgumentBytes bounds the reading of arguments, as one variable can be given to any number of fields.
const maxArgumentBytes = 4 * MaxBytes

func costLimitError() error {
	return domain.LimitExceeded.Errorf(
		"The query asks for too much: the limit is a cost of 50,000 fields, with lists multiplied by their page size.")
}

// costCounter adds up the fields that a valid operation can give. A field inside a connection counts once for each
// item of the page.
type costCounter struct {
	variables map[string]any

	cost          int
	argumentBytes int
	isSameForAll  bool
	// err is why the operation is refused. Once it is set, no further selection is counted.
	err error
}

// multiplier says how often a selection is executed.
type multiplier struct {
	// times is the product of the page sizes around the selection.
	times int
	// pageSize is that of the parent field. It multiplies only that field's nodes and edges.
	pageSize int
	// unpagedTimes is a guess for the lists around the selection that have no page size.
	unpagedTimes int
	isRoot       bool
}

// checkCost refuses an operation that asks for too much. It also reports whether every field below the root is marked
// @sameForAll.
func checkCost(definition *ast.OperationDefinition, variables map[string]any) (isSameForAll bool, err error) {
	counter := &costCounter{variables: variables, isSameForAll: true}
	counter.addSelections(definition.SelectionSet, multiplier{times: 1, pageSize: 1, unpagedTimes: 1, isRoot: true})
	if counter.err != nil {
		return false, counter.err
	}
	return counter.isSameForAll, nil
}

func (c *costCounter) addSelections(set ast.SelectionSet, m multiplier) {
	for _, selection := range set {
		if c.err != nil {
			return
		}
		switch selection := selection.(type) {
		case *ast.InlineFragment:
			c.addDirectives(selection.Directives)
			c.addSelections(selection.SelectionSet, m)
		case *ast.FragmentSpread:
			c.addDirectives(selection.Directives)
			c.addSelections(selection.Definition.SelectionSet, m)
		case *ast.Field:
			c.addDirectives(selection.Directives)
			c.addField(selection, m)
		}
	}
}

func (c *costCounter) addField(field *ast.Field, m multiplier) {
	isTypeName := field.Name == "__typename"
	if isTypeName && field.Alias != field.Name {
		// The executor counts every other field as it goes, whatever list it is in.
		c.cost += m.times * m.unpagedTimes
	} else {
		c.cost += m.times
	}
	if c.cost > MaxCost {
		c.err = costLimitError()
	}

	if !m.isRoot && !isTypeName && field.Definition.Directives.ForName("sameForAll") == nil {
		c.isSameForAll = false
	}
	for _, argument := range field.Arguments {
		c.addValue(argument.Name, argument.Value, m.times)
	}

	inner := multiplier{times: m.times, pageSize: c.pageSize(field), unpagedTimes: m.unpagedTimes}
	switch {
	case field.Name == "nodes" || field.Name == "edges":
		inner.times *= m.pageSize
	case field.Definition.Type.Elem != nil:
		inner.unpagedTimes = min(m.unpagedTimes*domain.MaxPageSize, MaxCost)
	}
	c.addSelections(field.SelectionSet, inner)
}

func (c *costCounter) addDirectives(directives ast.DirectiveList) {
	for _, directive := range directives {
		for _, argument := range directive.Arguments {
			c.addValue(argument.Name, argument.Value, 1)
		}
	}
}

// addValue counts the bytes of an argument. It also refuses the null that validation cannot see: that of a variable,
// where a default made its type acceptable.
func (c *costCounter) addValue(name string, value *ast.Value, times int) {
	size := 1 + len(value.Raw)
	if value.Kind == ast.Variable && c.err == nil {
		given, isGiven := c.variables[value.Raw]
		size = variableSize(given)

		isNull := isGiven && given == nil
		if isNull && value.ExpectedType != nil && value.ExpectedType.NonNull {
			c.err = domain.Invalid(name, "`%s` cannot be null.", name)
		}
	}

	c.argumentBytes += size * times
	if c.argumentBytes > maxArgumentBytes {
		c.err = domain.LimitExceeded.Errorf(
			"The query's cost is too high: its arguments, counted at each use, pass the limit of 4 MiB.")
	}

	for _, child := range value.Children {
		c.addValue(cmp.Or(child.Name, name), child.Value, times)
	}
}

// variableSize is about that of a variable in JSON, but with more for each of many small items.
func variableSize(value any) int {
	size := 8
	switch value := value.(type) {
	case string:
		size += len(value)
	case json.Number:
		size += len(value)
	case []any:
		for _, item := range value {
			size += variableSize(item)
		}
	case map[string]any:
		for key, item := range value {
			size += len(key) + variableSize(item)
		}
	}
	return size
}

// pageSize is the field's argument "first", clamped to the sizes that exist. The field itself refuses any other.
func (c *costCounter) pageSize(field *ast.Field) int {
	parameter := field.Definition.Arguments.ForName("first")
	if parameter == nil {
		return 1
	}

	// Validation has refused the literals that cannot be converted.
	value, _ := parameter.DefaultValue.Value(nil)
	if argument := field.Arguments.ForName("first"); argument != nil {
		if given, _ := argument.Value.Value(c.variables); given != nil {
			value = given
		}
	}

	size, _ := value.(int64)
	return int(max(1, min(size, domain.MaxPageSize)))
}
