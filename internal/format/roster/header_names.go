package roster

import (
	"github.com/countersign-io/countersign/internal/format/sheet"
)

// Each list goes through English, Spanish, French, German, Portuguese, Italian, Dutch, Polish and Arabic.

// usualHeaders mean nothing else. Two of them for one field are a problem.
var usualHeaders = sheet.NewSynonyms(map[Field]string{
	FieldName: "name, names, full name, display name, member name, resident name, employee name, nombre, " +
		"nombres, nombre completo, nombre y apellido, nombre y apellidos, nombres y apellidos, apellidos y nombre, " +
		"nom, nom complet, nom et prénom, nom prénom, prénom et nom, prénom nom, " +
		"vollständiger Name, Vor- und Nachname, Name Vorname, Vorname Name, " +
		"nome, nome completo, nome e cognome, cognome e nome, nominativo, naam, volledige naam, " +
		"imię i nazwisko, nazwisko i imię, الاسم, اسم, الاسم الكامل",
	FieldGivenName: "first name, given name, forename, nombre de pila, primer nombre, prénom, Vorname, " +
		"primeiro nome, nome próprio, voornaam, imię, الاسم الأول",
	FieldMiddleName: "middle name, segundo nombre, deuxième prénom, weitere Vornamen, zweiter Vorname, " +
		"nome do meio, secondo nome, tussenvoegsel, tussenvoegsels, drugie imię, الاسم الأوسط",
	FieldSurname: "last name, surname, family name, apellido, apellidos, primer apellido, apellido paterno, " +
		"apellido 1, nom de famille, Nachname, Familienname, sobrenome, cognome, achternaam, nazwisko, " +
		"اسم العائلة, الاسم الأخير",
	FieldSecondSurname: "segundo apellido, apellido materno, apellido 2",
	FieldEmail: "email, emails, email address, correo, correo electrónico, correo-e, dirección de correo, " +
		"dirección de correo electrónico, courriel, adresse e-mail, adresse de messagerie, E-Mail-Adresse, " +
		"endereço de e-mail, correio eletrónico, indirizzo e-mail, posta elettronica, e-mailadres, adres e-mail, " +
		"البريد الإلكتروني",
	FieldExternalID: "external id, ext id, external identifier, id externo, identificador externo, " +
		"identifiant externe, externe ID, ID esterno, extern ID, identyfikator zewnętrzny, المعرف الخارجي",
	FieldRole: "role, roles, user role, rol, Rolle, papel, ruolo, rola, الدور",
	FieldUnit: "unit, unit name, unit number, unit no, unidad, nombre de la unidad, número de unidad, " +
		"unité, Wohnung, unidade, unità, unità immobiliare, eenheid, lokal, الوحدة",
	FieldRelation: "relation, unit relation, relación, relação, relazione, relatie, relacja, " +
		"owner/tenant, owner or tenant, propietario/inquilino, propriétaire/locataire, Eigentümer/Mieter, " +
		"eigenaar/huurder, właściciel/najemca, مالك/مستأجر",
	FieldSignsForUnit: "signs for unit, signs for the unit, firma por la unidad",
	FieldShare: "share, shares, unit share, ownership share, indiviso, porcentaje de indiviso, " +
		"coeficiente, coeficiente de participación, alícuota, participación, cuota de participación, " +
		"tantièmes, Miteigentumsanteil, Miteigentumsanteile, permilagem, fração ideal, millesimi, breukdeel, " +
		"udział, الحصة",
	FieldEndsOn: "ends on, ends, end date, stay end, stay ends, stay end date, end of stay, check-out, " +
		"check-out date, departure, departure date, salida, fecha de salida, fecha salida, " +
		"fecha de fin, fecha fin, fin de estancia",
	FieldLocale: "locale, language, preferred language, idioma",
})

// fallbackHeaders count only where no column has a usual header for their field. The console's own are among them.
var fallbackHeaders = sheet.NewSynonyms(map[Field]string{
	FieldName: "person, resident, owner, owner name, tenant, tenant name, guest name, employee, persona, " +
		"residente, propietario, titular, condómino",
	FieldSurname: "apelido, apelidos, اللقب",
	FieldEmail:   "mail, mail address, email 1, primary email, work email, contact email",
	FieldExternalID: "employee id, employee number, member id, member number, número de empleado, " +
		"número de socio",
	FieldRole: "perfil",
	FieldUnit: "apartment, apartment number, apt, flat, room, room number, suite, lot, apartamento, " +
		"departamento, depto, dpto, vivienda, casa, habitación, lote",
	FieldRelation: "relationship",
	FieldShare:    "ownership, percent, percentage, voting weight, porcentaje, voting share",
	FieldEndsOn: "end, until, move-out, move-out date, lease end, fin, hasta, termina, " +
		"last day of the stay, último día de la estancia",
	FieldLocale: "lang, lengua",
})

// keywords give a heading its field if all its other words are fillers, and the column's values fit. A phrase counts
// only as the whole heading.
var keywords = sheet.NewSynonyms(map[Field]string{
	FieldName:       "name, names, nombre, nombres, nom, noms, nome, nominativo, naam, nazwa, اسم",
	FieldGivenName:  "first, given, firstname, prénom, prénoms, Vorname, voornaam, voornamen, imię, imiona",
	FieldMiddleName: "middle, additional name",
	FieldSurname: "last, surname, lastname, apellido, apellidos, Nachname, sobrenome, cognome, achternaam, " +
		"nazwisko",
	FieldEmail: "email, emails, mail, correo, courriel, mél, messagerie, Mailadresse, Emailadresse, correio, " +
		"posta, mailadres, emailadres, poczta, بريد, إيميل",
	FieldUnit: "unit, units, apartment, apt, flat, condo, lot, room, unidad, vivienda, apartamento, apto, " +
		"unité, appartement, appt, logement, chambre, " +
		"Wohnung, Whg, WE, Einheit, Wohneinheit, Wohnungsnummer, Wohnungsnr, Top, Zimmer, " +
		"unidade, fração, fracção, quarto, unità, appartamento, interno, alloggio, " +
		"woning, appartementsnummer, huisnummer, huisnr, kamer, lokal, lokalu, mieszkanie, mieszkania, " +
		"وحدة, شقة, غرفة",
	fieldDoor: "door, puerta, letra, porte, Tür, porta",
	FieldBuilding: "building, bldg, block, tower, property, edificio, bloque, torre, portal, " +
		"bâtiment, bât, immeuble, Gebäude, Haus, bloco, prédio, palazzina, fabbricato, gebouw, blok, budynek, budynku, " +
		"مبنى, عمارة, بناية, برج",
	FieldEntrance: "entrance, staircase, escalera, esc, escalier, entrée, Aufgang, Eingang, Stiege, escada, scala, " +
		"portiek, klatka, مدخل",
	FieldFloor: "floor, piso, planta, étage, Stockwerk, Geschoss, andar, piano, verdieping, piętro, طابق",
	FieldShare: "share, shares, ownership, percent, percentage, pct, entitlement, votes, common interest, " +
		"undivided interest, allocated interest, " +
		"coeficiente, coef, indiviso, alícuota, participación, porcentaje, votos, " +
		"tantième, tantièmes, millièmes, quote-part, quotité, voix, " +
		"Anteil, Anteile, Miteigentumsanteil, MEA, Stimmanteil, Stimmanteile, Stimmen, Tausendstel, Wertquote, " +
		"permilagem, percentagem, quota-parte, millesimi, millesimale, millesimali, " +
		"breukdeel, aandeel, stemmen, udział, udziały, حصة, حصص, ملكية",
	FieldEndsOn: "checkout, departure, last day, lease to, lease end date, lease expiration, " +
		"último día, départ, date de fin, fin du séjour, fin du bail, dernier jour, " +
		"Abreise, Abreisedatum, Auszug, Auszugsdatum, Enddatum, Mietende, letzter Tag, " +
		"saída, data de fim, partenza, data di fine, data fine, ultimo giorno, " +
		"vertrek, vertrekdatum, einddatum, laatste dag, wyjazd, wyjazdu, data zakończenia, ostatni dzień, " +
		"مغادرة, تاريخ الانتهاء",
	FieldLocale: "language, langue, Sprache, língua, lingua, taal, język, لغة",
})

// fillers are the words of a heading that do not change what it means.
var fillers = sheet.NewWordSet("of, the, s, e, no, nr, n, num, number, address, value, full, legal, primary, main, " +
	"home, work, personal, preferred, voting, interest, common, undivided, date, in, " +
	"de, del, la, el, número, dirección, electrónico, principal, completo, fecha, cuota, voto, propiedad, " +
	"du, des, d, l, adresse, électronique, généraux, générales, charges, copropriété, " +
	"der, Nummer, privat, do, da, endereço, eletrónico, electrónico, data, " +
	"di, della, indirizzo, elettronica, quota, proprietà, generali, van, het, adres, datum, " +
	"numer, w, nieruchomości, wspólnej, elektroniczna, رقم, عنوان, إلكتروني, كامل, نسبة, تاريخ")

// personWords say whose column it is, as do the words for an owner and a tenant. Alone, they head the name.
var personWords = sheet.NewWordSet("resident, member, guest, occupant, contact, person, " +
	"residente, vecino, socio, huésped, titular, contacto, résident, Bewohner, Mitglied, Gast, Kontakt, " +
	"morador, contato, contatto, intestatario, bewoner, lid, mieszkaniec, ساكن, عضو")

// thirdPartyWords head a column that is about someone or something else, whatever it holds.
var thirdPartyWords = sheet.NewWordSet("emergency, manager, management, agent, agency, spouse, partner, assistant, " +
	"parent, guardian, kin, proxy, attorney, company, referred, by, cc, bill, billing, old, former, previous, " +
	"occupancy, occupied, " +
	"emergencia, administrador, gestor, agencia, cónyuge, representante, anterior, ocupación, " +
	"urgence, syndic, gérant, agence, conjoint, mandataire, ancien, occupation, " +
	"Notfall, Notfallkontakt, Verwalter, Verwaltung, Hausverwaltung, Makler, Vertreter, Nutzung, " +
	"síndico, cônjuge, procurador, emergenza, amministratore, coniuge, delegato, " +
	"noodcontact, beheerder, makelaar, zarządca, pełnomocnik, طوارئ, وكيل, مدير")

// FieldOf gives what a folded heading can only mean, or "".
func FieldOf(folded string) Field { return usualHeaders[folded] }
