// Package operation turns a request's text into an operation that is valid and within the limits. It does a bounded
// amount of work for any input, and checks the size of a document before gqlparser validates it, which is quadratic.
package operation

import (
	"encoding/json"
	"errors"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/validator"

	"github.com/countersign-io/countersign/internal/domain"
)

// The limits on a request.
const (
	MaxBytes  = 1 << 20
	MaxTokens = 15_000
	MaxDepth  = 15
	MaxCost   = 50_000
)

// Operation is ready to execute. Its document is shared with other requests, and is never changed.
type Operation struct {
	Document   *ast.QueryDocument
	Definition *ast.OperationDefinition
	Variables  map[string]any
	// IsSameForAll says that every field below the root is marked @sameForAll.
	IsSameForAll bool
}

// Parser is safe for concurrent use.
type Parser struct {
	schema *ast.Schema
	rules  []validator.Rule
	valid  *lru.Cache[string, *ast.QueryDocument]
}

// The cache holds the documents that clients repeat, and at most some tens of megabytes.
const cachedDocuments, longestCached = 256, 8 << 10

// NewParser returns a Parser for a schema.
func NewParser(schema *ast.Schema) *Parser {
	valid, _ := lru.New[string, *ast.QueryDocument](cachedDocuments) // Only a size below 1 fails.
	return &Parser{schema: schema, rules: validationRules(), valid: valid}
}

// Prepare checks a request. variables is a JSON object, or empty. Each error has its code.
func (p *Parser) Prepare(query, operationName string, variables json.RawMessage) (*Operation, gqlerror.List) {
	document, ok := p.valid.Get(query)
	if !ok {
		var problems gqlerror.List
		if document, problems = p.validate(query); problems != nil {
			return nil, problems
		}
		if len(query) <= longestCached {
			p.valid.Add(query, document)
		}
	}
	definition := document.Operations.ForName(operationName)
	if definition == nil || operationName == "" && len(document.Operations) > 1 {
		return nil, Errors(domain.Invalid("operationName", "`operationName` must name one of the document's operations."))
	}
	values, err := coerceVariables(p.schema, definition.VariableDefinitions, variables)
	if err != nil {
		return nil, Errors(err)
	}
	price := &pricer{variables: values, isSameForAll: true}
	if price.add(definition.SelectionSet, repeats{times: 1, pageSize: 1, unpaged: 1, isRoot: true}); price.refusal != nil {
		return nil, Errors(price.refusal)
	}
	return &Operation{Document: document, Definition: definition, Variables: values, IsSameForAll: price.isSameForAll}, nil
}

// Errors shows an error that has a code as the answer to a whole request.
func Errors(err error) gqlerror.List {
	ours, ok := errors.AsType[*domain.Error](err)
	if !ok {
		ours = domain.Internal.Errorf("The server failed.")
	}
	return gqlerror.List{Present(ours)}
}

// Present is the one form of an error on the wire.
func Present(err *domain.Error) *gqlerror.Error {
	shown := &gqlerror.Error{Message: err.Message, Extensions: map[string]any{"code": err.Code}}
	if err.Field != "" {
		shown.Extensions["field"] = err.Field
	}
	return shown
}
