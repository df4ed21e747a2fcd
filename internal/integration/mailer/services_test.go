package mailer

import (
	"net"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

func TestRefusalsOfTheSenderAreToldFromThoseOfAMessage(t *testing.T) {
	server := mailtest.Start(t)
	sender := newSender(t, server.URL)
	for refusal, want := range map[mailtest.Refusal]fault{
		mailtest.GmailDailyLimit: senderFault,
		mailtest.MicrosoftSendAs: senderFault,
		mailtest.MicrosoftQuota:  senderFault,
		mailtest.PostfixSender:   senderFault,
		mailtest.UnknownUser:     messageFault,
		mailtest.MailboxFull:     messageFault,

		{Step: mailtest.AtSender, Code: 550, Text: "no"}:                                       senderFault,
		{Step: mailtest.AtSender, Code: 552, Text: "too large"}:                                messageFault,
		{Step: mailtest.AtContent, Code: 454, Text: "Daily message quota exceeded"}:            senderFault,
		{Step: mailtest.AtContent, Code: 554, Text: "spam"}:                                    messageFault,
		{Step: mailtest.AtRecipient, Code: 451, Text: "greylisted"}:                            passingFault,
		{Step: mailtest.AtRecipient, Code: 550, Text: "<sendasdenied@example.org> is unknown"}: messageFault,
	} {
		server.RefuseWith(refusal)
		m := sampleMessage(Completed)
		m.ToAddress = "sendasdenied@example.org"
		if err := sender.Send(t.Context(), m); err == nil || faultOf(err) != want {
			t.Errorf("%v has the fault %d, not %d", err, faultOf(err), want)
		}
	}

	hangsUp := scriptedServer(t, func(conn net.Conn) { _ = conn.Close() })
	err := newSender(t, hangsUp).Send(t.Context(), sampleMessage(Completed))
	if err == nil || faultOf(err) != passingFault {
		t.Errorf("a server that hangs up gave %v", err)
	}
}

func TestAddressesOutsideASCII(t *testing.T) {
	plain := mailtest.StartWith(t, mailtest.Options{NoUTF8: true})
	modern := mailtest.Start(t)
	for _, c := range []struct {
		server   *mailtest.Server
		from, to string
		// want is the recipient whom the server sees, or a part of the error.
		want  string
		fault fault
	}{
		{plain, "sign@münchen.example", "ana@Bücher.example", "ana@xn--bcher-kva.example", passingFault},
		{plain, "sign@example.org", "ana@straße.example", "ana@xn--strae-oqa.example", passingFault},
		{modern, "sign@example.org", "josé@bücher.example", "josé@xn--bcher-kva.example", passingFault},
		{plain, "sign@example.org", "josé@example.org", "the recipient's address has letters", messageFault},
		{plain, "firmá@example.org", "ana@example.org", "the sender's address has letters", senderFault},
		{modern, "sign@example.org", "ana@ü_.example", "not a valid domain", messageFault},
	} {
		sender, err := NewSender(c.server.URL, c.from, OAuth{})
		if err != nil {
			t.Fatal(err)
		}
		m := sampleMessage(Completed)
		m.ToAddress = c.to
		before := len(c.server.Messages())
		err = sender.Send(t.Context(), m)
		arrived := c.server.Messages()[before:]

		if c.fault != passingFault {
			if err == nil || !strings.Contains(err.Error(), c.want) || faultOf(err) != c.fault || len(arrived) > 0 {
				t.Errorf("%s to %s gave %v", c.from, c.to, err)
			}
		} else if err != nil || arrived[0].To != c.want {
			t.Errorf("%s to %s gave %v and %+v", c.from, c.to, err, arrived)
		}
	}
}

func TestSigningInByOAuth(t *testing.T) {
	for _, isDelegated := range []bool{false, true} {
		authority := mailtest.StartAuthority(t)
		server := mailtest.StartWith(t, mailtest.Options{User: "sign@example.org", Authority: authority})
		oauth := OAuth{TokenURL: authority.TokenURL, ClientID: authority.ClientID, ClientSecret: authority.ClientSecret}
		if isDelegated {
			oauth.RefreshToken = authority.RefreshToken
		}
		senderFor := func(user string, oauth OAuth) *Sender {
			sender, err := NewSender(strings.Replace(server.URL, "//", "//"+user+"@", 1), "", oauth)
			if err != nil {
				t.Fatal(err)
			}
			return sender
		}
		sender := senderFor("sign%40example.org", oauth)
		send := func() error { return sender.Send(t.Context(), sampleMessage(Completed)) }

		for range 2 {
			if err := send(); err != nil || authority.Issued() != 1 {
				t.Fatalf("got %v, with %d tokens", err, authority.Issued())
			}
		}
		authority.RevokeAll()
		if err := send(); !IsAboutSender(err) || !strings.Contains(err.Error(), "unsuccessful for [hidden]") {
			t.Errorf("a revoked token gave %v", err)
		}
		if err := send(); err != nil {
			t.Errorf("the refused token was not replaced: %v", err)
		}

		oauth.ClientSecret = "hunter2"
		sender = senderFor("sign%40example.org", oauth)
		err := send()
		if !IsAboutSender(err) || !strings.HasSuffix(err.Error(), `"invalid_client"`) {
			t.Errorf("a wrong secret gave %v", err)
		}
		sender = senderFor("sign%40example.org:password", OAuth{})
		if err := send(); !IsAboutSender(err) || !strings.Contains(err.Error(), "basic authentication is disabled") {
			t.Errorf("a password gave %v", err)
		}
	}
}

func TestATokenIsNotSentInPlainTextToAnotherMachine(t *testing.T) {
	authority := mailtest.StartAuthority(t)
	server := mailtest.StartWith(t, mailtest.Options{User: "me", Authority: authority})
	oauth := OAuth{TokenURL: authority.TokenURL, ClientID: authority.ClientID, ClientSecret: authority.ClientSecret}
	sender, err := NewSender("smtp://me@example.com", "", oauth)
	if err != nil {
		t.Fatal(err)
	}
	// Whatever host the URL names, the connection goes to the test's own server.
	sender.address = strings.TrimPrefix(server.URL, "smtp://")
	err = sender.Send(t.Context(), sampleMessage(Completed))
	if err == nil || !strings.Contains(err.Error(), "STARTTLS") {
		t.Errorf("got %v", err)
	}
}

func TestOAuthSettings(t *testing.T) {
	const tokenURL = "https://login.example/token"
	whole := OAuth{TokenURL: tokenURL, ClientID: "id", ClientSecret: "secret"}
	for cause, c := range map[string]struct {
		smtpURL string
		oauth   OAuth
	}{
		"a token URL":     {"smtp://me@example.org", OAuth{ClientID: "id"}},
		"https://":        {"smtp://me@example.org", OAuth{TokenURL: "http://login.example/token"}},
		"a client id":     {"smtp://me@example.org", OAuth{TokenURL: tokenURL}},
		"a client secret": {"smtp://me@example.org", OAuth{TokenURL: tokenURL, ClientID: "id"}},
		"the mailbox":     {"smtp://example.org", whole},
		"no password":     {"smtp://me:hunter2@example.org", whole},
	} {
		if _, err := NewSender(c.smtpURL, "", c.oauth); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}
