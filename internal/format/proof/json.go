package proof

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"
)

const byteOrderMark = "\uFEFF"

// encodeJSON ends its text with a newline. It is only given values that cannot fail to encode.
func encodeJSON[T any](value T, indent string) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	if err := encoder.Encode(value); err != nil {
		panic(err)
	}
	return text.Bytes()
}

// decodeStrictly reads one JSON object of the given format into the struct T, and refuses whatever two
// parsers might read differently: repeated, unknown or differently cased keys, nulls, invalid UTF-8 and
// trailing data. Fields without omitempty are required. Errors continue the sentence "the file is not ...:".
func decodeStrictly[T any](text []byte, format string) (T, error) {
	var value T
	members, err := splitObject(text)
	if err != nil {
		return value, err
	}
	var given string
	if json.Unmarshal(members["format"], &given) != nil || given != format {
		return value, fmt.Errorf("its format is not %q", format)
	}
	for field, target := range reflect.ValueOf(&value).Elem().Fields() {
		key, optional := strings.CutSuffix(field.Tag.Get("json"), ",omitempty")
		member, found := members[key]
		delete(members, key)
		switch {
		case !found && optional:
		case !found:
			return value, fmt.Errorf("it has no %q", key)
		case string(member) == "null" || json.Unmarshal(member, target.Addr().Interface()) != nil:
			return value, fmt.Errorf("its %q has the wrong type", key)
		}
	}
	if len(members) > 0 {
		return value, fmt.Errorf("it has the unknown key %.40q", slices.Min(slices.Collect(maps.Keys(members))))
	}
	return value, nil
}

func splitObject(text []byte) (map[string]json.RawMessage, error) {
	errNotObject := errors.New("it is not one whole JSON object in UTF-8")
	decoder := json.NewDecoder(bytes.NewReader(text))
	if first, _ := decoder.Token(); first != json.Delim('{') || !utf8.Valid(text) || !json.Valid(text) {
		return nil, errNotObject
	}
	members := map[string]json.RawMessage{}
	for decoder.More() {
		token, err := decoder.Token()
		key, isKey := token.(string)
		var member json.RawMessage
		if err != nil || !isKey || decoder.Decode(&member) != nil {
			return nil, errNotObject
		}
		if _, repeated := members[key]; repeated {
			return nil, fmt.Errorf("it has the key %.40q twice", key)
		}
		members[key] = member
	}
	return members, nil
}
