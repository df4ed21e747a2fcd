package templates

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/mailmerge"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// check finds, before anything is made, whatever would keep a copy from being made.
type check struct {
	sender   *domain.Viewer
	template *domain.Template
	input    domain.SendTemplateInput
	fields   map[string]*domain.Field

	copies   []*plannedCopy
	problems []domain.RosterProblem
	// isTold has the cells that have a problem. One is enough for each.
	isTold  map[cell]bool
	preview []domain.CopyPreview
	// sheet has no rows, and is empty for copies that were given one by one.
	sheet mailmerge.Sheet

	// run sets the rest.
	directory *directory
	today     domain.Date
	// firstNamed has the name and line under which each person was first named by their address.
	firstNamed map[string]naming
}

type cell struct {
	line   int
	column string
}

func newCheck(sender *domain.Viewer, t *domain.Template, in domain.SendTemplateInput) *check {
	c := &check{
		sender:     sender,
		template:   t,
		input:      in,
		fields:     collect.Index(t.Fields, func(f *domain.Field) string { return f.Name }),
		isTold:     map[cell]bool{},
		firstNamed: map[string]naming{},
	}
	for i, given := range in.Copies {
		c.addCopy(i+1, given)
	}
	return c
}

// tell takes an empty column for a problem of the whole line.
func (c *check) tell(line int, column, format string, args ...any) {
	at := cell{line: line, column: column}
	if c.isTold[at] {
		return
	}
	c.isTold[at] = true
	problem := domain.RosterProblem{Line: line, Column: optional.NilIfZero(column), Message: fmt.Sprintf(format, args...)}
	c.problems = append(c.problems, problem)
}

// tellIfRefused says whether there is an error, which must be one for the caller.
func (c *check) tellIfRefused(line int, column string, err error) bool {
	refusal, isRefused := refusalOf(err)
	if isRefused {
		c.tell(line, column, "%s", refusal)
	}
	return isRefused
}

// heading is a column's as the sheet writes it, or else as the empty sheet does.
func (c *check) heading(kind mailmerge.Kind, of string) string {
	column := mailmerge.Column{Kind: kind, Of: of}
	return cmp.Or(c.sheet.Headings[column], column.Heading())
}

// addCopy gives entries without a party those that are left, in order.
func (c *check) addCopy(line int, given domain.CopyInput) {
	parties := c.template.Parties
	unnamed := slices.DeleteFunc(slices.Clone(given.Signers), func(s domain.SignersInput) bool { return s.Party != nil })
	p := &plannedCopy{Line: line, Title: optional.OrZero(given.Title), Values: given.Values, UnitID: given.UnitID}
	for _, party := range parties {
		i := slices.IndexFunc(given.Signers, func(s domain.SignersInput) bool { return optional.OrZero(s.Party) == party })
		switch {
		case i >= 0:
			p.Signers = append(p.Signers, given.Signers[i])
		case len(unnamed) > 0:
			p.Signers = append(p.Signers, unnamed[0])
			unnamed = unnamed[1:]
		}
	}

	if len(p.Signers) != len(parties) || len(given.Signers) != len(parties) {
		c.tell(line, signersColumn, "A copy needs one entry of `signers` for each party: %s.", strings.Join(parties, ", "))
		return
	}
	c.copies = append(c.copies, p)
}

func (c *check) addSheet(ctx context.Context, fileService *files.Service, upload *domain.File) error {
	read, err := files.ReadSheet(ctx, fileService, upload, func(r io.ReaderAt, size int64) (*mailmerge.Sheet, error) {
		return mailmerge.Read(r, size, &c.template.TemplateContent)
	})
	if err != nil {
		return err
	}

	c.sheet = mailmerge.Sheet{Headings: read.Headings, Ignored: read.Ignored}
	for _, problem := range read.Problems {
		c.tell(problem.Line, problem.Column, "%s", problem.Message)
	}
	c.copies = collect.Map(read.Rows, func(row mailmerge.Row) *plannedCopy {
		signers := collect.Map(row.People, signerOf)
		return &plannedCopy{Line: row.Line, Title: row.Title, Signers: signers, Values: row.Values, unitName: row.Unit}
	})
	return nil
}

func signerOf(person mailmerge.Person) domain.SignersInput {
	return domain.SignersInput{Outsider: &domain.OutsiderInput{
		Name:   person.Name,
		Email:  optional.NilIfZero(person.Email),
		Locale: optional.NilIfZero(person.Locale),
	}}
}

// run completes the copies and checks them, with the same few statements for any number.
func (c *check) run(ctx context.Context, q *store.Queries, today domain.Date) error {
	var err error
	c.today = today
	c.directory, err = loadDirectory(ctx, q, c)
	if err != nil {
		return err
	}
	if c.input.UnitID != nil && c.directory.units[*c.input.UnitID] == nil {
		return domain.Missing("unit").At("unitId")
	}

	for _, p := range c.copies {
		c.checkCopy(p)
	}
	return nil
}

func (c *check) checkCopy(p *plannedCopy) {
	signers := c.checkSigners(p)
	c.checkValues(p)
	c.checkUnit(p, signers[0])

	if domain.IsBlank(p.Title) {
		p.Title = defaultTitle(c.template.Name, cmp.Or(optional.OrZero(signers[0].user).Name, signers[0].Name))
	}
	c.tellIfRefused(p.Line, c.heading(mailmerge.Title, ""), domain.CleanName("title", &p.Title))

	if p.Line >= c.input.PreviewFrom && len(c.preview) < domain.MaxPageSize {
		shown := collect.Map(signers, func(s checkedSigner) domain.SignerPreview { return s.SignerPreview })
		c.preview = append(c.preview, domain.CopyPreview{Line: p.Line, Title: p.Title, Signers: shown, Values: p.Values})
	}
}

// checkValues drops the blank ones.
func (c *check) checkValues(p *plannedCopy) {
	isSeen := map[string]bool{}
	for _, given := range p.Values {
		column := c.heading(mailmerge.Value, given.Name)
		f := c.fields[given.Name]
		switch {
		case f == nil:
			c.tell(p.Line, domain.Sanitize(column, domain.MaxName), "The template has no field %s.", sheet.Quote(given.Name))
		case isSeen[f.Name]:
			c.tell(p.Line, column, "The field %s is given twice.", sheet.Quote(f.Name))
		case !domain.IsBlank(given.Value):
			c.tellIfRefused(p.Line, column, fields.CheckPreset(f, given.Value))
		}
		isSeen[given.Name] = true
	}
	p.Values = slices.DeleteFunc(p.Values, func(given domain.FieldValue) bool { return domain.IsBlank(given.Value) })
}

// checkUnit settles the unit of a personal copy, and checks that the sender may add a document about its subject there.
func (c *check) checkUnit(p *plannedCopy, subject checkedSigner) {
	column := c.heading(mailmerge.Unit, "")
	if !c.template.DocumentType.IsPersonal() {
		if p.UnitID != nil {
			c.tell(p.Line, column, "A GENERAL document belongs to no unit.")
		}
		return
	}
	if p.unitName != "" {
		p.UnitID = new(c.directory.unitNamed(p.unitName))
	}
	p.UnitID = cmp.Or(p.UnitID, c.input.UnitID)
	if p.UnitID != nil && c.directory.units[*p.UnitID] == nil {
		c.tell(p.Line, column, "There is no such unit.")
		return
	}
	if subject.identity == "" {
		return
	}

	unitID, err := c.directory.accessTo(c.sender, subject.user).UnitFor(c.template.DocumentType, p.UnitID)
	if c.tellIfRefused(p.Line, column, err) || unitID == nil {
		return
	}
	p.UnitID = unitID
	_, err = documents.ErasesOn(c.directory.rules, c.directory.units[*unitID], c.today)
	c.tellIfRefused(p.Line, column, err)
}

func (c *check) payload() *domain.SendTemplatePayload {
	slices.SortStableFunc(c.problems, func(a, b domain.RosterProblem) int { return cmp.Compare(a.Line, b.Line) })
	return &domain.SendTemplatePayload{
		Problems:       c.problems[:min(len(c.problems), domain.MaxProblems)],
		Count:          max(len(c.copies), len(c.input.Copies)),
		Preview:        c.preview,
		IgnoredColumns: c.sheet.Ignored,
	}
}
