package e2e_test

import (
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestManualHasEverySetting(t *testing.T) {
	t.Parallel()
	s := newInstallation(t)
	manual := string(readFile(t, "../docs/operations.md"))
	var settings []string
	commandLine := regexp.MustCompile(`(?m)^  ([a-z]+(?: [a-z]+)?)  `)
	for _, command := range commandLine.FindAllStringSubmatch(s.run("--help"), -1) {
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
	pages, err := filepath.Glob("../docs/*.md")
	check(t, err)
	// That page has the variables of the console's development server.
	pages = slices.DeleteFunc(pages, func(path string) bool { return path == "../docs/console.md" })
	for _, path := range append(pages, "../compose.yaml", "../Dockerfile") {
		for _, name := range regexp.MustCompile(`COUNTERSIGN_\w+`).FindAllString(string(readFile(t, path)), -1) {
			if !slices.Contains(settings, name) {
				t.Errorf("%s names %s, which is no setting", path, name)
			}
		}
	}
	if version := s.run("--version"); !regexp.MustCompile(`^countersign \S+\n$`).MatchString(version) {
		t.Errorf("--version gave %q", version)
	}
}

func TestEverySettingIsAFlagAndAVariable(t *testing.T) {
	t.Parallel()
	_, flags, _ := strings.Cut(newInstallation(t).run("serve", "--help"), "Print the version.")
	flags = strings.Join(strings.Fields(flags), " ")
	if !strings.Contains(flags, `--listen="127.0.0.1:8080"`) {
		t.Errorf("the default address is another: %s", flags)
	}
	for _, flag := range strings.Split(flags, " --")[1:] {
		name := regexp.MustCompile(`^[a-z0-9-]+`).FindString(strings.TrimPrefix(flag, "[no-]"))
		variable := "COUNTERSIGN_" + strings.ToUpper(strings.ReplaceAll(name, "-", "_"))
		if !strings.Contains(flag, "($"+variable+")") {
			t.Errorf("--%s lacks the variable %s", name, variable)
		}
	}
}

func TestTheDefaultDataFolderIsInTheWorkingDirectory(t *testing.T) {
	t.Parallel()
	named := newInstallation(t)
	unnamed := named
	unnamed.env = slices.DeleteFunc(slices.Clone(named.env), func(setting string) bool {
		return strings.HasPrefix(setting, "COUNTERSIGN_DATA_DIR=")
	})
	unnamed.run("org", "create", "--name", "Harbour View", "--admin-email", "ana@example.com")
	// An installation's commands run in the parent of its folder.
	report := named.with("DATA_DIR=" + named.path("../countersign-data")).run("audit")
	if !strings.Contains(report, " 1 organization,") {
		t.Errorf("the audit says: %s", report)
	}
}

func TestSignaturesAreNeverCalledAdvancedOrQualified(t *testing.T) {
	t.Parallel()
	claim := regexp.MustCompile(`(?i)\b(advanced|qualified|avanzadas?|cualificadas?)\b`)
	denial := regexp.MustCompile(`(not|neither) advanced n?or qualified`)
	for _, root := range []string{"../README.md", "../docs", "../web/src", "../internal/integration/mailer"} {
		check(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil {
				return err
			}
			if entry.Name() == "node_modules" {
				return fs.SkipDir
			}
			if entry.IsDir() {
				return nil
			}
			text := strings.Join(strings.Fields(string(readFile(t, path))), " ")
			if word := claim.FindString(denial.ReplaceAllString(text, "")); word != "" {
				t.Errorf("%s says %q", path, word)
			}
			return nil
		}))
	}
}
