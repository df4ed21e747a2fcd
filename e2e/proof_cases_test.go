package e2e_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/format/proofcases"
)

var (
	reportedSigner     = regexp.MustCompile(`(?m)^"(.*?)" (?:signed|DISPUTED) at `)
	reportedIntact     = regexp.MustCompile(`(?m)^Receipt \d+ still holds: "(.*?)"`)
	reportedWitnessing = regexp.MustCompile(`(?m)^Witnessed: .* existed by (\S+),`)
	reportedOutcome    = regexp.MustCompile(`(?m)^Question \d+: (\w+)\.`)

	verdictOfCaveat = map[string]string{
		"":           "Valid.",
		"REVOKED":    "Genuine, but REVOKED.",
		"EXPIRED":    "Genuine, but EXPIRED.",
		"CALLED_OFF": "Genuine, but CALLED OFF.",
		"NO_QUORUM":  "Genuine, but closed WITHOUT A QUORUM.",
		"DISPUTED":   "Genuine, but DISPUTED.",
	}
)

// web/tests/verify-cases.spec.ts holds the page's verifier to the same cases.
func TestVerifyJudgesEachSharedCase(t *testing.T) {
	t.Parallel()
	cases := proofcases.All(releases)
	proofcases.Write(t.TempDir(), cases)
	s := newInstallation(t)

	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			args := []string{"verify", c.Path, "--key", c.Key}
			for _, witness := range c.Witnesses {
				args = append(args, "--witness", witness)
			}
			report, problem, err := s.try(args...)
			if c.Problem != "" {
				namesIntact := c.Intact == nil || slices.Equal(captured(reportedIntact, problem), c.Intact)
				if !exitedWith(err, 1) || !strings.Contains(problem, c.Path) || !namesIntact {
					t.Errorf("it must be refused as %s, and gave %v: %s%s", c.Problem, err, report, problem)
				}
				return
			}

			isAsExpected := strings.HasPrefix(report, verdictOfCaveat[c.Facts.Caveat]) &&
				slices.Equal(captured(reportedSigner, report), c.Facts.Signers) &&
				slices.Equal(captured(reportedWitnessing, report), c.Facts.Witnessed) &&
				slices.Equal(captured(reportedOutcome, report), c.Facts.Outcomes)
			if err != nil || !isAsExpected {
				t.Errorf("it must give %+v, and gave %v: %s%s", c.Facts, err, report, problem)
			}
		})
	}
}

func captured(pattern *regexp.Regexp, text string) []string {
	var all []string
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		all = append(all, match[1])
	}
	return all
}
