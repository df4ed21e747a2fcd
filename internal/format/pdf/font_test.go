package pdf

import "testing"

func TestEuropeanTextNeedsOneFont(t *testing.T) {
	var typesetter Typesetter
	typesetter.Shape("Łódź Αθήνα Київ", Bold)
	if len(typesetter.fonts) != 1 {
		t.Errorf("European text opened %d fonts", len(typesetter.fonts))
	}
}

// The font code trusts its files, so this goes through every character of them.
func TestEveryCharacterCanBeEmbedded(t *testing.T) {
	for _, face := range []*Face{Sans, Bold, Mono, cjk} {
		font := newEmbeddedFont(face)
		var ids []int
		for char := range rune(0x30000) {
			if glyph, ok := font.use(char); ok {
				ids = append(ids, int(glyph.id))
			}
		}

		if len(ids) < 3000 || len(ids) > 0xFFFE {
			t.Errorf("%s has %d characters", face.name, len(ids))
		}
		if sum := fontChecksum(face.load().subset(ids)); sum != 0xB1B0AFBA {
			t.Errorf("%s has the checksum %x", face.name, sum)
		}
	}
}
