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

var errNotObject = errors.New("it is not one whole JSON object in UTF-8")

// encodeJSON ends its text with a newline. It is only given values that cannot fail to encode.
func encodeJSON(value any, indent string) []byte {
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
func decodeStrictly[T receiptFile | SignatureRecord](text []byte, format string) (T, error) {
	var zero T
	members, err := splitObject(text)
	if err != nil {
		return zero, err
	}
	if !hasFormat(members, format) {
		return zero, fmt.Errorf("its format is not %q", format)
	}

	var value T
	for field, target := range reflect.ValueOf(&value).Elem().Fields() {
		key, isOptional := strings.CutSuffix(field.Tag.Get("json"), ",omitempty")
		member, found := members[key]
		if !found {
			if isOptional {
				continue
			}
			return zero, fmt.Errorf("it has no %q", key)
		}
		if ok := decodeMember(member, target); !ok {
			return zero, fmt.Errorf("its %q has the wrong type", key)
		}
		delete(members, key)
	}

	if len(members) > 0 {
		unknownKeys := slices.Sorted(maps.Keys(members))
		return zero, fmt.Errorf("it has the unknown key %.40q", unknownKeys[0])
	}
	return value, nil
}

func hasFormat(members map[string]json.RawMessage, format string) bool {
	var given string
	if err := json.Unmarshal(members["format"], &given); err != nil {
		return false
	}
	return given == format
}

// decodeMember sets a field. It refuses null, which encoding/json would take for any type.
func decodeMember(member json.RawMessage, field reflect.Value) bool {
	if string(member) == "null" {
		return false
	}
	err := json.Unmarshal(member, field.Addr().Interface())
	return err == nil
}

// splitObject returns the members of one JSON object, none of whose keys may be repeated.
func splitObject(text []byte) (map[string]json.RawMessage, error) {
	if !utf8.Valid(text) || !json.Valid(text) {
		return nil, errNotObject
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	first, err := decoder.Token()
	if err != nil {
		return nil, errNotObject
	}
	if first != json.Delim('{') {
		return nil, errNotObject
	}

	members := map[string]json.RawMessage{}
	for decoder.More() {
		key, member, ok := nextMember(decoder)
		if !ok {
			return nil, errNotObject
		}
		if _, isRepeated := members[key]; isRepeated {
			return nil, fmt.Errorf("it has the key %.40q twice", key)
		}
		members[key] = member
	}
	return members, nil
}

func nextMember(decoder *json.Decoder) (string, json.RawMessage, bool) {
	token, err := decoder.Token()
	if err != nil {
		return "", nil, false
	}
	key, ok := token.(string)
	if !ok {
		return "", nil, false
	}

	var member json.RawMessage
	if err := decoder.Decode(&member); err != nil {
		return "", nil, false
	}
	return key, member, true
}
