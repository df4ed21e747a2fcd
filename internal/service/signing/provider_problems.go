package signing

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// problemKey is what makes a problem the same from one poll to the next.
type problemKey struct {
	kind        domain.ProviderProblemKind
	recipientID int64
}

func keyOfProblem(p *domain.ProviderProblem) problemKey {
	return problemKey{kind: p.Kind, recipientID: p.RecipientID}
}

// recordProblems stores what differs at the provider, and logs one event for all that is new, which mails the managers.
func (s *Service) recordProblems(ctx context.Context, r *reading) error {
	v := r.stored.Version
	// Most polls change nothing, and take no lock.
	changes, err := r.changedProblems(ctx, s.Store.InOrganization(v.OrganizationID), s.Store.Clock.Now())
	if err != nil || len(changes) == 0 {
		return err
	}

	return s.Store.WithServerTx(ctx, v.OrganizationID, func(tx *store.Tx) error {
		vs, err := s.lock(ctx, tx, v.ID, domain.ID{})
		if err != nil {
			return err
		}
		if vs.Version.Document.Status.IsErased() {
			return nil
		}
		// The provider still has an erased signer's name and address, which would be stored again as a difference.
		hasErasedSigner, err := tx.Org.HasErasedSigner(ctx, v.ID)
		if err != nil {
			return fmt.Errorf("look for an erased signer: %w", err)
		}
		if hasErasedSigner {
			return nil
		}
		changes, err := r.changedProblems(ctx, tx.Org, tx.Now())
		if err != nil {
			return err
		}
		return vs.saveProblems(ctx, changes)
	})
}

func (vs *versionState) saveProblems(ctx context.Context, problems []*domain.ProviderProblem) error {
	var newKinds []domain.ProviderProblemKind
	for _, p := range problems {
		if err := vs.tx.Org.SaveProviderProblem(ctx, p); err != nil {
			return fmt.Errorf("save problem: %w", err)
		}
		if p.ResolvedAt == nil {
			newKinds = append(newKinds, p.Kind)
		}
	}
	if len(newKinds) > 0 {
		slices.Sort(newKinds)
		data := domain.EventData{Problems: slices.Compact(newKinds)}
		vs.addEvent(eventlog.Entry{Type: domain.SigningProviderProblem, Data: data})
	}
	return vs.save(ctx)
}

// changedProblems gives those that are new, and with their ResolvedAt those that have ended.
func (r *reading) changedProblems(
	ctx context.Context, q *store.Queries, now time.Time,
) ([]*domain.ProviderProblem, error) {
	stored, err := q.ProviderProblems(ctx, []domain.ID{r.stored.Version.ID})
	if err != nil {
		return nil, fmt.Errorf("read problems: %w", err)
	}
	stored = slices.DeleteFunc(stored, func(p *domain.ProviderProblem) bool { return p.ResolvedAt != nil })
	known := collect.Index(stored, keyOfProblem)

	var changes []*domain.ProviderProblem
	for _, p := range r.problems(now) {
		before := known[keyOfProblem(p)]
		delete(known, keyOfProblem(p))
		if before == nil || optional.OrZero(before.Found) != optional.OrZero(p.Found) {
			changes = append(changes, p)
		}
	}
	if r.isGone {
		return changes, nil // Nothing was put right by that.
	}
	for _, p := range known {
		p.ResolvedAt = &now
		changes = append(changes, p)
	}
	return changes, nil
}

// problems compares the envelope with what was sent.
func (r *reading) problems(now time.Time) []*domain.ProviderProblem {
	var problems []*domain.ProviderProblem
	add := func(kind domain.ProviderProblemKind, recipientID int64, found string) {
		p := &domain.ProviderProblem{
			VersionID:   r.stored.Version.ID,
			DocumentID:  r.stored.Version.DocumentID,
			Kind:        kind,
			RecipientID: recipientID,
			Found:       optional.NilIfZero(domain.Sanitize(found, domain.MaxName)),
			SeenAt:      now,
		}
		if signer := r.asked[recipientID]; signer != nil {
			p.UserID = &signer.UserID
		}
		problems = append(problems, p)
	}

	if r.hasEndedEarly() {
		add(domain.ProviderEnvelopeEnded, 0, string(r.envelope.Status))
	}
	if r.isGone {
		return problems
	}

	missing := maps.Clone(r.asked)
	for _, recipient := range r.envelope.Recipients {
		delete(missing, recipient.ID)
		for kind, found := range r.problemsOf(recipient, now) {
			add(kind, recipient.ID, found)
		}
	}
	for recipientID := range missing {
		add(domain.ProviderRecipientRemoved, recipientID, "")
	}
	return problems
}

// hasEndedEarly leaves out an envelope that a signer has rejected, which their refusal explains.
func (r *reading) hasEndedEarly() bool {
	hasEnded := r.isGone || r.envelope.Status != documenso.StatusPending
	return hasEnded && !r.isOver() && r.count(isRefusalOf) == 0
}

// problemsOf gives what the provider has, for each way in which a recipient differs.
func (r *reading) problemsOf(recipient documenso.Recipient, now time.Time) map[domain.ProviderProblemKind]string {
	signer := r.asked[recipient.ID]
	if signer == nil {
		return map[domain.ProviderProblemKind]string{domain.ProviderRecipientAdded: recipient.Email}
	}

	found := map[domain.ProviderProblemKind]string{}
	if !hasAddressOf(recipient, signer) {
		found[domain.ProviderAddressChanged] = recipient.Email
	} else if signer.ProviderName != nil && *signer.ProviderName != domain.Sanitize(recipient.Name, domain.MaxName) {
		found[domain.ProviderNameChanged] = recipient.Name
	}
	if recipient.Role != documenso.RoleSigner {
		found[domain.ProviderRoleChanged] = recipient.Role
	}
	if !speaksFor(recipient, signer) {
		return found
	}

	if recipient.Signed && recipient.SignedAt.IsZero() {
		found[domain.ProviderNoSigningTime] = ""
	}
	isAwaited := signer.State == domain.SignerPending && !r.isOver() && r.envelope.Status == documenso.StatusPending
	if isAwaited && recipient.HasExpiredAt(now) {
		found[domain.ProviderLinkExpired] = ""
	}
	return found
}

// deadLinks says for which of the versions the user's link at the provider would lead to no signature.
func (s *Service) deadLinks(ctx context.Context, v *domain.Viewer, versionIDs []domain.ID) (map[domain.ID]bool, error) {
	problems, err := s.Store.InOrganization(v.OrganizationID).ProviderProblems(ctx, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read problems: %w", err)
	}
	isDead := map[domain.ID]bool{}
	for _, p := range problems {
		concernsUser := p.UserID == nil || *p.UserID == v.UserID
		if concernsUser && p.ResolvedAt == nil && p.Kind.PreventsSigning() {
			isDead[p.VersionID] = true
		}
	}
	return isDead, nil
}
