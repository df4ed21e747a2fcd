package stamp

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

// syntax is an object of ours among pdfcpu's, already spelled.
type syntax string

func (s syntax) String() string      { return string(s) }
func (s syntax) PDFString() string   { return string(s) }
func (s syntax) Clone() types.Object { return s }

// copier writes a source's objects into a draft. A revision gets those that changed, under their own numbers.
// A new file gets all that are referred to, under new numbers.
type copier struct {
	*objects

	out        *pdf.Writer
	isRevision bool
	// These are for a new file.
	copies  map[int]pdf.Ref
	pending []int
}

// refTo returns 0 for an object that the draft must not have.
func (c *copier) refTo(ref types.IndirectRef) pdf.Ref {
	number := ref.ObjectNumber.Value()
	object := c.resolve(ref)
	if object == nil {
		return 0
	}
	if c.isRevision {
		return pdf.Ref(number)
	}

	// A signature is void in another file, and the old catalog would bring the form back.
	if isSignature(object) || number == c.file.Root.ObjectNumber.Value() {
		return 0
	}
	if c.copies[number] == 0 {
		c.copies[number] = c.out.Reserve()
		c.pending = append(c.pending, number)
	}
	return c.copies[number]
}

func isSignature(object types.Object) bool {
	dict, _ := object.(types.Dict)
	value, _ := dict["V"].(types.Dict)
	return dict["ByteRange"] != nil || value["ByteRange"] != nil
}

func (c *copier) spell(object types.Object) string { return string(c.appendObject(nil, object)) }

func (c *copier) appendObject(text []byte, object types.Object) []byte {
	switch object := object.(type) {
	case types.Dict:
		text = append(text, "<<"...)
		text = c.appendEntries(text, object)
		return append(text, ">>"...)
	case types.Array:
		text = append(text, '[')
		for _, element := range object {
			text = append(c.appendObject(text, element), ' ')
		}
		return append(text, ']')
	case types.IndirectRef:
		if id := c.refTo(object); id != 0 {
			return append(text, id.String()...)
		}
	case types.Float:
		return strconv.AppendFloat(text, float64(object), 'f', -1, 64)
	case types.Integer, types.Boolean, types.Name, types.StringLiteral, types.HexLiteral, syntax:
		return append(text, object.PDFString()...)
	}
	return append(text, "null"...)
}

// appendEntries leaves out the entries with the given keys.
func (c *copier) appendEntries(text []byte, dict types.Dict, without ...string) []byte {
	for _, key := range slices.Sorted(maps.Keys(dict)) {
		if !slices.Contains(without, key) {
			text = fmt.Appendf(text, "/%s ", types.EncodeName(key))
			text = c.appendObject(text, dict[key])
		}
	}
	return text
}

// flush writes the objects. None may be changed or spelled afterwards.
func (c *copier) flush() {
	if c.isRevision {
		for _, number := range slices.Sorted(maps.Keys(c.changed)) {
			c.write(pdf.Ref(number), number)
		}
		return
	}
	// Writing an object adds those that it refers to.
	for i := 0; i < len(c.pending); i++ {
		c.write(c.copies[c.pending[i]], c.pending[i])
	}
}

func (c *copier) write(id pdf.Ref, number int) {
	object := c.file.Table[number].Object
	if stream, isStream := object.(types.StreamDict); isStream {
		c.out.PutRawStream(id, string(c.appendEntries(nil, stream.Dict, "Length")), stream.Raw)
		return
	}
	c.out.Put(id, "%s", c.appendObject(nil, object))
}

// touch notes that an object is about to be changed, if it is indirect. A direct one is written with its owner.
func (c *copier) touch(object types.Object) {
	if ref, isRef := object.(types.IndirectRef); isRef {
		c.changed[ref.ObjectNumber.Value()] = true
	}
}

// edit returns the dictionary under a key of one that was touched, for changing. It makes one if there is none.
func (c *copier) edit(owner types.Dict, key string) types.Dict {
	if c.dict(owner[key]) == nil {
		owner[key] = types.Dict{}
	}
	c.touch(owner[key])
	return c.dict(owner[key])
}
