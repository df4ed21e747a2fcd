package templates

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/store"
)

// plannedCopy is a copy before it is made. Its JSON is stored while it waits.
type plannedCopy struct {
	Line  int    `json:"-"`
	Title string `json:"title"`
	// Signers has an entry for each party, in their order.
	Signers []domain.SignersInput `json:"signers"`
	Values  []domain.FieldValue   `json:"values,omitempty"`
	UnitID  *domain.ID            `json:"unitId,omitempty"`

	// unitName is how a spreadsheet names the unit.
	unitName    string
	isByVisitor bool
}

// place binds what is sealed to one line of one batch.
func place(batchID domain.ID, line int) []byte { return strconv.AppendInt(batchID[:], int64(line), 10) }

func (p *plannedCopy) seal(key *keyring.DataKey, batchID domain.ID) ([]byte, error) {
	text, err := json.Marshal(p)
	if err != nil {
		return nil, fmt.Errorf("encode copy: %w", err)
	}
	return key.Seal(place(batchID, p.Line), text), nil
}

func openCopy(key *keyring.DataKey, batchID domain.ID, row *store.WaitingCopiesRow) (*plannedCopy, error) {
	text, err := key.Open(place(batchID, row.Line), row.Sealed)
	if err != nil {
		return nil, domain.Conflict.Errorf("What was stored of this copy has been altered.").Because(err)
	}
	p := &plannedCopy{Line: row.Line}
	if err := json.Unmarshal(text, p); err != nil {
		return nil, fmt.Errorf("decode copy: %w", err)
	}
	return p, nil
}

// defaultTitle shortens the template's name rather than the party's, which tells the copies apart.
func defaultTitle(templateName, partyName string) string {
	const separator = " – "
	partyName = domain.Sanitize(partyName, domain.MaxName/2)
	room := domain.MaxName - utf8.RuneCountInString(separator+partyName)
	return domain.Sanitize(templateName, room) + separator + partyName
}

// maker makes copies for one batch in one transaction, whose actor is the sender.
type maker struct {
	*Service
	tx      *store.Tx
	batch   *domain.Batch
	content *domain.TemplateContent
	source  *domain.File
}

// newMaker acts as the sender with the rights that they have now.
func (s *Service) newMaker(ctx context.Context, tx *store.Tx, b *domain.Batch, t *domain.Template) (*maker, error) {
	if err := actAs(ctx, tx, b.SentBy, b.TokenIssuedBy); err != nil {
		return nil, err
	}
	if err := checkCanMakeCopies(tx.Actor, t); err != nil {
		return nil, err
	}
	source, err := tx.Org.File(ctx, t.FileID)
	if err != nil {
		return nil, fmt.Errorf("read the template's file: %w", err)
	}
	return &maker{Service: s, tx: tx, batch: b, content: &t.TemplateContent, source: source}, nil
}

func actAs(ctx context.Context, tx *store.Tx, userID domain.ID, tokenIssuedBy *domain.ID) error {
	sender, err := collect.First(tx.Org.Viewers(ctx, []domain.ID{userID}))
	if err != nil {
		return fmt.Errorf("read the sender's rights: %w", err)
	}
	if sender == nil {
		return domain.Forbidden.Errorf("The sender is no longer active.")
	}
	tx.ActAs(sender.With(domain.Credential{Tier: domain.TierFull, IssuedBy: tokenIssuedBy}))
	return nil
}

func (m *maker) makeCopy(ctx context.Context, p *plannedCopy) (*domain.Document, error) {
	c := documents.Copy{
		Template:    m.content,
		Source:      m.source,
		Title:       p.Title,
		UnitID:      p.UnitID,
		IsByVisitor: p.isByVisitor,
		Origin:      domain.EventData{TemplateID: &m.batch.TemplateID, BatchID: &m.batch.ID},
		Form:        fields.WithPresets(m.content, p.Values),
		Request: domain.RequestSignaturesInput{
			Signers:     p.Signers,
			ConsentText: m.content.ConsentText,
			Method:      domain.InApp,
			Deadline:    m.batch.Deadline,
			CountBy:     domain.ByUser,
			Quorum:      domain.Quorum{Numerator: 1, Denominator: 1},
			Message:     m.batch.Message,
			Notify:      m.batch.Notify,
		},
	}
	if m.content.DocumentType.IsPersonal() {
		if err := m.identify(ctx, &p.Signers[0]); err != nil {
			return nil, err
		}
		c.SubjectID = p.Signers[0].UserID
	}

	d, err := m.Documents.CreateCopy(ctx, m.tx, c)
	if err != nil {
		return nil, err
	}
	if err := m.checkEveryPartySigns(ctx, *d.CurrentVersionID); err != nil {
		return nil, err
	}
	if err := m.tx.Org.AddBatchDocument(ctx, m.batch.ID, d.ID, p.Line); err != nil {
		return nil, fmt.Errorf("add document to batch: %w", err)
	}
	return d, nil
}

// identify puts a user's id in place of an outsider.
func (m *maker) identify(ctx context.Context, signer *domain.SignersInput) error {
	if signer.Outsider == nil {
		return nil
	}
	u, err := m.findOrAdd(ctx, *signer.Outsider)
	if err != nil {
		return err
	}
	signer.UserID = &u.ID
	signer.Outsider = nil
	return nil
}

func (m *maker) findOrAdd(ctx context.Context, person domain.OutsiderInput) (*domain.User, error) {
	named, err := signing.CleanOutsider("signers", person)
	if err != nil {
		return nil, err
	}
	if err := m.tx.Org.LockOutsiders(ctx); err != nil {
		return nil, fmt.Errorf("lock outsiders: %w", err)
	}
	return m.Signing.FindOrAddOutsider(ctx, m.tx, "signers", named)
}

// checkEveryPartySigns keeps a copy from becoming SIGNED without a party whose people have left.
func (m *maker) checkEveryPartySigns(ctx context.Context, versionID domain.ID) error {
	if len(m.content.Parties) == 1 {
		return nil // A request that asks nobody is refused anyway.
	}
	sizes, err := m.tx.Org.PartySizes(ctx, versionID)
	if err != nil {
		return fmt.Errorf("count parties: %w", err)
	}
	for _, party := range m.content.Parties {
		if !slices.ContainsFunc(sizes, func(size *store.PartySizesRow) bool { return size.Party == party }) {
			return domain.Conflict.Errorf("No active user is left to sign as the party %q.", party)
		}
	}
	return nil
}
