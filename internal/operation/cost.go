package operation

import (
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
)

// pricer adds up the fields that a valid operation can give, with the items of a connection counted once for each of its page.
type pricer struct {
	variables    map[string]any
	cost         int
	isSameForAll bool
}

func (p *pricer) add(set ast.SelectionSet, times, pageSize int, isRoot bool) {
	for i := 0; i < len(set) && p.cost <= MaxCost; i++ {
		switch selection := set[i].(type) {
		case *ast.InlineFragment:
			p.add(selection.SelectionSet, times, pageSize, isRoot)
		case *ast.FragmentSpread:
			p.add(selection.Definition.SelectionSet, times, pageSize, isRoot)
		case *ast.Field:
			p.cost += times
			if !isRoot && selection.Name != "__typename" && selection.Definition.Directives.ForName("sameForAll") == nil {
				p.isSameForAll = false
			}
			items := times
			if selection.Name == "nodes" || selection.Name == "edges" {
				items *= pageSize
			}
			p.add(selection.SelectionSet, items, p.pageSize(selection), false)
		}
	}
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
