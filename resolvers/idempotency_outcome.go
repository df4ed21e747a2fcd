package resolvers

import (
	"context"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/idempotency"
)

// A retry finds no response after a crash, or once something has been erased. Its payload is then made from the
// outcome that the first call's transaction stored, with the objects as they are now.

// outcomeOf takes the result of a use case's transaction, or the payload of a mutation that has none.
func outcomeOf(field string, result any) (idempotency.Outcome, error) {
	outcome := idempotency.Outcome{Field: field}
	if result == nil || reflect.ValueOf(result).IsNil() {
		return outcome, nil
	}

	switch result := result.(type) {
	case *domain.AccessTokenPayload:
		outcome.ID = &result.AccessToken.ID
		outcome.Secret = result.Secret
	case *domain.CreateWebhookPayload:
		outcome.ID = &result.Webhook.ID
		outcome.Secret = result.Secret
	case *domain.SigningLinkPayload:
		outcome.ID = &result.SigningLink.ID
		outcome.Secret = result.Code
		outcome.URL = result.URL
	case *domain.Role:
		outcome.ID = &result.ID
	case *[]*domain.Signature:
		return outcomeOf(field, new(collect.Map(*result, func(s *domain.Signature) domain.ID { return s.ID })))
	case *domain.Passkey:
		outcome.ID = &result.ID
	case domain.Node:
		outcome.ID = new(reflect.ValueOf(result).Elem().FieldByName("ID").Interface().(domain.ID))
	case *int, *bool, *[]domain.ID, *domain.Resource, *domain.UploadPayload, *domain.ApplyRoleDefaultsPayload,
		*domain.LifecyclePayload, *graph.SignInLinkPayload:
		value, err := json.Marshal(result)
		if err != nil {
			return outcome, fmt.Errorf("encode an outcome: %w", err)
		}
		outcome.Value = value
	}
	return outcome, nil
}

// rebuild gives the payload that a mutation's resolver would.
func rebuild(ctx context.Context, field *graphql.FieldContext, outcome *idempotency.Outcome) (any, error) {
	if field.Field.Name == "eraseUser" {
		// The first call may have ended before their documents' bytes were gone.
		if err := servicesOf(ctx).Erasure.FinishDocuments(ctx, viewer(ctx).OrganizationID, *outcome.ID); err != nil {
			return nil, err
		}
	}

	switch field.Field.Definition.Type.Name() {
	case "Boolean":
		return new(true), nil
	case "SignInLinkPayload":
		if outcome.Value == nil {
			return &graph.SignInLinkPayload{ExpiresIn: int(authn.EmailCodeLifetime.Seconds())}, nil
		}
		return decodeValue[graph.SignInLinkPayload](outcome)
	case "UploadPayload":
		return decodeValue[domain.UploadPayload](outcome)
	case "ApplyRoleDefaultsPayload":
		return decodeValue[domain.ApplyRoleDefaultsPayload](outcome)
	case "LifecyclePayload":
		return decodeValue[domain.LifecyclePayload](outcome)
	case "ResourcePayload":
		resource, err := decodeValue[domain.Resource](outcome)
		return &graph.ResourcePayload{Resource: resource}, err
	case "RemindSignersPayload":
		count, err := decodeValue[int](outcome)
		return &graph.RemindSignersPayload{Reminded: *count}, err
	case "RetryMailPayload":
		count, err := decodeValue[int](outcome)
		return &graph.RetryMailPayload{Retried: *count}, err
	case "DeletedPayload":
		return rebuildDeleted(ctx, field)
	case "RolePayload":
		return rebuildRole(ctx, outcome)
	case "PaperSheetPayload":
		return rebuildSheet(ctx, outcome)
	case "PasskeyPayload":
		return rebuildPasskey(ctx, outcome)
	case "AccessTokenPayload":
		return rebuildToken(ctx, field, outcome)
	default:
		return rebuildAroundNode(ctx, field, outcome)
	}
}

func decodeValue[T any](outcome *idempotency.Outcome) (*T, error) {
	value := new(T)
	if err := json.Unmarshal(outcome.Value, value); err != nil {
		return value, fmt.Errorf("decode an outcome: %w", err)
	}
	return value, nil
}

func outcomeIsGone() error {
	return domain.NotFound.Errorf("The first call with this idempotency key succeeded, " +
		"and what it gave has since been removed, or hidden from you.")
}

// rebuildDeleted relies on such a mutation having the id as its one argument.
func rebuildDeleted(ctx context.Context, field *graphql.FieldContext) (*graph.DeletedPayload, error) {
	id := field.Args[field.Field.Definition.Arguments[0].Name].(domain.ID)
	if field.Field.Name != "deleteDocument" {
		return &graph.DeletedPayload{DeletedID: id}, nil
	}

	// The first call may have ended before the bytes were gone.
	services := servicesOf(ctx)
	if err := services.Documents.ResumeErasing(ctx, viewer(ctx).OrganizationID, id); err != nil {
		return nil, err
	}
	return mutation{services}.deletedDocument(ctx, id)
}

func rebuildRole(ctx context.Context, outcome *idempotency.Outcome) (*graph.RolePayload, error) {
	roles, err := servicesOf(ctx).People.Roles(ctx, viewer(ctx))
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(roles, func(role *domain.Role) bool { return role.ID.Is(outcome.ID) })
	if i < 0 {
		return nil, outcomeIsGone()
	}
	return &graph.RolePayload{Role: roles[i]}, nil
}

func rebuildSheet(ctx context.Context, outcome *idempotency.Outcome) (*graph.PaperSheetPayload, error) {
	ids, err := decodeValue[[]domain.ID](outcome)
	if err != nil {
		return nil, err
	}
	signatures, err := servicesOf(ctx).Authorizer.Signatures(ctx, viewer(ctx), *ids...)
	if err != nil {
		return nil, err
	}
	if len(signatures) < len(*ids) {
		return nil, outcomeIsGone()
	}
	byID := collect.Index(signatures, func(s *domain.Signature) domain.ID { return s.ID })
	inOrder := collect.Map(*ids, func(id domain.ID) *domain.Signature { return byID[id] })
	return &graph.PaperSheetPayload{Signatures: inOrder}, nil
}

func rebuildPasskey(ctx context.Context, outcome *idempotency.Outcome) (*graph.PasskeyPayload, error) {
	passkeys, err := query{servicesOf(ctx)}.Passkeys(ctx, nil)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(passkeys, func(passkey *domain.Passkey) bool { return passkey.ID.Is(outcome.ID) })
	if i < 0 {
		return nil, outcomeIsGone()
	}
	return &graph.PasskeyPayload{Passkey: passkeys[i]}, nil
}

func rebuildToken(
	ctx context.Context, field *graphql.FieldContext, outcome *idempotency.Outcome,
) (*domain.AccessTokenPayload, error) {
	payload := &domain.AccessTokenPayload{Secret: outcome.Secret}
	if field.Field.Name != "createAccessToken" {
		if err := requestOf(ctx).adoptToken(ctx, payload); err != nil {
			return nil, err
		}
	}

	var err error
	payload.AccessToken, err = servicesOf(ctx).Authn.Token(ctx, viewer(ctx), *outcome.ID)
	if err != nil {
		return nil, err
	}
	if payload.AccessToken == nil {
		return nil, outcomeIsGone()
	}
	return payload, nil
}

func rebuildAroundNode(ctx context.Context, field *graphql.FieldContext, outcome *idempotency.Outcome) (any, error) {
	if outcome.ID == nil {
		return nil, fmt.Errorf("the outcome of %s names no object", field.Field.Name)
	}
	node, err := query{servicesOf(ctx)}.Node(ctx, *outcome.ID)
	if err != nil {
		return nil, err
	}

	payloadType := field.Field.Definition.Type.Name()
	switch node := node.(type) {
	case nil:
		return nil, outcomeIsGone()
	case *domain.Organization:
		return &graph.OrganizationPayload{Organization: node}, nil
	case *domain.User:
		return &graph.UserPayload{User: node}, nil
	case *domain.Unit:
		return &graph.UnitPayload{Unit: node}, nil
	case *domain.Document:
		return &graph.DocumentPayload{Document: node}, nil
	case *domain.Version:
		return &graph.VersionPayload{Version: node}, nil
	case *domain.Attachment:
		return &graph.AttachmentPayload{Attachment: node}, nil
	case *domain.Grant:
		return &graph.GrantPayload{Grant: node}, nil
	case *domain.Signature:
		return &graph.SignaturePayload{Signature: node}, nil
	case *domain.Proxy:
		return &graph.ProxyPayload{Proxy: node}, nil
	case *domain.Delivery:
		return &graph.DeliveryPayload{Delivery: node}, nil
	case *domain.Template:
		return &graph.TemplatePayload{Template: node}, nil
	case *domain.SigningLink:
		return &domain.SigningLinkPayload{SigningLink: node, Code: outcome.Secret, URL: outcome.URL}, nil
	case *domain.Webhook:
		if payloadType == "CreateWebhookPayload" {
			return &domain.CreateWebhookPayload{Webhook: node, Secret: outcome.Secret}, nil
		}
		return &graph.WebhookPayload{Webhook: node}, nil
	case *domain.Batch:
		if payloadType == "SendTemplatePayload" {
			return &domain.SendTemplatePayload{Batch: node, Count: node.Total}, nil
		}
		return &graph.BatchPayload{Batch: node}, nil
	default:
		return nil, fmt.Errorf("no %s can be made of a %T", payloadType, node)
	}
}
