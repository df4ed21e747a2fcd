package fsutil

import "testing"

func TestSafeName(t *testing.T) {
	for text, want := range map[string]string{
		"Acta año.pdf":                "Acta año.pdf",
		"../../etc/passwd":            "_.._etc_passwd",
		`C:\x*?"<>|`:                  "C__x______",
		"..":                          "_",
		"":                            "_",
		" .hidden. ":                  "hidden",
		"con.txt":                     "_con.txt",
		"LPT1":                        "_LPT1",
		"Console":                     "Console",
		"a\nb\x00\xff\u202efdp.exe":   "a_b___fdp.exe",
		"長長長長長長長長長長.pdf":              "長長長長長.pdf",
		"no ending. just a long name": "no ending. just a lo",
	} {
		if got := SafeName(text, 20); got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}
