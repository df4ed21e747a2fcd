package pades

import (
	"errors"
	"fmt"
	"maps"
	"regexp"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/pdfobject"
)

const (
	maxAppendedSize = 64 << 20
	maxRevisions    = 256
	// maxSealedObjectSize bounds a sealed object that a revision writes again: the catalog, or a page.
	maxSealedObjectSize = 16 << 20
	// maxSkippedNumbers allows for programs that leave gaps between their objects' numbers.
	maxSkippedNumbers = 1000
)

// A reader that rebuilds a file's cross-references takes this for an object or a trailer, wherever it stands.
var structurePattern = regexp.MustCompile(`\d[\x00\s]+\d+[\x00\s]*obj|trailer[\x00\s]*<<`)

// Additions are what was appended to a file after its seal.
type Additions struct {
	HasValidationData bool
	// Timestamps are in the order of the file.
	Timestamps []ArchiveTimestamp
}

// history is a sealed file, and the revisions after the seal that have been checked so far.
type history struct {
	Additions

	file *pdf.Reader
	// sealed is the seal's own section. A revision can write again only objects of that, and later ones.
	sealed     pdfobject.Section
	sealedSize pdfobject.Ref
	last       pdfobject.Section
	// objects are the latest of all that were appended, and of the sealed ones that were read.
	objects map[pdfobject.Ref]pdfobject.Object
	// stampObjects are the fields and the dictionaries of time-stamps.
	stampObjects map[pdfobject.Ref]bool
	// items are the decoded streams of the validation data, and itemsSize is the size of all that were ever decoded.
	items     map[pdfobject.Ref][]byte
	itemsSize int
	digests   prefixDigests
	// coversValidationData means that a time-stamp came after validation data.
	coversValidationData bool
	revisionCount        int
}

// ReadAdditions checks that all that follows the seal in whole is validation data and document time-stamps. Verify the
// seal first. docs/proof-formats.md has the rules, and errors are written for people.
func (e *Ending) ReadAdditions(whole *pdf.Reader, kind string) (Additions, error) {
	if whole.Size() == e.Size() {
		return Additions{}, nil
	}
	h, err := e.readHistory(whole)
	if err != nil {
		return Additions{}, fmt.Errorf("the %s does not end with its seal: its first %d bytes were sealed, and it was "+
			"added to with something other than validation data and time-stamps: %w", kind, e.Size(), err)
	}
	return h.Additions, nil
}

func (e *Ending) readHistory(whole *pdf.Reader) (*history, error) {
	if whole.Size()-e.Size() > maxAppendedSize {
		return nil, fmt.Errorf("that is more than %d MiB", maxAppendedSize>>20)
	}
	data, err := whole.ReadRange(e.TableOffset, whole.Size())
	if err != nil {
		return nil, fmt.Errorf("read the file: %w", err)
	}
	sealed, err := pdfobject.NewParser(data, e.TableOffset).Section()
	if err != nil {
		return nil, err
	}
	h := &history{
		file:         whole,
		sealed:       sealed,
		sealedSize:   sizeOf(sealed),
		last:         sealed,
		objects:      map[pdfobject.Ref]pdfobject.Object{},
		stampObjects: map[pdfobject.Ref]bool{},
		items:        map[pdfobject.Ref][]byte{},
		digests:      prefixDigests{},
	}

	parser := pdfobject.NewParser(data[e.Size()-e.TableOffset:], e.Size())
	for !parser.IsDone() {
		h.revisionCount++
		if h.revisionCount > maxRevisions {
			return nil, fmt.Errorf("there are more than %d revisions", maxRevisions)
		}
		start := parser.Offset()
		revision, err := parser.Revision()
		if err != nil {
			return nil, err
		}
		if err := h.add(revision, data[start-e.TableOffset:revision.End-e.TableOffset]); err != nil {
			return nil, err
		}
	}
	return h, nil
}

// sizeOf is the first number that no object has yet.
func sizeOf(section pdfobject.Section) pdfobject.Ref {
	size, _ := section.Trailer["Size"].(pdfobject.Integer)
	return pdfobject.Ref(size)
}

// add checks a revision, whose bytes are text, and makes it the last.
func (h *history) add(revision pdfobject.Revision, text []byte) error {
	// The section is one more object, or has the trailer.
	count := len(revision.Objects) + 1
	if len(structurePattern.FindAllIndex(text, count+1)) != count {
		return errors.New("a stream or a string holds what looks like an object")
	}
	if err := h.checkTrailer(revision); err != nil {
		return err
	}

	c := change{history: h, revision: revision, allowed: map[pdfobject.Ref]bool{}}
	if err := c.check(); err != nil {
		return err
	}
	maps.Copy(h.objects, revision.Objects)
	h.last = revision.Section
	return nil
}

func (h *history) checkTrailer(revision pdfobject.Revision) error {
	trailer := revision.Trailer
	isSameKind := (revision.Stream == 0) == (h.last.Stream == 0)
	followsLast := pdfobject.IsSame(pdfobject.Integer(h.last.Offset), trailer["Prev"])
	keepsRoots := pdfobject.IsSame(h.last.Trailer.Without("Size", "ID", "Prev"), trailer.Without("Size", "ID", "Prev"))
	if !isSameKind || !followsLast || !keepsRoots || !isFileID(trailer["ID"]) {
		return errors.New("a trailer does not continue the one before it")
	}

	before := sizeOf(h.last)
	after := sizeOf(revision.Section)
	isInRange := before <= after && int(after-before) <= len(revision.Objects)+maxSkippedNumbers
	for number := range revision.Objects {
		isInRange = isInRange && number < after
	}
	if revision.Stream != 0 {
		isInRange = isInRange && before <= revision.Stream && revision.Stream < after
	}
	if !isInRange {
		return errors.New("a trailer's size does not fit its objects")
	}
	return nil
}

func isFileID(object pdfobject.Object) bool {
	parts, _ := object.(pdfobject.Array)
	return len(parts) == 2 && isA[pdfobject.String](parts[0]) && isA[pdfobject.String](parts[1])
}

func isA[T pdfobject.Object](object pdfobject.Object) bool {
	_, is := object.(T)
	return is
}

// latest gives an object as of the last revision, or nil.
func (h *history) latest(number pdfobject.Ref) pdfobject.Object {
	offset, isSealed := h.sealed.Offsets[number]
	if h.objects[number] != nil || !isSealed {
		return h.objects[number]
	}
	// Where an object ends is not known, and nearly all are small.
	for _, size := range []int64{64 << 10, maxSealedObjectSize} {
		data, err := h.file.ReadRange(offset, size)
		if err != nil {
			return nil
		}
		object, err := pdfobject.NewParser(data, offset).Indirect()
		if err == nil {
			h.objects[number] = object.Value
			break
		}
	}
	return h.objects[number]
}

// resolve follows a reference, as of the last revision.
func (h *history) resolve(object pdfobject.Object) pdfobject.Object {
	if number, isRef := object.(pdfobject.Ref); isRef {
		return h.latest(number)
	}
	return object
}

// dict gives nil for anything else.
func (h *history) dict(object pdfobject.Object) pdfobject.Dict {
	dict, _ := h.resolve(object).(pdfobject.Dict)
	return dict
}
