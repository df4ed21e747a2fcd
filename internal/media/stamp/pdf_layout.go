package stamp

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// A revision keeps every fault of the file before it, so a file with one is written anew.

const (
	// maxRevisedObjects bounds the table that a revision keeps of a file's object numbers.
	maxRevisedObjects = 2_000_000
	// maxMarkerSize is enough for the start of an object, or the end of a stream.
	maxMarkerSize = 40
)

var (
	lastTablePattern   = regexp.MustCompile(`startxref\s+(\d{1,10})\s+%%EOF[\s\x00]*$`)
	tableStreamPattern = regexp.MustCompile(`(?s)^\d+\s+\d+\s+obj\s*<<.*/Type\s*/XRef\b`)
	objectStartPattern = regexp.MustCompile(`^\s*0*(\d+)\s+\d+\s+obj`)
	lengthPattern      = regexp.MustCompile(`/Length\s+(\d+)\s*[/>]`)

	streamEnd = []byte("endstream")
)

// checkLayout looks for the common faults that pdfcpu passes over in silence: wrong offsets and wrong lengths.
func (o *objects) checkLayout(data []byte) {
	from := func(offset int64) []byte { return data[min(max(offset, 0), int64(len(data))):] }
	for number, entry := range o.file.Table {
		if entry.Free || entry.ObjectStream != nil || entry.Offset == nil || *entry.Offset == 0 {
			continue
		}
		object := from(*entry.Offset)
		start := objectStartPattern.FindSubmatch(object[:min(len(object), maxMarkerSize)])
		if start == nil || string(start[1]) != strconv.Itoa(number) {
			o.wasRepaired = true
		}

		// A decrypted stream has another length than it has in the file.
		stream, isStream := entry.Object.(types.StreamDict)
		if !isStream || o.file.Encrypt != nil || stream.StreamOffset < *entry.Offset {
			continue
		}
		content := from(stream.StreamOffset)
		if !hasLength(object[:len(object)-len(content)], content, len(stream.Raw)) {
			o.wasRepaired = true
			if whole, _, isFound := bytes.Cut(content, streamEnd); isFound {
				stream.Raw = whole
				entry.Object = stream
			}
		}
	}
}

// hasLength says whether a stream ends after that many bytes, and its dictionary does not say otherwise.
func hasLength(dict, content []byte, length int) bool {
	after := content[min(length, len(content)):]
	if !bytes.HasPrefix(bytes.TrimSpace(after[:min(len(after), maxMarkerSize)]), streamEnd) {
		return false
	}
	// A dictionary within the dictionary can have a length too.
	declared := lengthPattern.FindAllSubmatch(dict, 2)
	if len(declared) != 1 {
		return true
	}
	number, _ := strconv.Atoi(string(declared[0][1]))
	return number == length
}

// lastTable finds the cross-reference section that a revision would follow. isSound is false if none should.
func (o *objects) lastTable(data []byte) (offset int64, isStream, isSound bool) {
	const window = 4096
	match := lastTablePattern.FindSubmatch(data[max(0, len(data)-window):])
	if match == nil || o.wasRepaired || !bytes.HasPrefix(data, []byte("%PDF-")) || !o.hasPlainNumbers() {
		return 0, false, false
	}
	offset, _ = strconv.ParseInt(string(match[1]), 10, 64)
	if offset >= int64(len(data)) || o.refersAhead() {
		return 0, false, false
	}

	table := data[offset:min(offset+window, int64(len(data)))]
	if bytes.HasPrefix(table, []byte("xref")) {
		return offset, false, true
	}
	return offset, true, tableStreamPattern.Match(table)
}

// hasPlainNumbers says whether pdf.Writer, which knows only generation 0, can replace any of the objects.
func (o *objects) hasPlainNumbers() bool {
	for _, entry := range o.file.Table {
		if !entry.Free && entry.Generation != nil && *entry.Generation != 0 {
			return false
		}
	}
	return o.file.MaxObjNr <= maxRevisedObjects
}

// refersAhead says whether an object refers to a number that only a later revision can have. What is appended after
// the seal could then show on a page.
func (o *objects) refersAhead() bool {
	for number, entry := range o.file.Table {
		if !entry.Free && refersAbove(o.resolve(*types.NewIndirectRef(number, 0)), o.file.MaxObjNr) {
			return true
		}
	}
	return false
}

func refersAbove(object types.Object, highest int) bool {
	switch object := object.(type) {
	case types.IndirectRef:
		return object.ObjectNumber.Value() > highest
	case types.StreamDict:
		return refersAbove(object.Dict, highest)
	case types.Array:
		return slices.ContainsFunc(object, func(element types.Object) bool { return refersAbove(element, highest) })
	case types.Dict:
		for _, value := range object {
			if refersAbove(value, highest) {
				return true
			}
		}
	}
	return false
}
