package operation

import (
	"bytes"
	"encoding/json"
	"math"
	"strconv"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/validator"
	"github.com/vektah/gqlparser/v2/validator/core"

	"github.com/countersign-io/countersign/internal/domain"
)

// coerceVariables follows the specification. gqlparser's own coercion takes a number for a string, and an enum in any letter case.
func coerceVariables(schema *ast.Schema, definitions ast.VariableDefinitionList, text json.RawMessage) (map[string]any, error) {
	var given map[string]any
	if len(text) > 0 {
		decoder := json.NewDecoder(bytes.NewReader(text))
		decoder.UseNumber()
		if decoder.Decode(&given) != nil {
			return nil, domain.Invalid("variables", "`variables` must be a JSON object.")
		}
	}
	values := make(map[string]any, len(definitions))
	for _, definition := range definitions {
		value, isGiven := given[definition.Variable]
		var err error
		switch {
		case isGiven || definition.DefaultValue == nil && definition.Type.NonNull:
			values[definition.Variable], err = coerce(schema, definition.Type, definition.Variable, value)
		case definition.DefaultValue != nil:
			if values[definition.Variable], err = definition.DefaultValue.Value(nil); err != nil {
				err = mismatch(definition.Variable, definition.Type)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

func mismatch(field string, expected *ast.Type) error {
	return domain.Invalid(field, "`%s` must be of the type %s.", field, expected)
}

func coerce(schema *ast.Schema, expected *ast.Type, field string, value any) (any, error) {
	switch {
	case value == nil && expected.NonNull:
		return nil, domain.Invalid(field, "`%s` must be given, and cannot be null.", field)
	case value == nil:
		return nil, nil
	case expected.Elem != nil:
		items, isList := value.([]any)
		if !isList {
			items = []any{value}
		}
		var err error
		for i := 0; i < len(items) && err == nil; i++ {
			items[i], err = coerce(schema, expected.Elem, field, items[i])
		}
		return items, err
	}
	definition := schema.Types[expected.NamedType]
	if object, ok := value.(map[string]any); ok && definition.Kind == ast.InputObject {
		return object, coerceObject(schema, definition, object)
	}
	if text, ok := value.(string); ok {
		if err := domain.CheckNoNUL(field, text); err != nil {
			return nil, err
		}
	}
	if value, ok := coerceLeaf(definition, value); ok {
		return value, nil
	}
	return nil, mismatch(field, expected)
}

func coerceObject(schema *ast.Schema, definition *ast.Definition, object map[string]any) (err error) {
	for key := range object {
		if definition.Fields.ForName(key) == nil {
			key = domain.Sanitize(key, 100)
			return domain.Invalid(key, "%s has no field %q.", definition.Name, key)
		}
	}
	for _, field := range definition.Fields {
		if value, isGiven := object[field.Name]; isGiven || field.DefaultValue == nil && field.Type.NonNull {
			if object[field.Name], err = coerce(schema, field.Type, field.Name, value); err != nil {
				return err
			}
		}
	}
	return nil
}

// coerceLeaf leaves our own scalars to their functions in the package graph.
func coerceLeaf(definition *ast.Definition, value any) (any, bool) {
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
		_, ok := value.(bool)
		return value, ok
	case definition.Name == "Float":
		f, err := number.Float64()
		return f, err == nil
	case definition.Name == "Int":
		f, err := number.Float64()
		return int64(f), err == nil && f == math.Trunc(f) && f >= math.MinInt32 && f <= math.MaxInt32
	default:
		return value, true
	}
}

// storableLiterals refuses the literals that gqlparser accepts and that cannot be converted or stored.
func storableLiterals(observers *validator.Events, addError validator.AddErrFunc) {
	observers.OnValue(func(_ *validator.Walker, value *ast.Value) {
		var err error
		switch value.Kind {
		case ast.StringValue, ast.BlockValue:
			if err := domain.CheckNoNUL("", value.Raw); err != nil {
				addError(core.Message("%s", err), core.At(value.Position))
			}
		case ast.IntValue:
			bits := 64
			if value.Definition != nil && value.Definition.Name == "Int" {
				bits = 32
			}
			_, err = strconv.ParseInt(value.Raw, 10, bits)
		case ast.FloatValue:
			_, err = strconv.ParseFloat(value.Raw, 64)
		}
		if err != nil {
			addError(core.Message("The number is too large for its type."), core.At(value.Position))
		}
	})
}
