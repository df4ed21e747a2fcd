package signing

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

// UpdateSigners adds groups to a request and takes others out. Signatures stay, and keep counting.
func (s *Service) UpdateSigners(ctx context.Context, v *domain.Viewer, versionID domain.ID, add, remove []domain.SignersInput) (*domain.Version, error) {
	return s.manage(ctx, v, versionID, func(sh *versionState) error {
		if err := sh.mustHaveRequest(); err != nil {
			return err
		}
		if sh.isExternal() {
			return domain.InvalidTransition.Errorf("The signers at an external provider are fixed. Issue a new version to ask others.")
		}
		added, err := sh.findGroups(ctx, "add", add)
		if err != nil {
			return err
		}
		removed, err := sh.findGroups(ctx, "remove", remove)
		if err != nil {
			return err
		}
		named, err := sh.tx.Org.SignerGroups(ctx, []domain.ID{versionID})
		if err != nil || len(added)+len(removed) == 0 {
			return err
		}
		known := collect.Index(named, principalOf)
		if slices.ContainsFunc(removed, func(g *domain.SignerGroup) bool { return known[g.PrincipalID] == nil }) {
			return domain.Invalid("remove", "`remove` must name users, units or roles just as the request does.")
		}
		sh.note(eventlog.Entry{Type: domain.SigningSignersChanged, Data: domain.EventData{Count: &sh.Version.Tally.Required}})
		if err := errors.Join(sh.tx.Org.DeleteSignerGroups(ctx, versionID, collect.Map(removed, principalOf)), sh.saveGroups(ctx, added)); err != nil {
			return err
		}
		if err := sh.syncSigners(ctx); err != nil || len(removed) == 0 {
			return err
		}
		return sh.mustAskSomeone("remove")
	})
}

func principalOf(g *domain.SignerGroup) domain.ID { return g.PrincipalID }

func (sh *versionState) saveGroups(ctx context.Context, groups []*domain.SignerGroup) (err error) {
	for _, group := range groups {
		group.VersionID = sh.Version.ID
		err = errors.Join(err, sh.tx.Org.SaveSignerGroup(ctx, group))
	}
	return err
}

// findGroups checks the entries of a request. One that is named twice keeps its earlier step.
func (sh *versionState) findGroups(ctx context.Context, field string, inputs []domain.SignersInput) ([]*domain.SignerGroup, error) {
	roles, err := sh.tx.Org.Roles(ctx)
	if err != nil {
		return nil, err
	}
	roleByKey := collect.Index(roles, func(r *domain.Role) string { return r.Key })
	groups := map[domain.ID]*domain.SignerGroup{}
	userIDs, unitIDs := map[domain.ID]bool{}, map[domain.ID]bool{}
	for _, in := range inputs {
		g := &domain.SignerGroup{UserID: in.UserID, UnitID: in.UnitID, RoleKey: in.Role, Everyone: optional.OrZero(in.Everyone), Step: in.Step}
		switch {
		case collect.CountTrue(g.UserID != nil, g.UnitID != nil, g.RoleKey != nil, g.Everyone) != 1:
			return nil, domain.Invalid(field, "Each entry of `%s` needs exactly one of `userId`, `unitId`, `role` and `everyone`.", field)
		case g.Step < 1:
			return nil, domain.Invalid(field, "A `step` must be 1 or more.")
		case g.UserID != nil:
			g.PrincipalID, userIDs[*g.UserID] = *g.UserID, true
		case sh.Version.IsPersonal:
			return nil, domain.Invalid(field, "Only named users can be asked to sign a personal document.")
		case g.UnitID != nil:
			g.PrincipalID, unitIDs[*g.UnitID] = *g.UnitID, true
		case g.Everyone:
			g.PrincipalID = roleByKey[domain.RoleMember].RankID
		case roleByKey[*g.RoleKey] == nil:
			return nil, domain.UnknownRole(field)
		default:
			g.PrincipalID = roleByKey[*g.RoleKey].ID
		}
		if earlier := groups[g.PrincipalID]; earlier == nil || g.Step < earlier.Step {
			groups[g.PrincipalID] = g
		}
	}
	if err := sh.tx.Org.CheckPeopleExist(ctx, field, slices.Collect(maps.Keys(userIDs)), slices.Collect(maps.Keys(unitIDs))); err != nil {
		return nil, err
	}
	return slices.Collect(maps.Values(groups)), nil
}
