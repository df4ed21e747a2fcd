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

var (
	errNotObject = errors.New("it is not one whole JSON object in UTF-8")
	errWrongType = errors.New("a value has the wrong type")
)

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

// decodeStrictly reads one JSON object of the given format into the struct T, and refuses at any depth whatever two
// parsers might read differently: repeated, unknown or differently cased keys, nulls, invalid UTF-8 and
// trailing data. Fields without omitempty are required. Errors continue the sentence "the file is not ...:".
func decodeStrictly[T receiptFile | SignatureRecord | OutcomeRecord | EnrolmentRecord | Summary](
	text []byte, format string,
) (T, error) {
	var zero T
	members, err := splitObject(text)
	if err != nil {
		return zero, err
	}
	if !hasFormat(members, format) {
		return zero, fmt.Errorf("its format is not %q", format)
	}

	var value T
	if err := decodeFields(members, reflect.ValueOf(&value).Elem()); err != nil {
		return zero, err
	}
	return value, nil
}

// decodeFields sets the fields of a struct, which must use up the members.
func decodeFields(members map[string]json.RawMessage, object reflect.Value) error {
	for field, target := range object.Fields() {
		key, isOptional := strings.CutSuffix(field.Tag.Get("json"), ",omitempty")
		if key == "-" {
			continue
		}
		member, found := members[key]
		if !found {
			if isOptional {
				continue
			}
			return fmt.Errorf("it has no %q", key)
		}
		err := decodeValue(member, target)
		if errors.Is(err, errWrongType) {
			return fmt.Errorf("its %q has the wrong type", key)
		}
		if err != nil {
			return fmt.Errorf("in its %q, %w", key, err)
		}
		delete(members, key)
	}

	if len(members) > 0 {
		unknownKeys := slices.Sorted(maps.Keys(members))
		return fmt.Errorf("it has the unknown key %.40q", unknownKeys[0])
	}
	return nil
}

func hasFormat(members map[string]json.RawMessage, format string) bool {
	var given string
	if err := json.Unmarshal(members["format"], &given); err != nil {
		return false
	}
	return given == format
}

// decodeValue refuses null, which encoding/json would take for any type.
func decodeValue(text json.RawMessage, target reflect.Value) error {
	if string(text) == "null" {
		return errWrongType
	}
	isRaw := target.Type() == reflect.TypeFor[json.RawMessage]()
	switch {
	case target.Kind() == reflect.Pointer:
		target.Set(reflect.New(target.Type().Elem()))
		return decodeValue(text, target.Elem())
	case target.Kind() == reflect.Struct:
		return decodeObject(text, target)
	case target.Kind() == reflect.Slice && !isRaw:
		return decodeList(text, target)
	}
	if err := json.Unmarshal(text, target.Addr().Interface()); err != nil {
		return errWrongType
	}
	return nil
}

func decodeObject(text json.RawMessage, target reflect.Value) error {
	members, err := splitObject(text)
	if errors.Is(err, errNotObject) {
		return errWrongType
	}
	if err != nil {
		return err
	}
	return decodeFields(members, target)
}

// decodeList stops at the first bad item, so that a long list of nothing takes no memory.
func decodeList(text json.RawMessage, target reflect.Value) error {
	decoder := json.NewDecoder(bytes.NewReader(text))
	first, err := decoder.Token()
	if err != nil || first != json.Delim('[') {
		return errWrongType
	}

	target.Set(reflect.MakeSlice(target.Type(), 0, 0))
	for i := 0; decoder.More(); i++ {
		var item json.RawMessage
		if err := decoder.Decode(&item); err != nil {
			return errWrongType
		}
		target.Grow(1)
		target.SetLen(i + 1)
		if err := decodeValue(item, target.Index(i)); err != nil {
			return err
		}
	}
	return nil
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
