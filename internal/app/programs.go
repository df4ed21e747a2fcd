package app

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"os/exec"

	"github.com/countersign-io/countersign/internal/integration/gotenberg"
	"github.com/countersign-io/countersign/internal/media/ocr"
	"github.com/countersign-io/countersign/internal/media/office"
)

// ProgramOff is the setting for a program that is not to be used, even if it is installed.
const ProgramOff = "off"

// findPrograms does without a program that is not installed, unless the operator has named it.
func (i *integrations) findPrograms(s Settings, logger *slog.Logger) error {
	if s.Tesseract != ProgramOff {
		reader, err := ocr.New(cmp.Or(s.Tesseract, "tesseract"))
		if err != nil && s.Tesseract != "" {
			return fmt.Errorf("check COUNTERSIGN_TESSERACT: %w", err)
		}
		i.ocr = reader
	}

	if s.GotenbergURL != "" {
		client, err := gotenberg.New(s.GotenbergURL)
		if err != nil {
			return fmt.Errorf("check COUNTERSIGN_GOTENBERG_URL: %w", err)
		}
		i.office = office.New(client)
		return nil
	}
	if s.LibreOffice == ProgramOff {
		return nil
	}

	local, err := office.NewLibreOffice(cmp.Or(s.LibreOffice, "soffice"))
	switch {
	case err == nil:
		i.office = office.New(local)
	case s.LibreOffice != "":
		return fmt.Errorf("check COUNTERSIGN_LIBREOFFICE: %w", err)
	case !errors.Is(err, exec.ErrNotFound):
		logger.Info("LibreOffice is not used: set COUNTERSIGN_GOTENBERG_URL to convert Office files", "reason", err)
	}
	return nil
}
