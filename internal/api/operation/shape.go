package operation

import (
	"slices"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// maxComparisons bounds validation. That compares every two selections that land on the same key of the response, and
// does so again for each fragment around them.
const maxComparisons = 300_000

// fragmentKey is where the fragments of one selection set are counted. No field can have this name.
const fragmentKey = "..."

// shapeChecker walks a document that has not been validated, with its fragments expanded. It stops at the first limit
// that is passed, so fragments that multiply cost no more than the limit.
type shapeChecker struct {
	fragments map[string]*ast.FragmentDefinition
	// expanding names the fragments around the selection that is being walked, and expanded all that were entered.
	expanding map[string]bool
	expanded  map[string]bool
	// fragmentDepth counts the fragments around the selection that is being walked, inline ones too.
	fragmentDepth int

	selections  int
	comparisons int
}

// responseNode is one key of the response, and counts the selections that land on it.
type responseNode struct {
	selections int
	children   map[string]*responseNode
}

// child makes the node if it does not exist yet.
func (n *responseNode) child(key string) *responseNode {
	if n.children == nil {
		n.children = map[string]*responseNode{}
	}
	if n.children[key] == nil {
		n.children[key] = &responseNode{}
	}
	return n.children[key]
}

// checkShape refuses a document that is too deep, or would take too long to validate. It also removes repeated leaves
// from the document.
func checkShape(document *ast.QueryDocument) error {
	c := &shapeChecker{
		fragments: collect.Index(document.Fragments, func(f *ast.FragmentDefinition) string { return f.Name }),
		expanding: map[string]bool{},
		expanded:  map[string]bool{},
	}
	for _, operation := range document.Operations {
		if err := c.walk(&operation.SelectionSet, &responseNode{}, 1); err != nil {
			return err
		}
	}

	// Validation also reads the fragments that are unused, or have the name of another.
	for _, fragment := range document.Fragments {
		wasWalked := c.fragments[fragment.Name] == fragment && c.expanded[fragment.Name]
		if wasWalked {
			continue
		}
		if err := c.walk(&fragment.SelectionSet, &responseNode{}, 1); err != nil {
			return err
		}
	}
	return nil
}

func (c *shapeChecker) walk(set *ast.SelectionSet, parent *responseNode, depth int) error {
	if len(*set) > 0 && depth > MaxDepth {
		return domain.LimitExceeded.Errorf("The query is nested too deeply: the limit is a depth of %d.", MaxDepth)
	}
	dropRepeatedLeaves(set)

	for _, selection := range *set {
		var err error
		switch selection := selection.(type) {
		case *ast.Field:
			err = c.walkField(selection, parent, depth)
		case *ast.InlineFragment:
			err = c.walkInlineFragment(selection, parent, depth)
		case *ast.FragmentSpread:
			err = c.walkSpread(selection, parent, depth)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *shapeChecker) walkField(field *ast.Field, parent *responseNode, depth int) error {
	node := parent.child(field.Alias)
	if err := c.count(node, fieldWeight(field)); err != nil {
		return err
	}
	return c.walk(&field.SelectionSet, node, depth+1)
}

func (c *shapeChecker) walkInlineFragment(fragment *ast.InlineFragment, parent *responseNode, depth int) error {
	if err := c.count(parent.child(fragmentKey), 1+directiveWeight(fragment.Directives)); err != nil {
		return err
	}
	return c.walkFragmentBody(&fragment.SelectionSet, parent, depth)
}

func (c *shapeChecker) walkSpread(spread *ast.FragmentSpread, parent *responseNode, depth int) error {
	name := spread.Name
	if c.expanding[name] {
		return domain.Invalid("query", "The fragment %q spreads itself.", domain.Sanitize(name, maxQuotedNameLength))
	}

	fragment := c.fragments[name]
	weight := 1 + directiveWeight(spread.Directives)
	if fragment != nil {
		weight += directiveWeight(fragment.Directives)
	}
	if err := c.count(parent.child(fragmentKey), weight); err != nil {
		return err
	}
	if fragment == nil {
		return nil // Validation reports an unknown fragment.
	}

	c.expanded[name] = true
	c.expanding[name] = true
	defer delete(c.expanding, name)
	return c.walkFragmentBody(&fragment.SelectionSet, parent, depth)
}

func (c *shapeChecker) walkFragmentBody(set *ast.SelectionSet, parent *responseNode, depth int) error {
	c.fragmentDepth++
	defer func() { c.fragmentDepth-- }()
	return c.walk(set, parent, depth)
}

// count adds one selection that lands on node, and checks the limits.
func (c *shapeChecker) count(node *responseNode, weight int) error {
	c.selections++
	node.selections++
	c.comparisons += weight * node.selections * (1 + c.fragmentDepth)

	switch {
	case c.selections > 2*MaxCost:
		return costLimitError()
	case c.comparisons > maxComparisons:
		return domain.LimitExceeded.Errorf(
			"The query's cost is too high: it repeats or nests fields and fragments past the limit of 300,000 comparisons.")
	default:
		return nil
	}
}

// fieldWeight is how much longer a field takes to validate than a plain one.
func fieldWeight(field *ast.Field) int {
	nameWeight := (len(field.Alias) + len(field.Name)) / 64
	return 1 + nameWeight + argumentWeight(field.Arguments) + directiveWeight(field.Directives)
}

func directiveWeight(directives ast.DirectiveList) int {
	weight := 0
	for _, directive := range directives {
		weight += 1 + argumentWeight(directive.Arguments)
	}
	return weight
}

func argumentWeight(arguments ast.ArgumentList) int {
	weight := 0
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
	type leaf struct {
		alias string
		name  string
	}
	seen := map[leaf]bool{}
	*set = slices.DeleteFunc(*set, func(selection ast.Selection) bool {
		field, ok := selection.(*ast.Field)
		if !ok || !isPlainLeaf(field) {
			return false
		}
		key := leaf{alias: field.Alias, name: field.Name}
		isRepeated := seen[key]
		seen[key] = true
		return isRepeated
	})
}

func isPlainLeaf(field *ast.Field) bool {
	return len(field.Arguments) == 0 && len(field.Directives) == 0 && len(field.SelectionSet) == 0
}
