package roster

import (
	"slices"
	"strings"
	"testing"
)

func unread(roster Roster) string {
	var headings []string
	for _, column := range roster.Columns {
		if column.Field == "" {
			headings = append(headings, column.Heading)
		}
	}
	return strings.Join(headings, "|")
}

func expectUnread(t *testing.T, roster Roster, want string) {
	t.Helper()
	if got := unread(roster); got != want {
		t.Errorf("the unread columns are %q, want %q", got, want)
	}
}

func TestHeadingsInEachLanguage(t *testing.T) {
	want := Row{
		Name: "Ana Ruiz", Email: "ana@example.com", Unit: "N 4", ShortUnit: "4", Relation: "OCCUPANT", Tenure: Tenant,
		Share: "2.5", EndsOn: "2031-03-25", Locale: "de",
	}
	for _, c := range []struct{ headings, words string }{
		{
			"First;Last;Primary E-mail;Bldg;Unit #;Resident Type;% Interest;Lease To;Language",
			"Renter;German",
		},
		{
			"Nombre;Apellidos;Email de contacto;Bloque;Nº de vivienda;Tipo;Coef. (%);Último día;Idioma",
			"Inquilina;Alemán",
		},
		{
			"Prénom;Nom;Adresse mail;Bât.;N° de lot;Qualité;Tantièmes généraux;Date de départ;Langue",
			"Locataire;Allemand",
		},
		{
			"Vorname;Name;E-Mail-Adresse;Haus;WE-Nr.;Status;MEA in 1000;Auszug;Sprache",
			"Mieterin;Deutsch",
		},
		{
			"Nome;Apelido;Endereço de e-mail;Bloco;Fração;Condição;Permilagem;Data de saída;Língua",
			"Locatário;Alemão",
		},
		{
			"Nome;Cognome;Indirizzo di posta elettronica;Palazzina;Interno;Titolo;Millesimi;Partenza;Lingua",
			"Conduttore;Tedesco",
		},
		{
			"Voornaam;Achternaam;E-mailadres;Gebouw;Appartement;Soort;Breukdeel;Einddatum;Taal",
			"Huurder;Duits",
		},
		{
			"Imię;Nazwisko;Adres e-mail;Budynek;Nr lokalu;Typ;Udział w nieruchomości;Data wyjazdu;Język",
			"Najemca;Niemiecki",
		},
		{
			"الاسم;اسم العائلة;البريد الالكتروني;المبنى;رقم الشقة;الصفة;نسبة الملكية;تاريخ المغادرة;اللغة",
			"مستأجر;الألمانية",
		},
	} {
		t.Run(c.headings, func(t *testing.T) {
			tenant, language, _ := strings.Cut(c.words, ";")
			roster := read(t, c.headings+"\nAna;Ruiz;ana@example.com;N;4;"+tenant+";2,5;25/03/2031;"+language)
			expectUnread(t, roster, "")
			expectRows(t, roster, want)
		})
	}
}

func TestExportsOfOtherPrograms(t *testing.T) {
	ana := Row{Name: "Ana Ruiz", Email: "ana@example.com"}
	for name, c := range map[string]struct {
		file   string
		want   Row
		unread string
	}{
		"the console": {
			"Line,Name,E-mail address,Role,Unit,Relation,Voting share,Last day of the stay\n" +
				"2,Ana,,guest,S,Unit owner,2.5,2031-03-25",
			Row{
				Name: "Ana", Role: "guest", Unit: "S", Relation: "OCCUPANT", Tenure: Owner, Share: "2.5",
				EndsOn: "2031-03-25",
			},
			"Line",
		},
		"the console in Spanish": {
			"Nombre;Correo electrónico;Unidad;Coeficiente;Último día de la estancia\nAna;;S;2,5;2031-03-25",
			Row{Name: "Ana", Unit: "S", Share: "2.5", EndsOn: "2031-03-25"}, "",
		},
		"Google": {
			"First Name,Last Name,Phonetic First Name,Organization Name,E-mail 1 - Label,E-mail 1 - Value," +
				"E-mail 2 - Value,Relation 1 - Value\nAna,Ruiz,,Acme,* Home,ana@example.com ::: a@example.org,b@example.com,Bo",
			ana, "Organization Name|E-mail 1 - Label|E-mail 2 - Value|Relation 1 - Value",
		},
		"Google's older form": {
			"Name,Given Name,Additional Name,Family Name,E-mail 1 - Type,E-mail 1 - Value\n" +
				"Ana Ruiz,Ana,,Ruiz,*,ana@example.com",
			ana, "E-mail 1 - Type",
		},
		"Outlook": {
			"Title,First Name,Middle Name,Last Name,Manager's Name,E-mail Address,E-mail Type,E-mail Display Name," +
				"E-mail 2 Address\n,Ana,,Ruiz,Bo,ana@example.com,SMTP,Ana (ana@example.com),b@example.com",
			ana, "Manager's Name|E-mail Type|E-mail Display Name|E-mail 2 Address",
		},
		"Outlook in French": {
			"Prénom,Deuxième prénom,Nom,Adresse de messagerie,Adresse de messagerie 2\nAna,,Ruiz,ana@example.com,", ana, "",
		},
		"a property manager": {
			"Unit Type,Unit #,Homeowner Name,Owner E-mail,Tenant E-mail,Ownership Percentage,Balance\n" +
				"2BR,4,Ana,ana@example.com,t@example.com,2.5%,30",
			Row{Name: "Ana", Email: "ana@example.com", Unit: "4", Tenure: Owner, Share: "2.5"},
			"Unit Type|Tenant E-mail|Balance",
		},
		"a whole name beside Vorname": {"Vorname;Name\nAna;Ana Ruiz", Row{Name: "Ana Ruiz"}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			roster := read(t, c.file)
			expectRows(t, roster, c.want)
			expectUnread(t, roster, c.unread)
		})
	}
}

func TestAHarmlessColumnIsNamedAndStopsNothing(t *testing.T) {
	for heading, value := range map[string]string{
		"Phone": "555", "Emergency contact": "kin@example.com", "Agent e-mail": "agent@example.com",
		"E-mail opt-in": "yes", "Mail preferred": "no", "Share price": "30", "Discount": "5%", "Birthday": "1980-03-25",
		"Last date": "2031-03-25", "Occupancy": "Tenant", "Owner paid": "no", "Floor": "2", "Type": "Studio",
		"Contact": "Bo", "Langue": "some Spanish", "Owner 2": "Bo", "Entitlement": "parking",
	} {
		t.Run(heading, func(t *testing.T) {
			roster := read(t, "name,unit,"+heading+",Empty\nAna,4,"+value+",-")
			expectRows(t, roster, Row{Name: "Ana", Unit: "4"})
			expectUnread(t, roster, heading)
		})
	}
}

func TestColumnsAreKnownByWhatTheyHold(t *testing.T) {
	roster := read(t, "name,unit,,Kind,Teil,Fee\nAna,1,ana@example.com,owner,75%,5%\nBo,2,bo@example.com,tenant,25%,5%")
	expectRows(t, roster,
		Row{Name: "Ana", Email: "ana@example.com", Unit: "1", Relation: "OCCUPANT", Tenure: Owner, Share: "75"},
		Row{Name: "Bo", Email: "bo@example.com", Unit: "2", Relation: "OCCUPANT", Tenure: Tenant, Share: "25"})
	expectUnread(t, roster, "Fee")
	expectProblems(t, Roster{Problems: roster.Warnings},
		Problem{1, "Kind", "owners and tenants"}, Problem{1, "(C)", "addresses"}, Problem{1, "Teil", "add up"})

	expectUnread(t, read(t, "name,Office\nAna,o@example.com\nBo,o@example.com\nCy,o@example.com"), "Office")
	expectUnread(t, read(t, "name,A,B\nAna,a@example.com,b@example.com"), "A|B")

	roster = read(t, "name,Einheit,Zimmer\nAna,1,2")
	expectUnread(t, roster, "Einheit|Zimmer")
	expectProblems(t, Roster{Problems: roster.Warnings}, Problem{1, "Zimmer", "neither is read"})
}

func TestOwnersAndTenantsAreReadHoweverTheyAreMarked(t *testing.T) {
	for file, want := range map[string][]Tenure{
		"name,Owner/Tenant\nAna,Propriétaire\nBo,huurder\nCy,resident": {Owner, Tenant, ""},
		"name,Signs for unit\nAna,sí\nBo,no\nCy,":                      {Owner, Tenant, ""},
		"name,Is tenant?\nAna,No\nBo,Yes":                              {Owner, Tenant},
		"name,Eigentümer,Mieter\nAna,x,\nBo,,x":                        {"", Tenant},
		"Tenant name,relation\nAna,owner\nBo,":                         {Owner, Tenant},
		"Owner / Tenant name,unit\nAna,1":                              {""},
	} {
		roster := read(t, file)
		expectProblems(t, roster)
		if !slices.EqualFunc(roster.Rows, want, func(row Row, tenure Tenure) bool { return row.Tenure == tenure }) {
			t.Errorf("%q: got %+v", file, roster.Rows)
		}
	}
}

func TestAUnitIsNamedWithItsBuilding(t *testing.T) {
	for file, want := range map[string][]string{
		"name,Building,Unit,Share\nAna,North,101,1\nBo,South,101,2\nCy,South,,": {"North 101", "South 101", ""},
		"name,Block,Unit\nAna,A,A-101\nBo,1,101\nCy,1,1":                        {"A-101", "1 101", "1 1"},
		"nombre;Portal;Escalera;Piso;Puerta\nAna;2;Izq;3;B":                     {"2 Izq 3 B"},
		"nombre;Piso;Departamento\nAna;1;B\nBo;2;B":                             {"1 B", "2 B"},
		"nombre;Piso\nAna;3º B":                                                 {"3º B"},
		"name,Building\nAna,North":                                              {""},
	} {
		roster := read(t, file)
		expectProblems(t, roster)
		if !slices.EqualFunc(roster.Rows, want, func(row Row, unit string) bool { return row.Unit == unit }) {
			t.Errorf("%q: got %+v", file, roster.Rows)
		}
	}

	roster := read(t, "name,Building,Unit\nAna,North,101\nBo,,102")
	expectProblems(t, Roster{Problems: roster.Warnings}, Problem{3, "Building", "has none"})
}

func TestTheUserAssignsColumns(t *testing.T) {
	const file = "List of 2031\nWho;Where;Mail;Mail;;Share\nAna;4;a@example.com;b@example.com;7;9"
	assigned := func(assignments ...Assignment) (Roster, error) {
		return Read(strings.NewReader(file), int64(len(file)), assignments...)
	}

	roster, err := assigned(Assignment{"who", FieldName}, Assignment{"Where", FieldUnit},
		Assignment{"Mail (D)", FieldEmail}, Assignment{"(E)", FieldShare}, Assignment{"Share", ""})
	noError(t, err)
	expectRows(t, roster, Row{Name: "Ana", Email: "b@example.com", Unit: "4", Share: "7"})
	expectUnread(t, roster, "Mail|Share")
	if want := (Column{Heading: "Where", Field: FieldUnit, Example: "4"}); roster.Columns[1] != want {
		t.Errorf("got %+v", roster.Columns)
	}

	for words, assignments := range map[string][]Assignment{
		"no column":   {{"Whom", FieldName}},
		"not a field": {{"Who", "line"}},
		"twice":       {{"Who", FieldName}, {"Who", ""}},
		"Only one":    {{"Who", FieldName}, {"Where", FieldName}},
	} {
		if _, err := assigned(assignments...); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%v gave %v", assignments, err)
		}
	}

	roster = read(t, "List\nWho;Where\nAna;4")
	expectProblems(t, roster, Problem{2, "", "which column"})
	expectUnread(t, roster, "Who|Where")
}
