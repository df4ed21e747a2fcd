package pdf

import (
	_ "embed"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/language"
)

// The system pages these in from the executable only when they are read.
var (
	//go:embed fonts/DejaVuSans.ttf
	sansFile []byte
	//go:embed fonts/DejaVuSans-Bold.ttf
	boldFile []byte
	//go:embed fonts/DejaVuSansMono.ttf
	monoFile []byte
	//go:embed fonts/wqy-microhei.ttc
	cjkFile []byte

	//go:embed fonts/NotoSansArabic-Regular.ttf
	arabicFile []byte
	//go:embed fonts/NotoSansBengali-Regular.ttf
	bengaliFile []byte
	//go:embed fonts/NotoSansDevanagari-Regular.ttf
	devanagariFile []byte
	//go:embed fonts/NotoSansEthiopic-Regular.ttf
	ethiopicFile []byte
	//go:embed fonts/NotoSansGujarati-Regular.ttf
	gujaratiFile []byte
	//go:embed fonts/NotoSansGurmukhi-Regular.ttf
	gurmukhiFile []byte
	//go:embed fonts/NotoSansHebrew-Regular.ttf
	hebrewFile []byte
	//go:embed fonts/NotoSansKannada-Regular.ttf
	kannadaFile []byte
	//go:embed fonts/NotoSansKhmer-Regular.ttf
	khmerFile []byte
	//go:embed fonts/NotoSansLao-Regular.ttf
	laoFile []byte
	//go:embed fonts/NotoSansMalayalam-Regular.ttf
	malayalamFile []byte
	//go:embed fonts/NotoSansMyanmar-Regular.ttf
	myanmarFile []byte
	//go:embed fonts/NotoSansSinhala-Regular.ttf
	sinhalaFile []byte
	//go:embed fonts/NotoSansTamil-Regular.ttf
	tamilFile []byte
	//go:embed fonts/NotoSansTelugu-Regular.ttf
	teluguFile []byte
	//go:embed fonts/NotoSansThai-Regular.ttf
	thaiFile []byte
)

// The faces that a Style can ask for. A character that its face lacks is taken from another font.
var (
	Sans = newFace("DejaVuSans", sansFile)
	Bold = newFace("DejaVuSans-Bold", boldFile)
	Mono = newFace("DejaVuSansMono", monoFile)

	cjk = newFace("WenQuanYiMicroHei", cjkFile)
)

// scriptFaces draw their scripts whatever the style asks for. DejaVu has parts of some, but lacks letters of Urdu.
var scriptFaces = []*Face{
	newScriptFace("NotoSansArabic", arabicFile, language.Arabic),
	newScriptFace("NotoSansBengali", bengaliFile, language.Bengali),
	newScriptFace("NotoSansDevanagari", devanagariFile, language.Devanagari),
	newScriptFace("NotoSansEthiopic", ethiopicFile, language.Ethiopic),
	newScriptFace("NotoSansGujarati", gujaratiFile, language.Gujarati),
	newScriptFace("NotoSansGurmukhi", gurmukhiFile, language.Gurmukhi),
	newScriptFace("NotoSansHebrew", hebrewFile, language.Hebrew),
	newScriptFace("NotoSansKannada", kannadaFile, language.Kannada),
	newScriptFace("NotoSansKhmer", khmerFile, language.Khmer),
	newScriptFace("NotoSansLao", laoFile, language.Lao),
	newScriptFace("NotoSansMalayalam", malayalamFile, language.Malayalam),
	newScriptFace("NotoSansMyanmar", myanmarFile, language.Myanmar),
	newScriptFace("NotoSansSinhala", sinhalaFile, language.Sinhala),
	newScriptFace("NotoSansTamil", tamilFile, language.Tamil),
	newScriptFace("NotoSansTelugu", teluguFile, language.Telugu),
	newScriptFace("NotoSansThai", thaiFile, language.Thai),
}

// Face is one of the built-in TrueType fonts, parsed on first use.
type Face struct {
	name string
	file []byte
	// script is set for a face of scriptFaces.
	script language.Script
	load   func() *trueType
	// loadLayout parses the rules for joining and placing glyphs. Unlike load, it copies tables to the heap.
	loadLayout func() *font.Font
}

func newFace(name string, file []byte) *Face {
	load := sync.OnceValue(func() *trueType { return parseTrueType(file) })
	loadLayout := sync.OnceValue(func() *font.Font { return parseLayout(load()) })
	return &Face{name: name, file: file, load: load, loadLayout: loadLayout}
}

func newScriptFace(name string, file []byte, script language.Script) *Face {
	face := newFace(name, file)
	face.script = script
	return face
}

func (f *Face) isForOneScript() bool { return f.script != 0 }

// has is false if the face lacks the character or would draw nothing for it.
func (f *Face) has(char rune) bool {
	source := f.load()
	id := source.glyphID(char)
	if id == 0 {
		return false
	}
	return len(source.outline(id)) > 0 || unicode.Is(unicode.Zs, char)
}

// findFace chooses the face for a character, whatever stands around it.
func findFace(char rune, preferred *Face) (face *Face, found bool) {
	if isInvisible(char) {
		return nil, false
	}

	script := language.LookupScript(char)
	for _, face := range scriptFaces {
		if face.script == script && face.has(char) {
			return face, true
		}
	}
	for _, face := range []*Face{preferred, Sans, cjk} {
		if face.has(char) {
			return face, true
		}
	}
	// Some signs, such as the danda, belong to no one script.
	for _, face := range scriptFaces {
		if face.has(char) {
			return face, true
		}
	}
	return nil, false
}
