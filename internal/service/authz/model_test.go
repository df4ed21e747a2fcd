package authz_test

import (
	"slices"
	"strings"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// This file is the tables of docs/access.md as plain Go. It shares nothing with the product, so that it can disagree with it.

type role struct {
	rank     int
	defaults map[string]string
}

func levelsOf(edit, view string) map[string]string {
	levels := map[string]string{}
	for level, resources := range map[string]string{"EDIT": edit, "VIEW": view} {
		for resource := range strings.FieldsSeq(resources) {
			levels[resource] = level
		}
	}
	return levels
}

const allResources = "dashboard documents publishing personal_documents signatures evidence people audit admin"

func builtInRoles() map[string]role {
	return map[string]role{
		"admin":       {100, levelsOf(allResources, "")},
		"coordinator": {50, levelsOf("documents publishing personal_documents signatures evidence", "dashboard people")},
		"member":      {20, levelsOf("documents personal_documents signatures evidence", "")},
		"guest":       {10, levelsOf("personal_documents signatures", "documents evidence")},
	}
}

type user struct {
	id, name, role string
	isActive       bool
	// custom is the part of levels that was set by hand.
	levels, custom map[string]string
	// units has OCCUPANT or COORDINATOR by the unit's id.
	units map[string]string
}

// session is a user with one credential.
type session struct {
	*user
	client        *Client
	sharesMailbox bool
	stream        *Subscription
	socket        *Socket
	// watched are the open subscriptions to the progress of versions.
	watched map[*version]*Subscription
}

func (s *session) views(resource string) bool {
	level := s.levels[resource]
	return s.isActive && (level == "VIEW" || s.edits(resource))
}

func (s *session) edits(resource string) bool {
	return s.isActive && s.levels[resource] == "EDIT" && (resource != "admin" || !s.sharesMailbox)
}

// party is whom a grant or a signing request names.
type party struct{ kind, key string }

func (p party) input() Vars {
	if p.kind == "everyone" {
		return Vars{"everyone": true}
	}
	return Vars{p.kind: p.key}
}

type grant struct {
	id string
	party
	view, download, edit bool
	expiresAt            time.Time
}

type document struct {
	id, status, tag    string
	isPublic           bool
	requiredRole, unit string
	creator, subject   *user
	versions           []*version
	grants             []*grant
	// witnesses could see it just before it was erased.
	witnesses []*user
}

type version struct {
	Document
	of          *document
	isDraft     bool
	isRevoked   bool
	asked       []party
	signatures  map[*user]string
	attachments []string
}

func (d *document) isErased() bool { return d.status == "ERASING" || d.status == "DELETED" }

func (d *document) last() *version { return d.versions[len(d.versions)-1] }

func (d *document) resource() string {
	if d.subject != nil {
		return "personal_documents"
	}
	return "documents"
}

type rights struct{ view, download, edit, manage bool }

func (r rights) actions() (actions []string) {
	for action, has := range map[string]bool{"VIEW": r.view, "DOWNLOAD": r.download, "EDIT": r.edit, "MANAGE": r.manage} {
		if has {
			actions = append(actions, action)
		}
	}
	return actions
}

type model struct {
	now       func() time.Time
	roles     map[string]role
	users     []*user
	units     []string
	documents []*document
}

func (m *model) reachesRank(u *user, key string) bool {
	return u.role != "" && key != "" && m.roles[u.role].rank >= m.roles[key].rank
}

func (m *model) includes(p party, u *user) bool {
	return u.isActive && (p == party{"userId", u.id} || p == party{"role", u.role} ||
		p.kind == "unitId" && u.units[p.key] == "OCCUPANT" || p.kind == "everyone" && m.reachesRank(u, "member"))
}

func (m *model) reaches(g *grant, u *user) bool {
	return m.includes(g.party, u) && (g.expiresAt.IsZero() || g.expiresAt.After(m.now()))
}

func (m *model) isAsked(u *user, v *version) bool {
	return !v.isRevoked && !v.of.isErased() && slices.ContainsFunc(v.asked, func(p party) bool { return m.includes(p, u) })
}

func (m *model) coordinates(u *user, d *document) bool {
	return slices.ContainsFunc(m.units, func(unit string) bool {
		return u.units[unit] == "COORDINATOR" && (d.unit == unit || d.unit == "" && d.subject.units[unit] == "OCCUPANT")
	})
}

// related adds up the relations to a live document, but for that of a signer.
func (m *model) related(u *user, d *document) (r rights) {
	if d.subject == nil && d.creator == u || d.subject != nil && (d.subject == u || m.coordinates(u, d)) {
		return rights{true, true, true, true}
	}
	if d.isPublic && m.reachesRank(u, "member") || m.reachesRank(u, d.requiredRole) {
		r.view, r.download = true, true
	}
	for _, g := range d.grants {
		if m.reaches(g, u) {
			r.view, r.download, r.edit = r.view || g.view, r.download || g.download, r.edit || g.edit
		}
	}
	return r
}

// rights are those on some versions of a document together.
func (m *model) rights(s *session, d *document, versions ...*version) (r rights) {
	if s.edits("admin") {
		r = rights{true, true, true, true}
	} else if !d.isErased() && (d.subject == nil || !s.sharesMailbox) {
		r = m.related(s.user, d)
	}
	isDraft := true
	for _, v := range versions {
		hasSigned := v.signatures[s.user] != "" && d.status != "ERASING" && (v.asked != nil || d.subject == nil || !s.sharesMailbox)
		if isDraft = isDraft && v.isDraft; m.isAsked(s.user, v) || hasSigned {
			r.view, r.download = true, true
		}
	}
	if !s.edits(d.resource()) {
		r.edit, r.manage = false, false
	}
	if !s.views(d.resource()) || isDraft && !r.edit {
		return rights{}
	}
	if d.isErased() {
		r.download, r.edit = false, false
	}
	return r
}

func (m *model) onDocument(s *session, d *document) rights { return m.rights(s, d, d.versions...) }

func (m *model) onVersion(s *session, v *version) rights { return m.rights(s, v.of, v) }

// event is an entry of the log, as an auditor reads it.
type event struct {
	id, kind, versionID, concerns string
	document                      *document
}

// hears is the table of events.
func (m *model) hears(s *session, e event) bool {
	d := e.document
	if s.views("audit") || d == nil || !s.views(d.resource()) {
		return s.views("audit")
	}
	r, isPrivate := m.onDocument(s, d), d.subject != nil && s.sharesMailbox
	switch subject, verb, _ := strings.Cut(e.kind, "."); {
	case subject == "legal_hold":
		return false
	case verb == "erasing" || verb == "erased":
		return r.view || slices.Contains(d.witnesses, s.user) && !isPrivate
	case subject == "signature":
		return s.views("signatures") && (r.manage || e.concerns == s.id)
	case subject == "signing" && verb != "status_changed" && !s.views("signatures"):
		return false
	case subject == "grant":
		return r.manage || e.concerns == s.id && !isPrivate
	case subject == "attachment":
		return s.views("evidence") && (r.edit || r.manage)
	case subject == "version" && verb != "issued" && verb != "superseded":
		return r.edit || r.manage
	case e.versionID != "":
		return slices.ContainsFunc(d.versions, func(v *version) bool { return v.VersionID == e.versionID && m.onVersion(s, v).view })
	default:
		return r.view
	}
}
