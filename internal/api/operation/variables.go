package operation

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
)

// coerceVariables follows the specification. gqlparser's own coercion takes a number for a string, and an enum in any
// letter case.
func coerceVariables(
	schema *ast.Schema, definitions ast.VariableDefinitionList, text json.RawMessage,
) (map[string]any, error) {
	var given map[string]any
	if len(text) > 0 {
		decoder := json.NewDecoder(bytes.NewReader(text))
		decoder.UseNumber()
		if err := decoder.Decode(&given); err != nil {
			return nil, domain.Invalid("variables", "`variables` must be a JSON object.")
		}
	}

	var errs []error
	values := make(map[string]any, len(definitions))
	for _, definition := range definitions {
		name := definition.Variable
		value, isGiven := given[name]
		switch {
		case isGiven || isRequired(definition.Type, definition.DefaultValue):
			coerced, err := coerce(schema, definition.Type, name, value)
			if err != nil {
				errs = append(errs, err)
			}
			values[name] = coerced
		case definition.DefaultValue != nil:
			defaultValue, err := definition.DefaultValue.Value(nil)
			if err != nil {
				return nil, wrongTypeError(name, definition.Type)
			}
			values[name] = defaultValue
		}
	}
	return values, errors.Join(errs...)
}

func isRequired(expected *ast.Type, defaultValue *ast.Value) bool {
	return expected.NonNull && defaultValue == nil
}

func wrongTypeError(field string, expected *ast.Type) error {
	return domain.Invalid(field, "`%s` must be of the type %s.", field, expected)
}

// coerce converts decoded JSON to the expected type. It changes lists and objects in place.
func coerce(schema *ast.Schema, expected *ast.Type, field string, value any) (any, error) {
	switch {
	case value == nil && expected.NonNull:
		return nil, domain.Invalid(field, "`%s` must be given, and cannot be null.", field)
	case value == nil:
		return nil, nil //nolint:nilnil // nil is GraphQL's null.
	case expected.Elem != nil:
		return coerceList(schema, expected.Elem, field, value)
	}

	definition := schema.Types[expected.NamedType]
	if object, ok := value.(map[string]any); ok && definition.Kind == ast.InputObject {
		if err := coerceFields(schema, definition, object); err != nil {
			return nil, err
		}
		return object, nil
	}

	if text, ok := value.(string); ok {
		if err := domain.CheckNoNUL(field, text); err != nil {
			return nil, err
		}
	}
	leaf, ok := coerceLeaf(definition, value)
	if !ok {
		return nil, wrongTypeError(field, expected)
	}
	return leaf, nil
}

// coerceList takes a single value for a list of one.
func coerceList(schema *ast.Schema, itemType *ast.Type, field string, value any) ([]any, error) {
	items, isList := value.([]any)
	if !isList {
		items = []any{value}
	}
	for i, item := range items {
		coerced, err := coerce(schema, itemType, field, item)
		if err != nil {
			return nil, err
		}
		items[i] = coerced
	}
	return items, nil
}

func coerceFields(schema *ast.Schema, definition *ast.Definition, object map[string]any) error {
	for key := range object {
		if definition.Fields.ForName(key) == nil {
			name := domain.Sanitize(key, maxQuotedNameLength)
			return domain.Invalid(name, "%s has no field %q.", definition.Name, name)
		}
	}

	var errs []error
	for _, field := range definition.Fields {
		value, isGiven := object[field.Name]
		if !isGiven && !isRequired(field.Type, field.DefaultValue) {
			continue
		}
		coerced, err := coerce(schema, field.Type, field.Name, value)
		if err != nil {
			errs = append(errs, err)
		}
		object[field.Name] = coerced
	}
	return errors.Join(errs...)
}

// coerceLeaf leaves our own scalars to their functions in the package graph.
func coerceLeaf(definition *ast.Definition, value any) (coerced any, ok bool) {
	text, isText := value.(string)
	number, _ := value.(json.Number)
	switch {
	case definition.Kind == ast.InputObject:
		return nil, false
	case definition.Kind == ast.Enum:
		return value, definition.EnumValues.ForName(text) != nil
	case definition.Name == "String":
		return value, isText
	case definition.Name == "Boolean":
		_, isBool := value.(bool)
		return value, isBool
	case definition.Name == "Float":
		f, err := number.Float64()
		return f, err == nil
	case definition.Name == "Int":
		f, err := number.Float64()
		return int64(f), err == nil && isInt32(f)
	default:
		return value, true
	}
}

func isInt32(f float64) bool {
	return f == math.Trunc(f) && f >= math.MinInt32 && f <= math.MaxInt32
}
