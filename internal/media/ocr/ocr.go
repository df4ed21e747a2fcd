// Package ocr reads the words on pictures of pages, with Tesseract.
package ocr

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/text/language"

	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/media/sandbox"
)

const (
	// A dense page takes some seconds.
	pageCPUTime = 2 * time.Minute
	// pageTimeout is long, since Tesseract gets only the time that nothing else wants.
	pageTimeout    = 15 * time.Minute
	maxMemory      = 2 << 30
	lowestPriority = 19

	english = "eng"
	// orientationData lets Tesseract read a page that was scanned sideways or upside down.
	orientationData = "osd"
)

// ErrUnreadable means that Tesseract gave up on a page, and would again.
var ErrUnreadable = errors.New("the page cannot be read")

// Reader reads one page at a time, at the lowest priority. It is safe for concurrent use.
type Reader struct {
	program string
	dataDir string

	mu sync.Mutex
	// installed names Tesseract's languages. It is nil until the first page.
	installed []string
}

// New takes the name or the path of the program, which it does not start yet.
func New(name string) (*Reader, error) {
	program, err := sandbox.Find(name)
	if err != nil {
		return nil, err
	}
	return &Reader{program: program, dataDir: os.Getenv("TESSDATA_PREFIX")}, nil
}

// Read gives the text of a page in the language of a BCP 47 tag, if Tesseract has that, or in English.
func (r *Reader) Read(ctx context.Context, scan preview.PageScan, locale string) (string, error) {
	// Tesseract takes whatever is no picture for a list of files to open.
	if !bytes.HasPrefix(scan.PGM, []byte("P5\n")) {
		return "", ErrUnreadable
	}

	r.mu.Lock()
	defer r.mu.Unlock()
	ctx, cancel := context.WithTimeout(ctx, pageTimeout)
	defer cancel()

	if err := r.listLanguages(ctx); err != nil {
		return "", err
	}
	args := []string{"stdin", "stdout", "-l", strings.Join(chooseLanguages(locale, r.installed), "+")}
	if slices.Contains(r.installed, orientationData) {
		args = append(args, "--psm", "1")
	}

	text, err := r.run(ctx, bytes.NewReader(scan.PGM), args...)
	if errors.Is(err, sandbox.ErrFailed) {
		return "", fmt.Errorf("%w: %w", ErrUnreadable, err)
	}
	if err != nil {
		return "", fmt.Errorf("run Tesseract: %w", err)
	}
	return preview.CleanLines(text), nil
}

// listLanguages also shows that the program works, so that no page is blamed for a broken installation.
func (r *Reader) listLanguages(ctx context.Context) error {
	if r.installed != nil {
		return nil
	}
	listing, err := r.run(ctx, nil, "--list-langs")
	if err != nil {
		return fmt.Errorf("ask Tesseract for its languages: %w", err)
	}

	_, names, _ := strings.Cut(listing, "\n")
	installed := strings.Fields(names)
	if !slices.ContainsFunc(installed, isLanguage) {
		return errors.New("no language of Tesseract is installed")
	}
	r.installed = installed
	return nil
}

func isLanguage(name string) bool { return name != orientationData }

// chooseLanguages adds English, since some documents are in it everywhere.
func chooseLanguages(locale string, installed []string) []string {
	var chosen []string
	for _, name := range slices.Compact([]string{tesseractName(locale), english}) {
		if slices.Contains(installed, name) {
			chosen = append(chosen, name)
		}
	}
	if len(chosen) == 0 {
		return []string{installed[slices.IndexFunc(installed, isLanguage)]}
	}
	return chosen
}

func tesseractName(locale string) string {
	tag := language.Make(locale)
	base, _ := tag.Base()
	script, _ := tag.Script()
	switch {
	case script.String() == "Hant":
		return "chi_tra"
	case script.String() == "Hans":
		return "chi_sim"
	case base.String() == "nb", base.String() == "nn":
		return "nor"
	default:
		return base.ISO3()
	}
}

func (r *Reader) run(ctx context.Context, input io.Reader, args ...string) (string, error) {
	var output strings.Builder
	command := sandbox.Command{
		Program:          r.program,
		Args:             args,
		Env:              []string{"OMP_THREAD_LIMIT=1"},
		Stdin:            input,
		Stdout:           &output,
		Limits:           sandbox.Limits{CPUTime: pageCPUTime, MaxMemory: maxMemory, Niceness: lowestPriority},
		MayRunUnconfined: true,
	}
	if r.dataDir != "" {
		command.Env = append(command.Env, "TESSDATA_PREFIX="+r.dataDir)
		command.Limits.Readable = []string{r.dataDir}
	}
	err := command.Run(ctx)
	return output.String(), err
}
