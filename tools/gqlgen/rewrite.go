package main

import (
	"fmt"
	"regexp"
)

// The parts of the function that gqlgen writes for a field below the root.
const (
	opening  = `(?m)^(func .*, obj \S+\) \(ret graphql.Marshaler\) \{\n)\treturn graphql.ResolveField\(\n\t\tctx,\n\t\tec.OperationContext,\n\t\tfield,\n`
	function = `\t\tfunc.*\n(?:\t\t\t.*\n)+\t\t\},\n`
	closing  = `\t\ttrue,\n\t\t\w+,\n\t\)\n`
)

// rewrites cover what gqlgen has no setting for. What they call is in graph/sequential.go, field.go and budget.go.
var rewrites = []struct{ pattern, replacement string }{
	{`graphql.MarshalSliceConcurrently\(`, `ec.marshalList(`},
	{`graphql.NewFieldSet\(`, `newObject(`},
	// Only a concurrent field can be deferred, so the group stays empty.
	{`graphql.NewDeferredGroup\(ctx\)`, `graphql.DeferredGroup{}`},

	{`type executionContext struct \{\n.*\n`, "${0}\tbudget budget\n\tsteps  steps\n"},
	{`\tec := newExecutionContext\(opCtx, e, make.*\n`, "${0}\tec.budget, ec.steps = budgetOf(ctx), steps{}\n"},
	{`(\t+)var buf bytes.Buffer\n\t+data.MarshalGQL`, "${1}var buf bytes.Buffer\n${1}buf.Grow(ec.budget.likelySize())\n${1}data.MarshalGQL"},

	// A scalar that its object holds cannot fail, and has no fields below it, so it needs no context of its own.
	{
		opening + function + `\t\tfunc.*\n\t\t\treturn (obj\.\w+(?:\(\))?), nil\n\t\t\},\n\t\tnil,\n` +
			`\t\tfunc.*\n\t\t\treturn (ec\.\S+)\(ctx, selections, v\)\n\t\t\},\n` + closing + `(\}\nfunc .*\n\treturn graphql.NewScalarFieldContext)`,
		"${1}\treturn ${3}(ctx, field.Selections, spend(&ec.budget, field.Alias, ${2}))\n${4}",
	},
	{
		opening + `(` + function + function + `)\t\tnil,\n(` + function + `)` + closing,
		"${1}\treturn resolveField(\n\t\tctx,\n\t\tec,\n\t\tfield,\n${2}${3}\t)\n",
	},
}

// rewrite fails if another version of gqlgen writes other code, which would escape the budget.
func rewrite(code string) (string, error) {
	for _, r := range rewrites {
		pattern := regexp.MustCompile(r.pattern)
		if !pattern.MatchString(code) {
			return "", fmt.Errorf("gqlgen's code has nothing like %s", r.pattern)
		}
		code = pattern.ReplaceAllString(code, r.replacement)
	}
	if left := regexp.MustCompile(opening).FindStringSubmatch(code); left != nil {
		return "", fmt.Errorf("no rewrite fits %s", left[1])
	}
	return code, nil
}
