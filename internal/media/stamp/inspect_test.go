package stamp

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

const typePDF = "application/pdf"

// stamper is shared, so that pdfium is compiled once.
var stamper *Stamper

func TestMain(m *testing.M) {
	stamper = New()
	code := m.Run()
	stamper.Close()
	os.Exit(code)
}

func sourceOf(contentType string, data []byte) Source {
	return Source{
		Name:        "lease.pdf",
		ContentType: contentType,
		Size:        int64(len(data)),
		Checksum:    fmt.Sprintf("%x", sha256.Sum256(data)),
		Open:        func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(data)), nil },
	}
}

func inspect(t *testing.T, contentType string, data []byte) Info {
	t.Helper()
	info, err := stamper.Inspect(t.Context(), sourceOf(contentType, data))
	if err != nil {
		t.Fatal(err)
	}
	return info
}

func TestInspectGivesPagesAsShown(t *testing.T) {
	for name, test := range map[string]struct {
		contentType string
		data        []byte
		want        []PageSize
	}{
		"mixed": {typePDF, samplefiles.MixedPagesPDF(),
			[]PageSize{{595, 842}, {842, 595}, {612, 792}, {600, 400}, {400, 600}, {300, 500}}},
		"turned picture": {"image/jpeg", samplefiles.JPEG(200, 100, 6), []PageSize{{421, 842}}},
		"text":           {"text/plain", []byte(strings.Repeat("A line.\n", 60)), []PageSize{a4, a4}},
		"restricted":     {typePDF, samplefiles.RestrictedPDF(), []PageSize{{595.28, 841.89}}},
	} {
		info := inspect(t, test.contentType, test.data)
		if !slices.Equal(info.Pages, test.want) || info.NoAreasReason != "" {
			t.Errorf("%s: got %+v, want pages %v", name, info, test.want)
		}
	}
}

func TestInspectSaysWhyNothingCanBePrinted(t *testing.T) {
	withObject := func(number int, object string) []byte {
		return samplefiles.Revise(samplefiles.ScanPDF(), map[int]string{number: object, 5: "null"})
	}
	for _, test := range []struct {
		contentType string
		data        []byte
		want        string
	}{
		{typePDF, samplefiles.PasswordPDF(), "it has a password"},
		{typePDF, []byte("%PDF-1.7\nnothing"), "it is damaged"},
		{typePDF, withObject(2, "<</Type/Pages /Count 1 /Kids[2 0 R]>>"), "it is damaged"},
		{typePDF, withObject(1, "<</Type/Catalog /Pages 2 0 R /NeedsRendering true>>"), "XFA"},
		{typePDF, nil, "it is empty"},
		{"image/png", []byte("no picture"), "it is damaged"},
		{"application/zip", []byte("PK"), "it is not a PDF, a picture or plain text"},
	} {
		info := inspect(t, test.contentType, test.data)
		if !strings.Contains(info.NoAreasReason, test.want) || len(info.Pages) > 0 {
			t.Errorf("got %+v, want a reason with %q", info, test.want)
		}
	}
}

func TestInspectRefusesAChangedFile(t *testing.T) {
	source := sourceOf(typePDF, samplefiles.ScanPDF())
	source.Checksum = strings.Repeat("0", 64)
	if _, err := stamper.Inspect(t.Context(), source); !errors.Is(err, signedcopy.ErrChanged) {
		t.Errorf("got %v", err)
	}
}

func describeFields(fields []SuggestedField) []string {
	var lines []string
	for _, f := range fields {
		lines = append(lines,
			fmt.Sprintf("%s|%s|%s|%s|%t|%v|%d", f.Name, f.Label, f.Type, f.Party, f.IsRequired, f.Choices, len(f.Areas)))
	}
	return lines
}

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if math.Abs(got-want) > tolerance {
		t.Errorf("%s is %.2f, want %.2f", what, got, want)
	}
}

func TestFormFieldsAreSuggested(t *testing.T) {
	fields := inspect(t, typePDF, samplefiles.LeaseFormPDF()).Suggested
	want := []string{
		"tenant.name|Full name|TEXT||false|[]|1",
		"street|street|TEXT||false|[]|1",
		"rent|rent|TEXT||true|[]|1",
		"start|start|DATE||false|[]|1",
		"pets|pets|CHECKBOX||false|[]|1",
		"term|term|CHOICE||false|[Six months A year]|1",
		"payment|payment|CHOICE||false|[Cash Card]|0",
		"signature|signature|SIGNATURE||true|[]|1",
	}
	if got := describeFields(fields); !slices.Equal(got, want) {
		t.Fatalf("got %q", got)
	}

	rent := fields[2].Areas[0]
	wantNear(t, "left", rent.X*595, 120, 0.01)
	wantNear(t, "top", rent.Y*842, 842-615, 0.01)
	wantNear(t, "width", rent.Width*595, 180, 0.01)
	wantNear(t, "height", rent.Height*842, 20, 0.01)
}

func TestTextTagsAreSuggested(t *testing.T) {
	fields := inspect(t, typePDF, samplefiles.TaggedPDF(
		"{{Rent;type=text;party=Tenant}} a month",
		"{{Sign;type=signature;party=Tenant}} {{Sign; type=signature; party=Landlord}}",
		"{{Term;type=choice;choices=Short, Long;required=false;label=How long}}",
		"Again {{Rent;type=text;party=Tenant}}, {{Pets;type=checkbox}} and {{City}}",
		"No tags: {{a;colour=red}} {{b;type=stamp}} {{;type=text}}",
	)).Suggested
	want := []string{
		"Rent|Rent|TEXT|Tenant|true|[]|2",
		"Sign|Sign|SIGNATURE|Tenant|true|[]|1",
		"Sign 2|Sign|SIGNATURE|Landlord|true|[]|1",
		"Term|How long|CHOICE||false|[Short Long]|1",
		"Pets|Pets|CHECKBOX||false|[]|1",
		"City|City|TEXT||true|[]|1",
	}
	if got := describeFields(fields); !slices.Equal(got, want) {
		t.Fatalf("got %q", got)
	}

	rent := fields[0].Areas[0]
	wantNear(t, "left", rent.X*595, 68, 2)
	wantNear(t, "middle", (1-rent.Y-rent.Height/2)*842, 703, 2)
}

func TestOnlyPagesWithTwoBracesNeedPDFium(t *testing.T) {
	const toUnicode = "1 beginbfchar <01> <007b> endbfchar " +
		"3 beginbfrange <0003> <0061> <0020> <10> <11> [<0041> <007B>] <44> <5D> <0061> endbfrange"
	stream := func(entries, content string) string {
		return fmt.Sprintf("<<%s/Length %d>> stream\n%s\nendstream", entries, len(content), content)
	}
	for shown, want := range map[string]bool{
		"({{a}})":            true,
		`[(\173) 20 <7b>]`:   true,
		"<01> Tj <01>":       true,
		"<005E 005E>":        true,
		"<1111>":             true,
		"<0909>":             true,
		"({a} {b}) % ({{)\n": false,
		"<1010 005D005D 01>": false,
	} {
		for _, contents := range [][2]string{{shown + " Tj", ""}, {"/X Do", shown + " Tj"}} {
			file := samplefiles.Revise(samplefiles.ScanPDF(), map[int]string{
				3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Resources<</XObject<</X 6 0 R>> " +
					"/Font<</F<</ToUnicode 5 0 R /Encoding<</Differences[8/a/braceleft]>>>>>>>>>>",
				4: stream("", contents[0]),
				5: stream("", toUnicode),
				6: stream("/Subtype/Form", contents[1]),
			})
			if _, err := openPDF(file, nil); errors.Is(err, errNeedsPDFium) != want {
				t.Errorf("%q: got %v", contents, err)
			}
		}
	}
}

func FuzzSkim(f *testing.F) {
	f.Add([]byte("q (Q \\) (Q)) /Q <51> % Q\nBI ID Q EI Q Q"))
	f.Fuzz(func(t *testing.T, content []byte) {
		found := skim(content).nesting
		if found.lowest > min(0, found.final) || found.final > bytes.Count(content, []byte("q")) {
			t.Errorf("got %+v", found)
		}
	})
}
