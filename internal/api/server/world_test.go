package server_test

import (
	"crypto/rand"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

var smallFile = samplefiles.PNG(4, 4)

// world is an administrator's organization with one of most things, from which every field gets valid arguments.
type world struct {
	*Client
	user, unit string
	asked      Document
}

func newWorld(admin *Client) world {
	w := world{Client: admin, user: admin.NewUser("Ana", "member").ID}
	w.unit = admin.NewUnit(w.unique())
	admin.SetMembership(w.unit, admin, "OCCUPANT")
	w.asked = w.request()
	return w
}

func (world) unique() string   { return rand.Text() }
func (w world) upload() string { return w.Upload("a.png", smallFile) }

func (w world) publish(changes ...Vars) Document {
	return w.Publish("Minutes", append(changes, Vars{"uploadId": w.upload()})...)
}

func (w world) draft() Document { return w.NewVersion(w.publish(), Vars{"issue": false}) }

func (w world) request() Document {
	d := w.publish()
	w.Ask(d, []Vars{{"userId": w.ID}, {"userId": w.user}})
	return d
}

func (w world) attachment() string {
	return w.Must(`mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { id } } }`,
		Input(Vars{"versionId": w.publish(Vars{"issue": false}).VersionID, "uploadId": w.upload()})).Get("addAttachment.attachment.id").String()
}

func (w world) webhook() string {
	return w.Must(`mutation($url: String!) { createWebhook(url: $url) { webhook { id } } }`, Vars{"url": w.URL}).Get("createWebhook.webhook.id").String()
}

// isUsedUp names the mutations whose arguments reach the same code only until a call has succeeded.
var isUsedUp = map[string]bool{
	"createDocument": true, "deleteDocument": true, "createVersion": true, "discardDraft": true, "issueVersion": true, "addAttachment": true,
	"requestSignatures": true, "signDocument": true, "declineToSign": true, "recordPaperSignature": true, "revokeSigning": true, "createUnit": true,
	"revokeAccess": true, "revokeAccessToken": true, "deleteWebhook": true, "importRoster": true,
}

// valid gives arguments with which a field succeeds. A field that is not named here needs none.
func (w world) valid(c call) Vars {
	limits := Vars{"maxBytes": 1 << 20, "contentTypes": []any{"image/png"}}
	levels := []any{Vars{"resource": "dashboard", "level": enum("VIEW")}}
	signers := []any{Vars{"userId": w.user}}
	switch c.Name {
	case "node", "document":
		return Vars{"id": w.asked.ID}
	case "version":
		return Vars{"id": w.asked.VersionID}
	case "__type":
		return Vars{"name": "Query"}
	case "hasPermission":
		return Vars{"resource": "admin", "level": enum("VIEW")}
	case "explainAccess":
		return Vars{"documentId": w.asked.ID, "action": enum("VIEW")}
	case "consistencyProof":
		return Vars{"fromSize": 1, "toSize": 3}
	case "signingProgress", "remindSigners", "setSigningDeadline":
		return Vars{"versionId": w.asked.VersionID}
	case "updateOrganization":
		return Input(Vars{"evidenceLimits": limits})
	case "updateDocumentTypeRules":
		return Input(Vars{"type": enum("VISA"), "fileLimits": limits})
	case "createAccessToken":
		return Input(Vars{"userId": w.user})
	case "revokeAccessToken":
		return Vars{"id": w.NewToken(w.user).TokenID}
	case "requestSignInLink":
		return Vars{"email": "ana@example.com"}
	case "signIn":
		return Vars{"code": "unknown"}
	case "createUser", "createUnit":
		return Input(Vars{"name": w.unique()})
	case "updateUser":
		return Input(Vars{"id": w.user})
	case "updateUnit":
		return Input(Vars{"id": w.unit})
	case "setUnitMembership":
		return Vars{"unitId": w.unit, "userId": w.user, "relation": enum("OCCUPANT")}
	case "setResource":
		return Vars{"key": "garden", "label": "Garden"}
	case "setRole":
		return Input(Vars{"key": "gardener", "name": "Gardener", "rank": 30, "defaults": levels})
	case "setPermissions":
		return Vars{"userId": w.user, "permissions": levels}
	case "applyRoleDefaults":
		return Input(Vars{})
	case "importRoster":
		return Vars{"uploadId": w.Upload("roster.csv", []byte("name,email\nBen,ben@example.com\n"))}
	case "createUpload":
		return Input(Vars{"fileName": "a.png"})
	case "createDocument":
		return Input(Vars{"title": "Proxy", "uploadId": w.upload(), "type": enum("POWER_OF_ATTORNEY")})
	case "updateDocument":
		return Input(Vars{"id": w.asked.ID})
	case "deleteDocument":
		return Vars{"id": w.publish().ID}
	case "createVersion":
		return Input(Vars{"documentId": w.publish().ID})
	case "updateDraft":
		return Input(Vars{"versionId": w.draft().VersionID})
	case "discardDraft", "issueVersion":
		return Vars{"versionId": w.draft().VersionID}
	case "addAttachment":
		return Input(Vars{"versionId": w.publish(Vars{"issue": false}).VersionID, "uploadId": w.upload()})
	case "updateAttachment":
		return Input(Vars{"id": w.attachment()})
	case "deleteAttachment", "restoreAttachment":
		return Vars{"id": w.attachment()}
	case "grantAccess":
		return Input(Vars{"documentId": w.asked.ID, "userId": w.user})
	case "revokeAccess":
		return Vars{"grantId": w.Grant(w.asked, Vars{"userId": w.user})}
	case "requestSignatures":
		return Input(Vars{"versionId": w.publish().VersionID, "signers": signers, "consentText": Consent, "quorum": Vars{"numerator": 1, "denominator": 2}})
	case "updateSigners":
		return Vars{"versionId": w.asked.VersionID, "add": []any{Vars{"unitId": w.unit}}, "remove": []any{}}
	case "signDocument":
		return w.request().Signing(Vars{"type": enum("TYPE"), "data": "Admin", "location": Vars{"latitude": 1, "longitude": 1}})
	case "declineToSign":
		return Vars{"versionId": w.request().VersionID}
	case "revokeSigning":
		return Vars{"versionId": w.publish().VersionID, "reason": "Wrong"}
	case "recordPaperSignature":
		return Input(Vars{"versionId": w.publish().VersionID, "signerId": w.user, "signedOn": "2020-01-01"})
	case "setRegistered":
		return Vars{"documentId": w.publish(Vars{"type": "POWER_OF_ATTORNEY"}).ID, "registered": true}
	case "setLegalHold":
		return Vars{"documentId": w.asked.ID, "held": true, "reason": "A dispute"}
	case "createWebhook":
		return Vars{"url": w.URL}
	case "deleteWebhook":
		return Vars{"id": w.webhook()}
	case "retryDelivery":
		return Vars{"id": w.Must(`{ deliveries { nodes { id } } }`, nil).Get("deliveries.nodes.0.id").String()}
	default:
		return Vars{}
	}
}
