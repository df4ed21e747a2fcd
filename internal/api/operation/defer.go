package operation

import (
	"slices"

	"github.com/vektah/gqlparser/v2/ast"
)

// hasDefer says whether anything in a document is marked @defer.
func hasDefer(document *ast.QueryDocument) bool {
	return slices.ContainsFunc(document.Operations, func(o *ast.OperationDefinition) bool {
		return slices.ContainsFunc(o.SelectionSet, defers)
	}) || slices.ContainsFunc(document.Fragments, func(f *ast.FragmentDefinition) bool {
		return slices.ContainsFunc(f.SelectionSet, defers)
	})
}

func defers(selection ast.Selection) bool {
	switch selection := selection.(type) {
	case *ast.Field:
		return slices.ContainsFunc(selection.SelectionSet, defers)
	case *ast.InlineFragment:
		return selection.Directives.ForName("defer") != nil || slices.ContainsFunc(selection.SelectionSet, defers)
	case *ast.FragmentSpread:
		return selection.Directives.ForName("defer") != nil
	default:
		return false
	}
}
