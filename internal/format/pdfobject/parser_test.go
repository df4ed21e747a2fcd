package pdfobject

import (
	"strings"
	"testing"
)

func parse(text string) (Object, error) {
	object, err := NewParser([]byte("1 0 obj "+text+" endobj"), 0).Indirect()
	return object.Value, err
}

func TestWhatIsWrittenAgainIsComparedByValue(t *testing.T) {
	for _, test := range []struct {
		before, after string
		isSame        bool
	}{
		{`<</A 1/B null/C[2 0 R]>>`, `<< /C [ 2 0 R ] /#41 +1 >>`, true},
		{"(a(b)\\051\\n\\\n\r\n\\q)", `<61 2862 2929 0a0A 71>`, true},
		{`595.00`, `595`, true},
		{`90`, `90.0`, false},
		{`[2 0 R]`, `[2 0]`, false},
		{`<</Title<FEFF00F1201320AC02DC>>>`, `<</Title(\361\205\240\037)>>`, true},
		{`<</Title<FEFF00F1>>>`, `<</Title(n)>>`, false},
		{`<</DA<FEFF0071>>>`, `<</DA(q)>>`, false},
		{`<</A 1>>`, `<</A 1/B 1>>`, false},
	} {
		before, beforeErr := parse(test.before)
		after, afterErr := parse(test.after)
		if beforeErr != nil || afterErr != nil || IsSame(before, after) != test.isSame {
			t.Errorf("%+v: %v, %v", test, beforeErr, afterErr)
		}
	}
}

func TestWhatReadersMightTakeDifferentlyIsRefused(t *testing.T) {
	for _, text := range []string{
		`<</A 1/A 2>>`, `<</A null/A 2>>`, "[1 %comment\n]", `[2 1 R]`, `/A#0`, `/A#00`, `--1`, `1e3`, `(open`, `<4G>`,
		"<</Length 1>>stream\nab\nendstream", "<</Length 2 0 R>>stream\n\nendstream", strings.Repeat("[", 100),
	} {
		if object, err := parse(text); err == nil {
			t.Errorf("%q is read as %v", text, object)
		}
	}
}

func FuzzObject(f *testing.F) {
	f.Add(`<</A[1 -.5 2 0 R (a\051) <4> true]/#20 null>>`)
	f.Fuzz(func(t *testing.T, text string) {
		object, err := parse(text)
		if _, isStream := object.(Stream); err != nil || isStream {
			return
		}
		// Rounding can give a huge real one more digit than is read.
		if again, err := parse(string(object.Append(nil))); err == nil && !IsSame(object, again) {
			t.Errorf("%q is spelled %q", text, object.Append(nil))
		}
	})
}
