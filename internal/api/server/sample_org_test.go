package server_test

import (
	"crypto/rand"
	"slices"
	"strings"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

const sampleIssuer = "https://id.example"

var smallFile = samplefiles.PNG(4, 4)

// sampleOrg is an administrator's organization with one of most things, from which every field gets valid arguments.
type sampleOrg struct {
	*Client
	userID string
	unitID string
	// requested is a document that both users are asked to sign.
	requested Document
	// passkey is the administrator's, for the fields that are about passkeys.
	passkey *Passkey
}

func newSampleOrg(admin *Client) sampleOrg {
	org := sampleOrg{Client: admin, userID: admin.NewUser("Ana", "member").ID}
	org.unitID = admin.NewUnit(org.uniqueName())
	admin.SetMembership(org.unitID, admin, "OCCUPANT")
	org.requested = org.newRequest()
	return org
}

func (sampleOrg) uniqueName() string    { return rand.Text() }
func (org sampleOrg) newUpload() string { return org.Upload("a.png", smallFile) }

func (org sampleOrg) publish(changes ...Vars) Document {
	return org.Publish("Minutes", append(changes, Vars{"uploadId": org.newUpload()})...)
}

func (org sampleOrg) newDraft() Document { return org.NewVersion(org.publish(), Vars{"issue": false}) }

func (org sampleOrg) newRequest() Document {
	d := org.publish()
	org.Ask(d, []Vars{{"userId": org.ID}, {"userId": org.userID}})
	return d
}

func (org sampleOrg) newAttachment() string {
	const addAttachment = `mutation($input: AddAttachmentInput!) { addAttachment(input: $input) { attachment { id } } }`
	draft := org.publish(Vars{"issue": false})
	answer := org.Must(addAttachment, Input(Vars{"versionId": draft.VersionID, "uploadId": org.newUpload()}))
	return answer.Get("addAttachment.attachment.id").String()
}

func (org sampleOrg) newTemplate() string {
	return org.NewTemplate("Lease", Vars{"uploadId": org.newUpload()})
}

func (org sampleOrg) newWebhook() string {
	answer := org.Must(`mutation($url: String!) { createWebhook(url: $url) { webhook { id } } }`, Vars{"url": org.URL})
	return answer.Get("createWebhook.webhook.id").String()
}

// consumesArguments names the mutations whose arguments reach the same code only until a call has succeeded.
var consumesArguments = map[string]bool{
	"createDocument":       true,
	"deleteDocument":       true,
	"createVersion":        true,
	"discardDraft":         true,
	"issueVersion":         true,
	"addAttachment":        true,
	"requestSignatures":    true,
	"signDocument":         true,
	"declineToSign":        true,
	"disputeSignature":     true,
	"recordPaperSignature": true,
	"recordPaperSheet":     true,
	"revokeSigning":        true,
	"createUnit":           true,
	"revokeAccess":         true,
	"revokeSigningLink":    true,
	"renewSigningLink":     true,
	"revokeAccessToken":    true,
	"deleteWebhook":        true,
	"rotateWebhookSecret":  true,
	"importRoster":         true,

	"createTemplate":      true,
	"deleteTemplate":      true,
	"requestTemplateCode": true,
	"signInWithPasskey":   true,
}

// validArguments gives arguments with which a field succeeds. A field that is not named here needs none.
func (org sampleOrg) validArguments(c fieldCall) Vars {
	limits := Vars{"maxBytes": 1 << 20, "contentTypes": []any{"image/png"}}
	levels := []any{Vars{"resource": "dashboard", "level": enum("VIEW")}}
	signers := []any{Vars{"userId": org.userID}}
	if c.parent == "Batch" {
		org.Send(org.newTemplate(), Copies(Vars{"userId": org.userID}))
	}
	switch c.Name {
	case "node", "document":
		return Vars{"id": org.requested.ID}
	case "version":
		return Vars{"id": org.requested.VersionID}
	case "__type":
		return Vars{"name": "Query"}
	case "hasPermission":
		return Vars{"resource": "admin", "level": enum("VIEW")}
	case "explainAccess":
		return Vars{"documentId": org.requested.ID, "action": enum("VIEW")}
	case "logKey":
		return Vars{"name": "countersign/" + org.OrganizationID, "keyId": "00000000"}
	case "currentStatus":
		records := []any{Vars{"id": org.userID, "digest": "00"}}
		return Vars{"organizationId": org.OrganizationID, "versionId": org.requested.VersionID, "records": records}
	case "consistencyProof":
		return Vars{"fromSize": 1, "toSize": 3}
	case "signingProgress", "markOpened", "remindSigners", "setSigningDeadline":
		return Vars{"versionId": org.requested.VersionID}
	case "updateOrganization":
		return Input(Vars{"evidenceLimits": limits})
	case "updateDocumentTypeRules":
		return Input(Vars{"type": enum("VISA"), "fileLimits": limits})
	case "createAccessToken":
		return Input(Vars{"userId": org.userID})
	case "revokeAccessToken":
		return Vars{"id": org.NewToken(org.userID).TokenID}
	case "enrolPasskey":
		other := &Passkey{Authenticator: org.passkey.Authenticator, CredentialID: []byte(org.uniqueName())}
		return Vars{"answer": other.Create(org.Must(BeginEnrolment, nil).Get("result"))}
	case "removePasskey":
		return Vars{"id": org.passkey.ID}
	case "signInWithPasskey":
		return org.SignInAnswer(org.passkey)
	case "beginPasskeySignature":
		return org.requested.Signing()
	case "usersWithoutPasskey":
		return Vars{"signers": signers}
	case "requestSignInLink":
		return Vars{"email": "ana@example.com"}
	case "issuedCredentials":
		return Vars{"userId": org.ID}
	case "unlinkIdentity":
		return Vars{"userId": org.userID, "issuer": sampleIssuer}
	case "transferDocument":
		return Vars{"id": org.requested.ID, "userId": org.userID}
	case "disputeSignature":
		return Vars{"signatureId": org.Sign(org.newRequest()), "reason": "Not mine"}
	case "closeVote":
		vote := org.publish()
		question := Question("Paint?", Majority("HEADS", "ALL", 1, 2))
		org.Ask(vote, []Vars{{"userId": org.userID}}, Vars{"questions": []Vars{question}})
		return Vars{"versionId": vote.VersionID}
	case "appointProxy":
		return Input(Vars{"holderId": org.userID})
	case "revokeProxy":
		return Vars{"id": org.Appoint(&Client{ID: org.userID})}
	case "proxyCandidates":
		return Vars{"search": "Ana"}
	case "createSigningLink":
		return Input(Vars{"versionId": org.requested.VersionID, "signerId": org.userID})
	case "revokeSigningLink":
		return Vars{"id": org.NewLink(org.requested, org.userID).ID}
	case "openSigningLink":
		return Vars{"code": org.NewLink(org.requested, org.userID).Code}
	case "renewSigningLink":
		return Vars{"code": org.uniqueName()}
	case "reportBounce":
		return Vars{"deliveryId": org.userID, "reason": "Mailbox full"}
	case "signIn", "confirmAddressChange", "confirmEmailCode":
		return Vars{"code": "unknown"}
	case "createUser", "createUnit":
		return Input(Vars{"name": org.uniqueName()})
	case "chooseLocale":
		return Vars{"locale": "en"}
	case "updateUser":
		return Input(Vars{"id": org.userID})
	case "eraseUser":
		return Vars{"id": org.NewUser("Leaver", "guest").ID}
	case "updateUnit":
		return Input(Vars{"id": org.unitID})
	case "setUnitMembership":
		return Vars{"unitId": org.unitID, "userId": org.userID, "relation": enum("OCCUPANT")}
	case "setResource":
		return Vars{"key": "garden", "label": "Garden"}
	case "setRole":
		return Input(Vars{"key": "gardener", "name": "Gardener", "rank": 30, "defaults": levels})
	case "setPermissions":
		return Vars{"userId": org.userID, "permissions": levels}
	case "applyRoleDefaults":
		return Input(Vars{})
	case "importRoster":
		return Vars{"uploadId": org.Upload("roster.csv", []byte("name,email\nBen,ben@example.com\n"))}
	case "createUpload":
		return Input(Vars{"fileName": "a.png"})
	case "createDocument":
		return Input(Vars{"title": "Proxy", "uploadId": org.newUpload(), "type": enum("POWER_OF_ATTORNEY")})
	case "updateDocument":
		return Input(Vars{"id": org.requested.ID})
	case "deleteDocument":
		return Vars{"id": org.publish().ID}
	case "createVersion":
		return Input(Vars{"documentId": org.publish().ID})
	case "updateDraft":
		return Input(Vars{"versionId": org.newDraft().VersionID})
	case "discardDraft", "issueVersion":
		return Vars{"versionId": org.newDraft().VersionID}
	case "addAttachment":
		return Input(Vars{"versionId": org.publish(Vars{"issue": false}).VersionID, "uploadId": org.newUpload()})
	case "updateAttachment":
		return Input(Vars{"id": org.newAttachment()})
	case "deleteAttachment", "restoreAttachment":
		return Vars{"id": org.newAttachment()}
	case "grantAccess":
		return Input(Vars{"documentId": org.requested.ID, "userId": org.userID})
	case "revokeAccess":
		return Vars{"grantId": org.Grant(org.requested, Vars{"userId": org.userID})}
	case "requestSignatures":
		return Input(Vars{
			"versionId":   org.publish().VersionID,
			"signers":     signers,
			"consentText": Consent,
			"quorum":      Vars{"numerator": 1, "denominator": 2},
		})
	case "updateSigners":
		return Vars{"versionId": org.requested.VersionID, "add": []any{Vars{"unitId": org.unitID}}, "remove": []any{}}
	case "signDocument":
		return org.newRequest().Signing(Vars{
			"type":     enum("TYPE"),
			"data":     "Admin",
			"location": Vars{"latitude": 1, "longitude": 1},
		})
	case "declineToSign":
		return Vars{"versionId": org.newRequest().VersionID}
	case "revokeSigning":
		return Vars{"versionId": org.publish().VersionID, "reason": "Wrong"}
	case "recordPaperSignature":
		return Input(Vars{"versionId": org.publish().VersionID, "signerId": org.userID, "signedOn": "2020-01-01"})
	case "recordPaperSheet":
		entries := []any{Vars{"signerId": org.userID}}
		return Input(Vars{"versionId": org.publish().VersionID, "entries": entries, "signedOn": "2020-01-01"})
	case "requestPreview":
		return Input(Vars{"signers": signers})
	case "suggestedFields":
		return Vars{"uploadId": org.newUpload()}
	case "setRegistered":
		return Vars{"documentId": org.publish(Vars{"type": "POWER_OF_ATTORNEY"}).ID, "registered": true}
	case "setLegalHold":
		return Vars{"documentId": org.requested.ID, "held": true,
			"reason": "A dispute"}
	case "createTemplate":
		return Input(Vars{"name": "Lease", "uploadId": org.newUpload(), "parties": []any{"Tenant"}, "consentText": Consent})
	case "createTemplateFromRequest":
		return Vars{"versionId": org.requested.VersionID, "name": "Lease"}
	case "template", "deleteTemplate":
		return Vars{"id": org.newTemplate()}
	case "updateTemplate":
		return Input(Vars{"id": org.newTemplate()})
	case "setTemplatePublic":
		return Vars{"id": org.newTemplate(), "isPublic": true}
	case "sendTemplate":
		return Input(Vars{"templateId": org.newTemplate()}, Copies(Vars{"userId": org.userID}))
	case "batch", "batchProgress", "cancelBatch":
		return Vars{"id": org.Send(org.newTemplate(), Copies(Vars{"userId": org.userID}))}
	case "publicTemplate":
		return Vars{"code": org.PublicCode(org.newTemplate())}
	case "requestTemplateCode":
		return Vars{"code": org.PublicCode(org.newTemplate()), "email": org.uniqueName() + "@example.com"}
	case "openTemplate":
		code := org.PublicCode(org.newTemplate())
		return Input(Vars{"code": code, "name": "Eva", "email": "eva@example.com", "emailCode": "123456"})
	case "createWebhook":
		return Vars{"url": org.URL}
	case "deleteWebhook", "updateWebhook", "rotateWebhookSecret", "testWebhook":
		return Vars{"id": org.newWebhook()}
	case "retryDelivery":
		return Vars{"id": org.Must(`{ deliveries { nodes { id } } }`, nil).Get("deliveries.nodes.0.id").String()}
	default:
		return Vars{}
	}
}

// preparedFor makes what a field's valid arguments need and the API cannot give.
func (org sampleOrg) preparedFor(n *Node, c fieldCall) sampleOrg {
	if strings.Contains(c.Name, "Passkey") {
		org.passkey = n.Enrol(org.Client)
		org.Client = n.SignedIn(org.Client)
	}
	if c.Name == "retryDelivery" {
		org.Must(`mutation { requestSignInLink(email: "admin@example.com") { expiresIn } }`, nil)
	}

	if c.Name == "unlinkIdentity" {
		const link = `insert into identities (organization_id, user_id, issuer, subject) values ($1, $2, $3, 'ana')`
		if _, err := n.Superuser().Exec(org.T.Context(), link, org.OrganizationID, org.userID, sampleIssuer); err != nil {
			org.T.Fatal(err)
		}
	}
	return org
}

// needsMailedCode is true of the fields for which validArguments has none that succeed.
func needsMailedCode(field string) bool {
	return slices.Contains([]string{
		"signIn", "confirmAddressChange", "requestEmailCode", "confirmEmailCode", "reportBounce", "openTemplate",
	}, field)
}
