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
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			accepted <- conn
		}
	}()
	return listener.Addr().String(), accepted
}

func TestDeadServersHoldUpNeitherSigningNorAnotherReceiver(t *testing.T) {
	t.Parallel()
	smtp, mailing := silentServer(t)
	hook, calling := silentServer(t)
	o := startOffice(t, func(c *Config) { c.Background, c.SMTPURL = true, "smtp://"+smtp })
	o.Admin.Must(createWebhook, Vars{"url": "http://" + hook})
	live := o.listen(http.StatusOK, "signature.captured")
	ana := o.person("Ana", "member")
	d := o.Admin.Publish("Minutes")
	o.Admin.Ask(d, named(ana))
	Eventually(t, "both dead servers are waited for", func() bool { return len(mailing) == 1 && len(calling) == 1 })

	ana.Sign(d)
	o.Anonymous().Must(requestLink, Vars{"email": "ana@example.com"})
	Eventually(t, "the live receiver is called, and the link is tried", func() bool { return live.calls().Get("#").Int() == 1 && len(mailing) == 2 })
	Equal(t, o.deliveries("lastError").Get(`#(lastError%"*")#|#(lastError!="")#`), `[]`)
}

func TestTwoNodesSendEverythingOnce(t *testing.T) {
	t.Parallel()
	o := startOffice(t, func(c *Config) { c.Background = true })
	nodes := []*Node{o.Node, o.StartAnother()}
	r := o.listen(http.StatusOK, "signature.captured")
	signers := []*Client{o.person("Ana", "member"), o.person("Ben", "member"), o.person("Cai", "member"), o.person("Dan", "member")}
	d := o.Admin.Publish("Minutes")
	o.Admin.Ask(d, named(signers...))
	Eventually(t, "all are asked", func() bool { return len(o.smtp.Messages()) >= 4 })
	for i, signer := range signers {
		signer.On(nodes[i%2]).Sign(d)
	}
	const requests, receipts, completions, calls = 4, 4, 5, 4
	Eventually(t, "all is delivered", func() bool {
		return o.deliveries("state").Get(`#(state=="DELIVERED")#|#`).Int() >= requests+receipts+completions+calls
	})
	if mails := len(o.smtp.Messages()); mails != requests+receipts+completions || r.calls().Get("#").Int() != calls || len(r.distinctIDs()) != calls {
		t.Errorf("%d mails came, and the calls %s", mails, r.calls().Raw)
	}
}
