// Package resolvers connects the schema to the use cases. A resolver converts its input and calls one of them; a file
// here answers the schema file of the same name.
//
// A resolver returns a use case's error as it is: presentError logs it with the field's name, which says what was being
// done.
package resolvers

import (
	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/internal/service/delivery"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/erasure"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/exports"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/idempotency"
	"github.com/countersign-io/countersign/internal/service/lifecycle"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/internal/service/people"
	"github.com/countersign-io/countersign/internal/service/proxies"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/templates"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/internal/service/witnessing"
)

// Services are what resolvers call.
type Services struct {
	Clock        *domain.Clock
	Authorizer   *authz.Authorizer
	Log          *eventlog.Log
	Witnessing   *witnessing.Service
	Files        *files.Service
	Verification *verification.Service
	Fields       *fields.Service
	Copies       *copies.Service
	Signing      *signing.Service
	Documents    *documents.Service
	Proxies      *proxies.Service
	Passkeys     *passkeys.Service
	People       *people.Service
	Authn        *authn.Service
	Lifecycle    *lifecycle.Service
	Delivery     *delivery.Service
	Templates    *templates.Service
	Idempotency  *idempotency.Service
	Erasure      *erasure.Service
	Exports      *exports.Service
	// Facts is what the query `server` answers.
	Facts graph.Server
}

// Each type of the schema that has resolvers has a type here.
type (
	root                struct{ services *Services }
	query               root
	mutation            root
	subscription        root
	accessToken         root
	attachment          root
	batch               root
	consent             root
	document            root
	documentPayload     root
	event               root
	expiryEvent         root
	file                root
	grant               root
	organization        root
	providerProblem     root
	role                root
	signature           root
	signer              root
	signerChange        root
	signerGroup         root
	exclusion           root
	proxy               root
	question            root
	voice               root
	signingLink         root
	signingRequest      root
	signingStatusEvent  root
	template            root
	unit                root
	unitMembership      root
	user                root
	userPayload         root
	usersWithoutPasskey root
	version             root
	versionPayload      root
	webhook             root
)

func (r root) Query() graph.QueryResolver                             { return query(r) }
func (r root) Mutation() graph.MutationResolver                       { return mutation(r) }
func (r root) Subscription() graph.SubscriptionResolver               { return subscription(r) }
func (r root) AccessToken() graph.AccessTokenResolver                 { return accessToken(r) }
func (r root) Attachment() graph.AttachmentResolver                   { return attachment(r) }
func (r root) Batch() graph.BatchResolver                             { return batch(r) }
func (r root) Consent() graph.ConsentResolver                         { return consent(r) }
func (r root) Document() graph.DocumentResolver                       { return document(r) }
func (r root) DocumentPayload() graph.DocumentPayloadResolver         { return documentPayload(r) }
func (r root) DocumentVersion() graph.DocumentVersionResolver         { return version(r) }
func (r root) Event() graph.EventResolver                             { return event(r) }
func (r root) ExpiryEvent() graph.ExpiryEventResolver                 { return expiryEvent(r) }
func (r root) File() graph.FileResolver                               { return file(r) }
func (r root) Grant() graph.GrantResolver                             { return grant(r) }
func (r root) Organization() graph.OrganizationResolver               { return organization(r) }
func (r root) ProviderProblem() graph.ProviderProblemResolver         { return providerProblem(r) }
func (r root) Role() graph.RoleResolver                               { return role(r) }
func (r root) Signature() graph.SignatureResolver                     { return signature(r) }
func (r root) Signer() graph.SignerResolver                           { return signer(r) }
func (r root) SignerChange() graph.SignerChangeResolver               { return signerChange(r) }
func (r root) SignerGroup() graph.SignerGroupResolver                 { return signerGroup(r) }
func (r root) Exclusion() graph.ExclusionResolver                     { return exclusion(r) }
func (r root) Proxy() graph.ProxyResolver                             { return proxy(r) }
func (r root) Question() graph.QuestionResolver                       { return question(r) }
func (r root) Voice() graph.VoiceResolver                             { return voice(r) }
func (r root) SigningLink() graph.SigningLinkResolver                 { return signingLink(r) }
func (r root) SigningRequest() graph.SigningRequestResolver           { return signingRequest(r) }
func (r root) SigningStatusEvent() graph.SigningStatusEventResolver   { return signingStatusEvent(r) }
func (r root) Template() graph.TemplateResolver                       { return template(r) }
func (r root) Unit() graph.UnitResolver                               { return unit(r) }
func (r root) UnitMembership() graph.UnitMembershipResolver           { return unitMembership(r) }
func (r root) User() graph.UserResolver                               { return user(r) }
func (r root) UserPayload() graph.UserPayloadResolver                 { return userPayload(r) }
func (r root) UsersWithoutPasskey() graph.UsersWithoutPasskeyResolver { return usersWithoutPasskey(r) }
func (r root) VersionPayload() graph.VersionPayloadResolver           { return versionPayload(r) }
func (r root) Webhook() graph.WebhookResolver                         { return webhook(r) }
