package preview

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

// textOf has one space between words, and "¬" for a hyphen at the end of a line.
func textOf(result Result) string {
	var words []string
	for _, passage := range result.Passages {
		words = append(words, strings.Fields(passage.Text)...)
	}
	return strings.ReplaceAll(strings.Join(words, " "), fulltext.LineEndHyphen, "¬")
}

func TestTextIsReadInEachEncoding(t *testing.T) {
	p, _ := newPreviewer(t)
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"marked UTF-8":      unicode.UTF8BOM,
		"Windows-1252":      charmap.Windows1252,
		"UTF-16":            unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"big-endian UTF-16": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"unmarked UTF-16":   unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		for text, want := range map[string]string{
			"§ 3 Die Gebühr\r\nfür die Müll-\r\nabfuhr: 25 €": "§ 3 Die Gebühr für die Müll¬abfuhr: 25 €",
			"name,fee\rJörg,25 €\r":                           "name,fee Jörg,25 €",
		} {
			file, _ := e.NewEncoder().Bytes([]byte(text))
			if got := textOf(previewOf(t, p, file)); got != want {
				t.Errorf("%s, as %s: got %q", name, Sniff(file), got)
			}
		}
	}
}

func TestOfficeTextIsReadWithoutAConverter(t *testing.T) {
	p, _ := newPreviewer(t)
	slide := `<p:sld xmlns:p="p" xmlns:a="a"><a:p><a:r><a:t>Roof</a:t></a:r><a:br/><a:r><a:t>plan</a:t></a:r></a:p></p:sld>`
	slides := samplefiles.Zip("[Content_Types].xml", "", "ppt/presentation.xml", "", "ppt/slides/slide1.xml", slide)
	for want, file := range map[string][]byte{
		"Refurbishment of the lift Costs": samplefiles.DOCX(`<w:p><w:r><w:t>Refur</w:t></w:r><w:r><w:t>bishment</w:t>` +
			`<w:tab/><w:t>of the </w:t></w:r><w:del><w:r><w:delText>old</w:delText></w:r></w:del>` +
			`<w:r><w:instrText>PAGE</w:instrText><w:t>lift</w:t></w:r></w:p>` + samplefiles.WordPages("Costs")),
		"Rules Dogs & cats":  samplefiles.ODT(`<text:h>Rules</text:h><text:p>Do<text:span>gs</text:span><text:s/>&amp; cats</text:p>`),
		"Boiler Gutter 4711": samplefiles.XLSX([]string{"Boiler", "Gutter"}, 4711),
		"Roof plan":          slides,
	} {
		result := previewOf(t, p, file)
		if got := textOf(result); got != want || !result.IsComplete {
			t.Errorf("got %q, want %q", got, want)
		}
	}

	damaged := previewOf(t, p, samplefiles.DOCX(samplefiles.WordPages("Before")+"<w:p></w:r>"))
	if textOf(damaged) != "Before" || damaged.IsComplete {
		t.Errorf("a damaged file gives %+v", damaged)
	}
}
