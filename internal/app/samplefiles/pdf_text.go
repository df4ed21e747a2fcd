package samplefiles

import "fmt"

// HyphenatedPDF returns one page whose lines end in "refur-", "Lindqvist-" and "short-".
func HyphenatedPDF() []byte {
	return onePage("BT /F 16 Tf 20 TL 50 700 Td (The board approved the refur-) Tj " +
		"(bishment of the lift, as proposed by Ms Lindqvist-) ' (Okafor, and a ban on short-) ' (term letting.) ' ET")
}

// AnnotatedPDF returns one page that shows "Marisol Quintanilla" in a field, "Six months" in a list, and the typed
// note "corroded downpipe". It does not show its "hunter2", "concealed" and "Twelve months".
func AnnotatedPDF() []byte {
	const widget = "<</Type/Annot /Subtype/Widget /P 3 0 R /Rect[120 695 300 715] "
	return Revise(onePage("BT /F 12 Tf 68 780 Td (Power of attorney) Tj ET"), map[int]string{
		1: "<</Type/Catalog /Pages 2 0 R /AcroForm<</Fields[5 0 R 7 0 R 8 0 R 9 0 R] /DA(/F 12 Tf) /DR " +
			helvetica + ">>>>",
		3:  "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Annots[6 0 R 7 0 R 8 0 R 9 0 R 10 0 R]>>",
		5:  "<</FT/Tx /T(proxy) /V(Marisol Quintanilla) /Kids[6 0 R]>>",
		6:  widget + "/Parent 5 0 R>>",
		7:  widget + "/FT/Ch /T(term) /Ff 131072 /V(6) /Opt[[(6)(Six months)] [(12)(Twelve months)]]>>",
		8:  widget + "/FT/Tx /T(password) /Ff 8192 /V(hunter2)>>",
		9:  widget + "/FT/Tx /T(internal) /F 2 /V(concealed)>>",
		10: "<</Type/Annot /Subtype/FreeText /Rect[120 595 300 615] /DA(/F 12 Tf) /Contents(corroded\\rdownpipe)>>",
	})
}

// The collections of characters that a PDF can name instead of embedding a font.
const (
	Japanese           = "/BaseFont/HeiseiMin-W3 /CIDSystemInfo<</Registry(Adobe) /Ordering(Japan1) /Supplement 2>>"
	SimplifiedChinese  = "/BaseFont/STSong-Light /CIDSystemInfo<</Registry(Adobe) /Ordering(GB1) /Supplement 2>>"
	TraditionalChinese = "/BaseFont/MSung-Light /CIDSystemInfo<</Registry(Adobe) /Ordering(CNS1) /Supplement 2>>"
	Korean             = "/BaseFont/HYSMyeongJo-Medium /CIDSystemInfo<</Registry(Adobe) /Ordering(Korea1) /Supplement 2>>"
)

var unicodeEncodings = map[string]string{
	Japanese:           "UniJIS-UCS2-H",
	SimplifiedChinese:  "UniGB-UCS2-H",
	TraditionalChinese: "UniCNS-UCS2-H",
	Korean:             "UniKS-UCS2-H",
}

// UnembeddedFontPDF returns one page with nothing but the text, in a font of that collection which it does not hold.
func UnembeddedFontPDF(collection, text string) []byte {
	var codes []byte
	for _, char := range text {
		codes = fmt.Appendf(codes, "%04x", char)
	}
	return Revise(onePage(fmt.Sprintf("BT /C 48 Tf 50 700 Td <%s> Tj ET", codes)), map[int]string{
		3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Resources<</Font<</C 5 0 R>>>>>>",
		5: "<</Type/Font /Subtype/Type0 /BaseFont/Named /Encoding/" + unicodeEncodings[collection] +
			" /DescendantFonts[6 0 R]>>",
		6: "<</Type/Font /Subtype/CIDFontType0 " + collection + " /FontDescriptor 7 0 R>>",
		7: "<</Type/FontDescriptor /FontName/Named /Flags 6 /FontBBox[0 -200 1000 880] /Ascent 880 /Descent -120>>",
	})
}
