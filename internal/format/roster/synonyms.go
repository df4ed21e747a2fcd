package roster

import (
	"github.com/countersign-io/countersign/internal/format/sheet"
)

const coordinatorNames = "coordinator, coordinador, coordinadora, coordinador/a"

var builtInRoles = sheet.NewSynonyms(map[string]string{
	"admin":       "admin, administrator, administrador, administradora, administrador/a",
	"coordinator": coordinatorNames,
	"member":      "member, miembro, socio, socia, socio/a",
	"guest":       "guest, invitado, invitada, invitado/a, huésped",
})

// BuiltInRole gives the key of the built-in role that text names, in English or
// Spanish. An organization's own roles should be tried first.
func BuiltInRole(text string) (key string, ok bool) {
	key, ok = builtInRoles[sheet.Fold(text)]
	return key, ok
}
