package exports

import (
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// row is one line of a table, with each cell's heading beside it.
type row []cell

type cell struct {
	heading string
	value   string
}

// addRow starts a table with its first row, so an export has no empty one.
func (e *export) addRow(table string, r row) error {
	out := e.tables[table]
	if out == nil {
		file, err := e.archive.open(table)
		if err != nil {
			return err
		}
		out, err = sheet.NewWriter(file, collect.Map(r, func(c cell) string { return c.heading }))
		if err != nil {
			return fmt.Errorf("start %s: %w", table, err)
		}
		e.tables[table] = out
	}

	if err := out.Write(collect.Map(r, func(c cell) string { return c.value })); err != nil {
		return fmt.Errorf("write %s: %w", table, err)
	}
	return nil
}

func addRows[T any](e *export, table string, items []T, rowOf func(T) row) error {
	for _, item := range items {
		if err := e.addRow(table, rowOf(item)); err != nil {
			return err
		}
	}
	return nil
}

// These give an empty cell for nil.

func text[T ~string](value *T) string { return string(optional.OrZero(value)) }

func idText(id *domain.ID) string {
	if id == nil {
		return ""
	}
	return id.String()
}

func timeText(t *time.Time) string { return proof.TimeText(t) }

func yesOrNo(is bool) string {
	if is {
		return "yes"
	}
	return "no"
}
