package people_test

import (
	"os"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// refusal is an input, with the code and the field of the error that it must give.
type refusal struct {
	code  domain.ErrorCode
	field string
	input Vars
}

func expectRefusals(c *Client, mutation string, defaults Vars, refusals []refusal) {
	c.T.Helper()
	for _, r := range refusals {
		if got := c.Fails(r.code, mutation, Input(defaults, r.input)); got.Get("extensions.field").String() != r.field {
			c.T.Errorf("%.100v must name the field %q, and gave %s", r.input, r.field, got.Raw)
		}
	}
}
