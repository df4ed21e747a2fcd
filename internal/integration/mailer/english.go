package mailer

var english = language{
	tag: "en",
	months: [12]string{
		"January", "February", "March", "April", "May", "June",
		"July", "August", "September", "October", "November", "December",
	},
	dateFormat: "%[2]s %[1]d, %[3]d",

	expired:         "has expired",
	expiresToday:    "expires today",
	expiresTomorrow: "expires tomorrow",
	expiresInDays:   "expires in %d days",

	untitled: "Untitled document",
	note:     "Note",
	attached: "Your receipt is attached as receipt.json. Keep it: it is your own proof of this signature.",
	copyLink: "Or copy this address into your browser:",
	greeting: phrase{"Hello {name},", "Hello,"},
	footer:   phrase{"Sent by Countersign for {organization}.", "Sent by Countersign."},

	kinds: map[Kind]wording{
		SignInLink: {
			subject: phrase{"Sign in to {organization}", "Sign in to Countersign"},
			heading: "Sign in",
			body:    []phrase{{"Here is the way into your account. Each link works once, for 15 minutes."}},
			button: phrase{
				"Sign in as {name} ({organization})",
				"Sign in as {name}",
				"Sign in to {organization}",
				"Sign in",
			},
			closing: []phrase{{"Do not forward this message. If you did not ask to sign in, you can ignore it."}},
		},
		SigningRequest: {
			subject: phrase{"Please sign: {title}"},
			heading: "Your signature is requested",
			body: []phrase{
				{"{actor} asks you to read and sign “{title}”.", "You are asked to read and sign “{title}”."},
				{"The last day to sign is {deadline}."},
			},
			button: phrase{"Read and sign"},
		},
		SigningReminder: {
			subject: phrase{"Reminder to sign: {title}"},
			heading: "Your signature is still needed",
			body: []phrase{
				{"{actor} asked you to sign “{title}”, and you have not signed yet.", "You have not signed “{title}” yet."},
				{"The last day to sign is {deadline}."},
			},
			button: phrase{"Read and sign"},
		},
		Receipt: {
			subject: phrase{"You signed: {title}"},
			heading: "Your signature is recorded",
			body:    []phrase{{"You signed “{title}” on {signedOn}.", "You signed “{title}”."}},
			button:  phrase{"Open the document"},
			closing: []phrase{{
				"If this was not you, tell {organization} at once.",
				"If this was not you, tell an administrator at once.",
			}},
		},
		PaperReceipt: {
			subject: phrase{"A paper signature was entered in your name: {title}"},
			heading: "Your paper signature is recorded",
			body: []phrase{
				{
					"{actor} recorded that you signed “{title}” on paper.",
					"It was recorded that you signed “{title}” on paper.",
				},
				{"The signature is dated {signedOn}."},
			},
			button: phrase{"Open the document"},
			closing: []phrase{{
				"If you did not sign it, tell {organization} at once.",
				"If you did not sign it, tell an administrator at once.",
			}},
		},
		Completed: {
			subject: phrase{"Signing is complete: {title}"},
			heading: "Signing is complete",
			body:    []phrase{{"“{title}” has the signatures it needs."}, {"It was completed on {signedOn}."}},
			button:  phrase{"Open the document"},
		},
		ExpiryReminder: {
			subject: phrase{"{title} ({about}) {expires}", "{title} {expires}"},
			heading: "Check this expiry date",
			body: []phrase{
				{"“{title}”, which belongs to {about}, {expires}.", "“{title}” {expires}."},
				{"Its last valid day is {expiresOn}."},
			},
			button: phrase{"Open the document"},
		},
	},
}
