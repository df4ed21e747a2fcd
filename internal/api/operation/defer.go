package operation

import (
	"slices"

	"github.com/vektah/gqlparser/v2/ast"
)

// hasDefer says whether anything in a document is marked @defer.
func hasDefer(document *ast.QueryDocument) bool {
	for _, operation := range document.Operations {
		if slices.ContainsFunc(operation.SelectionSet, defers) {
			return true
		}
	}
	for _, fragment := range document.Fragments {
		if slices.ContainsFunc(fragment.SelectionSet, defers) {
			return true
		}
	}
	return false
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
