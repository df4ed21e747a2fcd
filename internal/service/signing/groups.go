package signing

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// UpdateSigners adds groups to a request and takes others out. Signatures and refusals keep counting.
func (s *Service) UpdateSigners(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, add, remove []domain.SignersInput,
) (*domain.Version, error) {
	return s.manage(ctx, v, versionID, func(vs *versionState) error {
		if err := vs.checkHasOpenRequest(); err != nil {
			return err
		}
		if vs.isVote() {
			return domain.InvalidTransition.Errorf("A vote's roll is fixed when it opens. Issue a new version to ask others.")
		}
		if vs.isExternal() {
			return domain.InvalidTransition.Errorf(
				"The signers at an external provider are fixed. Issue a new version to ask others.")
		}
		add, err := vs.resolveOutsiders(ctx, "add", add, true)
		if err != nil {
			return err
		}
		remove, err := vs.resolveOutsiders(ctx, "remove", remove, false)
		if err != nil {
			return err
		}
		added, err := vs.findGroups(ctx, "add", add)
		if err != nil {
			return err
		}
		removed, err := vs.findGroups(ctx, "remove", remove)
		if err != nil {
			return err
		}
		if len(added) == 0 && len(removed) == 0 {
			return nil
		}
		return vs.changeGroups(ctx, added, removed)
	})
}

func (vs *versionState) changeGroups(ctx context.Context, added, removed []*domain.SignerGroup) error {
	named, err := vs.tx.Org.SignerGroups(ctx, []domain.ID{vs.Version.ID})
	if err != nil {
		return fmt.Errorf("read signer groups: %w", err)
	}
	isNamed := collect.Set(collect.Map(named, principalOf))
	for _, group := range removed {
		if !isNamed[group.PrincipalID] {
			return domain.Invalid("remove", "`remove` must name users, units or roles just as the request does.")
		}
	}

	// The count is read when the event is logged, after the recount.
	vs.addEvent(eventlog.Entry{
		Type: domain.SigningSignersChanged,
		Data: domain.EventData{Count: &vs.Version.Tally.Required},
	})
	if err := vs.tx.Org.DeleteSignerGroups(ctx, vs.Version.ID, collect.Map(removed, principalOf)); err != nil {
		return fmt.Errorf("delete signer groups: %w", err)
	}
	if err := vs.saveGroups(ctx, added); err != nil {
		return err
	}
	// Signers agreed to share their values with people who are named, and not with a whole group.
	vs.Request.SharesSignedCopy = vs.Request.SharesSignedCopy && !slices.ContainsFunc(added, namesMany)
	vs.Request.HasParties = vs.Request.HasParties || slices.ContainsFunc(added, hasParty)
	if err := vs.saveRequest(ctx); err != nil {
		return err
	}
	if err := vs.syncSigners(ctx); err != nil {
		return err
	}
	if len(removed) > 0 {
		if err := vs.checkAsksSomeone("remove"); err != nil {
			return err
		}
	}
	return vs.checkPartiesRemain(ctx)
}

func principalOf(g *domain.SignerGroup) domain.ID { return g.PrincipalID }

func (vs *versionState) saveGroups(ctx context.Context, groups []*domain.SignerGroup) error {
	for _, group := range groups {
		group.VersionID = vs.Version.ID
		if err := vs.tx.Org.SaveSignerGroup(ctx, group); err != nil {
			return fmt.Errorf("save signer group: %w", err)
		}
	}
	return nil
}

func (vs *versionState) findGroups(
	ctx context.Context, field string, inputs []domain.SignersInput,
) ([]*domain.SignerGroup, error) {
	return readGroups(ctx, vs.tx.Org, field, inputs, vs.Version.IsPersonal)
}

// readGroups checks the entries of a request. One that is named twice keeps its earlier step, and its wider circle.
func readGroups(
	ctx context.Context, q *store.Queries, field string, inputs []domain.SignersInput, isPersonal bool,
) ([]*domain.SignerGroup, error) {
	roles, err := q.Roles(ctx)
	if err != nil {
		return nil, fmt.Errorf("read roles: %w", err)
	}
	roleByKey := collect.Index(roles, func(r *domain.Role) string { return r.Key })

	groups := map[domain.ID]*domain.SignerGroup{}
	var userIDs, unitIDs []domain.ID
	for _, input := range inputs {
		group, err := newGroup(field, input, roleByKey, isPersonal)
		if err != nil {
			return nil, err
		}
		if earlier := groups[group.PrincipalID]; earlier != nil {
			if earlier.Party != nil && group.Party != nil && *earlier.Party != *group.Party {
				return nil, domain.Invalid(field, "The same signers cannot be two parties.")
			}
			if earlier.OwnersOnly != group.OwnersOnly && earlier.Step != group.Step {
				return nil, domain.Invalid(field, "A group and its owners cannot be in different steps.")
			}
			group.OwnersOnly = group.OwnersOnly && earlier.OwnersOnly
			group.Step = min(group.Step, earlier.Step)
			group.Party = cmp.Or(group.Party, earlier.Party)
		}
		groups[group.PrincipalID] = group
		if group.UserID != nil {
			userIDs = append(userIDs, *group.UserID)
		}
		if group.UnitID != nil {
			unitIDs = append(unitIDs, *group.UnitID)
		}
	}

	if err := q.CheckPeopleExist(ctx, field, collect.Distinct(userIDs), collect.Distinct(unitIDs)); err != nil {
		return nil, err
	}
	return slices.Collect(maps.Values(groups)), nil
}

func newGroup(
	field string, input domain.SignersInput, roleByKey map[string]*domain.Role, isPersonal bool,
) (*domain.SignerGroup, error) {
	g := &domain.SignerGroup{
		UserID:     input.UserID,
		UnitID:     input.UnitID,
		RoleKey:    input.Role,
		Everyone:   optional.OrZero(input.Everyone),
		Step:       input.Step,
		Party:      input.Party,
		OwnersOnly: input.OwnersOnly,
	}
	if err := CheckParty(field, g.Party); err != nil {
		return nil, err
	}
	switch {
	case collect.CountTrue(g.UserID != nil, g.UnitID != nil, g.RoleKey != nil, g.Everyone) != 1:
		return nil, notExactlyOne(field)
	case g.Step < 1:
		return nil, domain.Invalid(field, "A `step` must be 1 or more.")
	case g.OwnersOnly && !g.Everyone && g.RoleKey == nil:
		return nil, domain.Invalid(field, "`ownersOnly` goes with `everyone` or `role`.")
	case g.UserID != nil:
		g.PrincipalID = *g.UserID
	case isPersonal:
		return nil, domain.Invalid(field, "Only named users can be asked to sign a personal document.")
	case g.UnitID != nil:
		g.PrincipalID = *g.UnitID
	case g.Everyone:
		g.PrincipalID = roleByKey[domain.RoleMember].RankID
	case roleByKey[*g.RoleKey] == nil:
		return nil, domain.UnknownRole(field)
	default:
		g.PrincipalID = roleByKey[*g.RoleKey].ID
	}
	return g, nil
}

func notExactlyOne(field string) error {
	return domain.Invalid(field,
		"Each entry of `%s` needs exactly one of `userId`, `unitId`, `role`, `everyone` and `outsider`.", field)
}
