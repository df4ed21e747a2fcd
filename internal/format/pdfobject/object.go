// Package pdfobject reads and spells PDF objects and cross-reference sections, for the revisions that follow a seal.
//
// It is strict where PDF readers are forgiving. It repairs nothing, and refuses whatever two readers might take
// differently: comments, repeated keys, generations other than 0, and lengths that are wrong or indirect.
package pdfobject

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
)

// Object is one of this package's types. A missing one is nil.
type Object interface {
	// Append spells the object.
	Append(text []byte) []byte
}

type (
	// Dict has its keys without their slash. An entry whose value is null is left out, which means the same.
	Dict map[string]Object
	// Array can hold the Keyword null.
	Array []Object
	// Name has no slash and no escapes.
	Name string
	// Keyword is true, false or null.
	Keyword string
	Integer int64
	Real    float64
	// Ref is the number of an object of generation 0.
	Ref int
)

// String knows where it was read, from its opening bracket to after its closing one.
type String struct {
	Bytes []byte
	Start int64
	End   int64
}

// Stream has its data as it is stored.
type Stream struct {
	Dict Dict
	Data []byte
}

func (d Dict) Append(text []byte) []byte {
	text = append(text, "<<"...)
	for _, key := range slices.Sorted(maps.Keys(d)) {
		text = append(Name(key).Append(text), ' ')
		text = d[key].Append(text)
	}
	return append(text, ">>"...)
}

func (a Array) Append(text []byte) []byte {
	text = append(text, '[')
	for _, element := range a {
		text = append(element.Append(text), ' ')
	}
	return append(text, ']')
}

func (n Name) Append(text []byte) []byte {
	text = append(text, '/')
	for _, b := range []byte(n) {
		if b > ' ' && b <= '~' && b != '#' && isRegular(b) {
			text = append(text, b)
		} else {
			text = fmt.Appendf(text, "#%02X", b)
		}
	}
	return text
}

func (k Keyword) Append(text []byte) []byte { return append(text, k...) }
func (i Integer) Append(text []byte) []byte { return strconv.AppendInt(text, int64(i), 10) }
func (r Real) Append(text []byte) []byte    { return strconv.AppendFloat(text, float64(r), 'f', -1, 64) }
func (r Ref) Append(text []byte) []byte     { return fmt.Appendf(text, "%d 0 R", int(r)) }
func (s String) Append(text []byte) []byte  { return fmt.Appendf(text, "<%X>", s.Bytes) }

func (s Stream) Append(text []byte) []byte {
	return fmt.Appendf(s.Dict.Append(text), "\nstream\n%s\nendstream", s.Data)
}

// Without returns a copy that lacks some keys.
func (d Dict) Without(keys ...string) Dict {
	rest := Dict{}
	for key, value := range d {
		if !slices.Contains(keys, key) {
			rest[key] = value
		}
	}
	return rest
}

// HasOnly says whether all of the dictionary's keys are among these.
func (d Dict) HasOnly(keys ...string) bool { return len(d.Without(keys...)) == 0 }

// Has says whether the key's value is this name.
func (d Dict) Has(key string, name Name) bool {
	value, isName := d[key].(Name)
	return isName && value == name
}

// Decode returns the data of a stream that is plain or deflated, if that has at most limit bytes.
func (s Stream) Decode(limit int) ([]byte, error) {
	var content io.Reader = bytes.NewReader(s.Data)
	if s.Dict["Filter"] != nil {
		if !s.Dict.Has("Filter", "FlateDecode") {
			return nil, errors.New("a stream has another filter than FlateDecode")
		}
		inflated, err := zlib.NewReader(content)
		if err != nil {
			return nil, errors.New("a stream is damaged")
		}
		content = inflated
	}

	data, err := io.ReadAll(io.LimitReader(content, int64(limit)+1))
	if err != nil {
		return nil, errors.New("a stream is damaged")
	}
	if len(data) > limit {
		return nil, errors.New("a stream is too large")
	}
	return data, nil
}

// IsSame says whether an object that was written again still has its value. References are not followed. A whole
// real may have become an integer, but not the other way round: some readers then ignore it.
func IsSame(before, after Object) bool {
	switch before := before.(type) {
	case Dict:
		after, isDict := after.(Dict)
		for key, value := range before {
			if !IsSame(value, after[key]) && !isRecoded(key, value, after[key]) {
				return false
			}
		}
		return isDict && len(before) == len(after)
	case Array:
		after, isArray := after.(Array)
		return isArray && slices.EqualFunc(before, after, IsSame)
	case String:
		after, isString := after.(String)
		return isString && bytes.Equal(before.Bytes, after.Bytes)
	case Real:
		if whole, isInteger := after.(Integer); isInteger {
			return before == Real(whole)
		}
		return before == after
	case Stream:
		return false
	default:
		return before == after
	}
}

// HasRef says whether an object is a reference, or holds one.
func HasRef(object Object) bool {
	switch object := object.(type) {
	case Dict:
		return slices.ContainsFunc(slices.Collect(maps.Values(object)), HasRef)
	case Array:
		return slices.ContainsFunc(object, HasRef)
	case Ref:
		return true
	default:
		return false
	}
}
