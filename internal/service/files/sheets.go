package files

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

// ReadSheet gives what read makes of a claimed upload that should be a spreadsheet, with the errors of package sheet
// as a caller may be told them.
func ReadSheet[T any](
	ctx context.Context, s *Service, upload *domain.File, read func(io.ReaderAt, int64) (T, error),
) (T, error) {
	var nothing T
	unsupported := func(reason string) error {
		return domain.UnsupportedFileType.Errorf("%s The file's content is %s.", reason, upload.ContentType).At("uploadId")
	}
	if upload.State != domain.FileStored {
		return nothing, unsupported("A spreadsheet is a CSV, TSV, XLSX, XLS or ODS file.")
	}

	content, err := s.Open(ctx, upload)
	if err != nil {
		return nothing, fmt.Errorf("open upload: %w", err)
	}
	defer content.Close()

	result, err := read(content, content.Size())
	switch {
	case errors.Is(err, sheet.ErrTooLarge):
		return nothing, domain.LimitExceeded.Errorf("%s", err).At("uploadId")
	case errors.Is(err, sheet.ErrUnsupported):
		return nothing, unsupported(err.Error())
	case err != nil:
		return nothing, fmt.Errorf("read spreadsheet: %w", err)
	}
	return result, nil
}
