package authz_test

// rootCase is one call of a root field, with what it gives another organization's administrator and a user with
// everything blocked: an error code, the field's value as JSON, or own.
type rootCase struct {
	call     string
	outsider string
	blocked  string
}

const (
	// own is any answer that is about the caller's own organization, or their own account.
	own       = "own"
	missing   = "NOT_FOUND"
	forbidden = "FORBIDDEN"
	noItems   = `{"totalCount": 0, "nodes": []}`
	payload   = ` { __typename }`
)

// A new root field needs a line here. The names in capitals stand for objects that the callers must not reach.
var rootCases = map[string][]rootCase{
	"query": {
		{`node(id: DOCUMENT) { id }`, `null`, `null`},
		{`node(id: VERSION) { id }`, `null`, `null`},
		{`node(id: FILE) { id }`, `null`, `null`},
		{`node(id: ATTACHMENT) { id }`, `null`, `null`},
		{`node(id: GRANT) { id }`, `null`, `null`},
		{`node(id: REQUEST) { id }`, `null`, `null`},
		{`node(id: SIGNATURE) { id }`, `null`, `null`},
		{`node(id: EVENT) { id }`, `null`, `null`},
		{`node(id: USER) { id }`, `null`, `null`},
		{`node(id: UNIT) { id }`, `null`, `null`},
		{`node(id: TOKEN) { id }`, `null`, `null`},
		{`node(id: WEBHOOK) { id }`, `null`, `null`},
		{`node(id: DELIVERY) { id }`, `null`, `null`},
		{`node(id: UPLOAD) { id }`, `null`, `null`},
		{`viewer { id name memberships { unit { name } } }`, own, own},
		{`organization { id name }`, own, own},
		{`server { canSendMail }`, own, own},
		{`errorCodes`, own, own},
		{`eventTypes`, own, own},
		{`roles { name }`, own, own},
		{`resources { label }`, own, own},
		{`hasPermission(resource: "documents", level: VIEW)`, own, `false`},
		{`users(unitId: UNIT) { totalCount nodes { name } }`, noItems, forbidden},
		{`users { nodes { name } }`, own, forbidden},
		{`units { totalCount nodes { name } }`, noItems, forbidden},
		{`accessTokens(userId: USER) { id }`, `[]`, forbidden},
		{`explainAccess(documentId: DOCUMENT, action: VIEW, userId: USER) { rule }`, `null`, `null`},
		{`document(id: DOCUMENT) { title }`, `null`, `null`},
		{`version(id: VERSION) { number }`, `null`, `null`},
		{`documents { totalCount nodes { title } }`, noItems, noItems},
		{`documents(filter: {search: "secret"}) { totalCount nodes { title } }`, noItems, noItems},
		{`pendingSignatures { totalCount nodes { id } }`, noItems, noItems},
		{`signatures(filter: {versionId: VERSION}) { totalCount nodes { id } }`, noItems, noItems},
		{`dashboard { documents pendingSigning }`, `{"documents": 0, "pendingSigning": 0}`, forbidden},
		{`events(filter: {documentId: DOCUMENT}) { nodes { id } }`, `{"nodes": []}`, `{"nodes": []}`},
		{`events(first: 100) { nodes { id data } }`, own, `{"nodes": []}`},
		{`eventCursor`, own, own},
		{`checkpoint`, own, own},
		{`consistencyProof(fromSize: 1, toSize: 2)`, own, own},
		{`authentication`, own, own},
		{`sharedAddresses { email }`, `[]`, forbidden},
		{`issuedCredentials(userId: USER) { tokens { id } webhooks { id } }`, `{"tokens": [], "webhooks": []}`, forbidden},
		{`mailPause { reason }`, `null`, forbidden},
		{`webhooks { url }`, `[]`, forbidden},
		{`deliveries { nodes { recipient } }`, `{"nodes": []}`, forbidden},
	},
	"mutation": {
		{`updateOrganization(input: {timeZone: "Europe/Madrid"}) { organization { id } }`, own, forbidden},
		{`createUser(input: {name: "Eva"}) { user { name } }`, own, forbidden},
		{`updateUser(input: {id: USER, name: "Eva"})` + payload, missing, forbidden},
		{`createUnit(input: {name: "Flat 1"}) { unit { name } }`, own, forbidden},
		{`updateUnit(input: {id: UNIT, name: "Flat 2"})` + payload, missing, forbidden},
		{`setUnitMembership(unitId: UNIT, userId: USER)` + payload, missing, forbidden},
		{`setResource(key: "stock", label: "Stock")` + payload, own, forbidden},
		{`setRole(input: {key: "board", name: "Board", rank: 60})` + payload, own, forbidden},
		{`setPermissions(userId: USER, permissions: [{resource: "admin", level: EDIT}])` + payload, missing, forbidden},
		{`applyRoleDefaults(input: {userIds: [USER]})` + payload, missing, forbidden},
		{`importRoster(uploadId: UPLOAD)` + payload, "UPLOAD_FAILED", forbidden},
		{`createAccessToken(input: {userId: USER}) { secret }`, missing, forbidden},
		{`revokeAccessToken(id: TOKEN)` + payload, missing, missing},
		{`requestSignInLink(email: "nobody@example.com") { expiresIn }`, own, own},
		{`signIn(code: TOKEN) { secret }`, "UNAUTHENTICATED", "UNAUTHENTICATED"},
		{`confirmAddressChange(code: TOKEN) { email }`, "UNAUTHENTICATED", "UNAUTHENTICATED"},
		{`transferDocument(id: DOCUMENT, userId: USER)` + payload, missing, missing},
		{`disputeSignature(signatureId: SIGNATURE, reason: "Mine")` + payload, missing, missing},
		{`grantAccess(input: {documentId: DOCUMENT, role: "guest"})` + payload, missing, missing},
		{`revokeAccess(grantId: GRANT)` + payload, missing, missing},
		{`createUpload(input: {fileName: "a.pdf"})` + payload, own, forbidden},
		{`createDocument(input: {title: "Mine", uploadId: UPLOAD})` + payload, "UPLOAD_FAILED", forbidden},
		{`updateDocument(input: {id: DOCUMENT, isPublic: false})` + payload, missing, missing},
		{`deleteDocument(id: DOCUMENT)` + payload, missing, missing},
		{`createVersion(input: {documentId: DOCUMENT})` + payload, missing, missing},
		{`updateDraft(input: {versionId: DRAFT, changeSummary: "Mine"})` + payload, missing, missing},
		{`discardDraft(versionId: DRAFT)` + payload, missing, missing},
		{`issueVersion(versionId: DRAFT)` + payload, missing, missing},
		{`addAttachment(input: {versionId: DRAFT, uploadId: UPLOAD})` + payload, missing, missing},
		{`updateAttachment(input: {id: ATTACHMENT, caption: "Mine"})` + payload, missing, missing},
		{`deleteAttachment(id: ATTACHMENT)` + payload, missing, missing},
		{`restoreAttachment(id: ATTACHMENT)` + payload, missing, missing},
		{`requestSignatures(input: {versionId: VERSION, signers: [{everyone: true}], consentText: "Yes"})` + payload, missing, missing},
		{`updateSigners(versionId: VERSION, add: [{everyone: true}])` + payload, missing, missing},
		{`remindSigners(versionId: VERSION)` + payload, missing, missing},
		{`setSigningDeadline(versionId: VERSION, deadline: "2200-01-01")` + payload, missing, missing},
		{`signDocument(input: {versionId: VERSION, checksum: CHECKSUM, consentText: "I agree."})` + payload, missing, missing},
		{`declineToSign(versionId: VERSION)` + payload, missing, missing},
		{`recordPaperSignature(input: {versionId: VERSION, signerId: USER, signedOn: "2020-01-01"})` + payload, missing, missing},
		{`revokeSigning(versionId: VERSION, reason: "Mine")` + payload, missing, missing},
		{`updateDocumentTypeRules(input: {type: VISA, retentionDays: 7})` + payload, own, forbidden},
		{`setRegistered(documentId: DOCUMENT, registered: true)` + payload, missing, missing},
		{`setLegalHold(documentId: DOCUMENT, held: true, reason: "Mine")` + payload, missing, forbidden},
		{`runLifecycle { remindersSent expired }`, `{"remindersSent": 0, "expired": 0}`, forbidden},
		{`createWebhook(url: RECEIVER)` + payload, own, forbidden},
		{`retryMail { retried }`, "CONFLICT", forbidden},
		{`unlinkIdentity(userId: USER, issuer: "https://id.example")` + payload, missing, forbidden},
		{`deleteWebhook(id: WEBHOOK)` + payload, missing, forbidden},
		{`retryDelivery(id: DELIVERY)` + payload, missing, forbidden},
	},
	"subscription": {
		{`signingProgress(versionId: VERSION) { signed }`, missing, missing},
		{`signingStatusChanged(documentId: DOCUMENT, after: CURSOR) { status }`, "INVALID_INPUT", missing},
		{`expiryEvents(documentId: DOCUMENT, after: CURSOR) { kind }`, "INVALID_INPUT", missing},
		{`events(filter: {documentId: DOCUMENT}, after: CURSOR) { type }`, "INVALID_INPUT", missing},
	},
}
