package app

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/witness"
	"github.com/countersign-io/countersign/internal/service/witnessing"
)

// checkWitnesses shows each log to each witness, as the server would, and keeps no answer.
func (d *Doctor) checkWitnesses(ctx context.Context) Finding {
	witnesses, err := d.Settings.newWitnesses()
	if err != nil {
		return failed(err, "")
	}
	if len(witnesses) == 0 {
		return off("nobody outside cosigns the logs", "")
	}
	if d.root == nil {
		return warned("they cannot be tried without the database", "")
	}
	logs, err := d.store.AcrossOrganizations().Logs(ctx)
	if err != nil {
		return failed(fmt.Errorf("list the logs: %w", err), "")
	}
	if len(logs) == 0 {
		return warned("there is no log to try them with yet", "")
	}

	for _, w := range witnesses {
		for _, log := range logs {
			if err := witnessing.Try(ctx, d.store.InOrganization(log.OrganizationID), w); err != nil {
				return failed(fmt.Errorf("%s does not cosign the log of %q: %w", w.Name(), log.Name, err), witnessAdvice(err))
			}
		}
	}
	return works("each cosigns every log")
}

func witnessAdvice(err error) string {
	problem, isProblem := errors.AsType[*witness.Problem](err)
	if !isProblem {
		return ""
	}
	switch problem.Kind {
	case domain.WitnessUnknownLog:
		return "Give the witness what `countersign witness logs` prints."
	case domain.WitnessLogShorter, domain.WitnessLogForked:
		return "Entries were lost or changed. After a restore, see docs/witnesses.md. Otherwise run `countersign audit`."
	default:
		return "Check its key and URL in COUNTERSIGN_WITNESSES."
	}
}
