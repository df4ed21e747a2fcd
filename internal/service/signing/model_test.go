package signing_test

import (
	"fmt"
	"slices"
)

// The model is the rules of docs/signing.md for one request, with nothing kept but who is where and who has answered.
// The request names user 0 and unit 0 in step 1, and unit 1 in step 2. User 0 stays in unit 2, and the others move.
const modelUsers, modelUnits = 5, 3

var modelShares = [modelUnits]int{3, 2, 1}

type terms struct {
	isByUnit               bool
	numerator, denominator int
	mustExceed             bool
}

func (t terms) isMet(part, whole int) bool {
	have := part * t.denominator
	need := whole * t.numerator
	if t.mustExceed {
		return have > need
	}
	return part > 0 && have >= need
}

type model struct {
	terms
	occupies [modelUsers][modelUnits]bool
	// replaced is the version that was current when the round began, if it no longer is.
	current, replaced modelVersion
}

type modelVersion struct {
	status string
	// A state is empty for a user, or a unit, that does not count.
	users [modelUsers]string
	units [modelUnits]string
	steps [modelUsers]int
	// hasRefusal is set for good once an occupant who is asked has declined.
	hasRefusal [modelUnits]bool
	openStep   int
}

type action struct {
	kind       string
	user, unit int
}

// apply says whether the action succeeds, and what it logs. Signers act on the version that began the round.
func (m *model) apply(a action) (succeeds bool, logged []string) {
	v := &m.current
	switch state := &v.users[a.user]; {
	case a.kind == "join" || a.kind == "leave":
		m.occupies[a.user][a.unit] = a.kind == "join"
	case a.kind == "issue":
		m.replaced = *v
		m.current = modelVersion{status: "PENDING_SIGNING", openStep: 1}
		m.replaced.status = "REVOKED"
		logged = []string{"REVOKED", "PENDING_SIGNING"}
	case m.replaced.status != "":
		return a.kind != "decline" && m.replaced.users[a.user] == "SIGNED", nil
	case *state == "SIGNED":
		return a.kind != "decline", nil
	case *state == "" || v.steps[a.user] > v.openStep:
		return false, nil
	case a.kind == "paper" && *state == "DECLINED":
		return false, nil // It has no scan.
	case a.kind != "decline":
		for unit, isOccupied := range m.occupies[a.user] {
			if isOccupied {
				v.units[unit] = "SIGNED"
			}
		}
		*state = "SIGNED"
		logged = []string{fmt.Sprint("signature.captured ", a.user)}
	case *state != "DECLINED":
		*state = "DECLINED"
		logged = []string{fmt.Sprint("signature.declined ", a.user)}
	}
	return true, append(logged, m.settle()...)
}

func (m *model) stepOf(user int) int {
	switch {
	case user == 0 || m.occupies[user][0]:
		return 1
	case m.occupies[user][1]:
		return 2
	default:
		return 0
	}
}

func (m *model) settle() (logged []string) {
	v := &m.current
	for user, state := range v.users {
		isUnaskedRefusal := state == "DECLINED" && m.stepOf(user) == 0
		if state == "SIGNED" || isUnaskedRefusal {
			continue
		}
		v.steps[user] = m.stepOf(user)
		if v.steps[user] == 0 {
			v.users[user] = ""
		} else if state == "" {
			v.users[user] = "PENDING"
		}
	}
	mayInherit := !slices.Contains(v.hasRefusal[:], true)
	for unit := range v.units {
		m.judgeUnit(unit, mayInherit)
	}
	_, weights := m.count(*v)
	whole := weights["PENDING"] + weights["SIGNED"] + weights["DECLINED"]
	if v.status == "PENDING_SIGNING" && m.isMet(weights["SIGNED"], whole) {
		v.status = "SIGNED"
		logged = []string{"SIGNED"}
	}
	isReachable := v.status == "SIGNED" || m.isMet(whole-weights["DECLINED"], whole)
	mayOpen := slices.Contains(v.steps[:], 2)
	for user, state := range v.users {
		hasAnswered := state == "SIGNED" || (state == "DECLINED" && isReachable)
		if v.steps[user] == 1 && !hasAnswered {
			mayOpen = false
		}
	}
	if mayOpen && v.openStep == 1 {
		v.openStep = 2
		logged = append(logged, "signing.step_opened")
	}
	return logged
}

func (m *model) judgeUnit(unit int, mayInherit bool) {
	v := &m.current
	if v.units[unit] == "SIGNED" {
		return
	}
	occupants := map[string]bool{}
	for user, state := range v.users {
		if m.occupies[user][unit] && (state == "SIGNED" || m.stepOf(user) > 0) {
			occupants[state] = true
		}
	}
	v.hasRefusal[unit] = v.hasRefusal[unit] || occupants["DECLINED"]
	haveDeclinersLeft := v.units[unit] == "DECLINED" && !occupants["DECLINED"]
	switch {
	case occupants["SIGNED"] && mayInherit:
		v.units[unit] = "SIGNED"
	case v.hasRefusal[unit] && (!occupants["PENDING"] || haveDeclinersLeft):
		v.units[unit] = "DECLINED"
	default:
		v.units[unit] = "PENDING"
	}
}

func (m *model) count(v modelVersion) (counts, weights map[string]int) {
	counts = map[string]int{}
	weights = map[string]int{}
	if !m.isByUnit {
		for _, state := range v.users {
			counts[state]++
		}
		return counts, counts
	}
	for unit, state := range v.units {
		counts[state]++
		weights[state] += modelShares[unit]
	}
	return counts, weights
}

// shown is what the API must say of a version.
type shown struct {
	status                    string
	signed, declined, pending int
	users                     [modelUsers]string
}

func (m *model) show(v modelVersion) shown {
	counts, _ := m.count(v)
	for user, state := range v.users {
		if state == "PENDING" && v.steps[user] > v.openStep {
			v.users[user] = "WAITING"
		}
	}
	return shown{v.status, counts["SIGNED"], counts["DECLINED"], counts["PENDING"], v.users}
}
