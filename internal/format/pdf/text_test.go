package pdf

import (
	"slices"
	"strings"
	"sync"
	"testing"
)

var names = []string{
	"محمد عبد الله السلام",
	"مُحَمَّد",
	"ٹیپو سلطان بھٹی ہے",
	"علی\u200Cرضا",
	"דוד בן־גוריון",
	"שָׁלוֹם עֲלֵיכֶם",
	"דוד (מנהל) כהן",
	"श्रीमती प्रिया द्विवेदी शर्मा।",
	"สมศักดิ์ น้ำผึ้ง ปิ่นแก้ว",
	"山田 やまだ 王小明 김민준",
	"রবীন্দ্রনাথ கொற்றவை శ్రీనివాస్ ಕೃಷ್ಣ",
	"കൃഷ്ണൻ ශ්\u200Dරී ਗੁਰਪ੍ਰੀਤ ગાંધી",
	"ស្រីពៅ ສົມສັກ အောင်ဆန်း ኃይሌ",
	"Ọlọ́run ❤\uFE0F",
}

func shape(text string) []Glyph {
	glyphs, _ := new(Typesetter).Shape(text, Sans)
	return glyphs
}

func textOf(glyphs []Glyph) string {
	var text []rune
	for _, glyph := range glyphs {
		chars := []rune(glyph.text)
		if glyph.level == rightToLeft {
			slices.Reverse(chars)
		}
		text = append(text, chars...)
	}
	return string(text)
}

func TestNamesComeBackAsText(t *testing.T) {
	file := writeFitted(t, TextBox{Width: testPageSide, Height: testPageSide}, strings.Join(names, "\n"))
	// pdftotext puts these around what it has reversed.
	withoutEmbeddings := strings.NewReplacer("\u202A", "", "\u202B", "", "\u202C", "")
	printed := withoutEmbeddings.Replace(string(pdfToText(t, file)))

	lines := strings.Split(printed, "\n")
	for _, name := range names {
		if !slices.Contains(lines, compose(name)) {
			t.Errorf("%q is not a line of %q", name, printed)
		}
	}
}

// In this test, capitals stand for Hebrew letters and # for an Arabic digit, so that an editor shows the true order.
func TestMixedDirectionsAreOrdered(t *testing.T) {
	toScripts := strings.NewReplacer("A", "א", "B", "ב", "C", "ג", "D", "ד", "#", "٣")
	for text, want := range map[string]string{
		"AB CD":              "DC BA",
		"by AB CD on 12 may": "by DC BA on 12 may",
		"ab AB 123 CD cd":    "ab DC 123 BA cd",
		"ab AB 1,234.5, cd":  "ab 1,234.5 BA, cd",
		"ab AB 50% cd":       "ab 50% BA cd",
		"ab # AB cd":         "ab BA # cd",
		"AB john smith CD.":  ".DC john smith BA",
		"12 AB":              "BA 12",
		"AB\x01":             "]U+0001[BA", // The brackets are drawn mirrored.
	} {
		var drawn strings.Builder
		for _, glyph := range visualOrder(shape(toScripts.Replace(text))) {
			drawn.WriteString(glyph.text)
		}
		if drawn.String() != toScripts.Replace(want) {
			t.Errorf("%q is drawn as %+q, want %q", text, drawn.String(), want)
		}
	}
}

func TestANameIsInOneFont(t *testing.T) {
	var typesetter Typesetter
	typesetter.Shape("محمد عبد الله", Bold)
	if len(typesetter.fonts) != 1 {
		t.Errorf("the name is in %d fonts", len(typesetter.fonts))
	}
}

func TestBracketsAreMirroredInRightToLeftText(t *testing.T) {
	glyphs := shape("א (ב)")
	if opening := glyphs[2]; opening.text != "(" || opening.id != shape(")")[0].id {
		t.Errorf("%q is drawn as glyph %d", opening.text, opening.id)
	}
}

func TestAListNumberStaysOnTheLeft(t *testing.T) {
	words := placedWords(t, writeDocument(t, "12. דוד"))
	if len(words) != 2 || words[0].Text != "12." || words[0].Left != 10 {
		t.Errorf("the words are %+v", words)
	}
}

func TestArabicLettersJoin(t *testing.T) {
	// One letter: at the start of a word, in the middle, at the end, and alone.
	var typesetter Typesetter
	glyphs, _ := typesetter.Shape("ععع ع", Sans)
	forms := map[uint16]bool{glyphs[0].id: true, glyphs[1].id: true, glyphs[2].id: true, glyphs[4].id: true}
	if len(forms) != 4 {
		t.Errorf("the letter has %d forms, want 4", len(forms))
	}

	parted, _ := typesetter.Shape("ع\u200Cع", Sans)
	if parted[0].id != glyphs[4].id || parted[1].id != glyphs[4].id {
		t.Error("letters join across a non-joiner")
	}
}

func partsOf(glyph Glyph) []part {
	return glyph.font.composites[int(glyph.id)-glyph.font.face.load().glyphCount()].parts
}

func TestADevanagariVowelIsDrawnBeforeItsConsonant(t *testing.T) {
	parts := partsOf(shape("कि")[0])
	if len(parts) != 2 || parts[1].id != int(shape("क")[0].id) || parts[1].offset.X <= 0 {
		t.Errorf("the parts are %+v", parts)
	}
}

func TestAThaiToneStandsAboveAVowel(t *testing.T) {
	vowel := shape("นิ")[0].ascent
	tone := shape("น่")[0].ascent
	if both := shape("นิ่")[0].ascent; both <= max(vowel, tone) {
		t.Errorf("the marks reach %d and %d, and together %d", vowel, tone, both)
	}
}

func TestRightToLeftTextWrapsInTheOrderOfReading(t *testing.T) {
	style := Style{Face: Sans, Size: 10}
	var lines []string
	for line := range style.Wrap(shape("אאא בבב גגג"), 40) {
		lines = append(lines, textOf(line))
	}
	if !slices.Equal(lines, []string{"אאא בבב", "גגג"}) {
		t.Errorf("the lines are %+q", lines)
	}
}

func TestTypesettersShareTheFonts(t *testing.T) {
	text := strings.Join(names, " ")
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if char, found := Unprintable(text); found || textOf(shape(text)) != compose(text) {
				t.Errorf("the text was changed, or %U cannot be printed", char)
			}
		})
	}
	group.Wait()
}

// FuzzShape holds that text is drawn whole exactly when Unprintable allows it, and never with the missing glyph.
func FuzzShape(f *testing.F) {
	for _, name := range names {
		f.Add(name)
	}
	f.Add("\u200Fא\u200E\u200E b")
	f.Add("\u093F \u064E a\u0E31 田\u0301 \xff")
	f.Add(strings.Repeat("क्", 100) + "a" + strings.Repeat("\u0301", 100))

	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ReplaceAll(plainSpacing.Replace(text), "\n", " ")
		var typesetter Typesetter
		glyphs, isExact := typesetter.Shape(text, Sans)
		if char, found := Unprintable(text); found == isExact {
			t.Fatalf("Unprintable gave %U and %t, but isExact is %t", char, found, isExact)
		}
		if want := string([]rune(compose(text))); isExact && textOf(glyphs) != want {
			t.Errorf("%+q became %+q", want, textOf(glyphs))
		}
		for _, font := range typesetter.fonts {
			ids := slices.Clone(font.ids)
			for _, composite := range font.composites {
				for _, part := range composite.parts {
					ids = append(ids, part.id)
				}
			}
			if slices.Contains(ids, 0) {
				t.Errorf("%s draws its missing glyph", font.face.name)
			}
			font.face.load().subset(font.ids, font.composites)
		}
	})
}
