package files

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"

	"filippo.io/age"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/keyring"
)

// ErrAltered means that the store works, and does not hold the bytes that were uploaded.
var ErrAltered error = domain.Internal.Errorf("The stored file is missing or altered. Ask the operator to run `countersign audit`.")

// Content is a file's bytes as they were uploaded. It is read in ranges, and decrypted as it is read.
type Content struct {
	*io.SectionReader
	io.Closer
}

// write stores what passes the inspector as a new object, with a new key if f is encrypted, and describes it in f.
func (s *Service) write(ctx context.Context, f *domain.File, body *inspector) error {
	if f.IsEncrypted {
		identity, err := age.GenerateX25519Identity()
		if err != nil {
			return err
		}
		f.WrappedKey = s.Master.Wrap(keyring.FileKey, []byte(identity.String()))
	}
	key, err := s.put(ctx, f, body)
	if body.refusal != nil {
		return body.refusal
	}
	if err != nil {
		return err
	}
	f.State, f.ObjectKey, f.Size, f.Checksum = domain.FileStored, &key, body.size, body.checksum()
	content, err := s.Open(ctx, f)
	if err != nil {
		s.removeSoon(ctx, f.OrganizationID, key)
		return err
	}
	defer content.Close()
	f.ContentType = preview.RefineType(content, f.Size, preview.Sniff(body.head))
	return nil
}

// put writes a loose object that is encrypted as f is.
func (s *Service) put(ctx context.Context, f *domain.File, body io.Reader) (key string, err error) {
	if f.IsEncrypted {
		identity, err := s.identity(f)
		if err != nil {
			return "", err
		}
		if body, err = age.EncryptReader(body, identity.Recipient()); err != nil {
			return "", err
		}
	}
	if key, err = s.newObject(ctx, f.OrganizationID, f.DocumentID); err != nil {
		return "", err
	}
	if err := s.Blobs.Put(ctx, key, body); err != nil {
		s.removeSoon(ctx, f.OrganizationID, key)
		return "", storeIsDown(err)
	}
	return key, nil
}

func (s *Service) identity(f *domain.File) (*age.X25519Identity, error) {
	secret, err := s.Master.Unwrap(keyring.FileKey, f.WrappedKey)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrAltered, err)
	}
	return age.ParseX25519Identity(string(secret))
}

// Open reads a file whose row was read whole. It checks no right.
func (s *Service) Open(ctx context.Context, f *domain.File) (*Content, error) {
	return s.open(ctx, f, f.ObjectKey)
}

func (s *Service) open(ctx context.Context, f *domain.File, key *string) (*Content, error) {
	if key == nil {
		return nil, ErrAltered
	}
	object, err := s.Blobs.Open(ctx, *key)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, ErrAltered
	}
	if err != nil {
		return nil, storeIsDown(err)
	}
	var plain io.ReaderAt = outageMarker{object}
	size := object.Size()
	if f.IsEncrypted {
		identity, err := s.identity(f)
		if err == nil {
			plain, size, err = age.DecryptReaderAt(plain, size, identity)
		}
		if err != nil {
			_ = object.Close()
			return nil, outageOrAltered(err)
		}
	}
	return &Content{SectionReader: io.NewSectionReader(plain, 0, size), Closer: object}, nil
}

// Check reads a file to its end. It gives ErrAltered unless the bytes have the checksum.
func (s *Service) Check(ctx context.Context, f *domain.File, checksum string) error {
	content, err := s.Open(ctx, f)
	if err != nil {
		return err
	}
	defer content.Close()
	hash := sha256.New()
	if _, err := io.Copy(hash, content); err != nil {
		return outageOrAltered(err)
	}
	if hex.EncodeToString(hash.Sum(nil)) != checksum {
		return ErrAltered
	}
	return nil
}

// IsAltered says whether a file's bytes are why reading it has failed. It is false if that cannot be told.
func (s *Service) IsAltered(ctx context.Context, f *domain.File) bool {
	return ctx.Err() == nil && errors.Is(s.Check(ctx, f, f.Checksum), ErrAltered)
}

// outageMarker tells the store's failures from those of decrypting.
type outageMarker struct{ io.ReaderAt }

func (m outageMarker) ReadAt(p []byte, offset int64) (int, error) {
	n, err := m.ReaderAt.ReadAt(p, offset)
	if err != nil && !errors.Is(err, io.EOF) {
		err = storeIsDown(err)
	}
	return n, err
}

func outageOrAltered(err error) error {
	if domain.CodeOf(err) == domain.Unavailable {
		return err
	}
	return fmt.Errorf("%w: %w", ErrAltered, err)
}
