package passkeytest

import (
	"github.com/countersign-io/countersign/internal/format/proof"
)

var goodRecipes = []recipe{
	{name: "ES256"},
	{name: "EdDSA", algorithm: proof.EdDSA},
	{name: "RS256", algorithm: proof.RS256},
	{name: "demanded", beforeSigning: demand},
	{name: "values and votes", beforeSigning: fillAndVote},
	{name: "by proxy", beforeSigning: byProxy},
	{name: "origin with a port", beforeSigning: replaceInClientData(`.org"`, `.org:8443"`)},
	{name: "origin with escaped slashes", beforeSigning: replaceInClientData(`//`, `\/\/`)},
	{name: "more client data", beforeSigning: replaceInClientData(`{`, `{"other":{"a":null},`)},
}

// altered is a ballot with values, whose record was changed after the passkey had signed.
func altered(name string, change func(*proof.SignatureRecord)) recipe {
	return recipe{
		name:          name,
		beforeSigning: fillAndVote,
		afterSigning:  func(s *Sample) { change(&s.Record) },
		problem:       "signed something else",
	}
}

var statementRecipes = []recipe{
	altered("other file", func(r *proof.SignatureRecord) { r.Checksum = proof.DataHash("another") }),
	altered("other document", func(r *proof.SignatureRecord) { r.DocumentID = sampleID(99) }),
	altered("other version", func(r *proof.SignatureRecord) { r.VersionID = sampleID(99) }),
	altered("other name", func(r *proof.SignatureRecord) { r.SignerName = "Ben Okafor" }),
	altered("other consent", func(r *proof.SignatureRecord) { r.ConsentText = "I agree to all." }),
	altered("other typed name", func(r *proof.SignatureRecord) { r.DataSHA256 = proof.DataHash("Ben") }),
	altered("other values", func(r *proof.SignatureRecord) { r.ValuesSHA256 = proof.DataHash("others") }),
	altered("other terms", func(r *proof.SignatureRecord) { r.VoteTerms = proof.DataHash("others") }),
	altered("other choice", func(r *proof.SignatureRecord) { r.Votes[1].Choice = proof.ChoiceFor }),
	altered("other question", func(r *proof.SignatureRecord) { r.Votes[0].Text = "Sell the roof?" }),
	altered("vote left out", func(r *proof.SignatureRecord) { r.Votes = r.Votes[:1] }),
	altered("demand added", func(r *proof.SignatureRecord) { r.PasskeysBefore = 3 }),
	altered("other nonce", func(r *proof.SignatureRecord) { r.Passkey.Nonce = "00" }),
	{name: "passed off as by proxy", afterSigning: byProxy, problem: "signed something else"},
	{
		name:          "values hidden in another line",
		beforeSigning: fillAndVote,
		afterSigning: func(s *Sample) {
			s.Record.DataSHA256 += "\nvalues " + s.Record.ValuesSHA256
			s.Record.ValuesSHA256 = ""
		},
		problem: "cannot hold",
	},
}

var enrolmentRecipes = []recipe{
	{name: "no enrolment", afterLogging: func(r *proof.Receipt) { r.Enrolment = nil }, problem: "enrolment is missing"},
	{name: "enrolment not logged", afterLogging: func(r *proof.Receipt) { r.Enrolment.Index = 0 }, problem: "not proved"},
	{name: "needless enrolment", afterSigning: func(s *Sample) { s.Record.Passkey = nil }, problem: "has an enrolment"},
	{name: "other enrolment", afterSigning: func(s *Sample) { s.Enrolment.Salt = "X" }, problem: "not that of"},
	{name: "other user", beforeSigning: func(s *Sample) { s.Enrolment.UserID = sampleID(99) }, problem: "someone else's"},
	{
		name:          "other organization",
		beforeSigning: func(s *Sample) { s.Enrolment.OrganizationID = sampleID(99) },
		problem:       "someone else's",
	},
	{name: "on paper", beforeSigning: func(s *Sample) { s.Record.Method = "MANUAL_PAPER" }, problem: "not given in"},
	{name: "enrolled later", beforeSigning: func(s *Sample) { s.EnrolmentIndex = 6 }, problem: "after the signature"},
	{
		name:          "enrolled after the demand",
		beforeSigning: demand,
		afterSigning:  func(s *Sample) { s.EnrolmentIndex = s.Record.PasskeysBefore },
		problem:       "after the request",
	},
	{
		name:          "demand after the signature",
		beforeSigning: func(s *Sample) { s.Record.PasskeysBefore = s.Index + 1 },
		problem:       "earlier in the log",
	},
	{
		name:          "demanded and missing",
		beforeSigning: demand,
		afterSigning:  func(s *Sample) { s.Record.Passkey = nil },
		afterLogging:  func(r *proof.Receipt) { r.Enrolment = nil },
		problem:       "demanded a passkey",
	},
	{
		name: "demanded and by proxy",
		beforeSigning: func(s *Sample) {
			demand(s)
			byProxy(s)
		},
		problem: "by proxy",
	},
}

var assertionRecipes = []recipe{
	{
		name:          "other key",
		beforeSigning: func(s *Sample) { s.Authenticator.Key = New(proof.ES256, "", "").Key },
		problem:       "did not make this signature",
	},
	{name: "other algorithm", beforeSigning: func(s *Sample) { s.Enrolment.Algorithm = proof.EdDSA }, problem: "not one"},
	{name: "not base64", afterSigning: func(s *Sample) { s.Record.Passkey.Signature += "\n" }, problem: "base64"},
	{name: "other host", beforeSigning: func(s *Sample) { s.Authenticator.RPID = "example.org" }, problem: "for another"},
	{name: "not verified", beforeSigning: func(s *Sample) { s.Authenticator.Flags = UserPresent }, problem: "its user"},
	{name: "not present", beforeSigning: func(s *Sample) { s.Authenticator.Flags = UserVerified }, problem: "its user"},
	{name: "other origin", beforeSigning: replaceInClientData(`.org"`, `.org.example.net"`), problem: "page of another"},
	{name: "not an assertion", beforeSigning: replaceInClientData(`.get`, `.create`), problem: "not that of an"},
	{name: "two challenges", beforeSigning: replaceInClientData(`{`, `{"challenge":"",`), problem: "twice"},
}
