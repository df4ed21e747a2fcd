package stamp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

// Write makes a sealed copy, and writes nothing to out until that is whole. A file whose pages cannot be read is
// attached to the sheets, which say why and list the marks. A receipt, a drawing or a file that does not match is an
// error. A file of more than 16 MiB is read again as it is written: if that fails, discard what was written.
func (s *Stamper) Write(ctx context.Context, out io.Writer, options certificate.Options, source Source, c Copy) error {
	if err := signedcopy.CheckOptions(options); err != nil {
		return err
	}
	o := newOrder(options, source, c)
	receipts, err := readSigners(ctx, o, c)
	if err != nil {
		return err
	}

	original := originalOf(source)
	draft, err := s.makeDraft(ctx, o, original)
	if err != nil {
		return fmt.Errorf("make the signed copy: %w", err)
	}
	return signedcopy.Seal(ctx, out, options, draft, signedcopy.Evidence{
		VerifierKey: c.VerifierKey,
		Original:    original,
		Receipts:    receipts,
		Summary:     c.Summary,
		Outcome:     c.Outcome,
	})
}

// makeDraft falls back on sheets alone, for which the worker does not get the file.
func (s *Stamper) makeDraft(ctx context.Context, o *order, original *signedcopy.Original) (signedcopy.Draft, error) {
	req := request{ContentType: original.ContentType, Order: o}
	var r result
	var err error
	if o.Problem == "" {
		r, err = s.run(ctx, req, original)
		o.Problem = r.problem
	}
	if o.Problem != "" {
		r, err = s.runJob(ctx, req, strings.NewReader(""), 0)
	}

	if err != nil {
		return signedcopy.Draft{}, err
	}
	if r.problem != "" {
		return signedcopy.Draft{}, errors.New("the signature sheets cannot be drawn: " + r.problem)
	}
	r.draft.Body = r.body
	return r.draft, nil
}

// readSigners adds each signer to the order, and returns their receipts as files.
func readSigners(ctx context.Context, o *order, c Copy) ([][]byte, error) {
	if c.Signers == nil {
		return nil, nil
	}

	var receipts [][]byte
	for signer, err := range c.Signers {
		if err == nil {
			err = ctx.Err()
		}
		if err != nil {
			return nil, fmt.Errorf("read the signatures: %w", err)
		}
		record, err := verifySigner(signer, o)
		if err != nil {
			return nil, fmt.Errorf("signature %d cannot be put on the copy: %w", len(receipts)+1, err)
		}
		o.addSigner(signer, record, c.TimeZone)
		receipts = append(receipts, signer.Receipt.Marshal())
	}
	return receipts, nil
}

func verifySigner(signer Signer, o *order) (proof.SignatureRecord, error) {
	record, err := signer.Receipt.Verify(o.VerifierKey)
	if err != nil {
		return proof.SignatureRecord{}, err
	}
	if record.Checksum != o.Checksum || record.VersionID != o.VersionID || record.DocumentID != o.DocumentID {
		return proof.SignatureRecord{}, errors.New("it is for another file or version")
	}
	if record.DataSHA256 != proof.DataHash(signer.Data) {
		return proof.SignatureRecord{}, errors.New("its typed name or drawing is not the one that was logged")
	}
	return record, nil
}
