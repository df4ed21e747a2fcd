package resolvers

import (
	"context"
	"maps"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/i18n"
)

// These types have resolvers only to translate a field.
type (
	accessExplanation root
	deliveryResolver  root
	documentTypeRules root
	rosterProblem     root
)

func (r root) AccessExplanation() graph.AccessExplanationResolver { return accessExplanation(r) }
func (r root) Delivery() graph.DeliveryResolver                   { return deliveryResolver(r) }
func (r root) DocumentTypeRules() graph.DocumentTypeRulesResolver { return documentTypeRules(r) }
func (r root) RosterProblem() graph.RosterProblemResolver         { return rosterProblem(r) }

// In gives the result with its errors in a language. One that was translated keeps its English as an extension.
func (r Result) In(language *i18n.Language) Result {
	if language == i18n.English {
		return r
	}
	r.Errors = collect.Map(r.Errors, func(english *gqlerror.Error) *gqlerror.Error {
		translated := *english
		translated.Message = language.Sentence(english.Message)
		if translated.Message != english.Message {
			translated.Extensions = map[string]any{"englishMessage": english.Message}
			maps.Copy(translated.Extensions, english.Extensions)
		}
		return &translated
	})
	return r
}

// translate puts one of the server's own sentences into the language that the request asks for.
func translate(ctx context.Context, sentence string) string {
	return i18n.For(requestOf(ctx).Locale).Sentence(sentence)
}

func translateIfAny(ctx context.Context, sentence *string) *string {
	if sentence == nil {
		return nil
	}
	return new(translate(ctx, *sentence))
}

func translateConsent(ctx context.Context, wording string) string {
	if requestOf(ctx).Locale == "" {
		return wording
	}
	return i18n.For(requestOf(ctx).Locale).Consent(wording)
}

func (r mutation) ChooseLocale(ctx context.Context, locale string) (*graph.UserPayload, error) {
	u, err := r.services.People.ChooseLocale(ctx, viewer(ctx), locale)
	if err != nil {
		return nil, err
	}
	return &graph.UserPayload{User: u}, nil
}

func (signingRequest) TranslatedConsentText(ctx context.Context, request *domain.SigningRequest) (string, error) {
	return translateConsent(ctx, request.ConsentText), nil
}

func (documentTypeRules) TranslatedConsentText(ctx context.Context, rules *domain.DocumentTypeRules) (*string, error) {
	if rules.ConsentText == nil {
		return nil, nil //nolint:nilnil // The type has no wording.
	}
	return new(translateConsent(ctx, *rules.ConsentText)), nil
}

func (rosterProblem) Message(ctx context.Context, problem *domain.RosterProblem) (string, error) {
	return translate(ctx, problem.Message), nil
}

func (accessExplanation) Reason(ctx context.Context, explanation *domain.AccessExplanation) (string, error) {
	return translate(ctx, explanation.Reason), nil
}

func (deliveryResolver) LastError(ctx context.Context, d *domain.Delivery) (*string, error) {
	return translateIfAny(ctx, d.LastError), nil
}
