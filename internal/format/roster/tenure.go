package roster

import (
	"cmp"
	"slices"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// Tenure is whether someone owns their unit or rents it. It is empty where a row does not say.
type Tenure string

// An owner signs for the unit, and a tenant does not.
const (
	Owner  Tenure = "OWNER"
	Tenant Tenure = "TENANT"
)

// The words for each, a line for a language or two.
const (
	ownerWords = "owner, owners, homeowner, homeowners, co-owner, joint owner, unit owner, owner-occupier, " +
		"owner-occupant, resident owner, non-resident owner, absentee owner, landlord, landlady, proprietor, " +
		"propietario, propietaria, propietario/a, propietarios, copropietario, copropietaria, dueño, dueña, " +
		"condómino, condómina, arrendador, arrendadora, " +
		"propriétaire, propriétaires, copropriétaire, copropriétaires, propriétaire occupant, propriétaire bailleur, " +
		"bailleur, " +
		"Eigentümer, Eigentümerin, Eigentuemer, Miteigentümer, Miteigentümerin, Wohnungseigentümer, " +
		"Wohnungseigentümerin, Vermieter, Vermieterin, " +
		"proprietário, proprietária, proprietário/a, coproprietário, coproprietária, senhorio, senhoria, " +
		"proprietari, comproprietario, comproprietaria, " +
		"eigenaar, eigenares, eigenaresse, eigenaren, mede-eigenaar, eigenaar-bewoner, verhuurder, " +
		"właściciel, właściciela, właścicielka, współwłaściciel, współwłaścicielka, " +
		"مالك, مالكة, المالك, المالكة"
	tenantWords = "tenant, tenants, renter, lessee, subtenant, lodger, " +
		"inquilino, inquilina, inquilino/a, inquilinos, arrendatario, arrendataria, arrendatario/a, " +
		"locataire, locataires, sous-locataire, " +
		"Mieter, Mieterin, Untermieter, Untermieterin, " +
		"locatário, locatária, " +
		"inquilini, affittuario, affittuaria, conduttore, conduttrice, " +
		"huurder, huurster, huurders, " +
		"najemca, najemcy, najemczyni, lokator, lokatorka, " +
		"مستأجر, مستأجرة, المستأجر, المستأجرة"
)

var tenures = sheet.NewSynonyms(map[Tenure]string{Owner: ownerWords, Tenant: tenantWords})

// TenureOf is empty unless text is a word for an owner or a tenant.
func TenureOf(text string) Tenure { return tenures[sheet.Fold(text)] }

const (
	yesWords = "yes, true, sí, verdadero, oui, vrai, ja, wahr, sim, verdadeiro, vero, waar, tak, prawda, نعم"
	noWords  = "no, false, falso, non, faux, nein, falsch, não, nee, onwaar, nie, fałsz, لا"
)

var (
	yesOrNoWords = sheet.NewWordSet(yesWords + ", " + noWords)
	// answers reads "does this person sign for the unit?".
	answers = sheet.NewSynonyms(map[Tenure]string{Owner: yesWords + ", y, j, s, x, 1", Tenant: noWords + ", n, 0"})
	// questionWords may stand beside a word for an owner or a tenant, as in "Is owner?".
	questionWords = sheet.NewWordSet("is, es, est, ist, unit, y, n, " + yesWords + ", " + noWords)
)

func isAnswer(text string) bool { return answers[sheet.Fold(text)] != "" }

// isOnlyTenure is true for "Is owner?", and false for "Owner paid".
func isOnlyTenure(title string) bool {
	return !slices.ContainsFunc(wordsOf(title), func(word string) bool {
		return tenures[word] == "" && !questionWords[word]
	})
}

// tenureOfName is what a heading such as "Tenant name" says of everyone below it.
func (h *header) tenureOfName() Tenure {
	return tenureOfHeading(cmp.Or(h.title(FieldName), h.title(FieldGivenName)))
}

// tenure takes what the row's own cells say, and otherwise what the heading of the names does.
func (b *builder) tenure(r sheet.Row, role string) Tenure {
	answer := Tenure(b.parsed(r, FieldSignsForUnit, b.parseAnswer, notAnAnswer))
	word := cmp.Or(TenureOf(b.header.cell(r, FieldRelation).Stored()), TenureOf(role))
	return cmp.Or(answer, word, b.tenureOfAll)
}

// parseAnswer reads "yes" under the heading "Tenant" as a tenant.
func (b *builder) parseAnswer(text string) string {
	answer := answers[sheet.Fold(text)]
	if answer != "" && b.asksForTenants {
		return string(map[Tenure]Tenure{Owner: Tenant, Tenant: Owner}[answer])
	}
	return string(cmp.Or(answer, TenureOf(text)))
}
