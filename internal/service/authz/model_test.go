package authz_test

import (
	"slices"
	"strings"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// This file is the tables of docs/access.md as plain Go. It shares nothing with the product, so that it can disagree
// with it.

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
	id       string
	name     string
	role     string
	isActive bool
	// custom is the part of levels that was set by hand.
	levels map[string]string
	custom map[string]string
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
type party struct {
	kind string
	key  string
}

func (p party) input() Vars {
	if p.kind == "everyone" {
		return Vars{"everyone": true}
	}
	return Vars{p.kind: p.key}
}

type grant struct {
	id string
	party
	view      bool
	download  bool
	edit      bool
	expiresAt time.Time
}

type document struct {
	id           string
	status       string
	tag          string
	isPublic     bool
	requiredRole string
	unit         string
	creator      *user
	subject      *user
	versions     []*version
	grants       []*grant
	// formerViewers could see it just before it was erased.
	formerViewers []*user
}

type version struct {
	Document
	parent      *document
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

type rights struct {
	view     bool
	download bool
	edit     bool
	manage   bool
}

var allRights = rights{view: true, download: true, edit: true, manage: true}

func (r rights) actions() []string {
	byAction := map[string]bool{"VIEW": r.view, "DOWNLOAD": r.download, "EDIT": r.edit, "MANAGE": r.manage}
	var actions []string
	for action, has := range byAction {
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
	if !u.isActive {
		return false
	}
	switch p.kind {
	case "userId":
		return p.key == u.id
	case "role":
		return p.key == u.role
	case "unitId":
		return u.units[p.key] == "OCCUPANT"
	case "everyone":
		return m.reachesRank(u, "member")
	default:
		return false
	}
}

func (m *model) reaches(g *grant, u *user) bool {
	return m.includes(g.party, u) && (g.expiresAt.IsZero() || g.expiresAt.After(m.now()))
}

func (m *model) isAsked(u *user, v *version) bool {
	if v.isRevoked || v.parent.isErased() {
		return false
	}
	return slices.ContainsFunc(v.asked, func(p party) bool { return m.includes(p, u) })
}

func (m *model) coordinates(u *user, d *document) bool {
	return slices.ContainsFunc(m.units, func(unit string) bool {
		if u.units[unit] != "COORDINATOR" {
			return false
		}
		if d.unit != "" {
			return d.unit == unit
		}
		return d.subject.units[unit] == "OCCUPANT"
	})
}

// manages says whether a relation gives the user every right on a live document.
func (m *model) manages(u *user, d *document) bool {
	if d.subject == nil {
		return d.creator == u && u.levels["publishing"] == "EDIT"
	}
	return d.subject == u || m.coordinates(u, d)
}

// related adds up the relations to a live document, but for that of a signer.
func (m *model) related(u *user, d *document) rights {
	if m.manages(u, d) {
		return allRights
	}

	var r rights
	isPublicReader := d.isPublic && m.reachesRank(u, "member")
	isCreator := d.subject == nil && d.creator == u
	if isCreator || isPublicReader || m.reachesRank(u, d.requiredRole) {
		r.view = true
		r.download = true
	}
	for _, g := range d.grants {
		if m.reaches(g, u) {
			r.view = r.view || g.view
			r.download = r.download || g.download
			r.edit = r.edit || g.edit
		}
	}
	return r
}

// isPrivateFrom says whether the document is personal and the session's mailbox is shared.
func (d *document) isPrivateFrom(s *session) bool { return d.subject != nil && s.sharesMailbox }

// readsAsSigner says whether the session may read a version because its user has signed it.
func (s *session) readsAsSigner(v *version) bool {
	if v.signatures[s.user] == "" || v.parent.status == "ERASING" {
		return false
	}
	return v.asked != nil || !v.parent.isPrivateFrom(s)
}

// rights are those on some versions of a document together.
func (m *model) rights(s *session, d *document, versions ...*version) rights {
	var r rights
	if s.edits("admin") {
		r = allRights
	} else if !d.isErased() && !d.isPrivateFrom(s) {
		r = m.related(s.user, d)
	}

	isDraft := true
	for _, v := range versions {
		isDraft = isDraft && v.isDraft
		if m.isAsked(s.user, v) || s.readsAsSigner(v) {
			r.view = true
			r.download = true
		}
	}

	if !s.edits(d.resource()) {
		r.edit = false
		r.manage = false
	}
	isHiddenDraft := isDraft && !r.edit
	if !s.views(d.resource()) || isHiddenDraft {
		return rights{}
	}
	if d.isErased() {
		r.download = false
		r.edit = false
	}
	return r
}

func (m *model) onDocument(s *session, d *document) rights { return m.rights(s, d, d.versions...) }

func (m *model) onVersion(s *session, v *version) rights { return m.rights(s, v.parent, v) }

// event is an entry of the log, as an auditor reads it.
type event struct {
	id        string
	kind      string
	versionID string
	concerns  string
	document  *document
	// wasOnDraft says that the document had never been issued when this happened.
	wasOnDraft bool
}

// seesEvent is the table of events.
func (m *model) seesEvent(s *session, e event) bool {
	if s.views("audit") {
		return true
	}
	d := e.document
	if d == nil || !s.views(d.resource()) {
		return false
	}

	r := m.onDocument(s, d)
	isPrivate := d.isPrivateFrom(s)
	subject, verb, _ := strings.Cut(e.kind, ".")
	switch {
	case subject == "legal_hold":
		return false
	case verb == "erasing" || verb == "erased":
		return r.view || (slices.Contains(d.formerViewers, s.user) && !isPrivate)
	case subject == "signature", subject == "signing_link", e.kind == "signing.opened":
		return s.views("signatures") && (r.manage || e.concerns == s.id)
	case e.kind == "signing.decided":
		return s.views("signatures") && r.manage
	case e.kind == "document.transferred":
		return r.manage
	case subject == "signing" && verb != "status_changed" && !s.views("signatures"):
		return false
	case subject == "grant":
		return r.manage || (e.concerns == s.id && !isPrivate && (r.view || !e.wasOnDraft))
	case subject == "attachment":
		return s.views("evidence") && (r.edit || r.manage)
	case subject == "version" && verb != "issued" && verb != "superseded":
		return r.edit || r.manage
	case e.versionID != "":
		return slices.ContainsFunc(d.versions, func(v *version) bool {
			return v.VersionID == e.versionID && m.onVersion(s, v).view
		})
	default:
		return r.view
	}
}
