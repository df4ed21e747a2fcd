package roster

import (
	"github.com/countersign-io/countersign/internal/format/sheet"
)

const coordinatorNames = "coordinator, coordinador, coordinadora, coordinador/a, coordinateur, coordinatrice, " +
	"Koordinator, Koordinatorin, coordenador, coordenadora, coordinatore, koordynator, منسق"

var builtInRoles = sheet.NewSynonyms(map[string]string{
	"admin": "admin, administrator, administrador, administradora, administrador/a, administrateur, " +
		"administratrice, Administratorin, amministratore",
	"coordinator": coordinatorNames,
	"member":      "member, miembro, socio, socia, socio/a, membre, Mitglied, membro, lid, członek, عضو",
	"guest": "guest, invitado, invitada, invitado/a, huésped, invité, invitée, Gast, convidado, convidada, " +
		"hóspede, ospite, gość, ضيف",
})

// BuiltInRole gives the key of the built-in role that text names, in a language that the roster knows. An
// organization's own roles should be tried first.
func BuiltInRole(text string) (key string, ok bool) {
	key, ok = builtInRoles[sheet.Fold(text)]
	return key, ok
}

var languages = sheet.NewSynonyms(map[string]string{
	"en": "english, inglés, anglais, Englisch, inglese, Engels, angielski, الإنجليزية",
	"es": "spanish, español, castellano, espagnol, Spanisch, espanhol, spagnolo, Spaans, hiszpański, الإسبانية",
	"fr": "french, francés, français, Französisch, francese, Frans, francuski, الفرنسية",
	"de": "german, alemán, allemand, Deutsch, alemão, tedesco, Duits, niemiecki, الألمانية",
	"pt": "portuguese, portugués, portugais, Portugiesisch, portoghese, Portugees, portugalski, البرتغالية",
	"it": "italian, italiano, italien, Italienisch, Italiaans, włoski, الإيطالية",
	"nl": "dutch, neerlandés, holandés, néerlandais, Niederländisch, olandese, Nederlands, niderlandzki, الهولندية",
	"pl": "polish, polaco, polonais, Polnisch, polonês, polacco, Pools, polski, البولندية",
	"ar": "arabic, árabe, Arabisch, arabo, arabski, العربية, عربي",
})
