package e2e_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestManualHasEverySetting(t *testing.T) {
	t.Parallel()
	s, manual := newSite(t), string(read(t, "../docs/operations.md"))
	var settings []string
	for _, command := range regexp.MustCompile(`(?m)^  ([a-z]+(?: [a-z]+)?)  `).FindAllStringSubmatch(s.run("--help"), -1) {
		if !strings.Contains(manual, "countersign "+command[1]) {
			t.Errorf("docs/operations.md lacks the command %s", command[1])
		}
		help := s.run(append(strings.Fields(command[1]), "--help")...)
		for _, variable := range regexp.MustCompile(`\$(COUNTERSIGN_\w+)`).FindAllStringSubmatch(help, -1) {
			settings = append(settings, variable[1])
		}
	}
	slices.Sort(settings)
	for _, name := range slices.Compact(settings) {
		if !strings.Contains(manual, "\n| `"+name+"` |") {
			t.Errorf("docs/operations.md has no row for %s", name)
		}
	}
	for _, path := range []string{"docs/operations.md", "docs/security.md", "compose.yaml", "Dockerfile"} {
		for _, name := range regexp.MustCompile(`COUNTERSIGN_\w+`).FindAllString(string(read(t, "../"+path)), -1) {
			if !slices.Contains(settings, name) {
				t.Errorf("%s names %s, which is no setting", path, name)
			}
		}
	}
	if version := s.run("--version"); !regexp.MustCompile(`^countersign \S+\n$`).MatchString(version) {
		t.Errorf("--version gave %q", version)
	}
}
