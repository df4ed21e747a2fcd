package templates

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/files"
)

// Export is a row for each document of a batch that the viewer may see. Its people and values are there only where the
// viewer could read them one by one.
func (s *Service) Export(ctx context.Context, v *domain.Viewer, batchID domain.ID) (*files.Download, error) {
	b, err := s.batchToDownload(ctx, v, batchID)
	if err != nil {
		return nil, err
	}

	columns := exportColumns(&b.TemplateContent)
	write := func(w io.Writer) error {
		out, err := sheet.NewWriter(w, collect.Map(columns, func(c exportColumn) string { return c.heading }))
		if err != nil {
			return err
		}
		return s.forEachPage(ctx, v, batchID, func(v *domain.Viewer, made []madeCopy) error {
			answers, err := s.readAnswers(ctx, v, made)
			if err != nil {
				return err
			}
			return out.Write(collect.Map(answers, func(a *answer) []string {
				return collect.Map(columns, func(c exportColumn) string { return c.cell(a) })
			})...)
		})
	}
	return &files.Download{Name: b.Name + ", answers.csv", ContentType: sheet.CSVType, Write: write}, nil
}

type exportColumn struct {
	heading string
	cell    func(*answer) string
}

func exportColumns(content *domain.TemplateContent) []exportColumn {
	columns := []exportColumn{
		{"Line", func(a *answer) string { return strconv.Itoa(a.line) }},
		{"Title", func(a *answer) string { return a.Title }},
		{"Status", (*answer).status},
		{"Signed at", (*answer).signedAt},
	}
	for _, party := range content.Parties {
		columns = append(columns,
			exportColumn{party + " name", ofParty(party, func(s signerAnswer) string { return s.name })},
			exportColumn{party + " email", ofParty(party, func(s signerAnswer) string { return s.email })},
			exportColumn{party + " state", ofParty(party, func(s signerAnswer) string { return string(s.state) })},
		)
	}
	for _, f := range content.Fields {
		columns = append(columns, fieldColumns(f, content.Parties)...)
	}
	return append(columns, exportColumn{"Document id", func(a *answer) string { return a.ID.String() }})
}

// fieldColumns gives a field that is every signer's a column for each party.
func fieldColumns(f *domain.Field, parties []string) []exportColumn {
	cellOf := func(isOwn func(signerAnswer) bool) func(*answer) string {
		return func(a *answer) string {
			return cmp.Or(a.presets[f.Name], a.join(isOwn, func(s signerAnswer) string { return s.values[f.Name] }))
		}
	}

	switch {
	case f.Type.IsAutomatic():
		return nil
	case f.Party != nil || f.PresetValue != nil || len(parties) == 1:
		return []exportColumn{{f.Name, cellOf(func(signerAnswer) bool { return true })}}
	default:
		return collect.Map(parties, func(party string) exportColumn {
			return exportColumn{fmt.Sprintf("%s (%s)", f.Name, party), cellOf(isParty(party))}
		})
	}
}

func isParty(party string) func(signerAnswer) bool {
	return func(s signerAnswer) bool { return s.party == party }
}

func ofParty(party string, part func(signerAnswer) string) func(*answer) string {
	return func(a *answer) string { return a.join(isParty(party), part) }
}
