package domain

import (
	"strings"
	"testing"
)

func TestCleanEmailDropsWhatCannotBeSeen(t *testing.T) {
	for _, pasted := range []string{
		"Uma@example.com", "\u200BUma@example.com\u00A0", "\u202AUma@example.com\u202C", "U\u00ADma@exam\u200Dple.com",
		"\u2066Uma@example.com\u2069\n", "\uFEFF Uma@example.com\uFE0F", "\u061CUma@example.com\u3164",
	} {
		email := pasted
		if err := CleanEmail("email", &email); err != nil || email != "Uma@example.com" {
			t.Errorf("%+q gave %+q, %v", pasted, email, err)
		}
	}
	for _, email := range []string{"\u200B", "u ma@example.com", "a@example.com, b@example.com"} {
		if err := CleanEmail("copyTo", &email); err == nil || !strings.Contains(err.Error(), "copyTo") {
			t.Errorf("%+q gave %v", email, err)
		}
	}
}

func TestEmailDoubt(t *testing.T) {
	for email, want := range map[string]string{
		"uma.rao@gmail": "ending", "uma@Gmial.com": "@gmail.com", "uma@example.con": "@example.com",
		"uma@gmail.com": "", "uma@example.co": "", "uma@mail.contoso.com": "", "gmial.con@example.com": "",
	} {
		if got := EmailDoubt(email); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s: got %q, want %q", email, got, want)
		}
	}
}
