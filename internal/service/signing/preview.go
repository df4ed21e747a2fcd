package signing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// maxPreviewed bounds each list of a preview.
const maxPreviewed = 500

// Preview says whom a request on a general document would ask now, and writes nothing. It repeats the rules of the
// view named_signers and of SyncSigningUnits, and a test holds it to their answers.
func (s *Service) Preview(
	ctx context.Context, v *domain.Viewer, input domain.RequestPreviewInput,
) (*domain.RequestPreview, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}
	if err := v.RequireView(domain.ResourcePeople); err != nil {
		return nil, err
	}

	q := s.Store.InOrganization(v.OrganizationID)
	signers, strangers, err := identifyOutsiders(ctx, q, input.Signers)
	if err != nil {
		return nil, err
	}
	groups, err := readGroups(ctx, q, "signers", signers, false)
	if err != nil {
		return nil, err
	}
	r, err := readRoll(ctx, q, input, groups)
	if err != nil {
		return nil, err
	}
	return r.preview(strangers), nil
}

// identifyOutsiders is resolveOutsiders without creating anyone. It gives apart those who would be created.
func identifyOutsiders(
	ctx context.Context, q *store.Queries, inputs []domain.SignersInput,
) (signers []domain.SignersInput, strangers []*domain.User, err error) {
	if len(inputs) > maxOutsiders {
		return nil, nil, domain.LimitExceeded.Errorf("A preview takes at most %d entries.", maxOutsiders).At("signers")
	}

	isListed := map[string]bool{}
	for _, input := range inputs {
		if input.Outsider == nil {
			signers = append(signers, input)
			continue
		}
		named, err := CleanOutsider("signers", *input.Outsider)
		if err != nil {
			return nil, nil, err
		}

		known, err := findPerson(ctx, q, named)
		switch {
		case err == nil:
			signers = append(signers, domain.SignersInput{UserID: &known.ID, Step: input.Step})
		case !errors.Is(err, ErrUnknownPerson):
			return nil, nil, err
		case named.Email == nil:
			strangers = append(strangers, named)
		case !isListed[domain.Mailbox(*named.Email)]:
			isListed[domain.Mailbox(*named.Email)] = true
			strangers = append(strangers, named)
		}
	}
	return signers, strangers, nil
}

// roll is what decides whom a request would ask.
type roll struct {
	isByUnit   bool
	isVote     bool
	groups     []*domain.SignerGroup
	candidates []*store.PreviewCandidatesRow
	units      map[domain.ID]*domain.Unit
	isExcluded map[domain.ID]bool
	// occupied has each user's memberships as an occupant.
	occupied map[domain.ID][]*domain.UnitMembership
}

func readRoll(
	ctx context.Context, q *store.Queries, input domain.RequestPreviewInput, groups []*domain.SignerGroup,
) (*roll, error) {
	principals := collect.Map(groups, principalOf)
	roleKeys := collect.Map(groups, func(g *domain.SignerGroup) string { return optional.OrZero(g.RoleKey) })
	hasEveryone := slices.ContainsFunc(groups, func(g *domain.SignerGroup) bool { return g.Everyone })
	candidates, err := q.PreviewCandidates(ctx, principals, roleKeys, hasEveryone, principals)
	if err != nil {
		return nil, fmt.Errorf("read users: %w", err)
	}
	userIDs := collect.Map(candidates, func(user *store.PreviewCandidatesRow) domain.ID { return user.ID })
	memberships, err := q.Memberships(ctx, userIDs)
	if err != nil {
		return nil, fmt.Errorf("read memberships: %w", err)
	}
	units, err := q.AllUnits(ctx)
	if err != nil {
		return nil, fmt.Errorf("read units: %w", err)
	}

	memberships = slices.DeleteFunc(memberships, func(m *domain.UnitMembership) bool {
		return m.Relation != domain.Occupant
	})
	return &roll{
		isByUnit:   input.CountBy == domain.ByUnit,
		isVote:     input.IsVote,
		groups:     groups,
		candidates: candidates,
		units:      collect.Index(units, func(u *domain.Unit) domain.ID { return u.ID }),
		isExcluded: collect.Set(input.ExcludedUnitIDs),
		occupied:   collect.Group(memberships, func(m *domain.UnitMembership) domain.ID { return m.UserID }),
	}, nil
}

// names says whether a group asks a user.
func (r *roll) names(g *domain.SignerGroup, user *store.PreviewCandidatesRow) bool {
	if g.UserID != nil {
		return *g.UserID == user.ID
	}
	occupied := r.occupied[user.ID]
	if g.UnitID != nil {
		return slices.ContainsFunc(occupied, func(m *domain.UnitMembership) bool {
			return m.UnitID == *g.UnitID && (m.SignsForUnit || !r.isByUnit)
		})
	}

	isTakenIn := user.IsMember
	if g.RoleKey != nil {
		isTakenIn = optional.Equal(g.RoleKey, user.RoleKey)
	}
	signsFor := r.unitsOf(user.ID)
	if g.OwnersOnly {
		return isTakenIn && slices.ContainsFunc(signsFor, (*domain.Unit).HasOwners)
	}
	isOnlyTenant := len(occupied) > 0 && len(signsFor) == 0
	isPassedOver := r.isByUnit && isOnlyTenant
	return isTakenIn && !isPassedOver
}

// unitsOf gives those that a user signs for.
func (r *roll) unitsOf(userID domain.ID) []*domain.Unit {
	var units []*domain.Unit
	for _, m := range r.occupied[userID] {
		// A unit may have gone between the two reads.
		if unit := r.units[m.UnitID]; m.SignsForUnit && unit != nil {
			units = append(units, unit)
		}
	}
	return units
}

// isShutOut says whether a vote's exclusions leave a user none of their units.
func (r *roll) isShutOut(userID domain.ID) bool {
	counts := func(m *domain.UnitMembership) bool { return m.SignsForUnit || !r.isByUnit }
	var total, excluded int
	for _, m := range r.occupied[userID] {
		if counts(m) {
			total++
			excluded += collect.CountTrue(r.isExcluded[m.UnitID])
		}
	}
	// A vote by unit asks nobody who has no unit to vote for.
	isVoteByUnit := r.isByUnit && r.isVote
	return excluded == total && (total > 0 || isVoteByUnit)
}

// countedUnits gives those that are named, and those that the people who are asked sign for.
func (r *roll) countedUnits(asked []*store.PreviewCandidatesRow) map[domain.ID]*domain.Unit {
	counted := map[domain.ID]*domain.Unit{}
	for _, g := range r.groups {
		if unit := r.units[g.PrincipalID]; unit != nil {
			counted[unit.ID] = unit
		}
	}
	for _, user := range asked {
		for _, unit := range r.unitsOf(user.ID) {
			counted[unit.ID] = unit
		}
	}
	for id := range r.isExcluded {
		delete(counted, id)
	}
	return counted
}

func (r *roll) preview(strangers []*domain.User) *domain.RequestPreview {
	asked := slices.DeleteFunc(slices.Clone(r.candidates), func(user *store.PreviewCandidatesRow) bool {
		isNamed := slices.ContainsFunc(r.groups, func(g *domain.SignerGroup) bool { return r.names(g, user) })
		return !isNamed || r.isShutOut(user.ID)
	})
	people := collect.Map(asked, func(user *store.PreviewCandidatesRow) *domain.PreviewedSigner {
		isBlocked := !maySign(user.Levels, false)
		return &domain.PreviewedSigner{Name: user.Name, SortName: user.SortName, Email: user.Email, IsBlocked: isBlocked}
	})
	for _, u := range strangers {
		people = append(people, &domain.PreviewedSigner{Name: u.Name, SortName: foldName(u.Name), Email: u.Email})
	}

	if r.isByUnit && r.isVote {
		people = people[:len(asked)] // Someone who is new has no unit to vote for.
	}

	preview := &domain.RequestPreview{Asked: len(people)}
	if r.isByUnit {
		counted := r.countedUnits(asked)
		r.weigh(people, asked, counted)
		preview.UnitsLeftOut = r.unitsLeftOut(counted)
	} else {
		for _, person := range people {
			person.Percent = 100 / float64(len(people))
		}
	}

	for _, person := range people {
		preview.Reachable += collect.CountTrue(person.Email != nil)
		preview.Weightless += collect.CountTrue(person.Percent == 0)
		preview.Blocked += collect.CountTrue(person.IsBlocked)
	}
	slices.SortFunc(people, func(a, b *domain.PreviewedSigner) int {
		return cmp.Or(countProblems(b)-countProblems(a), cmp.Compare(a.SortName, b.SortName))
	})
	preview.People = people[:min(len(people), maxPreviewed)]
	return preview
}

// weigh gives the units and their part of the whole to people, which begins with those of asked.
func (r *roll) weigh(
	people []*domain.PreviewedSigner, asked []*store.PreviewCandidatesRow, counted map[domain.ID]*domain.Unit,
) {
	var total float64
	for _, unit := range counted {
		total += unit.Share()
	}
	for i, user := range asked {
		for _, unit := range r.unitsOf(user.ID) {
			if counted[unit.ID] == nil {
				continue
			}
			people[i].UnitNames = append(people[i].UnitNames, unit.Name)
			if total > 0 {
				people[i].Percent += 100 * unit.Share() / total
			}
		}
	}
}

func (r *roll) unitsLeftOut(counted map[domain.ID]*domain.Unit) []string {
	var names []string
	for id, unit := range r.units {
		if unit.HasOwners() && counted[id] == nil && !r.isExcluded[id] {
			names = append(names, unit.Name)
		}
	}
	slices.Sort(names)
	return names[:min(len(names), maxPreviewed)]
}

func countProblems(person *domain.PreviewedSigner) int {
	return collect.CountTrue(person.IsBlocked, person.Percent == 0, person.Email == nil)
}
