package mailer

import (
	"bytes"
	"html"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/i18n"
)

var longURL = "https://sign.example.org/open?id=1&token=" + strings.Repeat("aB3_", 40)

func sampleMessage(kind Kind) Message {
	return Message{
		ID:           "delivery-1",
		Kind:         kind,
		ToName:       "José Núñez",
		ToAddress:    "jose@example.org",
		Organization: "Casa Azul",
		Title:        "Bylaws",
		URL:          longURL,
		Actor:        "Ana Ruiz",
		Deadline:     "2030-03-05",
		ExpiresOn:    "2030-12-31",
		SignedOn:     "2030-01-09",
		DaysLeft:     7,
		Accounts:     []Account{{Name: "José Núñez", Organization: "Casa Azul", URL: longURL}},
	}
}

// sendAndReceive sends m through a real SMTP server and returns it as its reader gets it.
func sendAndReceive(t *testing.T, m Message) mailtest.Message {
	t.Helper()
	server := mailtest.Start(t)
	if err := newSender(t, server.URL).Send(t.Context(), m); err != nil {
		t.Fatalf("sending %+v: %v", m, err)
	}
	return server.Wait(t, func(got mailtest.Message) bool { return got.To == m.ToAddress })
}

func TestKindsInSeveralLanguages(t *testing.T) {
	for _, tc := range []struct {
		kind    Kind
		locale  string
		subject string
		says    string
	}{
		{SignInLink, "en", "Sign in to Casa Azul", "works once, for 15 minutes"},
		{SignInLink, "es", "Inicie sesión en Casa Azul", "una sola vez, durante 15 minutos"},
		{SigningRequest, "", "Please sign: Bylaws", "Ana Ruiz asks you"},
		{SigningRequest, "es-MX", "Solicitud de firma: Bylaws", "5 de marzo de 2030"},
		{SigningReminder, "est", "Reminder to sign: Bylaws", "March 5, 2030"},
		{SigningReminder, "ES_ar", "Recordatorio de firma: Bylaws", "5 de marzo de 2030"},
		{Receipt, "sv", "You signed: Bylaws", "January 9, 2030"},
		{Receipt, "pl", "Podpisano: Bylaws", "9 stycznia 2030"},
		{Receipt, "es-419", "Usted firmó: Bylaws", "9 de enero de 2030"},
		{PaperReceipt, "en-GB", "A paper signature was entered in your name: Bylaws", "Ana Ruiz recorded"},
		{PaperReceipt, "es", "Se registró una firma en papel a su nombre: Bylaws", "Ana Ruiz registró"},
		{Completed, "en", "Signing is complete: Bylaws", "has the signatures it needs"},
		{Completed, "es", "Firma completada: Bylaws", "las firmas necesarias"},
		{ExpiryReminder, "en", "Bylaws expires in 7 days", "December 31, 2030"},
		{ExpiryReminder, "es", "Bylaws vence en 7 días", "31 de diciembre de 2030"},
	} {
		m := sampleMessage(tc.kind)
		m.Locale = tc.locale
		got := sendAndReceive(t, m)
		if got.Subject != tc.subject || got.ToName != m.ToName || len(got.Attachments) != 0 {
			t.Errorf("%v: %q for %q with %d attachments", tc, got.Subject, got.ToName, len(got.Attachments))
		}
		if !strings.Contains(got.Text, tc.says) || !strings.Contains(got.HTML, tc.says) {
			t.Errorf("%v: got\n%s", tc, got.Text)
		}
		href := `href="` + html.EscapeString(longURL) + `"`
		if !slices.Equal(got.Links(), []string{longURL}) || !strings.Contains(got.HTML, href) {
			t.Errorf("%v: links %q", tc, got.Links())
		}
	}
}

func TestMissingFactsLeaveNoGaps(t *testing.T) {
	gap := regexp.MustCompile(`[{}]|“”|«»|\(\)|  | [.,:]|\n |\n\n\n|^\n`)
	for _, lang := range i18n.All() {
		for kind := range english.kinds {
			bare := Message{Kind: kind, Accounts: []Account{{URL: longURL}}}
			for _, m := range []Message{bare, sampleMessage(kind)} {
				m.Locale = lang.Tag
				c, err := localize(m)
				if err != nil || c.Subject == "" || len(c.Body) == 0 || gap.MatchString(c.Subject+"\n"+c.text()) {
					t.Errorf("%s in %s: %v\n%s\n%s", kind, lang.Tag, err, c.Subject, c.text())
				}
			}
		}
	}
}

func TestExpiryForACoordinator(t *testing.T) {
	for days, want := range map[int]string{
		-1: "has expired",
		0:  "expires today",
		1:  "expires tomorrow",
		2:  "expires in 2 days",
	} {
		m := sampleMessage(ExpiryReminder)
		m.Title = "Visa"
		m.About = "Li Wei"
		m.DaysLeft = days
		m.Note = "Extend it here:\r\n\r\nhttps://example.org/extend"
		got := sendAndReceive(t, m)
		const quotedNote = "> Extend it here:\n> https://example.org/extend\n"
		if got.Subject != "Visa (Li Wei) "+want || !strings.Contains(got.Text, quotedNote) {
			t.Errorf("%d days: %q\n%s", days, got.Subject, got.Text)
		}
	}
}

func TestEachAccountHasItsLink(t *testing.T) {
	m := sampleMessage(SignInLink)
	m.Accounts = []Account{
		{"Ana", "Casa Azul", "https://example.org/in#a"},
		{"Luis", "Torre", "https://example.org/in#b"},
	}
	got := sendAndReceive(t, m)
	const want = "Sign in as Ana (Casa Azul):\nhttps://example.org/in#a\n\n" +
		"Sign in as Luis (Torre):\nhttps://example.org/in#b\n"
	if !strings.Contains(got.Text, want) || len(got.Links()) != 2 {
		t.Errorf("got\n%s", got.Text)
	}
}

func TestTheReceiptArrivesByteForByte(t *testing.T) {
	m := sampleMessage(Receipt)
	m.Receipt = []byte("{\r\n.\n\"name\": \"José\" \n}" + strings.Repeat(" ", 2000))
	got := sendAndReceive(t, m)
	if !bytes.Equal(got.Attachments["receipt.json"], m.Receipt) || !strings.Contains(got.Text, "receipt.json") {
		t.Errorf("got %q", got.Attachments)
	}
}

func TestNamesAndTitlesStayText(t *testing.T) {
	pieces := []string{
		"\r\nBcc: other@example.org\r\n", "\nhttps://example.org/forged\n", "<script>", `"`, `\`, ",",
		"<other@example.org>", "=?utf-8?q?decoded?=", "{actor}", "{{.}}", "%s", "ñ", "李",
		"\u202e", "\u2028", "\x00", "\xff", "(", " ", strings.Repeat("x", 1200),
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		text := "a"
		for range 1 + random.IntN(4) {
			text += pieces[random.IntN(len(pieces))]
		}
		m := sampleMessage(SigningRequest)
		m.ToName = text
		m.Title = text
		m.Organization = text
		m.Actor = text
		m.Note = text
		m.ID = text
		got := sendAndReceive(t, m)
		switch {
		case got.Header.Has("Bcc"), got.Subject != headerText("Please sign: "+text):
			t.Errorf("%q became the subject %q", text, got.Subject)
		case got.ToName != headerText(strings.ReplaceAll(text, `\`, " ")):
			t.Errorf("%q became the name %q", text, got.ToName)
		case strings.Contains(got.HTML, "<script"), strings.Contains(got.HTML, "<other"):
			t.Errorf("%q became markup", text)
		case !slices.Equal(got.Links(), []string{longURL}), !strings.Contains(got.Text, "“"+oneLine(text)+"”"):
			t.Errorf("%q became\n%s", text, got.Text)
		}
	}
}

func TestMessageIDFollowsTheID(t *testing.T) {
	idOf := func(id string) string {
		m := sampleMessage(Completed)
		m.ID = id
		header := sendAndReceive(t, m).Header
		return header.Get("Message-Id")
	}
	if got := idOf("delivery-1"); got != "<delivery-1@example.org>" {
		t.Errorf("got %s", got)
	}
	odd := idOf("a b")
	none := idOf("")
	if odd != idOf("a b") || odd == idOf("a c") || none == idOf("") {
		t.Error("ids must repeat exactly when the message's does")
	}
}

func TestArabicRunsFromRightToLeft(t *testing.T) {
	m := sampleMessage(SigningRequest)
	m.Locale = "ar-MA"
	m.Title = "Bylaws (2)\u2069"
	got := sendAndReceive(t, m)
	if !strings.Contains(got.Text, "«\u2068Bylaws (2)\u2069»") || !strings.Contains(got.HTML, `dir="rtl"`) {
		t.Errorf("got\n%s\n%s", got.Text, got.HTML)
	}
	if !slices.Equal(got.Links(), []string{longURL}) {
		t.Errorf("links %q", got.Links())
	}
}
