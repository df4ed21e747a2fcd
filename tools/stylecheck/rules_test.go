package main

import "testing"

func TestRules(t *testing.T) {
	cases := map[string]string{
		`_ = a || b && c`:                     mixedOperators,
		`_ = a || (b && c)`:                   "",
		`a, b = 1, 2`:                         multipleAssign,
		`a, b = b, a`:                         "",
		`a, b = f()`:                          "",
		`for i, j := 0, 9; i < j; i++ {}`:     "",
		`if a = f(); a {}`:                    assignInHeader,
		`if n--; n == 0 {}`:                   assignInHeader,
		`switch s.a = f(); s.a {}`:            assignInHeader,
		`if err = f(); err != nil {}`:         "",
		`if a, ok := f(); ok {}`:              "",
		`_ = errors.Join(q.Save(), q.Log())`:  joinedSteps,
		`_ = errors.Join(err, file.Close())`:  "",
		`_ = errors.Join(CheckA(), checkB())`: "",
		`}; func mustBeOpen() error {`:        mustReturnsError,
		`}; func MustParse() int {`:           "",
	}
	for body, want := range cases {
		findings, err := checkSource("a.go", []byte("package a; func f() { "+body+" }"))
		if err != nil {
			t.Fatalf("%s: %v", body, err)
		}
		got := ""
		for _, f := range findings {
			got += f.message
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", body, got, want)
		}
	}
}
