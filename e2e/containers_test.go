package e2e_test

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestTheCommandsForAContainer(t *testing.T) {
	t.Parallel()
	c := newCompose(t)
	var admin *Client
	manual := string(readFile(t, "../docs/containers.md"))
	for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)\n```").FindAllStringSubmatch(manual, -1) {
		for line := range strings.SplitSeq(block[1], "\n") {
			printed := c.run(line)
			if !strings.Contains(line, "org create") {
				continue
			}

			admin = c.server.client(printed)
			c.variables = []string{"USER_ID=" + admin.ID}
			admin.Header = http.Header{"X-Forwarded-For": {"198.51.100.7"}}
			d := publishText(admin, "Bylaws")
			admin.Ask(d, []Vars{{"userId": admin.ID}})
			admin.Sign(d)
		}
	}

	// The last server is the restored one.
	Equal(t, c.server.as(admin).Must(`{ signatures { nodes { ipAddress verification { isValid } } } }`, nil),
		`{"signatures": {"nodes": [{"ipAddress": "198.51.100.7", "verification": {"isValid": true}}]}}`)
}
