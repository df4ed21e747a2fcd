package demo

// The community and its people are fiction.

var residents = []struct {
	name  string
	email string
	unit  string
	share float64
}{
	{"Ana Ruiz", "ana@example.com", "A-101", 14.5},
	{"Ben Okafor", "ben@example.com", "A-102", 12},
	{"Chloé Martin", "chloe@example.com", "A-201", 16.25},
	{"David Kowalski", "david@example.com", "A-202", 12},
	{"Elif Demir", "elif@example.com", "B-101", 15.25},
	{"佐藤花子", "hanako@example.com", "B-102", 12},
	{"Rahul Mehta", "rahul@example.com", "B-201", 18},
}

// documentText is what a sample document says.
type documentText struct {
	title   string
	summary string
	pages   []string
}

var bylawsText = documentText{
	title:   "Bylaws of the owners' association",
	summary: "The rules that every owner has agreed to.",
	pages: []string{
		"1. Purpose. The association keeps the common parts of Harbour View Residences in good order, and shares " +
			"their cost among the owners.\n" +
			"2. Shares. Each apartment has a share, fixed by its floor area. Costs are divided and votes are weighed " +
			"by these shares.\n" +
			"3. The assembly. The owners meet at least once a year. The board sends the agenda fourteen days " +
			"before.\n" +
			"4. Decisions. Ordinary decisions need more than half of the shares. Works that change the building need " +
			"two thirds.\n" +
			"5. The board. Three owners serve for two years. They keep the accounts and carry out what the assembly " +
			"decides.",
		"6. Quiet hours. Between ten at night and seven in the morning, no noise may be heard in another " +
			"apartment.\n" +
			"7. Guests. An owner may book the guest suite for up to sixty days a year. Guests from abroad are " +
			"registered as the law requires.\n" +
			"8. Changes. These bylaws change only by a decision of two thirds of the shares.",
	},
}

var minutesText = documentText{
	title:   "Minutes of the annual assembly",
	summary: "Approves the accounts, the budget and the repair of the roof.",
	pages: []string{
		"The assembly met in the garden room. Six of the seven apartments were present.\n" +
			"1. Accounts. The treasurer showed last year's accounts, which close with a surplus of 3,140. They were " +
			"approved.\n" +
			"2. Budget. The monthly fee stays as it is. The surplus goes to the reserve fund.\n" +
			"3. Roof. The inspection found damp under the north slope. The owners accepted the lower of two offers, " +
			"for 18,600, to be paid from the reserve fund.\n" +
			"4. Next meeting. The board will report on the roof within three months.\n" +
			"These minutes take effect once owners with two thirds of the shares have signed them.",
	},
}

var insuranceText = documentText{
	title:   "Building insurance policy",
	summary: "Covers fire, water and liability. To be renewed each year.",
	pages: []string{
		"Insured: the owners' association of Harbour View Residences.\n" +
			"Covered: the building and its common parts, against fire, storm and water damage, and the association's " +
			"liability to others.\n" +
			"Not covered: the contents of apartments, and damage from lack of upkeep.\n" +
			"Report any damage within seven days.",
	},
}

var inspectionText = documentText{
	title:   "Roof inspection report",
	summary: "Damp under the north slope, with the readings as evidence.",
	pages: []string{
		"The roof was inspected from the attic and from above, in dry weather.\n" +
			"Tiles. About forty tiles on the north slope are cracked or have slipped.\n" +
			"Timber. Two rafters near the north gutter are damp. They are sound, and will dry once the leak is " +
			"closed.\n" +
			"Advice. Replace the underlay of the north slope before next winter.",
	},
}

var readingsText = documentText{
	title:   "Moisture readings",
	summary: "Readings at the rafters by the north gutter",
	pages: []string{
		"Rafter 3, north: 24 percent.\n" +
			"Rafter 4, north: 27 percent.\n" +
			"Rafter 3, south: 13 percent.",
	},
}

var visaText = documentText{
	title:   "Visa of Lena Fischer",
	summary: "A visitor's visa for the stay in the guest suite.",
	pages: []string{
		"SPECIMEN. This is not a real visa.\n" +
			"Holder: Lena Fischer\n" +
			"Kind: visitor, single entry",
	},
}

var registrationText = documentText{
	title: "Guest registration",
	pages: []string{
		"The law has us record who stays here, and keep this form for three years. Type your details as your passport " +
			"or identity card shows them. We take no copy of it.",
	},
}

var proxyText = documentText{
	title: "Proxy for the assembly",
	pages: []string{
		"I cannot attend the assembly of Harbour View Residences on the day below. I ask the person named here to " +
			"speak and to vote for my apartment, at that assembly only.",
	},
}
