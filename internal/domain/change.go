package domain

import "slices"

// Change is one field of an update: left as it is, set, or cleared.
type Change[T any] struct {
	IsSet bool
	// Value is nil to clear the field.
	Value *T
}

// Apply changes a field that can be null.
func (c Change[T]) Apply(field **T) {
	if c.IsSet {
		*field = c.Value
	}
}

// Require changes a field that cannot be null.
func (c Change[T]) Require(name string, field *T) error {
	if !c.IsSet {
		return nil
	}
	if c.Value == nil {
		return Invalid(name, "`%s` cannot be null. Omit it to keep its value.", name)
	}
	*field = *c.Value
	return nil
}

// Reset changes a field whose cleared value is its zero value.
func (c Change[T]) Reset(field *T) {
	if !c.IsSet {
		return
	}
	var value T
	if c.Value != nil {
		value = *c.Value
	}
	*field = value
}

// FieldsThatDiffer gives the sorted names of the fields that are not the same as before.
func FieldsThatDiffer(isSame map[string]bool) []string {
	var fields []string
	for field, same := range isSame {
		if !same {
			fields = append(fields, field)
		}
	}
	slices.Sort(fields)
	return fields
}
