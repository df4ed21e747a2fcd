package authz_test

import (
	"encoding/json"
	"regexp"
	"slices"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func (w *world) createDocument() {
	d, author := &document{status: "ACTIVE", tag: pick(w, []string{"roof", "budget"})}, pick(w, w.sessions)
	isDraft := w.oneIn(3)
	input := Vars{"issue": !isDraft, "tags": []string{d.tag}}
	mayCreate := author.edits("documents") && author.edits("publishing")
	if w.oneIn(2) {
		// The first of them shares a mailbox.
		d.subject = pick(w, []*user{w.users[1], pick(w, w.users[1:])})
		if unit := pick(w, w.units); d.subject.units[unit] == "OCCUPANT" {
			d.unit = unit
		}
		input["type"], input["subjectId"], input["unitId"] = "MEDICAL_RECORD", d.subject.id, orNull(d.unit)
		mayCreate = author.edits("personal_documents") && !author.sharesMailbox && w.related(author.user, d).manage
	} else {
		d.isPublic, d.requiredRole = w.oneIn(3), pick(w, append(w.roleKeys(), "", "", "", "", ""))
		input["isPublic"], input["requiredRole"] = d.isPublic, orNull(d.requiredRole)
	}
	if !mayCreate {
		author = w.root
	}
	created := author.client.Publish("Minutes", input)
	w.note("%s creates %s with %s", author.name, created.ID, literal(input))
	d.id, d.creator = created.ID, author.user
	d.versions = []*version{{Document: created, of: d, isDraft: isDraft, signatures: map[*user]string{}}}
	w.documents = append(w.documents, d)
}

func (w *world) changeDocument(d *document) {
	switch n, v := w.random.IntN(100), d.last(); {
	case d.status == "ERASING" && n < 30 || !d.isErased() && n < 4:
		w.erase(d)
	case d.isErased():
	case n < 32:
		w.grant(d)
	case n < 38:
		w.revoke(d)
	case n < 48:
		w.update(d)
	case v.isDraft:
		w.changeDraft(v)
	case n < 62 || v.isRevoked:
		w.addVersion(d)
	case v.asked == nil && (n < 75 || len(v.signatures) > 0):
		w.signUnasked(v)
	case v.asked == nil:
		w.ask(v)
	case n < 67:
		w.attempt(d, v, "MANAGE", "signatures", `revokeSigning(versionId: "`+v.VersionID+`", reason: "Wrong") { __typename }`)
		v.isRevoked = true
	default:
		w.sign(v)
	}
}

// attempt lets a random user try a mutation that needs a right, and perhaps EDIT on a resource. If the model says that they
// may not, it must be refused, and root makes it instead. v is nil if the mutation names the document.
func (w *world) attempt(d *document, v *version, action, resource, mutation string) gjson.Result {
	s, query := pick(w, w.sessions), "mutation { result: "+mutation+" }"
	r := w.onDocument(s, d)
	if v != nil {
		r = w.onVersion(s, v)
	}
	w.note("%s tries %s", s.name, mutation)
	switch hasLevel := resource == "" || s.edits(resource); {
	case !s.isActive:
		s.client.Fails(domain.Unauthenticated, query, nil)
	case !r.view && hasLevel:
		s.client.Fails(domain.NotFound, query, nil)
	case !r.view:
	case !hasLevel || !slices.Contains(r.actions(), action):
		s.client.Fails(domain.Forbidden, query, nil)
	default:
		return s.client.Must(query, nil).Get("result")
	}
	return w.root.client.Must(query, nil).Get("result")
}

func (w *world) grant(d *document) {
	kinds := "userId unitId role"
	if d.subject != nil {
		kinds = "userId unitId"
	}
	g := &grant{party: w.randomParty(kinds), view: !w.oneIn(8)}
	g.download, g.edit = g.view && w.oneIn(2), g.view && w.oneIn(2)
	input := Input(g.input(), Vars{"documentId": d.id, "canView": g.view, "canDownload": g.download, "canEdit": g.edit})["input"].(Vars)
	if w.oneIn(3) {
		g.expiresAt = w.now().Add(30 * time.Minute)
		input["expiresAt"] = g.expiresAt
	}
	g.id = w.attempt(d, nil, "MANAGE", "", `grantAccess(input: `+literal(input)+`) { grant { id } }`).Get("grant.id").String()
	d.grants = append(slices.DeleteFunc(d.grants, func(old *grant) bool { return old.party == g.party }), g)
}

func (w *world) revoke(d *document) {
	if len(d.grants) > 0 {
		w.note("root revokes %+v on %s", *d.grants[0], d.id)
		w.root.client.Must(`mutation($id: ID!) { revokeAccess(grantId: $id) { deletedId } }`, Vars{"id": d.grants[0].id})
		d.grants = d.grants[1:]
	}
}

func (w *world) update(d *document) {
	status, isPublic, requiredRole := pick(w, []string{"ACTIVE", "ACTIVE", "ARCHIVED"}), false, ""
	if d.subject == nil {
		isPublic, requiredRole = w.oneIn(2), pick(w, append(w.roleKeys(), "", "", ""))
	}
	input := Vars{"id": d.id, "isArchived": status == "ARCHIVED", "isPublic": isPublic, "requiredRole": orNull(requiredRole)}
	w.attempt(d, nil, "MANAGE", "", `updateDocument(input: `+literal(input)+`) { __typename }`)
	d.status, d.isPublic, d.requiredRole = status, isPublic, requiredRole
}

func (w *world) addVersion(d *document) {
	input := Vars{"documentId": d.id, "issue": false, "carryForwardEvidence": false}
	added := &version{of: d, isDraft: true, signatures: map[*user]string{}, Document: d.last().Document}
	if w.oneIn(2) {
		added.VersionID = w.attempt(d, nil, "EDIT", "", `createVersion(input: `+literal(input)+`) { version { id } }`).Get("version.id").String()
	} else {
		w.note("root adds a draft with a new file to %s", d.id)
		input["uploadId"] = w.root.client.Upload("page.png", samplefiles.PNG(8, 8))
		added.Document = w.root.client.NewVersion(added.Document, input)
	}
	d.versions = append(d.versions, added)
}

func (w *world) changeDraft(v *version) {
	switch d, n := v.of, w.random.IntN(6); {
	case n < 2:
		w.note("root adds evidence to %s", v.VersionID)
		added := w.root.client.Must(addAttachment, Input(Vars{"versionId": v.VersionID, "uploadId": w.root.client.Upload("photo.png", samplefiles.PNG(8, 8))}))
		v.attachments = append(v.attachments, added.Get("addAttachment.attachment.id").String())
	case n < 3 && len(d.versions) > 1:
		w.attempt(d, v, "EDIT", "", `discardDraft(versionId: "`+v.VersionID+`") { deletedId }`)
		d.versions = d.versions[:len(d.versions)-1]
	default:
		w.attempt(d, v, "EDIT", "", `issueVersion(versionId: "`+v.VersionID+`", repeatSigningRequest: false) { __typename }`)
		for _, earlier := range d.versions {
			earlier.isDraft, earlier.isRevoked = false, earlier != v
		}
	}
}

func (w *world) ask(v *version) {
	kinds := "userId unitId unitId role everyone"
	if v.of.subject != nil {
		kinds = "userId"
	}
	// Root never signs, so the request names someone whoever else is inactive.
	asked := collect.Distinct([]party{w.randomParty(kinds), w.randomParty(kinds), {"userId", w.root.id}})
	input := Vars{"versionId": v.VersionID, "consentText": Consent, "signers": collect.Map(asked, party.input)}
	if slices.ContainsFunc(w.users, func(u *user) bool { return !u.isActive && slices.Contains(asked, party{"userId", u.id}) }) {
		return
	}
	w.attempt(v.of, v, "MANAGE", "signatures", `requestSignatures(input: `+literal(input)+`) { __typename }`)
	v.asked = asked
}

func (w *world) sign(v *version) {
	for _, s := range []*session{pick(w, w.sessions), pick(w, w.sessions), pick(w, w.sessions)} {
		w.note("%s tries to sign %s", s.name, v.VersionID)
		switch sees := w.onVersion(s, v).view; {
		case !s.edits("signatures") && !sees || v.signatures[s.user] != "":
		case !sees:
			s.client.Fails(domain.NotFound, SignDocument, v.Signing())
		case !s.edits("signatures") || !w.isAsked(s.user, v):
			s.client.Fails(domain.Forbidden, SignDocument, v.Signing())
		default:
			v.signatures[s.user] = s.client.Sign(v.Document)
		}
	}
}

// signUnasked lets the subject acknowledge a version that has no request, or else enters paper.
func (w *world) signUnasked(v *version) {
	s := pick(w, w.sessions)
	if i := slices.IndexFunc(w.sessions, func(s *session) bool { return s.user == v.of.subject }); i >= 0 && len(v.signatures) == 0 {
		s = w.sessions[i]
	}
	switch {
	case !s.isActive || v.signatures[s.user] != "":
	case s.user == v.of.subject && s.edits("signatures") && w.onVersion(s, v).view && !w.oneIn(3):
		w.note("%s acknowledges %s", s.name, v.VersionID)
		v.signatures[s.user] = s.client.Sign(v.Document)
	default:
		w.note("root enters the paper of %s on %s", s.name, v.VersionID)
		entered := w.root.client.Must(recordPaper, Input(Vars{"versionId": v.VersionID, "signerId": s.id, "signedOn": w.node.Day(0)}))
		v.signatures[s.user] = entered.Get("recordPaperSignature.signature.id").String()
	}
}

func (w *world) erase(d *document) {
	if !d.isErased() {
		d.witnesses = slices.DeleteFunc(slices.Clone(w.users), func(u *user) bool { return !w.onDocument(&session{user: u}, d).view })
	}
	mutation := `deleteDocument(id: "` + d.id + `") { deletedId }`
	switch {
	case d.isErased():
		w.note("root finishes erasing %s", d.id)
		w.root.client.Must("mutation {"+mutation+"}", nil)
		d.status = "DELETED"
	case w.oneIn(2):
		w.note("root begins erasing %s", d.id)
		w.files.IsDown.Store(true)
		defer w.files.IsDown.Store(false)
		w.root.client.Fails(domain.Unavailable, "mutation {"+mutation+"}", nil)
		d.status = "ERASING"
	default:
		w.attempt(d, nil, "MANAGE", "", mutation)
		d.status = "DELETED"
	}
}

const addAttachment = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { id file { id } } } }`

var quotedKey = regexp.MustCompile(`"(\w+)":`)

// literal writes an input without enums in GraphQL, so that the history of a failure can be run by hand.
func literal(input Vars) string {
	text, _ := json.Marshal(input)
	return quotedKey.ReplaceAllString(string(text), "$1:")
}
