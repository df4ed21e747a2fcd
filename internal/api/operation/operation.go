// Package operation turns a request's text into an operation that is valid and within the limits. It does a bounded
// amount of work for any input, and checks the size of a document before gqlparser validates it, which is quadratic.
package operation

import (
	"encoding/json"
	"strings"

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

// The cache holds the documents that clients repeat, and at most some tens of megabytes.
const (
	cacheSize           = 256
	maxCachedQueryBytes = 8 << 10
)

// Operation is ready to execute. Its document is shared with other requests, and is never changed.
type Operation struct {
	Document   *ast.QueryDocument
	Definition *ast.OperationDefinition
	Variables  map[string]any
	// IsSameForAll says that every field below the root is marked @sameForAll.
	IsSameForAll bool
	HasDefer     bool
}

// Parser is safe for concurrent use.
type Parser struct {
	schema *ast.Schema
	rules  []validator.Rule
	// cache holds valid documents, by their text.
	cache *lru.Cache[string, *ast.QueryDocument]
}

// NewParser returns a Parser for a schema.
func NewParser(schema *ast.Schema) *Parser {
	cache, _ := lru.New[string, *ast.QueryDocument](cacheSize) // Only a size below 1 fails.
	return &Parser{schema: schema, rules: validationRules(), cache: cache}
}

// Prepare checks a request. variables is a JSON object, or empty. Each error has its code.
func (p *Parser) Prepare(query, operationName string, variables json.RawMessage) (*Operation, gqlerror.List) {
	document, errs := p.parseCached(query)
	if errs != nil {
		return nil, errs
	}

	definition := document.Operations.ForName(operationName)
	isAmbiguous := operationName == "" && len(document.Operations) > 1
	if definition == nil || isAmbiguous {
		return nil, Errors(domain.Invalid("operationName", "`operationName` must name one of the document's operations."))
	}

	values, err := coerceVariables(p.schema, definition.VariableDefinitions, variables)
	if err != nil {
		return nil, Errors(err)
	}

	isSameForAll, err := checkCost(definition, values)
	if err != nil {
		return nil, Errors(err)
	}
	return &Operation{
		Document:     document,
		Definition:   definition,
		Variables:    values,
		IsSameForAll: isSameForAll,
		HasDefer:     strings.Contains(query, "defer") && hasDefer(document),
	}, nil
}

func (p *Parser) parseCached(query string) (*ast.QueryDocument, gqlerror.List) {
	if document, ok := p.cache.Get(query); ok {
		return document, nil
	}

	document, errs := p.parseAndValidate(query)
	if errs != nil {
		return nil, errs
	}
	if len(query) <= maxCachedQueryBytes {
		p.cache.Add(query, document)
	}
	return document, nil
}
