package documents

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// Copy is a document that is made from a template.
type Copy struct {
	Template *domain.TemplateContent
	// Source is the template's file.
	Source *domain.File
	Title  string
	// SubjectID and UnitID are set only for a personal type.
	SubjectID *domain.ID
	UnitID    *domain.ID
	// IsByVisitor says that the subject has asked for it themselves, by a public link.
	IsByVisitor bool
	// Origin names the template and the batch.
	Origin  domain.EventData
	Request domain.RequestSignaturesInput
	Form    *fields.Form
}

// CreateCopy is Create as part of the caller's transaction, which shares the lock on people.
func (s *Service) CreateCopy(ctx context.Context, tx *store.Tx, c Copy) (*domain.Document, error) {
	in := domain.CreateDocumentInput{
		Title:     c.Title,
		Category:  c.Template.Category,
		Type:      c.Template.DocumentType,
		SubjectID: c.SubjectID,
		UnitID:    c.UnitID,
		Issue:     true,
	}
	if err := CheckCanCreate(tx.Actor, in.Type); err != nil {
		return nil, err
	}

	d := newDocument(tx.Actor, in)
	if err := placeDocument(ctx, tx, d, c.IsByVisitor); err != nil {
		return nil, err
	}
	if err := cleanTexts(d); err != nil {
		return nil, err
	}
	if err := s.insertDocument(ctx, tx, d, files.Shared(tx, c.Source), in, c.Origin); err != nil {
		return nil, err
	}
	if err := s.requestSignatures(ctx, tx, d, &c.Request, c.Form); err != nil {
		return nil, err
	}
	return d, nil
}
