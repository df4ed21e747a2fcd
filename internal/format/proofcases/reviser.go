package proofcases

import (
	"bytes"
	"context"
	"crypto"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/digitorus/timestamp"

	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/pdf"
)

// reviser appends revisions to a file, as a PDF editor would.
type reviser struct {
	file []byte
	// These are the numbers of its objects. next is the first that is free.
	catalog pdf.Ref
	info    pdf.Ref
	page    pdf.Ref
	content pdf.Ref
	next    pdf.Ref
}

type objects map[pdf.Ref]string

func revising(file []byte) reviser {
	number := func(pattern string) pdf.Ref { return pdf.Ref(must(strconv.Atoi(lastMatch(file, pattern)))) }
	return reviser{
		file:    file,
		catalog: number(`/Root (\d+)`),
		info:    number(`/Info (\d+)`),
		page:    number(`/Kids\[(\d+)`),
		content: number(`/Contents (\d+) 0 R`),
		next:    number(`/Size (\d+)/Root`),
	}
}

func lastMatch(file []byte, pattern string) string {
	matches := regexp.MustCompile(pattern).FindAllSubmatch(file, -1)
	return string(matches[len(matches)-1][1])
}

func (r reviser) object(id pdf.Ref) string {
	return lastMatch(r.file, fmt.Sprintf(`(?s)\n%d 0 obj\n(.*?)\nendobj`, int(id)))
}

// with gives a dictionary with more entries.
func (r reviser) with(id pdf.Ref, format string, args ...any) string {
	return strings.TrimSuffix(r.object(id), ">>") + fmt.Sprintf(format, args...) + ">>"
}

func (r reviser) revise(changed objects) []byte {
	ids := slices.Sorted(maps.Keys(changed))
	progress := pdf.Progress{
		Size:    int64(len(r.file)),
		Offsets: make([]int64, max(r.next-1, slices.Max(ids))),
		Previous: pdf.Previous{
			TableOffset: int64(must(strconv.Atoi(lastMatch(r.file, `startxref\n(\d+)`)))),
			IsStream:    !bytes.Contains(r.file, []byte("\ntrailer\n")),
		},
	}

	out := bytes.NewBuffer(slices.Clone(r.file))
	w := pdf.Resume(out, progress, crypto.SHA256.New())
	for _, id := range ids {
		w.Put(id, "%s", changed[id])
	}
	check(w.Close(pdf.Trailer{Catalog: r.catalog, Info: r.info}))
	return out.Bytes()
}

const (
	blankRange = "/ByteRange[0 0000000000 0000000000 0000000000]"
	tokenRoom  = 4096
)

// timestampObjects add a document time-stamp. The field is the first new object, and its value the second.
func (r reviser) timestampObjects() objects {
	field := r.next
	blankToken := strings.Repeat("0", tokenRoom)
	listed := func(id pdf.Ref, key string) string {
		list := regexp.MustCompile(key + `\[[^\]]*`)
		return list.ReplaceAllString(r.object(id), "$0 "+field.String())
	}
	return objects{
		r.catalog: listed(r.catalog, "/Fields"),
		r.page:    listed(r.page, "/Annots"),
		field:     fmt.Sprintf("<</Type/Annot/Subtype/Widget/FT/Sig/T(Stamp)/Rect[0 0 0 0]/V %s/P %s>>", field+1, r.page),
		field + 1: "<</Type/DocTimeStamp/SubFilter/ETSI.RFC3161" + blankRange + "/Contents<" + blankToken + ">>>",
	}
}

// stamp appends the objects, and fills in their time-stamp. Anyone can be an authority, so it holds whatever they are.
func (r reviser) stamp(changed objects) []byte {
	file := r.revise(changed)
	rangeStart := bytes.LastIndex(file, []byte(blankRange))
	start := rangeStart + len(blankRange+"/Contents")
	end := start + len("<>") + tokenRoom
	copy(file[rangeStart:], fmt.Sprintf("/ByteRange[0 %010d %010d %010d]", start, end, len(file)-end))

	covered := bytes.NewReader(slices.Concat(file[:start], file[end:]))
	query := must(timestamp.CreateRequest(covered, &timestamp.RequestOptions{Hash: crypto.SHA256, Certificates: true}))
	reply := must(padestest.Authority()(context.Background(), query))
	overwrite(file[start+1:end-1], must(timestamp.ParseResponse(reply)).RawToken)
	return file
}

func streamOf(content string) string {
	return fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(content), content)
}
