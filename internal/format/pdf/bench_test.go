package pdf

import (
	"strings"
	"testing"
)

// BenchmarkLine shapes, wraps and draws one line.
func BenchmarkLine(b *testing.B) {
	style := Style{Face: Sans, Size: 10, Color: Gray(0)}
	for _, sample := range [][2]string{
		{"English", "Signed by Margaret Hamilton on 12 May 2026 at 14:03 UTC"},
		{"European", "Zażółć gęślą jaźń Αθήνα Київ"},
		{"Japanese", "山田太郎は契約書に署名しました"},
		{"Arabic", "محمد عبد الله السلام"},
		{"Devanagari", "श्रीमती प्रिया द्विवेदी शर्मा"},
	} {
		b.Run(sample[0], func(b *testing.B) {
			var typesetter Typesetter
			var content []byte
			for b.Loop() {
				glyphs, _ := typesetter.Shape(sample[1], style.Face)
				for line := range style.Wrap(glyphs, 400) {
					content = style.AppendLine(content[:0], line, 50, 700)
				}
			}
		})
	}
}

// BenchmarkUnprintable checks a value of 5,000 characters.
func BenchmarkUnprintable(b *testing.B) {
	for _, sample := range [][2]string{{"English", "Anne "}, {"Arabic", "محمد "}} {
		b.Run(sample[0], func(b *testing.B) {
			text := strings.Repeat(sample[1], 1000)
			for b.Loop() {
				Unprintable(text)
			}
		})
	}
}
