package stamp

import (
	"bytes"
	"context"
	"errors"

	"github.com/pdfcpu/pdfcpu/pkg/log"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

const (
	// maxDepth bounds every walk through objects, which can form loops.
	maxDepth       = 64
	maxDecodedSize = 128 << 20
)

// objects is a PDF as pdfcpu has read it. Its getters follow references, and give the zero value for an object that
// is missing or of another type, much as a reader passes over what it does not understand.
type objects struct {
	file *model.Context
	// wasRepaired means that pdfcpu did not take the file as it is written.
	wasRepaired bool
	// changed has the numbers of the objects that were edited or added.
	changed map[int]bool
}

func readObjects(data []byte) (*objects, error) {
	var repairs repairLog
	log.SetCLILogger(&repairs)

	file, err := pdfcpu.Read(context.Background(), bytes.NewReader(data), model.NewStatelessConfiguration())
	if errors.Is(err, pdfcpu.ErrWrongPassword) {
		return nil, errors.New("it has a password")
	}
	if err != nil || file.Root == nil {
		return nil, errDamaged
	}
	o := &objects{file: file, wasRepaired: repairs.isUsed || file.Read.RepairOffset != 0, changed: map[int]bool{}}
	o.checkLayout(data)
	return o, nil
}

// repairLog notices repairs, of which pdfcpu tells only its log.
type repairLog struct {
	isUsed bool
}

func (l *repairLog) Printf(string, ...any) { l.isUsed = true }
func (l *repairLog) Println(...any)        { l.isUsed = true }
func (l *repairLog) Fatalf(string, ...any) { panic(errDamaged) }
func (l *repairLog) Fatalln(...any)        { panic(errDamaged) }

func (o *objects) resolve(object types.Object) types.Object {
	resolved, err := o.file.Dereference(object)
	if err != nil {
		return nil
	}
	return resolved
}

func (o *objects) dict(object types.Object) types.Dict {
	dict, _ := o.resolve(object).(types.Dict)
	return dict
}

func (o *objects) array(object types.Object) types.Array {
	array, _ := o.resolve(object).(types.Array)
	return array
}

func (o *objects) stream(object types.Object) (types.StreamDict, bool) {
	stream, isStream := o.resolve(object).(types.StreamDict)
	return stream, isStream
}

func (o *objects) name(object types.Object) string {
	name, _ := o.resolve(object).(types.Name)
	return string(name)
}

func (o *objects) isTrue(object types.Object) bool {
	value, _ := o.resolve(object).(types.Boolean)
	return bool(value)
}

func (o *objects) number(object types.Object) float64 {
	switch number := o.resolve(object).(type) {
	case types.Integer:
		return float64(number)
	case types.Float:
		return float64(number)
	default:
		return 0
	}
}

// text reads a text string.
func (o *objects) text(object types.Object) string {
	text, err := model.Text(o.resolve(object))
	if err != nil {
		return ""
	}
	return text
}

// bytes reads a string as it is stored.
func (o *objects) bytes(object types.Object) []byte {
	data, err := o.file.DereferenceStringEntryBytes(types.Dict{"": object}, "")
	if err != nil {
		return nil
	}
	return data
}

func (o *objects) rect(object types.Object) rect {
	corners := o.array(object)
	if len(corners) < 4 {
		return rect{}
	}
	return rectBetween(o.number(corners[0]), o.number(corners[1]), o.number(corners[2]), o.number(corners[3]))
}

// decode returns a stream's content, or nil.
func (o *objects) decode(object types.Object) []byte {
	stream, isStream := o.stream(object)
	if !isStream {
		return nil
	}
	if err := stream.DecodeWithLimit(maxDecodedSize); err != nil {
		return nil
	}
	return stream.Content
}

// add makes an object indirect.
func (o *objects) add(object types.Object) types.IndirectRef {
	o.file.MaxObjNr++
	number := o.file.MaxObjNr
	o.file.Table[number] = model.NewXRefTableEntryGen0(object)
	o.changed[number] = true
	return *types.NewIndirectRef(number, 0)
}
