// Package fields checks what a request asks its signers to fill in and what they answer, and keeps both encrypted.
//
// Each request with fields has a key of its own, which erasing removes together with all that it encrypted. The log
// holds only a salted hash of each signature's values.
package fields

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store   *store.Store
	Master  *keyring.Master
	Files   *files.Service
	Stamper *stamp.Stamper
	// Suggester has a worker of its own, since every reader can ask for suggestions, and no copy may wait for those.
	Suggester *stamp.Stamper
}

// Form is the fields of one request. Its JSON is a stored format.
type Form struct {
	Fields []*domain.Field `json:"fields"`
	// Pages are those that the areas were placed on. It is empty if there is no area.
	Pages []Page `json:"pages,omitempty"`

	versionID domain.ID
	key       *keyring.DataKey
}

// Page is the size of a page as it is displayed, in points.
type Page = domain.PageSize

// Save stores the form of a version's request, under a new key.
func (s *Service) Save(ctx context.Context, tx *store.Tx, v *domain.Version, form *Form) error {
	secret := keyring.Random()
	key, err := keyring.NewDataKey(secret)
	if err != nil {
		return err
	}
	text, err := json.Marshal(form)
	if err != nil {
		return fmt.Errorf("encode fields: %w", err)
	}
	wrappedKey := s.Master.Wrap(keyring.FieldsKey, secret)
	if err := tx.Org.CreateRequestFields(ctx, v.ID, v.DocumentID, wrappedKey, key.Seal(v.ID[:], text)); err != nil {
		return fmt.Errorf("store fields: %w", err)
	}
	return nil
}

// Forms reads, by version, the forms that q's scope shows. A request without fields has none, nor has an erased one.
func (s *Service) Forms(ctx context.Context, q *store.Queries, versionIDs []domain.ID) (map[domain.ID]*Form, error) {
	rows, err := q.RequestFields(ctx, versionIDs)
	if err != nil {
		return nil, fmt.Errorf("read fields: %w", err)
	}
	forms := make(map[domain.ID]*Form, len(rows))
	for _, row := range rows {
		key, err := s.openKey(row.WrappedKey)
		if err != nil {
			return nil, err
		}
		text, err := key.Open(row.VersionID[:], row.Sealed)
		if err != nil {
			return nil, fmt.Errorf("decrypt fields of version %s: %w", row.VersionID, err)
		}
		form := &Form{versionID: row.VersionID, key: key}
		if err := json.Unmarshal(text, form); err != nil {
			return nil, fmt.Errorf("decode fields of version %s: %w", row.VersionID, err)
		}
		forms[row.VersionID] = form
	}
	return forms, nil
}

// Form is Forms for one version. It is empty, and not nil, where there is none.
func (s *Service) Form(ctx context.Context, q *store.Queries, versionID domain.ID) (*Form, error) {
	forms, err := s.Forms(ctx, q, []domain.ID{versionID})
	if err != nil {
		return nil, err
	}
	return cmp.Or(forms[versionID], &Form{}), nil
}

// VisibleForms is Forms for a viewer.
func (s *Service) VisibleForms(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID,
) (map[domain.ID]*Form, error) {
	return s.Forms(ctx, s.Store.AsViewer(v), versionIDs)
}

func (s *Service) openKey(wrapped []byte) (*keyring.DataKey, error) {
	secret, err := s.Master.Unwrap(keyring.FieldsKey, wrapped)
	if err != nil {
		return nil, fmt.Errorf("unwrap key of fields: %w: %w", keyring.ErrAltered, err)
	}
	return keyring.NewDataKey(secret)
}
