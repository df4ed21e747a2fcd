package authz_test

import (
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func (sim *simulation) createDocument() {
	d := &document{status: "ACTIVE", tag: pick(sim, []string{"roof", "budget"})}
	author := pick(sim, sim.sessions)
	isDraft := sim.oneIn(3)
	input := Vars{"issue": !isDraft, "tags": []string{d.tag}}
	mayCreate := author.edits("documents") && author.edits("publishing")
	if sim.oneIn(2) {
		// The first of them shares a mailbox.
		d.subject = pick(sim, []*user{sim.users[1], pick(sim, sim.users[1:])})
		if unit := pick(sim, sim.units); d.subject.units[unit] == "OCCUPANT" {
			d.unit = unit
		}
		input["type"] = "MEDICAL_RECORD"
		input["subjectId"] = d.subject.id
		input["unitId"] = orNull(d.unit)
		mayCreate = author.edits("personal_documents") && !author.sharesMailbox && sim.related(author.user, d).manage
	} else {
		d.isPublic = sim.oneIn(3)
		d.requiredRole = pick(sim, append(sim.roleKeys(), "", "", "", "", ""))
		input["isPublic"] = d.isPublic
		input["requiredRole"] = orNull(d.requiredRole)
	}

	if !mayCreate {
		author = sim.root
	}
	created := author.client.Publish("Minutes", input)
	sim.logStep("%s creates %s with %s", author.name, created.ID, literal(input))
	d.id = created.ID
	d.creator = author.user
	d.versions = []*version{{Document: created, parent: d, isDraft: isDraft, signatures: map[*user]string{}}}
	sim.documents = append(sim.documents, d)
}

func (sim *simulation) changeDocument(d *document) {
	n := sim.random.IntN(100)
	v := d.last()
	switch {
	case d.status == "ERASING" && n < 30, !d.isErased() && n < 4:
		sim.erase(d)
	case d.isErased():
	case n < 32:
		sim.grant(d)
	case n < 38:
		sim.revoke(d)
	case n < 48:
		sim.update(d)
	case v.isDraft:
		sim.changeDraft(v)
	case n < 62 || v.isRevoked:
		sim.addVersion(d)
	case v.asked == nil && (n < 75 || len(v.signatures) > 0):
		sim.signUnasked(v)
	case v.asked == nil:
		sim.ask(v)
	case n < 67:
		sim.attempt(d, v, "MANAGE", "signatures",
			`revokeSigning(versionId: "`+v.VersionID+`", reason: "Wrong") { __typename }`)
		v.isRevoked = true
	default:
		sim.sign(v)
	}
}

// attempt lets a random user try a mutation that needs a right, and perhaps EDIT on a resource. If the model says that
// they may not, it must be refused, and root makes it instead. v is nil if the mutation names the document.
func (sim *simulation) attempt(d *document, v *version, action, resource, mutation string) gjson.Result {
	s := pick(sim, sim.sessions)
	query := "mutation { result: " + mutation + " }"
	r := sim.onDocument(s, d)
	if v != nil {
		r = sim.onVersion(s, v)
	}
	sim.logStep("%s tries %s", s.name, mutation)

	hasLevel := resource == "" || s.edits(resource)
	switch {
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
	return sim.root.client.Must(query, nil).Get("result")
}

func (sim *simulation) grant(d *document) {
	kinds := "userId unitId role"
	if d.subject != nil {
		kinds = "userId unitId"
	}
	g := &grant{party: sim.randomParty(kinds), view: !sim.oneIn(8)}
	g.download = g.view && sim.oneIn(2)
	g.edit = g.view && sim.oneIn(2)
	input := Vars{"documentId": d.id, "canView": g.view, "canDownload": g.download, "canEdit": g.edit}
	maps.Copy(input, g.input())
	if sim.oneIn(3) {
		g.expiresAt = sim.now().Add(30 * time.Minute)
		input["expiresAt"] = g.expiresAt
	}

	granted := sim.attempt(d, nil, "MANAGE", "", `grantAccess(input: `+literal(input)+`) { grant { id } }`)
	g.id = granted.Get("grant.id").String()
	d.grants = slices.DeleteFunc(d.grants, func(old *grant) bool { return old.party == g.party })
	d.grants = append(d.grants, g)
}

func (sim *simulation) revoke(d *document) {
	if len(d.grants) > 0 {
		sim.logStep("root revokes %+v on %s", *d.grants[0], d.id)
		sim.root.client.Must(`mutation($id: ID!) { revokeAccess(grantId: $id) { deletedId } }`, Vars{"id": d.grants[0].id})
		d.grants = d.grants[1:]
	}
}

func (sim *simulation) update(d *document) {
	status := pick(sim, []string{"ACTIVE", "ACTIVE", "ARCHIVED"})
	isPublic := false
	requiredRole := ""
	if d.subject == nil {
		isPublic = sim.oneIn(2)
		requiredRole = pick(sim, append(sim.roleKeys(), "", "", ""))
	}
	input := Vars{
		"id":           d.id,
		"isArchived":   status == "ARCHIVED",
		"isPublic":     isPublic,
		"requiredRole": orNull(requiredRole),
	}
	sim.attempt(d, nil, "MANAGE", "", `updateDocument(input: `+literal(input)+`) { __typename }`)
	d.status = status
	d.isPublic = isPublic
	d.requiredRole = requiredRole
}

func (sim *simulation) addVersion(d *document) {
	input := Vars{"documentId": d.id, "issue": false, "carryForwardEvidence": false}
	added := &version{parent: d, isDraft: true, signatures: map[*user]string{}, Document: d.last().Document}
	if sim.oneIn(2) {
		created := sim.attempt(d, nil, "EDIT", "", `createVersion(input: `+literal(input)+`) { version { id } }`)
		added.VersionID = created.Get("version.id").String()
	} else {
		sim.logStep("root adds a draft with a new file to %s", d.id)
		input["uploadId"] = sim.root.client.Upload("page.png", samplefiles.PNG(8, 8))
		added.Document = sim.root.client.NewVersion(added.Document, input)
	}
	d.versions = append(d.versions, added)
}

func (sim *simulation) changeDraft(v *version) {
	d := v.parent
	n := sim.random.IntN(6)
	switch {
	case n < 2:
		sim.logStep("root adds evidence to %s", v.VersionID)
		uploadID := sim.root.client.Upload("photo.png", samplefiles.PNG(8, 8))
		added := sim.root.client.Must(addAttachment, Input(Vars{"versionId": v.VersionID, "uploadId": uploadID}))
		v.attachments = append(v.attachments, added.Get("addAttachment.attachment.id").String())
	case n < 3 && len(d.versions) > 1:
		sim.attempt(d, v, "EDIT", "", `discardDraft(versionId: "`+v.VersionID+`") { deletedId }`)
		d.versions = d.versions[:len(d.versions)-1]
	default:
		sim.attempt(d, v, "EDIT", "",
			`issueVersion(versionId: "`+v.VersionID+`", repeatSigningRequest: false) { __typename }`)
		for _, earlier := range d.versions {
			earlier.isDraft = false
			earlier.isRevoked = earlier != v
		}
	}
}

func (sim *simulation) ask(v *version) {
	kinds := "userId unitId unitId role everyone"
	if v.parent.subject != nil {
		kinds = "userId"
	}
	// Root never signs, so the request names someone whoever else is inactive.
	asked := collect.Distinct([]party{sim.randomParty(kinds), sim.randomParty(kinds), {"userId", sim.root.id}})
	input := Vars{"versionId": v.VersionID, "consentText": Consent, "signers": collect.Map(asked, party.input)}
	isAskedButInactive := func(u *user) bool { return !u.isActive && slices.Contains(asked, party{"userId", u.id}) }
	if slices.ContainsFunc(sim.users, isAskedButInactive) {
		return
	}
	sim.attempt(v.parent, v, "MANAGE", "signatures", `requestSignatures(input: `+literal(input)+`) { __typename }`)
	v.asked = asked
}

func (sim *simulation) sign(v *version) {
	for _, s := range []*session{pick(sim, sim.sessions), pick(sim, sim.sessions), pick(sim, sim.sessions)} {
		sim.logStep("%s tries to sign %s", s.name, v.VersionID)
		sees := sim.onVersion(s, v).view
		switch {
		case !s.edits("signatures") && !sees, v.signatures[s.user] != "":
		case !sees:
			s.client.Fails(domain.NotFound, SignDocument, v.Signing())
		case !s.edits("signatures") || !sim.isAsked(s.user, v):
			s.client.Fails(domain.Forbidden, SignDocument, v.Signing())
		default:
			v.signatures[s.user] = s.client.Sign(v.Document)
		}
	}
}

// signUnasked lets the subject acknowledge a version that has no request, or else enters paper.
func (sim *simulation) signUnasked(v *version) {
	s := pick(sim, sim.sessions)
	subject := slices.IndexFunc(sim.sessions, func(s *session) bool { return s.user == v.parent.subject })
	if subject >= 0 && len(v.signatures) == 0 {
		s = sim.sessions[subject]
	}

	switch {
	case !s.isActive || v.signatures[s.user] != "":
	case s.user == v.parent.subject && s.edits("signatures") && sim.onVersion(s, v).view && !sim.oneIn(3):
		sim.logStep("%s acknowledges %s", s.name, v.VersionID)
		v.signatures[s.user] = s.client.Sign(v.Document)
	default:
		sim.logStep("root enters the paper of %s on %s", s.name, v.VersionID)
		entered := sim.root.client.Must(recordPaper, Input(Vars{
			"versionId": v.VersionID,
			"signerId":  s.id,
			"signedOn":  sim.node.Day(0),
		}))
		v.signatures[s.user] = entered.Get("recordPaperSignature.signature.id").String()
	}
}

func (sim *simulation) erase(d *document) {
	if !d.isErased() {
		d.formerViewers = slices.DeleteFunc(slices.Clone(sim.users), func(u *user) bool {
			return !sim.onDocument(&session{user: u}, d).view
		})
	}

	mutation := `deleteDocument(id: "` + d.id + `") { deletedId }`
	switch {
	case d.isErased():
		sim.logStep("root finishes erasing %s", d.id)
		sim.root.client.Must("mutation {"+mutation+"}", nil)
		d.status = "DELETED"
	case sim.oneIn(2):
		sim.logStep("root begins erasing %s", d.id)
		sim.files.IsDown.Store(true)
		defer sim.files.IsDown.Store(false)
		sim.root.client.Fails(domain.Unavailable, "mutation {"+mutation+"}", nil)
		d.status = "ERASING"
	default:
		sim.attempt(d, nil, "MANAGE", "", mutation)
		d.status = "DELETED"
	}
}

const addAttachment = `mutation($input: AddAttachmentInput!) {
	addAttachment(input: $input) { attachment { id file { id } } } }`

var quotedKey = regexp.MustCompile(`"(\w+)":`)

// literal writes an input without enums in GraphQL, so that the history of a failure can be run by hand.
func literal(input Vars) string {
	text, _ := json.Marshal(input)
	return quotedKey.ReplaceAllString(string(text), "$1:")
}
