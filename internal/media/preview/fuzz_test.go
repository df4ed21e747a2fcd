package preview

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// countingReader adds up the bytes that it has been asked for.
type countingReader struct {
	data      []byte
	requested int
}

func (c *countingReader) ReadAt(p []byte, off int64) (int, error) {
	c.requested += len(p)
	return bytes.NewReader(c.data).ReadAt(p, off)
}

// FuzzSniff holds Sniff and RefineType to their promises on any file.
func FuzzSniff(f *testing.F) {
	for _, seed := range [][]byte{
		{},
		[]byte("name,unit\nAna,007\n"),
		[]byte("MZ Holdings\nMinutes\n"),
		[]byte("<html><!--\n%PDF-1.7\n"),
		[]byte("\xff\xff\xff\xffftypmif1heic"),
		samplefiles.ScanPDF(),
		samplefiles.OffsetHeaderPDF(),
		samplefiles.PNG(4, 4),
		samplefiles.JPEG(4, 4, 6),
		samplefiles.WebP(),
		samplefiles.HEIC(),
		samplefiles.OfficeXML("word/document.xml"),
		samplefiles.Zip("mimetype", "application/vnd.oasis.opendocument.text"),
		samplefiles.Zip("mimetype", typePDF),
		samplefiles.OLE("WordDocument"),
	} {
		f.Add(seed)
	}

	f.Fuzz(func(t *testing.T, data []byte) {
		original := bytes.Clone(data)
		sniffed := Sniff(data)
		file := &countingReader{data: data}
		refined := RefineType(file, int64(len(data)), sniffed)

		for _, got := range []string{sniffed, refined} {
			if !strings.Contains(got, "/") || strings.ContainsAny(got, "; \r\n") {
				t.Errorf("%q is not a bare media type", got)
			}
		}
		if fromHead := Sniff(data[:min(len(data), SniffLen)]); fromHead != sniffed {
			t.Errorf("the first bytes are %s, and the whole file is %s", fromHead, sniffed)
		}
		if bytes.HasPrefix(data, pdfMagic) && refined != typePDF {
			t.Errorf("a file that starts as a PDF is %s", refined)
		}
		if refined != sniffed && !isOfficeType(refined) {
			t.Errorf("%s was refined to %s, which is no office document", sniffed, refined)
		}
		if file.requested > zipReadLimit {
			t.Errorf("refining read %d bytes", file.requested)
		}
		if !bytes.Equal(data, original) {
			t.Error("the file's bytes were changed")
		}
	})
}

func isOfficeType(contentType string) bool {
	return strings.HasPrefix(contentType, "application/vnd.oasis.opendocument.") ||
		slices.Contains(slices.Collect(maps.Values(zipMainParts)), contentType) ||
		slices.Contains(slices.Collect(maps.Values(oleMainStreams)), contentType)
}
