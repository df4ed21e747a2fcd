package store

import (
	"strconv"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// scope is the statement that says for whom the statements after it run.
type scope struct {
	// label starts each statement. PostgreSQL plans a prepared statement again when its role changes, so each role gets
	// its own.
	label string
	sql   string
	args  []any
}

// Every statement is written to have one good plan, by index. Planning each call would cost more than running it.
const plannerSettings = `set_config('plan_cache_mode', 'force_generic_plan', true),
	set_config('enable_seqscan', 'off', true), set_config('enable_memoize', 'off', true), set_config('jit', 'off', true)`

// The owner needs no setting, and its few statements are left to the planner.
var ownerScope = &scope{label: "/* owner */"}

func organizationScope(organization domain.ID) *scope {
	return &scope{
		label: "/* system */",
		sql: `select set_config('role', 'countersign_system', true),
			set_config('countersign.organization', $1, true), ` + plannerSettings,
		args: []any{organization.String()},
	}
}

func viewerScope(v *domain.Viewer, now time.Time) *scope {
	// An array literal. Each id takes 36 bytes and a comma.
	principals := make([]byte, 0, 2+37*len(v.Principals))
	principals = append(principals, '{')
	for i, principal := range v.Principals {
		if i > 0 {
			principals = append(principals, ',')
		}
		principals = principal.Append(principals)
	}
	principals = append(principals, '}')

	// Two lists of resources, with a comma on both sides of each key.
	views := append(make([]byte, 0, 96), ',')
	edits := append(make([]byte, 0, 96), ',')
	for _, resource := range domain.BuiltInResources {
		if v.Views(resource.Key) {
			views = append(views, resource.Key...)
			views = append(views, ',')
		}
		if v.Edits(resource.Key) {
			edits = append(edits, resource.Key...)
			edits = append(edits, ',')
		}
	}

	linkVersion := ""
	if v.Link != nil {
		linkVersion = v.Link.VersionID.String()
	}

	return &scope{
		label: "/* viewer */",
		sql: `select set_config('role', 'countersign_app', true), set_config('countersign.organization', $1, true),
			set_config('countersign.viewer', $2, true), set_config('countersign.principals', $3, true),
			set_config('countersign.now', $4, true), set_config('countersign.views', $5, true),
			set_config('countersign.edits', $6, true), set_config('countersign.link_version', $8, true),
			set_config('countersign.shares_mailbox', $7, true), ` + plannerSettings,
		args: []any{
			v.OrganizationID.String(),
			v.UserID.String(),
			string(principals),
			domain.FormatTime(now),
			string(views),
			string(edits),
			strconv.FormatBool(v.SharesMailbox()),
			linkVersion,
		},
	}
}
