package pades

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"hash"
	"slices"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/pdfobject"
)

const stampDictionaryStart = "<</Type/DocTimeStamp/Filter/Adobe.PPKLite/SubFilter/ETSI.RFC3161/Contents"

// ValidationData lets a reader check certificates when their issuers are gone. Each item is in DER.
type ValidationData struct {
	Certificates [][]byte
	CRLs         [][]byte
	OCSPs        [][]byte
}

// ValidationFunc gathers the validation data for the first certificate of each chain, and for its issuers. The other
// certificates of a chain are in any order, and some may be missing.
type ValidationFunc func(ctx context.Context, chains []Chain) (ValidationData, error)

// Archiver makes a seal last: PAdES B-LTA.
type Archiver struct {
	Timestamp  TimestampFunc
	Validation ValidationFunc
}

// Extend returns what to append to a sealed file: a revision with validation data, and one with a time-stamp of all.
// The first time, the data is for the seal and its time-stamp. After that it is for the last archive time-stamp.
//
// The caller has verified or written the file. digest is a SHA-256 that has been given it, and is used up. If nothing
// was appended yet, only the seal's own revision is read.
func (a Archiver) Extend(ctx context.Context, file *pdf.Reader, ending *Ending, digest hash.Hash) ([]byte, error) {
	h, err := ending.readHistory(file)
	if err != nil {
		return nil, fmt.Errorf("read the sealed file: %w", err)
	}
	chains, err := h.chainsToValidate(ending)
	if err != nil {
		return nil, err
	}
	data, err := a.Validation(ctx, chains)
	if err != nil {
		return nil, fmt.Errorf("gather the validation data: %w", err)
	}

	e := newExtension(h, digest)
	if err := e.writeValidationData(data); err != nil {
		return nil, err
	}
	if err := e.writeTimestamp(ctx, a.Timestamp); err != nil {
		return nil, err
	}
	if file.Size()-ending.Size()+int64(e.out.Len()) > maxAppendedSize || h.revisionCount+2 > maxRevisions {
		return nil, errors.New("the file has no room for more validation data and time-stamps")
	}
	return e.out.Bytes(), nil
}

func (h *history) chainsToValidate(ending *Ending) ([]Chain, error) {
	var chains []Chain
	if len(h.Timestamps) > 0 {
		chains = append(chains, h.Timestamps[len(h.Timestamps)-1].Authority)
	}
	if h.coversValidationData {
		return chains, nil
	}

	padded, err := ending.paddedSignature()
	if err != nil {
		return nil, err
	}
	seal, isParsed := parseSignature(padded)
	if !isParsed {
		return nil, ErrAltered
	}
	own, err := seal.Chains()
	return append(chains, own...), err
}

// Chains are those of the seal, and of any time-stamp in it.
func (s Signature) Chains() ([]Chain, error) {
	if s.Timestamp == nil {
		return []Chain{s.Chain}, nil
	}
	_, authority, err := openPaddedToken(s.Timestamp)
	if err != nil {
		return nil, fmt.Errorf("read the seal's time-stamp: %w", err)
	}
	return []Chain{s.Chain, authority}, nil
}

// extension is the revisions that Extend is writing.
type extension struct {
	*history

	out     bytes.Buffer
	digest  hash.Hash
	trailer pdf.Trailer
	catalog pdfobject.Dict
	// next is where the next revision starts from.
	next pdf.Progress
}

func newExtension(h *history, digest hash.Hash) *extension {
	root, _ := h.last.Trailer["Root"].(pdfobject.Ref)
	info, _ := h.last.Trailer["Info"].(pdfobject.Ref)
	previous := pdf.Previous{TableOffset: h.last.Offset, IsStream: h.last.Stream != 0}
	if id, _ := h.last.Trailer["ID"].(pdfobject.Array); len(id) > 0 {
		first, _ := id[0].(pdfobject.String)
		previous.FileID = first.Bytes
	}
	return &extension{
		history: h,
		digest:  digest,
		trailer: pdf.Trailer{Catalog: pdf.Ref(root), Info: pdf.Ref(info)},
		catalog: h.dict(root).Without(),
		next:    pdf.Progress{Size: h.file.Size(), Offsets: make([]int64, sizeOf(h.last)-1), Previous: previous},
	}
}

func (e *extension) writeValidationData(data ValidationData) error {
	w := pdf.Resume(&e.out, e.next, e.digest)

	store := e.dict(e.catalog["DSS"]).Without()
	e.addItems(w, store, "Certs", data.Certificates)
	e.addItems(w, store, "CRLs", data.CRLs)
	e.addItems(w, store, "OCSPs", data.OCSPs)
	e.catalog["DSS"] = pdfobject.Ref(w.Add("%s", store.Append(nil)))
	w.Put(e.trailer.Catalog, "%s", e.catalog.Append(nil))

	e.next.Previous.TableOffset = w.Offset()
	if err := w.Close(e.trailer); err != nil {
		return fmt.Errorf("write the validation data: %w", err)
	}
	count := len(w.Progress().Offsets)
	if e.next.Previous.IsStream {
		count++
	}
	e.next.Offsets = make([]int64, count)
	e.next.Size = w.Offset()
	return nil
}

// addItems writes those that the store's list lacks.
func (e *extension) addItems(w *pdf.Writer, store pdfobject.Dict, key string, items [][]byte) {
	list, _ := e.resolve(store[key]).(pdfobject.Array)
	isListed := map[string]bool{}
	for _, item := range list {
		number, _ := item.(pdfobject.Ref)
		isListed[string(e.items[number])] = true
	}

	for _, item := range items {
		if isListed[string(item)] {
			continue
		}
		isListed[string(item)] = true
		id := w.Reserve()
		w.PutRawStream(id, "", item)
		list = append(slices.Clip(list), pdfobject.Ref(id))
		store[key] = list
	}
}

func (e *extension) writeTimestamp(ctx context.Context, send TimestampFunc) error {
	w := pdf.Resume(&e.out, e.next, e.digest)
	dictionary := w.Reserve()
	if err := e.writeField(w, dictionary); err != nil {
		return err
	}

	w.Begin(dictionary)
	w.Printf("%s", stampDictionaryStart)
	tail, err := makeTail(w, e.trailer, w.Offset(), w.Offset()+int64(2*MaxTimestampSize+len("<>")))
	if err != nil {
		return err
	}
	digest, err := w.DigestWith(tail)
	if err != nil {
		return fmt.Errorf("hash the PDF: %w", err)
	}
	token, err := fetchTimestamp(ctx, send, digest)
	if err != nil {
		return fmt.Errorf("get the archive time-stamp: %w", err)
	}
	padded, err := pad("the time-stamp", token, MaxTimestampSize)
	if err != nil {
		return err
	}
	if _, _, err := openPaddedToken(padded); err != nil {
		return fmt.Errorf("get the archive time-stamp: %w", err)
	}

	w.Printf("<%X>%s", padded, tail)
	if err := w.Flush(); err != nil {
		return fmt.Errorf("write the time-stamp: %w", err)
	}
	return nil
}

// writeField puts an invisible field on the page that has the seal's.
func (e *extension) writeField(w *pdf.Writer, dictionary pdf.Ref) error {
	form := e.dict(e.catalog["AcroForm"]).Without()
	fields, _ := form["Fields"].(pdfobject.Array)
	if len(fields) == 0 {
		return errors.New("the file has no field for its seal")
	}
	pageNumber, _ := e.dict(fields[0])["P"].(pdfobject.Ref)
	page := e.dict(pageNumber).Without()
	annotations, hasAnnotations := page["Annots"].(pdfobject.Array)
	if !hasAnnotations {
		return errors.New("the file has no page for its seal")
	}

	field := pdfobject.Ref(w.Add("<</Type/Annot/Subtype/Widget/FT/Sig/T(Timestamp%d)/Rect[0 0 0 0]/F 132/V %s/P %s>>",
		len(fields), dictionary, pdf.Ref(pageNumber)))
	page["Annots"] = append(slices.Clip(annotations), field)
	w.Put(pdf.Ref(pageNumber), "%s", page.Append(nil))
	form["Fields"] = append(slices.Clip(fields), field)
	e.catalog["AcroForm"] = form
	w.Put(e.trailer.Catalog, "%s", e.catalog.Append(nil))
	return nil
}
