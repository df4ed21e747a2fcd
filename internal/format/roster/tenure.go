package roster

import (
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
		"właściciel, właścicielka, współwłaściciel, współwłaścicielka, " +
		"مالك, مالكة, المالك, المالكة"
	tenantWords = "tenant, tenants, renter, lessee, subtenant, lodger, " +
		"inquilino, inquilina, inquilino/a, inquilinos, arrendatario, arrendataria, arrendatario/a, " +
		"locataire, locataires, sous-locataire, " +
		"Mieter, Mieterin, Untermieter, Untermieterin, " +
		"locatário, locatária, " +
		"inquilini, affittuario, affittuaria, conduttore, conduttrice, " +
		"huurder, huurster, huurders, " +
		"najemca, najemczyni, lokator, lokatorka, " +
		"مستأجر, مستأجرة, المستأجر, المستأجرة"
)

var tenures = sheet.NewSynonyms(map[Tenure]string{Owner: ownerWords, Tenant: tenantWords})

// TenureOf is empty unless text is a word for an owner or a tenant.
func TenureOf(text string) Tenure { return tenures[sheet.Fold(text)] }
