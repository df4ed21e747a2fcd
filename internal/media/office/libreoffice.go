package office

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"time"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/media/sandbox"
)

const (
	maxMemory = 3 << 30
	// niceness puts requests first. Someone may be waiting for the copy, so it is not the lowest.
	niceness = 5

	folderPattern = "countersign-office-*"
	// staleAge is far more than any conversion is given.
	staleAge = 5 * timeout

	wholeSheetsTarget = `pdf:calc_pdf_Export:{"SinglePageSheets":{"type":"boolean","value":"true"}}`
)

// Distributions keep parts of LibreOffice here.
var sharedFolders = []string{"/etc/libreoffice", "/var/lib/libreoffice", "/var/spool/libreoffice"}

// LibreOffice is an Engine that runs the program in a sandbox, with a new profile for each file. So a document that
// links to a file or an address gets neither, and none leaves anything behind for the next.
type LibreOffice struct {
	program string
}

// NewLibreOffice takes the name or the path of soffice. It fails if that is missing or cannot be confined.
func NewLibreOffice(name string) (*LibreOffice, error) {
	program, err := sandbox.Find(name)
	if err != nil {
		return nil, err
	}
	if err := sandbox.Check(); err != nil {
		return nil, fmt.Errorf("confine LibreOffice: %w", err)
	}
	removeStaleFolders()
	return &LibreOffice{program: program}, nil
}

// WritePDF implements Engine. While it runs, the file lies unencrypted in a temporary folder that only this user opens.
func (l *LibreOffice) WritePDF(
	ctx context.Context, out io.Writer, file io.Reader, extension string, wholeSheets bool,
) (err error) {
	removeStaleFolders()
	dir, err := os.MkdirTemp("", folderPattern)
	if err != nil {
		return fmt.Errorf("create a folder for LibreOffice: %w", err)
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()

	input := filepath.Join(dir, "document"+extension)
	if err := writeFile(input, file); err != nil {
		return fmt.Errorf("write the file for LibreOffice: %w", err)
	}
	// A server often has no font for Chinese or Hindi, and such text would be left out.
	if err := os.CopyFS(filepath.Join(dir, "profile", "user"), pdf.FontFiles()); err != nil {
		return fmt.Errorf("write the fonts for LibreOffice: %w", err)
	}

	if err := l.command(dir, input, wholeSheets).Run(ctx); err != nil {
		return fmt.Errorf("run LibreOffice: %w", err)
	}
	return copyOutput(out, dir)
}

func (l *LibreOffice) command(dir, input string, wholeSheets bool) sandbox.Command {
	target := "pdf"
	if wholeSheets {
		target = wholeSheetsTarget
	}
	profile := url.URL{Scheme: "file", Path: filepath.Join(dir, "profile")}
	programs := filepath.Dir(l.program)

	return sandbox.Command{
		Program: l.program,
		Args: []string{
			"--headless", "--norestore", "--nolockcheck", "-env:UserInstallation=" + profile.String(),
			"--infilter=" + filterOf(filepath.Ext(input)), "--convert-to", target, "--outdir", dir, input,
		},
		Env: []string{"HOME=" + dir, "TMPDIR=" + dir, "PATH=/usr/bin:/bin", "LC_ALL=C.UTF-8"},
		Limits: sandbox.Limits{
			Readable:  append([]string{programs, filepath.Join(programs, "..", "presets")}, sharedFolders...),
			Writable:  dir,
			CPUTime:   timeout,
			MaxMemory: maxMemory,
			Niceness:  niceness,
		},
	}
}

func filterOf(extension string) string {
	for _, f := range formats {
		if f.extension == extension {
			return f.filter
		}
	}
	return ""
}

func writeFile(path string, content io.Reader) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	return errors.Join(err, file.Close())
}

// copyOutput follows no link out of the folder, since the program could have made one.
func copyOutput(out io.Writer, dir string) error {
	const name = "document.pdf"
	status, err := os.Lstat(filepath.Join(dir, name))
	// LibreOffice reports success for a file that it could not open.
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("look for the PDF: %w", err)
	}
	if !status.Mode().IsRegular() {
		return nil
	}

	converted, err := os.OpenInRoot(dir, name)
	if err != nil {
		return fmt.Errorf("open the PDF: %w", err)
	}
	defer func() { _ = converted.Close() }()
	if _, err := io.Copy(out, converted); err != nil {
		return fmt.Errorf("read the PDF: %w", err)
	}
	return nil
}

// removeStaleFolders removes what a server that was killed has left. Another user's folders cannot be removed.
func removeStaleFolders() {
	folders, _ := filepath.Glob(filepath.Join(os.TempDir(), folderPattern))
	for _, folder := range folders {
		status, err := os.Lstat(folder)
		if err == nil && time.Since(status.ModTime()) > staleAge {
			_ = os.RemoveAll(folder)
		}
	}
}
