// Package graph holds the schema, its scalars, and what gqlgen generates from them.
package graph

import (
	"bytes"
	"encoding/json"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/countersign-io/countersign/internal/domain"
)

// MarshalID prints a UUID.
func MarshalID(id domain.ID) graphql.Marshaler {
	const quotedLength = 38
	text := make([]byte, 0, quotedLength)
	text = append(text, '"')
	text = id.Append(text)
	text = append(text, '"')
	return rawJSON(text)
}

// CheckScalar says why a value is not one of our own scalars. It passes any value of another type.
func CheckScalar(typeName string, value any) error {
	var err error
	switch typeName {
	case "ID":
		_, err = UnmarshalID(value)
	case "Date":
		_, err = UnmarshalDate(value)
	case "DateTime":
		_, err = UnmarshalDateTime(value)
	case "Int64":
		_, err = UnmarshalInt64(value)
	case "JSON":
		_, err = UnmarshalJSON(value)
	}
	return err
}

// UnmarshalID reads a UUID.
func UnmarshalID(value any) (domain.ID, error) {
	text, _ := value.(string)
	return domain.ParseID(text)
}

// MarshalDate prints YYYY-MM-DD.
func MarshalDate(date domain.Date) graphql.Marshaler { return graphql.MarshalString(string(date)) }

// UnmarshalDate reads YYYY-MM-DD.
func UnmarshalDate(value any) (domain.Date, error) {
	text, _ := value.(string)
	return domain.ParseDate(text)
}

// MarshalDateTime prints an instant in UTC, with microseconds.
func MarshalDateTime(t time.Time) graphql.Marshaler { return rawJSON(`"` + domain.FormatTime(t) + `"`) }

// UnmarshalDateTime reads RFC 3339 with any offset, and keeps the microseconds.
func UnmarshalDateTime(value any) (time.Time, error) {
	text, _ := value.(string)
	t, err := time.Parse(time.RFC3339Nano, strings.ToUpper(text))
	t = t.UTC()
	if err != nil || t.Year() < 1 || t.Year() > 9999 {
		return time.Time{}, domain.Invalid("", "A time must be in RFC 3339 with its offset, such as 2031-04-03T09:30:00Z.")
	}
	return t.Truncate(time.Microsecond), nil
}

// MarshalInt64 prints a JSON number.
func MarshalInt64(n int64) graphql.Marshaler { return graphql.MarshalInt64(n) }

// UnmarshalInt64 reads a whole number.
func UnmarshalInt64(value any) (int64, error) {
	switch value := value.(type) {
	case int64:
		return value, nil
	case json.Number:
		if n, err := strconv.ParseInt(string(value), 10, 64); err == nil {
			return n, nil
		}
	}
	return 0, domain.Invalid("", "An Int64 must be a whole number that fits in 64 bits.")
}

// MarshalJSON prints an object as it was stored.
func MarshalJSON(object domain.JSON) graphql.Marshaler { return rawJSON(object) }

// UnmarshalJSON reads an object.
func UnmarshalJSON(value any) (domain.JSON, error) {
	const maxDepth = 100

	fields, isObject := value.(map[string]any)
	if !isObject {
		return nil, domain.Invalid("", "This must be a JSON object.")
	}
	if err := cleanObject(fields, maxDepth); err != nil {
		return nil, err
	}

	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(fields); err != nil {
		return nil, domain.Invalid("", "This must be a JSON object.")
	}

	encoded := bytes.TrimSpace(text.Bytes())
	if len(encoded) > domain.MaxJSONBytes {
		return nil, domain.LimitExceeded.Errorf("The JSON object is too large: the limit is 64 KiB.")
	}
	return encoded, nil
}

// cleanValue checks a JSON value, and mends the empty lists of a literal, which gqlparser gives as nil.
func cleanValue(value any, depthLeft int) (any, error) {
	if depthLeft < 0 {
		return nil, domain.LimitExceeded.Errorf("The JSON object is nested too deeply: the limit is 100 levels.")
	}

	var err error
	switch value := value.(type) {
	case string:
		err = domain.CheckNoNUL("", value)
	case []any:
		if value == nil {
			return []any{}, nil
		}
		err = cleanList(value, depthLeft)
	case map[string]any:
		err = cleanObject(value, depthLeft)
	}
	if err != nil {
		return nil, err
	}
	return value, nil
}

// cleanList cleans each item in place.
func cleanList(items []any, depthLeft int) error {
	for i, item := range items {
		cleaned, err := cleanValue(item, depthLeft-1)
		if err != nil {
			return err
		}
		items[i] = cleaned
	}
	return nil
}

// cleanObject checks each key, and cleans each value in place.
func cleanObject(fields map[string]any, depthLeft int) error {
	for key, value := range fields {
		if err := domain.CheckNoNUL("", key); err != nil {
			return err
		}
		cleaned, err := cleanValue(value, depthLeft-1)
		if err != nil {
			return err
		}
		fields[key] = cleaned
	}
	return nil
}

// rawJSON is ready to be written.
type rawJSON []byte

func (r rawJSON) MarshalGQL(w io.Writer) { _, _ = w.Write(r) }
