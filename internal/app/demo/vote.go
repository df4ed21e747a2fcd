package demo

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
)

var motionsText = documentText{
	title:   "Motions for the extraordinary assembly",
	summary: "Two questions for the owners.",
	pages: []string{
		"1. The lift. The board proposes to replace the lift's motor, and to pay for it from the reserve fund.\n" +
			"2. Solar panels. The board proposes to rent the roof to an energy cooperative for fifteen years.",
	},
}

// addVote adds an open vote, in which three owners have voted: one of them through another.
func (b *builder) addVote(ctx context.Context) error {
	const consent = "I have read the motions, and I cast this ballot in my own name or under a proxy."
	moreThanHalf := domain.Majority{
		Of: domain.Shares, Among: domain.AmongVoting, Numerator: 1, Denominator: 2, MustExceed: true,
	}
	threeFifths := func(of domain.VoteMeasure) domain.Majority {
		return domain.Majority{Of: of, Among: domain.AmongAll, Numerator: 3, Denominator: 5}
	}
	motions, err := b.createDocument(ctx, b.admin, motionsText, domain.CreateDocumentInput{
		Category: "ASSEMBLY",
		IsPublic: true,
		Issue:    true,
		Request: &domain.RequestSignaturesInput{
			Signers:      []domain.SignersInput{{Role: new(domain.RoleMember), Step: 1}},
			ConsentText:  consent,
			Method:       domain.InApp,
			CountBy:      domain.ByUnit,
			Quorum:       domain.Quorum{Numerator: 1, Denominator: 2, MustExceed: true},
			Deadline:     new(b.today.AddDays(14)),
			Notify:       true,
			AllowProxies: true,
			Questions: []domain.Question{
				{Text: "Replace the lift's motor?", Majorities: []domain.Majority{moreThanHalf}},
				{Text: "Rent the roof out for solar panels?", Majorities: []domain.Majority{
					threeFifths(domain.Heads), threeFifths(domain.Shares),
				}},
			},
		},
	})
	if err != nil {
		return err
	}

	version := motions.CurrentVersion
	holder := b.members[len(b.members)-1]
	proxy, err := b.app.Proxies.Appoint(ctx, b.members[len(b.members)-2],
		domain.AppointProxyInput{HolderID: holder.UserID, VersionID: &version.ID})
	if err != nil {
		return fmt.Errorf("appoint a proxy: %w", err)
	}

	ballots := []struct {
		voter   *domain.Viewer
		proxyID *domain.ID
		solar   domain.VoteChoice
	}{
		{holder, nil, domain.For},
		{holder, &proxy.ID, domain.Abstain},
		{b.members[len(b.members)-3], nil, domain.Against},
	}
	for _, ballot := range ballots {
		_, err := b.app.Signing.Sign(ctx, ballot.voter, domain.Client{}, domain.SignDocumentInput{
			VersionID:   version.ID,
			Checksum:    version.File.Checksum,
			ConsentText: consent,
			Type:        domain.Click,
			ProxyID:     ballot.proxyID,
			Votes:       []domain.Vote{{Question: 1, Choice: domain.For}, {Question: 2, Choice: ballot.solar}},
		})
		if err != nil {
			return fmt.Errorf("vote as %s: %w", ballot.voter.Name, err)
		}
	}
	return nil
}
