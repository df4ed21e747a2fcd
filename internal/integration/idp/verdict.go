package idp

import "strings"

// verdict is what a provider says of whether an address is verified. Saying nothing is not saying no.
type verdict int

const (
	unsaid verdict = iota
	verified
	denied
)

// UnmarshalJSON takes each way in which providers write true. Any other value but null is a denial.
func (v *verdict) UnmarshalJSON(data []byte) error {
	switch strings.Trim(string(data), `"`) {
	case "null":
		*v = unsaid
	case "true", "True", "1":
		*v = verified
	default:
		*v = denied
	}
	return nil
}

// and joins two verdicts on one address. A denial always wins.
func (v verdict) and(other verdict) verdict { return max(v, other) }

// counts says whether the address may link an account. The operator's word only fills a silence.
func (v verdict) counts(trustEmails bool) bool {
	return v == verified || (v == unsaid && trustEmails)
}
