package resolvers

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

// selectedFields names every field below the one being resolved, at any depth and on any type.
func selectedFields(ctx context.Context) map[string]bool {
	names := make(map[string]bool, 16)
	addFields(names, graphql.GetFieldContext(ctx).Field.Selections)
	return names
}

func addFields(names map[string]bool, set ast.SelectionSet) {
	for _, selection := range set {
		switch selection := selection.(type) {
		case *ast.Field:
			names[selection.Name] = true
			addFields(names, selection.SelectionSet)
		case *ast.InlineFragment:
			addFields(names, selection.SelectionSet)
		case *ast.FragmentSpread:
			addFields(names, selection.Definition.SelectionSet)
		}
	}
}
