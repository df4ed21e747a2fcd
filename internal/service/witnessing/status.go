package witnessing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/platform/telemetry"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// LogStatus is one organization's log, with what a witness needs to register it.
type LogStatus struct {
	OrganizationID domain.ID         `json:"organizationId"`
	Organization   string            `json:"organization"`
	Origin         string            `json:"origin"`
	VerifierKey    string            `json:"verifierKey"`
	Size           int64             `json:"size"`
	Witnesses      []*domain.Witness `json:"witnesses"`
}

// List says how the viewer's log stands with each witness.
func (s *Service) List(ctx context.Context, v *domain.Viewer) ([]*domain.Witness, error) {
	if err := v.RequireView(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	states, err := s.states(ctx, s.Store.InOrganization(v.OrganizationID))
	if err != nil {
		return nil, err
	}
	return s.describe(states, v.OrganizationID), nil
}

// Logs is for the operator, and has every organization.
func (s *Service) Logs(ctx context.Context) ([]*LogStatus, error) {
	logs, err := s.standings(ctx)
	if err != nil {
		return nil, err
	}
	for _, log := range logs {
		// The wrapped key tells the verifier key, since the database alone cannot replace that.
		head, err := s.Store.InOrganization(log.OrganizationID).LogHead(ctx)
		if err != nil {
			return nil, fmt.Errorf("read log head: %w", err)
		}
		signer, err := s.Log.Signer(head)
		if err != nil {
			return nil, fmt.Errorf("load log key: %w", err)
		}
		log.VerifierKey = signer.VerifierKey()
	}
	return logs, nil
}

// Gauges adds up all logs for each witness.
func (s *Service) Gauges(ctx context.Context) ([]telemetry.Witness, error) {
	if len(s.Witnesses) == 0 {
		return nil, nil
	}
	logs, err := s.standings(ctx)
	if err != nil {
		return nil, err
	}

	gauges := make([]telemetry.Witness, len(s.Witnesses))
	for i, w := range s.Witnesses {
		gauges[i].Name = w.Name()
		for _, log := range logs {
			state := log.Witnesses[i]
			gauges[i].Backlog += max(0, log.Size-state.CosignedSize)
			if optional.OrZero(state.Problem).Kind.IsRefusal() {
				gauges[i].RefusedLogs++
			}
		}
	}
	return gauges, nil
}

// standings lack the verifier keys.
func (s *Service) standings(ctx context.Context) ([]*LogStatus, error) {
	q := s.Store.AcrossOrganizations()
	rows, err := q.Logs(ctx)
	if err != nil {
		return nil, fmt.Errorf("list logs: %w", err)
	}
	states, err := s.states(ctx, q)
	if err != nil {
		return nil, err
	}
	return collect.Map(rows, func(row *store.LogsRow) *LogStatus {
		return &LogStatus{
			OrganizationID: row.OrganizationID,
			Organization:   row.Name,
			Origin:         eventlog.Origin(row.OrganizationID),
			Size:           row.Size,
			Witnesses:      s.describe(states, row.OrganizationID),
		}
	}), nil
}

type stateKey struct {
	organization domain.ID
	witness      string
}

type stateIndex map[stateKey]*store.WitnessStatesRow

func (s *Service) states(ctx context.Context, q *store.Queries) (stateIndex, error) {
	if len(s.Witnesses) == 0 {
		return stateIndex{}, nil
	}
	rows, err := q.WitnessStates(ctx, s.keys())
	if err != nil {
		return nil, fmt.Errorf("read witnesses' states: %w", err)
	}
	return collect.Index(rows, func(row *store.WitnessStatesRow) stateKey {
		return stateKey{organization: row.OrganizationID, witness: row.Witness}
	}), nil
}

// describe has every witness in the order of the settings, also one that was never asked.
func (s *Service) describe(states stateIndex, organization domain.ID) []*domain.Witness {
	described := []*domain.Witness{}
	for _, w := range s.Witnesses {
		state := optional.OrZero(states[stateKey{organization: organization, witness: w.Key()}])
		d := &domain.Witness{Name: w.Name(), Key: w.Key(), CosignedSize: state.CosignedSize, CosignedAt: state.CosignedAt}
		if state.Problem != nil {
			d.Problem = &domain.WitnessProblem{
				Kind:          domain.WitnessProblemKind(*state.Problem),
				Reason:        state.Reason,
				Since:         optional.OrZero(state.ProblemSince),
				NextAttemptAt: state.NextAttemptAt,
			}
		}
		described = append(described, d)
	}
	return described
}
