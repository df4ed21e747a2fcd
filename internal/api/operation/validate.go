package operation

import (
	"maps"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/lexer"
	"github.com/vektah/gqlparser/v2/parser"
	"github.com/vektah/gqlparser/v2/validator"
	"github.com/vektah/gqlparser/v2/validator/core"
	"github.com/vektah/gqlparser/v2/validator/rules"

	"github.com/countersign-io/countersign/internal/domain"
)

const (
	maxErrors       = 20
	maxBracketDepth = 128
)

// parseAndValidate runs the checks that need no variables. Each one bounds the work of the next.
func (p *Parser) parseAndValidate(query string) (*ast.QueryDocument, gqlerror.List) {
	source := &ast.Source{Input: query}
	if err := checkTokens(source); err != nil {
		return nil, Errors(err)
	}
	document, err := parser.ParseQuery(source)
	if err != nil {
		return nil, gqlerror.List{withCode(gqlerror.WrapIfUnwrapped(err), domain.InvalidInput)}
	}
	if err := checkShape(document); err != nil {
		return nil, Errors(err)
	}
	if errs := p.applyRules(document); errs != nil {
		return nil, errs
	}
	return document, nil
}

// checkTokens bounds the number of tokens, the length of names and the depth of brackets.
func checkTokens(source *ast.Source) error {
	if !utf8.ValidString(source.Input) {
		return domain.Invalid("query", "The query must be UTF-8.")
	}

	tokens := lexer.New(source)
	bracketDepth := 0
	for range MaxTokens + 1 {
		token, err := tokens.ReadToken()
		if err != nil {
			return nil //nolint:nilerr // The parser stops at a malformed token too, and reports it.
		}

		switch token.Kind {
		case lexer.EOF:
			return nil
		case lexer.Name:
			if len(token.Value) > domain.MaxName {
				return domain.LimitExceeded.Errorf(
					"A name in the query is too long: the limit is %d characters.", domain.MaxName)
			}
		case lexer.BraceR, lexer.BracketR:
			bracketDepth--
		case lexer.BraceL, lexer.BracketL:
			bracketDepth++
			if bracketDepth > maxBracketDepth {
				return domain.LimitExceeded.Errorf(
					"The query is nested too deeply: the limit is a depth of %d, and of %d with fragments and values.",
					MaxDepth, maxBracketDepth)
			}
		}
	}
	return domain.LimitExceeded.Errorf("The query is too long: the limit is 15,000 tokens.")
}

// validationRules are gqlparser's and ours, in the order of their names.
func validationRules() []validator.Rule {
	byName := rules.NewDefaultRules().GetInner()
	byName["StorableLiterals"] = storableLiteralsRule
	// A suggestion would compare a string of any length with every value of an enum.
	byName[rules.ValuesOfCorrectTypeRule.Name] = rules.ValuesOfCorrectTypeRuleWithoutSuggestions.RuleFunc

	var all []validator.Rule
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		all = append(all, validator.Rule{Name: name, RuleFunc: byName[name]})
	}
	return all
}

func (p *Parser) applyRules(document *ast.QueryDocument) gqlerror.List {
	var errs gqlerror.List
	observers := &core.Events{}
	for _, rule := range p.rules {
		code := domain.InvalidInput
		if rule.Name == rules.MaxIntrospectionDepth.Name {
			code = domain.LimitExceeded
		}
		rule.RuleFunc(observers, func(options ...core.ErrorOption) {
			err := &gqlerror.Error{}
			for _, option := range options {
				option(err)
			}
			errs = append(errs, withCode(err, code))
			if len(errs) == maxErrors {
				panic(stopWalk{})
			}
		})
	}

	crashed := walkAndRecover(p.schema, document, observers)
	if crashed {
		errs = append(errs, Present(domain.Invalid("query", "The query is not valid.")))
	}
	return errs
}

// stopWalk is the panic that ends gqlparser's walk, which would go on to describe every fault.
type stopWalk struct{}

// walkAndRecover runs the rules, and reports whether they panicked with anything but stopWalk.
func walkAndRecover(schema *ast.Schema, document *ast.QueryDocument, observers *core.Events) (crashed bool) {
	defer func() {
		cause := recover()
		crashed = cause != nil && cause != (stopWalk{})
	}()
	core.Walk(schema, document, observers)
	return false
}

// storableLiteralsRule refuses the literals that gqlparser accepts and that cannot be converted or stored.
func storableLiteralsRule(observers *validator.Events, addError validator.AddErrFunc) {
	observers.OnValue(func(_ *validator.Walker, value *ast.Value) {
		switch value.Kind {
		case ast.StringValue, ast.BlockValue:
			if err := domain.CheckNoNUL("", value.Raw); err != nil {
				addError(core.Message("%s", err), core.At(value.Position))
			}
		case ast.IntValue, ast.FloatValue:
			if !numberFitsType(value) {
				addError(core.Message("The number is too large for its type."), core.At(value.Position))
			}
		}
	})
}

func numberFitsType(value *ast.Value) bool {
	if value.Kind == ast.FloatValue {
		_, err := strconv.ParseFloat(value.Raw, 64)
		return err == nil
	}

	bits := 64
	if value.Definition != nil && value.Definition.Name == "Int" {
		bits = 32
	}
	_, err := strconv.ParseInt(value.Raw, 10, bits)
	return err == nil
}
