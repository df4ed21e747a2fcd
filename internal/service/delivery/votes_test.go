package delivery_test

import (
	"fmt"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

func TestAVoteMailsItsResultAndNotItsTurnout(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	ana := f.newUser("Ana", "member")
	ben := f.newUser("Ben", "member", Vars{"locale": "es"})
	cai := f.newUser("Cai", "member")
	dov := f.newUser("Dov", "guest")
	eva := f.newUser("Eva", "member")
	var units []string
	for i, owners := range [][]*Client{{ana, eva}, {ben}, {cai}} {
		units = append(units, f.Admin.NewUnit(fmt.Sprint("Flat ", i)))
		for _, owner := range owners {
			f.Admin.SetMembership(units[i], owner, "OCCUPANT")
		}
	}

	proxy := f.Admin.Appoint(dov,
		Vars{"grantorId": ana.ID, "uploadId": f.Admin.Upload("proxy.png", samplefiles.PNG(8, 8))})
	mail := f.expectMail("ana: Dov can now sign for you", "dov: You can now sign for Ana")
	expectPhrases(t, mail[0], "Admin entered a paper proxy in your name.", "until May 30, 2031", f.URL+"/proxies")

	d := f.Admin.Publish("Motions")
	f.Admin.Ask(d, []Vars{{"role": "member"}}, Vars{
		"countBy":   "UNIT",
		"quorum":    Vars{"numerator": 1, "denominator": 2},
		"questions": []Vars{Question("Paint the hall?", Majority("SHARES", "ALL", 2, 3))},
		"excluded":  []Vars{{"unitId": units[2], "reason": "Fees are unpaid"}},
		"copyTo":    []string{"notary@example.com"},
	})
	mail = f.expectMail("ana: Please vote: Motions", "ben: Votación: Motions", "eva: Please vote: Motions",
		"cai: A vote from which your unit is excluded: Motions", "dov: Please sign as a proxy: Motions")
	expectPhrases(t, mail[0], "Ballots are named, not secret")
	expectPhrases(t, mail[3], "Flat 2: Fees are unpaid")

	dov.Sign(d, Votes("FOR"), Vars{"proxyId": proxy})
	f.expectMail("ana: Dov signed for you: Motions")
	Equal(t, f.Admin.Must(remindSigners, Vars{"id": d.VersionID}), `{"remindSigners": {"reminded": 1}}`)
	f.dispatch()
	f.seen++

	f.Admin.Must(CloseVote, Vars{"id": d.VersionID})
	ana.Must(RevokeProxy, Vars{"id": proxy})
	mail = f.expectMail("ana: The vote has closed: Motions", "ben: La votación ha terminado: Motions",
		"eva: The vote has closed: Motions", "admin: The vote has closed: Motions", "notary: Signed copy: Motions",
		"dov: The proxy of Ana is revoked")
	expectPhrases(t, mail[0], "1. Failed: Paint the hall?")
	expectPhrases(t, mail[1], "1. Rechazada: Paint the hall?")
	Equal(t, f.Admin.Must(remindSigners, Vars{"id": d.VersionID}), `{"remindSigners": {"reminded": 0}}`)
}
