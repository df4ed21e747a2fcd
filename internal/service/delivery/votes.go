package delivery

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// addVoteMail adds the mail that votes and proxies bring besides that of any request.
func (o *outbox) addVoteMail(ctx context.Context, e *domain.Event) error {
	switch e.Type {
	case domain.SigningRequested:
		return o.addVersionMail(ctx, e, mailer.Excluded)
	case domain.VoteClosed:
		return o.addResultMail(ctx, e)
	case domain.ProxyAppointed:
		if err := o.addProxyMail(ctx, e, mailer.ProxyGiven, *e.Concerns); err != nil {
			return err
		}
		return o.addProxyMail(ctx, e, mailer.ProxyHeld, *e.Details().HolderID)
	case domain.ProxyRevoked:
		return o.addProxyMail(ctx, e, mailer.ProxyRevoked, *e.Details().HolderID)
	default:
		return nil
	}
}

// addResultMail takes the place of the completion mail, which on a vote would come with the turnout.
func (o *outbox) addResultMail(ctx context.Context, e *domain.Event) error {
	if !proof.Cause(e.Details().Cause).ClosesVote() {
		return nil
	}
	state, err := o.tx.Org.VersionSigning(ctx, *e.VersionID, domain.ID{})
	if err != nil {
		return fmt.Errorf("read signing: %w", err)
	}
	if state.Version.SignedAt != nil {
		if err := o.addCopyMail(ctx, e); err != nil {
			return err
		}
	}
	return o.addVersionMail(ctx, e, mailer.VoteClosed)
}

// inviteHolders tells those who hold a proxy for any document from signers who have just been invited. One who is
// among those signers finds the proxies behind their own link.
func (o *outbox) inviteHolders(ctx context.Context, e *domain.Event, invited []domain.ID) error {
	holders, err := o.tx.Org.HoldersFor(ctx, invited, *e.VersionID, o.tx.Now())
	if err != nil {
		return fmt.Errorf("read holders of proxies: %w", err)
	}

	isInvited := collect.Set(invited)
	holders = slices.DeleteFunc(holders, func(id domain.ID) bool { return isInvited[id] })
	if len(holders) == 0 {
		return nil
	}
	_, err = o.addMailTo(ctx, eventMail(e, mailer.ProxyRequest), holders)
	return err
}

// addProxyMail asks for no level, so that blocking someone keeps no proxy in their name from them.
func (o *outbox) addProxyMail(ctx context.Context, e *domain.Event, kind mailer.Kind, userID domain.ID) error {
	u, err := o.tx.Org.User(ctx, "", userID)
	if err != nil {
		return fmt.Errorf("read recipient: %w", err)
	}
	if u.Email == nil || !u.IsActive {
		return nil
	}

	today := domain.DateOf(o.tx.Now(), "UTC")
	mail := accountMail(e, kind, u.ID, *u.Email)
	if !u.ID.Is(e.Concerns) {
		// Even a guest can appoint and revoke as often as they like.
		sent, err := o.tx.Org.CountQuotaMail(ctx, *e.Concerns, u.ID, today)
		if err != nil {
			return fmt.Errorf("count mail: %w", err)
		}
		if sent > maxDailyMailsPerSubject {
			return nil
		}
	}
	return o.add(ctx, mail)
}

// fillProxyMail names no document, since its reader may not see that one.
func (s *Service) fillProxyMail(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	e, err := eventOf(ctx, q, d)
	if err != nil {
		return err
	}
	details := e.Details()
	users, err := q.Users(ctx, []domain.ID{*details.UserID, *details.HolderID, *e.ActorID})
	if err != nil {
		return fmt.Errorf("read grantor and holder: %w", err)
	}
	userByID := collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	recipient := userByID[*d.UserID]
	if recipient.Email == nil {
		return errObsolete
	}

	d.Recipient = *recipient.Email
	m.Locale = recipient.Locale
	m.ToName = recipient.Name
	m.ToAddress = *recipient.Email
	m.About = userByID[*details.UserID].Name
	m.ExpiresOn = string(optional.OrZero(details.ExpiresOn))
	m.IsForOneDocument = e.VersionID != nil
	m.URL = s.PublicURL + "/proxies"
	if m.Kind == mailer.ProxyGiven {
		m.About = userByID[*details.HolderID].Name
	}
	if details.Method == string(domain.ManualPaper) {
		m.Actor = userByID[*e.ActorID].Name
	}
	if m.Kind == mailer.ProxyHeld && e.VersionID != nil {
		m.URL = s.PublicURL + "/sign/" + e.VersionID.String()
	}
	if recipient.IsOutsider {
		m.URL = ""
	}
	return nil
}

func fillExclusion(ctx context.Context, q *store.Queries, d *domain.Delivery, m *mailer.Message) error {
	exclusions, err := q.ExclusionsOfUser(ctx, *d.VersionID, *d.UserID)
	if err != nil {
		return fmt.Errorf("read exclusions: %w", err)
	}
	if len(exclusions) == 0 {
		return errObsolete
	}
	for _, exclusion := range exclusions {
		m.Note += exclusion.UnitName + ": " + exclusion.Reason + "\n"
	}
	return nil
}

func (s *Service) fillResults(ctx context.Context, q *store.Queries, v *domain.Version, m *mailer.Message) error {
	terms, err := collect.First(q.Votes(ctx, []domain.ID{v.ID}))
	if err != nil {
		return fmt.Errorf("read questions: %w", err)
	}
	count, err := domain.ParseVoteCount(v.Tally.VoteCount)
	if err != nil {
		return err
	}
	for i, question := range optional.OrZero(terms).Questions {
		m.Results = append(m.Results, mailer.Result{Question: question.Text, Outcome: string(count.Questions[i].Outcome)})
	}
	return nil
}
