package mailer

// english is translated by the catalogues of package i18n.
//
//i18n:messages
var english = phrasebook{
	untitled: "Untitled document",
	note:     "Note",
	attached: "Your receipt is attached as receipt.json. Keep it: it is your own proof of this signature.",
	copyLink: "Or copy this address into your browser:",
	greeting: phrase{"Hello {name},", "Hello,"},
	footer:   phrase{"Sent by Countersign for {organization}.", "Sent by Countersign."},

	copyAttached: "The signed copy is attached as signed.pdf.",
	copyLinked:   "Open the document to download the signed copy.",
	howToDispute: "If this signature is not yours, you can dispute it: open the document, and choose " +
		"“This is not my signature”. Those who manage the document are told, and the record says so for good.",
	sharedAddress: "More than one account has this address, so these links do not show personal documents. " +
		"If that is a mistake, ask an administrator to take the address off the other account.",
	whyConfirm: "If the new address is yours, confirm it. Until then it cannot sign the open requests " +
		"that need a verified identity. The link works for 30 days.",
	token:   phrase{"Token “{label}” of {name}", "Token of {name}"},
	webhook: phrase{"Webhook to {url}"},

	doNotForward: "This link is yours alone: whoever has it can sign in your name. Do not forward it, " +
		"and delete it from a reply.",
	messageFrom: phrase{"Message from {actor}", "Message"},

	isVote:         "Ballots are named, not secret, and cannot be changed.",
	forOneDocument: "It is for one document.",
	forAnyDocument: "It is for every document that is not a personal one.",
	witnessProblems: map[string]string{
		"UNKNOWN_LOG": "It does not know this log. The operator has to register the log with it.",
		"LOG_SHORTER": "It has seen more entries than the log has now. Entries were lost, as after a restore.",
		"LOG_FORKED":  "It has seen other entries than the log has now. The log was restored from a backup, or rewritten.",
		"WRONG_KEY":   "It answers with another key than the one that the operator gave.",
		"REFUSED":     "It gives no reason that the server knows.",
	},
	outcomes: map[string]string{
		"PASSED":    "Passed",
		"FAILED":    "Failed",
		"NO_QUORUM": "Not decided, for lack of turnout",
	},

	voteKinds: map[Kind]wording{
		SigningRequest: {
			subject: phrase{"Please vote: {title}"},
			heading: "Your vote is requested",
			body: []phrase{
				{"{actor} asks you to read “{title}” and vote on it.", "You are asked to read “{title}” and vote on it."},
				{"The last day to vote is {deadline}."},
			},
			button: phrase{"Read and vote"},
		},
		SigningReminder: {
			subject: phrase{"Reminder to vote: {title}"},
			heading: "You can still vote",
			body:    []phrase{{"You have not voted on “{title}” yet."}, {"The last day to vote is {deadline}."}},
			button:  phrase{"Read and vote"},
		},
	},

	kinds: map[Kind]wording{
		VoteClosed: {
			subject: phrase{"The vote has closed: {title}"},
			heading: "The vote has closed",
			body:    []phrase{{"These are the results of the vote on “{title}”."}},
			button:  phrase{"See the count"},
		},
		Excluded: {
			subject: phrase{"A vote from which your unit is excluded: {title}"},
			heading: "Your unit is excluded from a vote",
			body:    []phrase{{"A vote on “{title}” has opened. You can read it, but cannot vote for the unit named here."}},
			button:  phrase{"Open the document"},
		},
		ProxyGiven: {
			subject: phrase{"{about} can now sign for you", "Someone can now sign for you"},
			heading: "You have a proxy",
			body: []phrase{
				{"{actor} entered a paper proxy in your name."},
				{"{about} can sign and vote for you until {expiresOn}.", "Someone can now sign and vote for you."},
			},
			button:  phrase{"See or revoke it"},
			closing: []phrase{{"You can still act first yourself. If you did not give this proxy, revoke it at once."}},
		},
		ProxyHeld: {
			subject: phrase{"You can now sign for {about}", "You can now sign for someone"},
			heading: "You hold a proxy",
			body: []phrase{
				{"You can sign and vote for {about} until {expiresOn}.", "You can now sign and vote for someone."},
			},
			button: phrase{"Open it"},
		},
		ProxyRevoked: {
			subject: phrase{"The proxy of {about} is revoked", "A proxy is revoked"},
			heading: "A proxy is revoked",
			body: []phrase{
				{"A proxy that you held for {about} is revoked.", "A proxy that you held is revoked."},
				{"What you have signed with it stands."},
			},
			button: phrase{"See your proxies"},
		},
		ProxyRequest: {
			subject: phrase{"Please sign as a proxy: {title}"},
			heading: "You can sign for someone",
			body:    []phrase{{"Someone whose proxy you hold is asked to sign “{title}”."}},
			button:  phrase{"Read and sign"},
		},
		NewLink: {
			subject: phrase{"Your new link: {title}"},
			heading: "Here is your new link",
			body:    []phrase{{"Someone asked for a new link to “{title}”. If that was not you, you can ignore this."}},
			button:  phrase{"Open the document"},
		},
		EmailCode: {
			subject: phrase{"Your code for {organization}", "Your code"},
			heading: "Confirm your address",
			body:    []phrase{{"Type these six digits on the page that asks for them. They work for ten minutes."}},
			closing: []phrase{{
				"Give the code to nobody, not even to whoever sent you the document. " +
					"If you did not ask for it, you can ignore this message.",
			}},
		},
		CopyForOthers: {
			subject: phrase{"Signed copy: {title}"},
			heading: "A signed copy for you",
			body: []phrase{{
				"“{title}” has been signed, and {actor} asked that you get a copy.",
				"“{title}” has been signed, and you were named to get a copy.",
			}},
			button: phrase{"Download the copy within 30 days"},
		},
		AreasDropped: {
			subject: phrase{"The fields have lost their places: {title}"},
			heading: "The fields have lost their places",
			body: []phrase{
				{"The new version of “{title}” has other pages than the one before, so its fields are no longer on them."},
				{"Signers are asked for the same values, and the signed copy prints those on its signature sheets."},
			},
			button: phrase{"Open the document"},
		},
		Disputed: {
			subject: phrase{"A signature is disputed: {title}"},
			heading: "A signature is disputed",
			body: []phrase{
				{"{actor} says that the signature in their name on “{title}” is not theirs."},
				{"While signatures are still being collected, it no longer counts. The dispute stays on record."},
			},
			button: phrase{"Open the document"},
		},
		ProviderProblem: {
			subject: phrase{"A problem at the signing provider: {title}"},
			heading: "A problem at the signing provider",
			body: []phrase{
				{"The request to sign “{title}” is no longer as it was sent to Documenso, or a link there has expired."},
				{"A signature counts only from the signer who was asked. The document's Signatures tab says what to do."},
			},
			button: phrase{"Open the document"},
		},
		RequestEnded: {
			subject: phrase{"A new version has ended the signing: {title}"},
			heading: "A new version has ended the signing",
			body: []phrase{
				{"{actor} issued a new version of “{title}”."},
				{"The signing of the version before it is now revoked. Its signatures and its result stay on record."},
			},
			button: phrase{"Open the document"},
		},
		AddressChanged: {
			subject: phrase{"Your e-mail address at {organization} was changed", "Your e-mail address was changed"},
			heading: "Your address was changed",
			body: []phrase{{
				"{actor} changed the address of your account to {newAddress}.",
				"{actor} removed the address of your account.",
				"The address of your account was changed.",
			}},
			button: phrase{"Confirm the new address"},
			closing: []phrase{{
				"If you did not ask for this, tell the other administrators at once: whoever reads the new address can " +
					"sign in as you. You can dispute any signature that is made in your name in that way.",
			}},
		},
		PasskeyEnrolled: {
			subject: phrase{"A passkey was added to your account"},
			heading: "A passkey was added",
			body:    []phrase{{"Whoever has this passkey can now sign in and sign as you."}},
			button:  phrase{"See your passkeys"},
			closing: []phrase{{"If it was not you who added it, remove it and tell an administrator at once."}},
		},
		PasskeyRemoved: {
			subject: phrase{"A passkey was removed from your account"},
			heading: "A passkey was removed",
			body:    []phrase{{"{actor} removed one of your passkeys.", "One of your passkeys was removed."}},
			button:  phrase{"See your passkeys"},
			closing: []phrase{{"The signatures that were made with it stay valid."}},
		},
		WitnessRefused: {
			subject: phrase{"A witness refuses the log of {organization}", "A witness refuses the log"},
			heading: "A witness refuses the log",
			body: []phrase{{
				"The witness {about} does not cosign the log that proves your signatures.",
				"A witness does not cosign the log that proves your signatures.",
			}},
			button:  phrase{"See the witnesses"},
			closing: []phrase{{"Signing goes on, but new receipts lack its cosignature. Ask the operator about it."}},
		},
		AdministratorRemoved: {
			subject: phrase{"{about} is no longer an administrator", "Someone is no longer an administrator"},
			heading: "Check what a former administrator leaves behind",
			body: []phrase{{
				"{about} is no longer an administrator, but may still know the secrets of what is listed here.",
				"A former administrator may still know the secrets of what is listed here.",
			}},
			button:  phrase{"Review them"},
			closing: []phrase{{"You can end them all at once in the console, or with endIssuedCredentials in the API."}},
		},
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
			subject: phrase{"{holder} signed for you: {title}", "You signed: {title}"},
			heading: "Your signature is recorded",
			body: []phrase{{
				"{holder} signed “{title}” for you, as your proxy.",
				"You signed “{title}” on {signedOn}.",
				"You signed “{title}”.",
			}},
			button: phrase{"Open the document"},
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
