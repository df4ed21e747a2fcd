package roster

import (
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

// readShares fills in the share of each row, once the whole column is known.
func (b *builder) readShares() {
	for i, value := range b.table.Numbers(b.shares) {
		row := &b.roster.Rows[i]
		if value.Problem != "" {
			b.addProblem(row.Line, FieldShare, value.Problem)
		}
		if value.Text == "" {
			continue
		}

		row.Share = formatShare(value.Text)
		if row.Share == "" {
			b.addProblem(row.Line, FieldShare, sheet.Quote(b.shares[i].Stored())+
				" is not a share. Write a number from 0 to 1,000,000,000, such as 1.25 or 1,25%.")
		}
	}
}

// formatShare returns "" for a share that a unit cannot have.
func formatShare(decimal string) string {
	share, err := strconv.ParseFloat(decimal, 64)
	if err != nil {
		return ""
	}
	rounded, err := domain.DecimalShare(share)
	if err != nil {
		return ""
	}
	return rounded.String()
}
