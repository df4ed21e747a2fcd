package e2e_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"

	"go.yaml.in/yaml/v3"
)

// compose stands in for `docker compose`. It runs a container's commands on this machine, with the user, the working
// folder and the variables of the Dockerfile and compose.yaml. Volumes are folders, and nothing else can be written.
type compose struct {
	t *testing.T
	// host is where compose.yaml would be, and root holds the volumes and the program.
	host string
	root string
	// variables are the operator's shell's.
	variables []string

	dockerfile string
	file       composeFile
	server     *node
}

type composeFile struct {
	Services struct {
		Countersign struct {
			Environment map[string]string
			Volumes     []string
		}
	}
	Networks struct {
		Default struct {
			IPAM struct{ Config []struct{ Gateway string } }
		}
	}
}

func newCompose(t *testing.T) *compose {
	c := &compose{t: t, host: t.TempDir(), root: sharedTempDir(t), dockerfile: string(readFile(t, "../Dockerfile"))}
	_, c.dockerfile, _ = strings.Cut(c.dockerfile, "\nFROM debian")
	check(t, yaml.Unmarshal(readFile(t, "../compose.yaml"), &c.file))
	check(t, os.WriteFile(filepath.Join(c.host, ".env"), nil, 0o600))
	check(t, os.Mkdir(filepath.Join(c.root, "read-only"), 0o555))
	// A process of its own writes the copy, since a file that this one has open for writing cannot be run.
	check(t, exec.Command("install", "-m", "755", binary, filepath.Join(c.root, "countersign")).Run())
	return c
}

// inImage gives the pattern's first group in the Dockerfile, or nothing.
func (c *compose) inImage(pattern string) string {
	if match := regexp.MustCompile(`(?m)` + pattern).FindStringSubmatch(c.dockerfile); match != nil {
		return match[1]
	}
	return ""
}

// account stands for the image's user. That and this have no rights, and an entry in /etc/passwd, which initdb needs.
func (c *compose) account() *syscall.Credential {
	const nobody = 65534
	if c.inImage(`^USER (\d+)`) != c.inImage(`useradd --uid (\d+) .*countersign`) {
		c.t.Fatal("the image does not run as the user that it makes")
	}
	if os.Geteuid() != 0 {
		return nil
	}
	return &syscall.Credential{Uid: nobody, Gid: nobody}
}

// onThisMachine replaces the paths of volumes. A new one belongs to the user only if the image gave them its folder.
func (c *compose) onThisMachine(text string) string {
	_, project, _ := strings.Cut(strings.TrimSpace(string(readFile(c.t, filepath.Join(c.host, ".env")))), "=")
	owned := strings.Fields(c.inImage(`install -d -o countersign -g countersign -m 700 (.*)`))
	for _, volume := range c.file.Services.Countersign.Volumes {
		name, target, _ := strings.Cut(volume, ":")
		dir := filepath.Join(c.root, project+"_"+name)
		if !slices.Contains(owned, target) {
			dir = filepath.Join(c.root, "read-only")
		} else if os.Mkdir(dir, 0o700) == nil && c.account() != nil {
			check(c.t, os.Chown(dir, int(c.account().Uid), int(c.account().Gid)))
		}
		text = regexp.MustCompile(`(^|[ =])`+target+`\b`).ReplaceAllString(text, "${1}"+dir)
	}
	return text
}

// container differs from the real one in its port, and in that the host connects from loopback and not the gateway.
func (c *compose) container() installation {
	env := []string{"PATH=" + c.root + ":" + os.Getenv("PATH")}
	for _, variable := range strings.Fields(c.inImage(`^ENV (.*)`)) {
		env = append(env, c.onThisMachine(variable))
	}
	gateway := c.file.Networks.Default.IPAM.Config[0].Gateway
	for name, value := range c.file.Services.Countersign.Environment {
		value = regexp.MustCompile(`\$\{\w+:-(.*)\}`).ReplaceAllString(value, "$1")
		env = append(env, name+"="+strings.Replace(value, gateway, "127.0.0.1", 1))
	}

	s := installation{t: c.t, binary: filepath.Join(c.root, "countersign"), env: env, account: c.account()}
	// Commands run in the parent of dir.
	s.dir = filepath.Join(c.root, "read-only", "unused")
	if workdir := c.inImage(`^WORKDIR (\S+)`); workdir != "" {
		s.dir = filepath.Join(c.onThisMachine(workdir), "unused")
	}
	address := freeAddress(c.t)
	if c.server != nil {
		address = strings.TrimPrefix(c.server.url, "http://")
	}
	// The image has neither program.
	return s.with("LISTEN="+address, "PUBLIC_URL=http://"+address, "TESSERACT=off", "LIBREOFFICE=off")
}

var (
	composeExec = regexp.MustCompile(`^docker compose exec (?:-T )?countersign (.*)$`)
	composeRun  = regexp.MustCompile(`^docker compose run --rm (?:-T )?(?:--entrypoint (\S+) )?countersign (.*)$`)
	composeCopy = regexp.MustCompile(`^docker compose cp countersign:(\S+) (\S+)$`)
)

// run gives what one line of the manual prints.
func (c *compose) run(line string) string {
	c.t.Helper()
	switch {
	case line == "docker compose up -d":
		c.server = c.container().serve()
		return ""
	case line == "docker compose stop" || line == "docker compose down":
		c.server.stop()
		c.server = nil
		return ""
	case composeExec.MatchString(line):
		if c.server == nil {
			c.t.Fatalf("%s needs a running server", line)
		}
		return c.runInContainer(composeExec.FindStringSubmatch(line)[1])
	case composeRun.MatchString(line):
		match := composeRun.FindStringSubmatch(line)
		entrypoint := match[1]
		if entrypoint == "" {
			entrypoint = c.inImage(`^ENTRYPOINT \["(\w+)"\]`)
		}
		return c.runInContainer(entrypoint + " " + match[2])
	case composeCopy.MatchString(line):
		line = c.onThisMachine(composeCopy.ReplaceAllString(line, "cp $1 $2"))
	case strings.HasPrefix(line, "docker"):
		c.t.Fatalf("the test does not know the command %s", line)
	}

	onHost := exec.Command("sh", "-ec", line)
	onHost.Dir = c.host
	return c.output(onHost)
}

func (c *compose) runInContainer(command string) string {
	c.t.Helper()
	command, input, hasInput := strings.Cut(command, " <")
	s := c.container()
	s.binary = "sh"
	s.env = append(s.env, c.variables...)
	cmd := s.command(c.t.Context(), "-ec", c.onThisMachine(command))
	if hasInput {
		cmd.Stdin = strings.NewReader(string(readFile(c.t, filepath.Join(c.host, input))))
	}
	return c.output(cmd)
}

func (c *compose) output(cmd *exec.Cmd) string {
	c.t.Helper()
	var problems strings.Builder
	cmd.Stderr = &problems
	printed, err := cmd.Output()
	if err != nil {
		c.t.Fatalf("%s: %v\n%s%s", cmd, err, printed, problems.String())
	}
	return string(printed)
}
