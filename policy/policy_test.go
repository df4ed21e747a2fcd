package policy

import (
	"testing"

	"github.com/countersign-io/countersign/internal/domain"
)

func newPolicy(t *testing.T) *Policy {
	t.Helper()
	p, err := New()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// internal/service/authz checks the whole table against a model. Here each rule decides once, so that none is dead or
// misnamed.
func TestEachRuleDecidesSomething(t *testing.T) {
	t.Parallel()
	p := newPolicy(t)
	const edit, view = domain.LevelEdit, domain.LevelView
	cases := map[string]struct {
		facts     Facts
		action    domain.DocumentAction
		isAllowed bool
	}{
		"blocked":         {Facts{Level: domain.LevelBlock, IsAdministrator: true}, domain.ActionView, false},
		"link-signer":     {Facts{Level: view, ByLink: true, IsSigner: true}, domain.ActionDownload, true},
		"link":            {Facts{Level: edit, ByLink: true, IsAdministrator: true}, domain.ActionView, false},
		"level-view-only": {Facts{Level: view, Relations: domain.IsCreator}, domain.ActionManage, false},
		"draft-level":     {Facts{Level: view, IsDraft: true, IsAdministrator: true}, domain.ActionView, false},
		"erased-content": {
			Facts{Level: edit, Status: domain.Erasing, IsAdministrator: true},
			domain.ActionDownload,
			false,
		},
		"administrator": {Facts{Level: edit, Status: domain.Erasing, IsAdministrator: true}, domain.ActionView, true},
		"erased-signer": {Facts{Level: view, Status: domain.Deleted, IsSigner: true}, domain.ActionView, true},
		"erased": {
			Facts{Level: edit, Status: domain.Erasing, IsSigner: true, Relations: domain.IsCreator},
			domain.ActionView,
			false,
		},
		"shared-signer": {
			Facts{Level: edit, IsPersonal: true, SharesMailbox: true, IsSigner: true},
			domain.ActionDownload,
			true,
		},
		"shared-mailbox": {
			Facts{Level: edit, IsPersonal: true, SharesMailbox: true, Relations: domain.IsSubject},
			domain.ActionView,
			false,
		},
		"creator": {
			Facts{Level: edit, CanPublish: true, IsDraft: true, Relations: domain.IsCreator},
			domain.ActionManage,
			true,
		},
		"former-publisher": {Facts{Level: edit, Relations: domain.IsCreator}, domain.ActionDownload, true},
		"subject":          {Facts{Level: edit, IsPersonal: true, Relations: domain.IsSubject}, domain.ActionManage, true},
		"coordinator": {
			Facts{Level: edit, IsPersonal: true, Relations: domain.IsCoordinator},
			domain.ActionManage,
			true,
		},
		"draft": {
			Facts{Level: edit, IsDraft: true, Relations: domain.IsPublicReader | domain.HasViewGrant},
			domain.ActionView,
			false,
		},
		"grant-edit":     {Facts{Level: edit, IsDraft: true, Relations: domain.HasEditGrant}, domain.ActionEdit, true},
		"grant-download": {Facts{Level: view, Relations: domain.HasDownloadGrant}, domain.ActionDownload, true},
		"grant-view":     {Facts{Level: view, Relations: domain.HasViewGrant}, domain.ActionView, true},
		"public":         {Facts{Level: view, Relations: domain.IsPublicReader}, domain.ActionDownload, true},
		"required-role":  {Facts{Level: view, Relations: domain.HasRequiredRank}, domain.ActionDownload, true},
		"signer":         {Facts{Level: view, IsSigner: true}, domain.ActionDownload, true},
		"no-relation": {
			Facts{
				Level:      edit,
				IsPersonal: true,
				Relations:  domain.IsCreator | domain.IsPublicReader | domain.HasRequiredRank,
			},
			domain.ActionView,
			false,
		},
	}

	rules, err := p.enforcer.GetPolicy()
	if err != nil || len(rules) != len(cases) {
		t.Fatalf("there are %d rules and %d cases (%v)", len(rules), len(cases), err)
	}
	for rule, c := range cases {
		got := p.Explain(c.facts, c.action)
		if got.Rule != rule || got.Allowed != c.isAllowed || got.Reason == "" {
			t.Errorf("%s gave %+v", rule, got)
		}
		if rights := p.Rights(c.facts); rights.Allow(c.action) != c.isAllowed {
			t.Errorf("%s gave the rights %+v", rule, rights)
		}
	}
}

func TestWhatIsUnknownIsDenied(t *testing.T) {
	t.Parallel()
	p := newPolicy(t)
	administrator := Facts{Level: domain.LevelEdit, IsAdministrator: true}
	for _, action := range []domain.DocumentAction{"", "PRINT", "VIEW DOWNLOAD"} {
		if p.Explain(administrator, action).Allowed {
			t.Errorf("the unknown action %q is allowed", action)
		}
	}

	administrator.Level = ""
	if p.Rights(administrator) != (domain.Rights{}) {
		t.Error("a missing level is not BLOCK")
	}
	if _, err := administrator.satisfy("!owner"); err == nil {
		t.Error("an unknown fact is no error")
	}
}
