package documents_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// The search inside PDFs is tested with the previews that extract their text, in internal/service/files.

func TestSearchFindsWordsAsPeopleTypeThem(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.Publish("Roof repair")
	n.Admin.Publish("Quotes", Vars{"tags": []string{"roof", "year end"}})
	n.Admin.Publish("Minutes",
		Vars{"description": "The repair of the roof, the roof and the roof. Write to ana@example.com about A-101."})
	for _, title := range []string{
		"Reunión de PRESUPUESTO",
		"Umowa najmu – Łódź",
		"Straße der Œuvre",
		"業主大會會議記錄2031年",
		"マンション管理規約の改正",
		"Устав ТСЖ",
		"The owner's copy",
	} {
		n.Admin.Publish(title)
	}
	for search, want := range map[string]string{
		"roof":               "Roof repair, Quotes, Minutes",
		"REPAIR roof":        "Roof repair, Minutes",
		"roof rep":           "Roof repair, Minutes",
		"rep roof":           "",
		"roof cellar":        "",
		"quotes roof":        "Quotes",
		`"roof repair"`:      "Roof repair",
		`“repair of the”`:    "Minutes",
		`"repair roof"`:      "",
		`"roof rep"`:         "",
		`"roof rep`:          "Roof repair",
		`"quotes roof"`:      "",
		`"year end" quo`:     "Quotes",
		"the":                "The owner's copy, Minutes",
		"owner’s":            "The owner's copy",
		"ana@example.com":    "Minutes",
		"a-101":              "Minutes",
		"reunion presu":      "Reunión de PRESUPUESTO",
		"REUNIO\u0301N":      "Reunión de PRESUPUESTO",
		"lodz":               "Umowa najmu – Łódź",
		"strasse oeuvre":     "Straße der Œuvre",
		"會議":                 "業主大會會議記錄2031年",
		"記錄 ２０３１":            "業主大會會議記錄2031年",
		"議會":                 "",
		"管理規約":               "マンション管理規約の改正",
		"ﾏﾝｼｮﾝ":              "マンション管理規約の改正",
		"устав":              "Устав ТСЖ",
		"roof & !(repair):*": "Roof repair, Minutes",
		"%":                  "",
	} {
		wantListed(n.Admin, Vars{"search": search}, want)
	}
}

func TestAnyTextIsAValidSearch(t *testing.T) {
	t.Parallel()
	n := Start(t)
	const query = `query($text: String) { documents(filter: {search: $text}) { nodes { id } } }`
	pieces := []string{`'`, `"`, `\`, "&", "|", "!", "(", ")", ":*", "<->", " ", "\n", "a", "é", "ŉ", "＇", "会", "ー", "\u0301", "\u0903", "\u200b", "😀", "ﷺ", "0"}
	texts := []string{"", `""`, strings.Repeat("a", 100_000), strings.Repeat("word ", 50_000), `"` + strings.Repeat("会", 50_000)}
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		var text strings.Builder
		for range random.IntN(12) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		texts = append(texts, text.String())
	}
	n.Admin.Publish("Odd", Vars{"description": strings.Join(texts[5:], " ") + strings.Repeat("ﷺ", 9000)})
	for _, text := range texts {
		n.Admin.Must(query, Vars{"text": text})
	}
	n.Admin.Fails(domain.InvalidInput, query, Vars{"text": "a\x00"})
}

func TestSearchFollowsRightsAndChanges(t *testing.T) {
	t.Parallel()
	n := Start(t)
	member := n.Admin.NewUser("Mia", "member")
	signer := n.Admin.NewUser("Sia", "guest")
	search := Vars{"search": "lift"}
	public := n.Admin.Publish("Lift 1", Vars{"isPublic": true})
	const everything = `{ documents(filter: {search: "lift"}) { totalCount edges { cursor } pageInfo { hasNextPage } } }`
	before := member.Must(everything, nil).Raw

	n.NewOrganization("Elsewhere").Publish("Lift 2", Vars{"isPublic": true})
	n.Admin.Ask(n.Admin.Publish("Lift 3"), []Vars{{"userId": signer.ID}})
	n.Admin.Publish("Lift 4", Vars{"isPublic": true}, asDraft)
	personal := signer.Publish("Lift 5", Vars{"type": "MEDICAL_RECORD"})
	Equal(t, member.Must(everything, nil), before)
	wantListed(signer, search, "Lift 5, Lift 3")
	wantListed(n.Admin, search, "Lift 5, Lift 4, Lift 3, Lift 1")

	n.Admin.Must(updateDocument, Input(byID(public.ID), Vars{"title": "Stairs"}))
	wantListed(member, search, "")
	wantListed(member, Vars{"search": "stairs"}, "Stairs")
	signer.Must(deleteDocument, byID(personal.ID))
	wantListed(n.Admin, Vars{"search": "lift", "status": "DELETED"}, "")
}

func TestSearchFindsOtherFormsOfAWord(t *testing.T) {
	t.Parallel()
	n := Start(t)
	type searches = map[string]string
	for _, c := range []struct {
		locale string
		titles []string
		want   searches
	}{
		{"es-CO", []string{"Actas", "Acta", "Actividad", "Votación", "Reuniones"}, searches{
			"actas": "Actas, Acta", `"actas"`: "Actas", "votaciones": "Votación", "reunion 1": "", "REUNIÓN": "Reuniones",
		}},
		{"de", []string{"Abrechnung", "Nebenkostenabrechnung 2031", "Mehrfamilienhaus", "Verträge"}, searches{
			"abrechnung": "Abrechnung, Nebenkostenabrechnung 2031", "kosten 2031": "Nebenkostenabrechnung 2031",
			"nebenkosten abrechnungen": "Nebenkostenabrechnung 2031", "haus": "Mehrfamilienhaus", "vertrags": "Verträge",
		}},
		{"en", []string{"Policies", "Different roofs", "Repaired lift", "Nebenkostenabrechnung"}, searches{
			"policy": "Policies", "rent": "", "repairing lifts": "Repaired lift", "abrechnung": "Nebenkostenabrechnung",
		}},
		{"pt-BR", []string{"Reuniões", "Votação", "Ata"}, searches{
			"reuniao": "Reuniões", "votações": "Votação", "atas": "Ata",
		}},
		{"fr", []string{"Assemblée approuvée"}, searches{"assemblées approuver": "Assemblée approuvée"}},
		{"pl", []string{"Umowa"}, searches{"umow": "Umowa", "umowy": ""}},
	} {
		admin := n.NewOrganization(c.locale)
		admin.Must(`mutation($locale: String) { updateOrganization(input: {locale: $locale}) { organization { id } } }`,
			Vars{"locale": c.locale})
		for _, title := range c.titles {
			admin.Publish(title)
		}
		for search, want := range c.want {
			wantListed(admin, Vars{"search": search}, want)
		}
	}
}
