// Package policy decides what a user may do with a document. Casbin evaluates the fixed table in rules.csv against
// facts that the caller has loaded; the package does no I/O.
package policy

import (
	_ "embed"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/casbin/casbin/v2"
	"github.com/casbin/casbin/v2/model"

	"github.com/countersign-io/countersign/internal/domain"
)

var (
	//go:embed model.conf
	modelText string
	//go:embed rules.csv
	rulesText string
)

// Policy is safe for concurrent use.
type Policy struct {
	enforcer *casbin.Enforcer
	// The table never changes and facts have few values, so a decision can be kept for good.
	mu      sync.RWMutex
	decided map[Facts]domain.Rights
}

// New loads the rule table.
func New() (*Policy, error) {
	parsed, err := model.NewModelFromString(modelText)
	if err != nil {
		return nil, err
	}
	enforcer, err := casbin.NewEnforcer(parsed)
	if err != nil {
		return nil, err
	}
	enforcer.AddFunction("among", func(args ...any) (any, error) {
		return slices.Contains(strings.Fields(args[1].(string)), args[0].(string)), nil
	})
	enforcer.AddFunction("hold", func(args ...any) (any, error) { return args[0].(Facts).hold(args[1].(string)) })

	reader := csv.NewReader(strings.NewReader(rulesText))
	reader.Comment, reader.TrimLeadingSpace = '#', true
	rules, err := reader.ReadAll()
	if err != nil {
		return nil, err
	}
	for _, rule := range rules {
		if _, err := (Facts{}).hold(rule[1]); err != nil {
			return nil, fmt.Errorf("rule %s: %w", rule[0], err)
		}
	}
	if _, err := enforcer.AddPolicies(rules); err != nil {
		return nil, err
	}
	return &Policy{enforcer: enforcer, decided: map[Facts]domain.Rights{}}, nil
}

// Explain decides one action and names the rule. It fails closed.
func (p *Policy) Explain(facts Facts, action domain.DocumentAction) domain.AccessExplanation {
	allowed, rule, err := p.enforcer.EnforceEx(facts, string(action))
	if err != nil || len(rule) == 0 {
		return domain.AccessExplanation{Rule: "undecided", Reason: "No rule covers this action."}
	}
	return domain.AccessExplanation{Allowed: allowed, Rule: rule[0], Reason: rule[len(rule)-1]}
}

// Rights decides every action.
func (p *Policy) Rights(facts Facts) domain.Rights {
	p.mu.RLock()
	rights, ok := p.decided[facts]
	p.mu.RUnlock()
	if ok {
		return rights
	}
	rights = domain.Rights{
		View:     p.Explain(facts, domain.ActionView).Allowed,
		Download: p.Explain(facts, domain.ActionDownload).Allowed,
		Edit:     p.Explain(facts, domain.ActionEdit).Allowed,
		Manage:   p.Explain(facts, domain.ActionManage).Allowed,
	}
	p.mu.Lock()
	p.decided[facts] = rights
	p.mu.Unlock()
	return rights
}
