package operation

import (
	"maps"
	"slices"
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

const mostErrors, longestMessage, deepestBrackets = 20, 500, 128

func validationRules() (all []validator.Rule) {
	byName := rules.NewDefaultRules().GetInner()
	byName["StorableLiterals"] = storableLiterals
	// A suggestion would compare a string of any length with every value of an enum.
	byName[rules.ValuesOfCorrectTypeRule.Name] = rules.ValuesOfCorrectTypeRuleWithoutSuggestions.RuleFunc
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		all = append(all, validator.Rule{Name: name, RuleFunc: byName[name]})
	}
	return all
}

func (p *Parser) validate(query string) (*ast.QueryDocument, gqlerror.List) {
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
	if problems := p.applyRules(document); problems != nil {
		return nil, problems
	}
	return document, nil
}

// checkTokens leaves a malformed token to the parser, which stops there too.
func checkTokens(source *ast.Source) error {
	if !utf8.ValidString(source.Input) {
		return domain.Invalid("query", "The query must be UTF-8.")
	}
	tokens, brackets := lexer.New(source), 0
	for range MaxTokens + 1 {
		token, err := tokens.ReadToken()
		switch kind := token.Kind; {
		case err != nil || kind == lexer.EOF:
			return nil
		case kind == lexer.Name && len(token.Value) > domain.MaxName:
			return domain.LimitExceeded.Errorf("A name in the query is too long: the limit is %d characters.", domain.MaxName)
		case kind == lexer.BraceR || kind == lexer.BracketR:
			brackets--
		case kind == lexer.BraceL || kind == lexer.BracketL:
			if brackets++; brackets > deepestBrackets {
				return domain.LimitExceeded.Errorf("The query is nested too deeply: the limit is a depth of %d, and of %d with fragments and values.",
					MaxDepth, deepestBrackets)
			}
		}
	}
	return domain.LimitExceeded.Errorf("The query is too long: the limit is 15,000 tokens.")
}

// enoughErrors is the panic that ends gqlparser's walk, which would go on to describe every fault.
type enoughErrors struct{}

func (p *Parser) applyRules(document *ast.QueryDocument) (problems gqlerror.List) {
	defer func() {
		if cause := recover(); cause != nil && cause != (enoughErrors{}) {
			problems = append(problems, Present(domain.Invalid("query", "The query is not valid.")))
		}
	}()
	observers := &core.Events{}
	for _, rule := range p.rules {
		code := domain.InvalidInput
		if rule.Name == rules.MaxIntrospectionDepth.Name {
			code = domain.LimitExceeded
		}
		rule.RuleFunc(observers, func(options ...core.ErrorOption) {
			problem := &gqlerror.Error{}
			for _, option := range options {
				option(problem)
			}
			if problems = append(problems, withCode(problem, code)); len(problems) == mostErrors {
				panic(enoughErrors{})
			}
		})
	}
	core.Walk(p.schema, document, observers)
	return problems
}

func withCode(problem *gqlerror.Error, code domain.ErrorCode) *gqlerror.Error {
	problem.Message, problem.Extensions = domain.Sanitize(problem.Message, longestMessage), map[string]any{"code": code}
	return problem
}
