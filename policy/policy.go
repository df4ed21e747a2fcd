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

// The columns of rules.csv that Go reads.
const (
	nameColumn      = 0
	conditionColumn = 1
	reasonColumn    = 4
)

// Policy is safe for concurrent use.
type Policy struct {
	enforcer *casbin.Enforcer

	// The table never changes and facts have few values, so a decision can be cached for good.
	mu    sync.RWMutex
	cache map[Facts]domain.Rights
}

// New loads the rule table.
func New() (*Policy, error) {
	enforcer, err := newEnforcer()
	if err != nil {
		return nil, err
	}
	rules, err := parseRules()
	if err != nil {
		return nil, err
	}
	if _, err := enforcer.AddPolicies(rules); err != nil {
		return nil, fmt.Errorf("add rules: %w", err)
	}
	return &Policy{enforcer: enforcer, cache: map[Facts]domain.Rights{}}, nil
}

// newEnforcer loads model.conf, with the two functions that its matcher calls.
func newEnforcer() (*casbin.Enforcer, error) {
	parsed, err := model.NewModelFromString(modelText)
	if err != nil {
		return nil, fmt.Errorf("parse model.conf: %w", err)
	}
	enforcer, err := casbin.NewEnforcer(parsed)
	if err != nil {
		return nil, fmt.Errorf("create enforcer: %w", err)
	}

	enforcer.AddFunction("among", func(args ...any) (any, error) {
		action := args[0].(string)
		actions := strings.Fields(args[1].(string))
		return slices.Contains(actions, action), nil
	})
	enforcer.AddFunction("hold", func(args ...any) (any, error) {
		facts := args[0].(Facts)
		condition := args[1].(string)
		return facts.satisfy(condition)
	})
	return enforcer, nil
}

// parseRules reads rules.csv, and refuses a condition that names an unknown fact.
func parseRules() ([][]string, error) {
	reader := csv.NewReader(strings.NewReader(rulesText))
	reader.Comment = '#'
	reader.TrimLeadingSpace = true
	rules, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("parse rules.csv: %w", err)
	}

	for _, rule := range rules {
		if _, err := (Facts{}).satisfy(rule[conditionColumn]); err != nil {
			return nil, fmt.Errorf("rule %s: %w", rule[nameColumn], err)
		}
	}
	return rules, nil
}

// Explain decides one action and names the rule. It fails closed.
func (p *Policy) Explain(facts Facts, action domain.DocumentAction) domain.AccessExplanation {
	allowed, rule, err := p.enforcer.EnforceEx(facts, string(action))
	if err != nil || len(rule) == 0 {
		return domain.AccessExplanation{Rule: "undecided", Reason: "No rule covers this action."}
	}
	return domain.AccessExplanation{Allowed: allowed, Rule: rule[nameColumn], Reason: rule[reasonColumn]}
}

// Rights decides every action.
func (p *Policy) Rights(facts Facts) domain.Rights {
	p.mu.RLock()
	rights, ok := p.cache[facts]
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
	p.cache[facts] = rights
	p.mu.Unlock()
	return rights
}
