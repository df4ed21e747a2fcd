package delivery_test

import (
	"net"
	"net/http"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// silentServer accepts connections and never answers. It tells of each one.
func silentServer(t *testing.T) (address string, accepted chan net.Conn) {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	accepted = make(chan net.Conn, 100)
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			accepted <- conn
		}
	}()
	return listener.Addr().String(), accepted
}

func TestDeadServersHoldUpNeitherSigningNorAnotherReceiver(t *testing.T) {
	t.Parallel()
	smtp, mailing := silentServer(t)
	hook, calling := silentServer(t)
	f := newFixture(t, func(c *Config) {
		c.Background = true
		c.SMTPURL = "smtp://" + smtp
	})
	f.Admin.Must(createWebhook, Vars{"url": "http://" + hook})
	live := f.startReceiver(http.StatusOK, "signature.captured")
	ana := f.newUser("Ana", "member")
	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, asSigners(ana))
	Eventually(t, "both dead servers are waited for", func() bool { return len(mailing) == 1 && len(calling) == 1 })

	ana.Sign(d)
	f.Anonymous().Must(requestLink, Vars{"email": "ana@example.com"})
	Eventually(t, "the live receiver is called, and the link is tried", func() bool {
		return live.calls().Get("#").Int() == 1 && len(mailing) == 2
	})
	Equal(t, f.deliveries("lastError").Get(`#(lastError%"*")#|#(lastError!="")#`), `[]`)
}

func TestTwoNodesSendEverythingOnce(t *testing.T) {
	t.Parallel()
	f := newFixture(t, func(c *Config) { c.Background = true })
	nodes := []*Node{f.Node, f.StartAnother()}
	r := f.startReceiver(http.StatusOK, "signature.captured")
	signers := []*Client{
		f.newUser("Ana", "member"),
		f.newUser("Ben", "member"),
		f.newUser("Cai", "member"),
		f.newUser("Dan", "member"),
	}
	d := f.Admin.Publish("Minutes")
	f.Admin.Ask(d, asSigners(signers...))
	Eventually(t, "all are asked", func() bool { return len(f.smtp.Messages()) >= 4 })
	for i, signer := range signers {
		signer.On(nodes[i%2]).Sign(d)
	}
	const (
		requests    = 4
		receipts    = 4
		completions = 5
		calls       = 4
	)
	Eventually(t, "all is delivered", func() bool {
		return f.deliveries("state").Get(`#(state=="DELIVERED")#|#`).Int() >= requests+receipts+completions+calls
	})
	mails := len(f.smtp.Messages())
	if mails != requests+receipts+completions || r.calls().Get("#").Int() != calls || len(r.distinctIDs()) != calls {
		t.Errorf("%d mails came, and the calls %s", mails, r.calls().Raw)
	}
}
