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
	return raw(append(id.Append(append(make([]byte, 0, 38), '"')), '"'))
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
func MarshalDateTime(t time.Time) graphql.Marshaler { return raw(`"` + domain.FormatTime(t) + `"`) }

// UnmarshalDateTime reads RFC 3339 with any offset, and keeps the microseconds.
func UnmarshalDateTime(value any) (time.Time, error) {
	text, _ := value.(string)
	t, err := time.Parse(time.RFC3339Nano, strings.ToUpper(text))
	if t = t.UTC(); err != nil || t.Year() < 1 || t.Year() > 9999 {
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
func MarshalJSON(object domain.JSON) graphql.Marshaler { return raw(object) }

// UnmarshalJSON reads an object.
func UnmarshalJSON(value any) (domain.JSON, error) {
	const deepest = 100
	if _, isObject := value.(map[string]any); !isObject {
		return nil, domain.Invalid("", "This must be a JSON object.")
	}
	if _, err := cleanJSON(value, deepest); err != nil {
		return nil, err
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return nil, domain.Invalid("", "This must be a JSON object.")
	}
	object := bytes.TrimSpace(text.Bytes())
	if len(object) > domain.MaxJSONBytes {
		return nil, domain.LimitExceeded.Errorf("The JSON object is too large: the limit is 64 KiB.")
	}
	return object, nil
}

// cleanJSON checks a value, and mends the empty lists of a literal, which gqlparser gives as nil.
func cleanJSON(value any, depthLeft int) (_ any, err error) {
	if depthLeft < 0 {
		return nil, domain.LimitExceeded.Errorf("The JSON object is nested too deeply: the limit is 100 levels.")
	}
	switch value := value.(type) {
	case string:
		err = domain.CheckNoNUL("", value)
	case []any:
		if value == nil {
			return []any{}, nil
		}
		for i := 0; i < len(value) && err == nil; i++ {
			value[i], err = cleanJSON(value[i], depthLeft-1)
		}
	case map[string]any:
		for key, item := range value {
			if err = domain.CheckNoNUL("", key); err == nil {
				value[key], err = cleanJSON(item, depthLeft-1)
			}
			if err != nil {
				break
			}
		}
	}
	return value, err
}

// raw is JSON that is ready to be written.
type raw []byte

func (r raw) MarshalGQL(w io.Writer) { _, _ = w.Write(r) }
