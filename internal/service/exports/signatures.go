package exports

import (
	"context"
	"encoding/base64"
	"fmt"
	"io"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// addSignatures adds the rows and the receipts of signatures that the reader may see, all of one version. That is nil
// if the reader may not see it.
func (e *export) addSignatures(ctx context.Context, version *domain.Version, signatures []*domain.Signature) error {
	prove := e.Verification.Receipts
	if version != nil && version.Rights.Download {
		prove = e.Verification.ProveWithValues
	}
	receipts, err := prove(ctx, signatures...)
	if err != nil {
		return err
	}
	ids := collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.ID })
	disputes, err := e.all.Disputes(ctx, ids)
	if err != nil {
		return fmt.Errorf("read disputes: %w", err)
	}
	disputeOf := collect.Index(disputes, func(d *domain.Dispute) domain.ID { return d.SignatureID })

	var title, folder string
	if version != nil {
		title = version.Document.Title
		folder = versionFolder(version)
	}
	for i, s := range signatures {
		path := folder + "receipts/" + s.ID.String()
		if err := e.addFile(ctx, path+".json", writeBytes(receipts[i].Marshal())); err != nil {
			return err
		}
		if err := e.addRow("signatures.csv", signatureRow(s, title, disputeOf[s.ID], path+".json")); err != nil {
			return err
		}
		if err := e.addValues(s, title, receipts[i]); err != nil {
			return err
		}
		if err := e.addImages(ctx, s, path); err != nil {
			return err
		}
	}
	return nil
}

func (e *export) addValues(s *domain.Signature, title string, receipt proof.Receipt) error {
	record, err := receipt.ValuesRecord()
	if err != nil {
		return err
	}
	return addRows(e, "values.csv", record.Values, func(value domain.FieldValue) row {
		return row{
			{"Title", title},
			{"Signer", s.SignerName},
			{"Field", value.Name},
			{"Value", value.Value},
			{"Signature id", s.ID.String()},
		}
	})
}

// addImages adds a drawn signature, or the scan of one on paper, beside its receipt.
func (e *export) addImages(ctx context.Context, s *domain.Signature, path string) error {
	if s.ScanFileID != nil {
		_, err := e.addStored(ctx, path+" scan - ", *s.ScanFileID)
		return err
	}
	if optional.OrZero(s.Type) != domain.Draw {
		return nil
	}
	return e.addFile(ctx, path+".png", func(w io.Writer) error {
		_, err := io.Copy(w, base64.NewDecoder(base64.StdEncoding, strings.NewReader(text(s.Data))))
		return err
	})
}
