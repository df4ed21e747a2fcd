package main

import (
	"fmt"
	"regexp"
	"strings"
)

// These match the parts of the function that gqlgen writes for a field below the root:
//
//	func (ec *executionContext) _User_name(ctx, field, obj *User) (ret graphql.Marshaler) {
//		return graphql.ResolveField(
//			ctx, ec.OperationContext, field,
//			func(...) {...}, // Makes the field's context.
//			func(...) {...}, // Resolves the field.
//			nil,             // No directive wraps it.
//			func(...) {...}, // Marshals the value.
//			true, true,      // Whether to recover from a panic, and whether the field is non-null.
//		)
//	}
const (
	fieldStart = `(?m)^(?P<signature>func .*, obj \S+\) \(ret graphql.Marshaler\) \{\n)` +
		`\treturn graphql.ResolveField\(\n\t\tctx,\n\t\tec.OperationContext,\n\t\tfield,\n`
	funcLiteral  = `\t\tfunc.*\n(?:\t\t\t.*\n)+\t\t\},\n`
	noDirectives = `\t\tnil,\n`
	fieldEnd     = `\t\ttrue,\n\t\t\w+,\n\t\)\n`
)

// plainScalar matches a field whose value is a scalar, which its object gives by the expression `value`.
func plainScalar(value string) string {
	return fieldStart +
		funcLiteral +
		`\t\tfunc.*\n\t\t\treturn (?P<value>` + value + `), nil\n\t\t\},\n` +
		noDirectives +
		`\t\tfunc.*\n\t\t\treturn ec\.(?P<marshal>\S+)\(ctx, selections, v\)\n\t\t\},\n` +
		fieldEnd +
		`(?P<rest>\}\nfunc .*\n\treturn graphql.NewScalarFieldContext)`
}

const returnPlainScalar = "\treturn ec.${marshal}(ctx, field.Selections, spend(&ec.budget, field.Alias, ${value}))\n"

// rule replaces each match of a regular expression.
type rule struct {
	pattern     string
	replacement string
}

// rules cover what gqlgen has no setting for, and apply in this order. What they call is in helperFiles.
var rules = []rule{
	// Lists and objects run on one goroutine.
	{
		pattern:     `graphql.MarshalSliceConcurrently\(`,
		replacement: `ec.marshalList(`,
	},
	{
		pattern:     `graphql.NewFieldSet\(`,
		replacement: `newObject(`,
	},
	// Only a concurrent field can be deferred, so the group stays empty.
	{
		pattern:     `graphql.NewDeferredGroup\(ctx\)`,
		replacement: `graphql.DeferredGroup{}`,
	},

	// Each execution has a budget and its own field contexts.
	{
		pattern:     `type executionContext struct \{\n.*\n`,
		replacement: "${0}\tbudget   budget\n\tchildren childContexts\n",
	},
	{
		pattern:     `\tec := newExecutionContext\(opCtx, e, make.*\n`,
		replacement: "${0}\tec.budget = newBudget(ctx)\n\tec.children = childContexts{}\n",
	},
	// The budget knows about how long the response will be.
	{
		pattern:     `(?P<indent>\t+)var buf bytes.Buffer\n(?P<write>\t+data.MarshalGQL)`,
		replacement: "${indent}var buf bytes.Buffer\n${indent}buf.Grow(ec.budget.estimatedSize())\n${write}",
	},

	// A scalar that its object holds cannot fail, and has no fields below it, so it needs no context of its own.
	// This takes it that a scalar's marshaler neither panics nor turns a value into null.
	{
		pattern:     plainScalar(`obj\.\w+`),
		replacement: "${signature}" + returnPlainScalar + "${rest}",
	},
	// One that a method computes needs a context only if the method panics.
	{
		pattern:     plainScalar(`obj\.\w+\(\)`),
		replacement: "${signature}\tdefer ec.recoverScalar(ctx, &field, &ret)\n" + returnPlainScalar + "${rest}",
	},
	// Every other field.
	{
		pattern: fieldStart + `(?P<resolve>` + funcLiteral + funcLiteral + `)` + noDirectives +
			`(?P<write>` + funcLiteral + `)` + fieldEnd,
		replacement: "${signature}\treturn resolveField(\n\t\tctx,\n\t\tec,\n\t\tfield,\n${resolve}${write}\t)\n",
	},
}

// rewrite fails if another version of gqlgen writes other code, which would escape the budget.
func rewrite(code string) (string, error) {
	for _, r := range rules {
		var err error
		code, err = r.apply(code)
		if err != nil {
			return "", err
		}
	}

	if missed := regexp.MustCompile(fieldStart).FindStringSubmatch(code); missed != nil {
		return "", fmt.Errorf("no rule fits %s", missed[1])
	}
	return code, nil
}

// apply leaves a scalar whose marshaler can report an error to a later rule, since the error needs the field's path.
func (r rule) apply(code string) (string, error) {
	pattern := regexp.MustCompile(r.pattern)
	if !pattern.MatchString(code) {
		return "", fmt.Errorf("gqlgen's code has nothing like %s", r.pattern)
	}

	marshal := pattern.SubexpIndex("marshal")
	return pattern.ReplaceAllStringFunc(code, func(match string) string {
		if marshal >= 0 && rejectsNil(code, pattern.FindStringSubmatch(match)[marshal]) {
			return match
		}
		return pattern.ReplaceAllString(match, r.replacement)
	}), nil
}

// rejectsNil says whether a generated marshal function is for a non-null type whose Go value can be nil.
func rejectsNil(code, function string) bool {
	_, rest, _ := strings.Cut(code, "\nfunc (ec *executionContext) "+function+"(")
	body, _, _ := strings.Cut(rest, "\n}\n")
	return strings.Contains(body, "graphql.AddInvalidNullError(")
}
