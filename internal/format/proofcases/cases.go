// Package proofcases makes the one set of good and altered files to which both verifiers are held: `countersign
// verify`, and the page in web/src/verify. Its functions panic if they fail.
//
// An altered case is a good one with one thing changed. Many are signed with the organization's own key, as a faulty or
// dishonest server could, so that the check behind the signature's is reached.
package proofcases

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

// Problem is why a file must be refused. The values are those of the page's verifier.
type Problem string

// The problems. A good file has none.
const (
	Unknown       Problem = "unknown"
	Malformed     Problem = "malformed"
	OtherKey      Problem = "otherKey"
	Altered       Problem = "altered"
	Contradictory Problem = "contradictory"
	Unwitnessed   Problem = "unwitnessed"
)

// Case is a file, and what a verifier must make of it.
type Case struct {
	Name    string `json:"name"`
	Content []byte `json:"-"`
	// Path is where Write has put the content.
	Path string `json:"path"`
	// Key is the organization's verifier key.
	Key string `json:"key"`
	// Witnesses are the keys of those who are demanded.
	Witnesses []string `json:"witnesses,omitempty"`
	Problem   Problem  `json:"problem,omitempty"`
	// Intact, if set, are the signers whose receipts still hold in a PDF that is refused.
	Intact []string `json:"intact,omitempty"`
	Facts  Facts    `json:"facts"`
}

// Facts are what a verifier must report of a good file.
type Facts struct {
	// Signers are the names in the receipts, in their order.
	Signers []string `json:"signers,omitempty"`
	// Outcomes are those of a vote's questions.
	Outcomes []string `json:"outcomes,omitempty"`
	// Witnessed has the earliest of the witnesses' times for each receipt, and then for the outcome.
	Witnessed []string `json:"witnessed,omitempty"`
	// Caveat is REVOKED, EXPIRED, CALLED_OFF, NO_QUORUM, DISPUTED or empty.
	Caveat string `json:"caveat,omitempty"`
}

// All takes the folder that has one folder for each release, with what that handed out.
func All(releases string) []Case {
	return slices.Concat(
		receiptCases(),
		sealCases(),
		countCases(),
		voteCases(),
		revisionCases(),
		witnessCases(),
		passkeyCases(),
		releaseCases(releases),
	)
}

// Write saves each case in a folder, and lists them there in cases.json.
func Write(folder string, cases []Case) {
	for i := range cases {
		cases[i].Path = filepath.Join(folder, fmt.Sprintf("case-%03d", i))
		check(os.WriteFile(cases[i].Path, cases[i].Content, 0o600))
	}
	check(os.WriteFile(filepath.Join(folder, "cases.json"), must(json.Marshal(cases)), 0o600))
}

func good(name string, content []byte, facts Facts) Case {
	return Case{Name: name, Content: content, Key: ownKey.VerifierKey(), Facts: facts}
}

func bad(name string, problem Problem, content []byte) Case {
	return Case{Name: name, Content: content, Key: ownKey.VerifierKey(), Problem: problem}
}

// within names the kind of file in each case's name.
func within(kind string, cases ...Case) []Case {
	for i := range cases {
		cases[i].Name = kind + ": " + cases[i].Name
	}
	return cases
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
