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
var ErrAltered error = domain.Internal.Errorf(
	"The stored file is missing or altered. Ask the operator to run `countersign audit`.")

// Content is a file's bytes as they were uploaded. It is read in ranges, and decrypted as it is read.
type Content struct {
	*io.SectionReader
	io.Closer
}

// writeContent stores body as a new object, with a new key if f is encrypted, and describes that object in f.
func (s *Service) writeContent(ctx context.Context, f *domain.File, body *uploadReader) error {
	if f.IsEncrypted {
		identity, err := age.GenerateX25519Identity()
		if err != nil {
			return fmt.Errorf("generate file key: %w", err)
		}
		f.WrappedKey = s.Master.Wrap(keyring.FileKey, []byte(identity.String()))
	}

	key, err := s.putObject(ctx, f, body)
	if body.refusal != nil {
		// The sender is at fault, whatever the store made of the failed read.
		return body.refusal
	}
	if err != nil {
		return err
	}
	f.State = domain.FileStored
	f.ObjectKey = &key
	f.Size = body.size
	f.Checksum = body.checksum()

	content, err := s.Open(ctx, f)
	if err != nil {
		s.tryRemoveObjects(ctx, f.OrganizationID, key)
		return err
	}
	defer content.Close()
	f.ContentType = preview.RefineType(content, f.Size, preview.Sniff(body.head))
	return nil
}

// putObject writes a loose object that is encrypted as f is, and returns its key in the store.
func (s *Service) putObject(ctx context.Context, f *domain.File, body io.Reader) (string, error) {
	if f.IsEncrypted {
		identity, err := s.unwrapFileKey(f)
		if err != nil {
			return "", err
		}
		body, err = age.EncryptReader(body, identity.Recipient())
		if err != nil {
			return "", fmt.Errorf("encrypt file: %w", err)
		}
	}

	key, err := s.reserveObjectKey(ctx, f.OrganizationID, f.DocumentID)
	if err != nil {
		return "", err
	}
	if err := s.Blobs.Put(ctx, key, body); err != nil {
		s.tryRemoveObjects(ctx, f.OrganizationID, key)
		return "", storeUnavailable(err)
	}
	return key, nil
}

func (s *Service) unwrapFileKey(f *domain.File) (*age.X25519Identity, error) {
	secret, err := s.Master.Unwrap(keyring.FileKey, f.WrappedKey)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrAltered, err)
	}
	identity, err := age.ParseX25519Identity(string(secret))
	if err != nil {
		return nil, fmt.Errorf("parse file key: %w", err)
	}
	return identity, nil
}

// Open reads a file whose row was read whole. It checks no right.
func (s *Service) Open(ctx context.Context, f *domain.File) (*Content, error) {
	return s.openObject(ctx, f, f.ObjectKey)
}

// openObject opens one of a file's objects: its content, its thumbnail or its readable copy.
func (s *Service) openObject(ctx context.Context, f *domain.File, key *string) (*Content, error) {
	if key == nil {
		return nil, ErrAltered
	}
	object, err := s.Blobs.Open(ctx, *key)
	if errors.Is(err, blob.ErrNotFound) {
		return nil, ErrAltered
	}
	if err != nil {
		return nil, storeUnavailable(err)
	}

	stored := storeReader{object}
	if !f.IsEncrypted {
		return &Content{SectionReader: io.NewSectionReader(stored, 0, object.Size()), Closer: object}, nil
	}

	plain, err := s.decrypt(f, stored, object.Size())
	if err != nil {
		_ = object.Close()
		return nil, unavailableOrAltered(err)
	}
	return &Content{SectionReader: plain, Closer: object}, nil
}

func (s *Service) decrypt(f *domain.File, encrypted io.ReaderAt, encryptedSize int64) (*io.SectionReader, error) {
	identity, err := s.unwrapFileKey(f)
	if err != nil {
		return nil, err
	}
	plain, size, err := age.DecryptReaderAt(encrypted, encryptedSize, identity)
	if err != nil {
		return nil, fmt.Errorf("decrypt file: %w", err)
	}
	return io.NewSectionReader(plain, 0, size), nil
}

// Check reads a file to its end. It gives ErrAltered unless the bytes have the checksum.
func (s *Service) Check(ctx context.Context, f *domain.File, checksum string) error {
	return s.copyChecked(ctx, io.Discard, f, checksum)
}

// Copy writes the bytes of a file whose row was read whole, and then gives ErrAltered unless they were those that were
// uploaded. It checks no right.
func (s *Service) Copy(ctx context.Context, w io.Writer, f *domain.File) error {
	return s.copyChecked(ctx, w, f, f.Checksum)
}

func (s *Service) copyChecked(ctx context.Context, w io.Writer, f *domain.File, checksum string) error {
	content, err := s.Open(ctx, f)
	if err != nil {
		return err
	}
	defer content.Close()

	digest := sha256.New()
	if _, err := io.Copy(io.MultiWriter(digest, w), content); err != nil {
		return unavailableOrAltered(err)
	}
	if hex.EncodeToString(digest.Sum(nil)) != checksum {
		return ErrAltered
	}
	return nil
}

// IsAltered says whether a file's bytes are why reading it has failed. It is false if that cannot be told.
func (s *Service) IsAltered(ctx context.Context, f *domain.File) bool {
	if ctx.Err() != nil {
		return false
	}
	err := s.Check(ctx, f, f.Checksum)
	return errors.Is(err, ErrAltered)
}

// storeReader marks the store's failures as UNAVAILABLE, so that they can be told from those of decrypting.
type storeReader struct{ io.ReaderAt }

func (r storeReader) ReadAt(p []byte, offset int64) (int, error) {
	n, err := r.ReaderAt.ReadAt(p, offset)
	if err != nil && !errors.Is(err, io.EOF) {
		return n, storeUnavailable(err)
	}
	return n, err
}

// unavailableOrAltered blames a failed read on the bytes, unless it was the store that failed.
func unavailableOrAltered(err error) error {
	if domain.CodeOf(err) == domain.Unavailable {
		return err
	}
	return fmt.Errorf("%w: %w", ErrAltered, err)
}
