package proofcases

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/integration/revocation/pkitest"
	"github.com/countersign-io/countersign/internal/integration/tsa"
)

var makesAgain = flag.Bool("pyhanko", false, "first have pyHanko extend the files in testdata again")

// The files are kept, so that the page's tests need neither pyHanko nor an authority.
func TestPyHankoHasExtendedEachKindOfFile(t *testing.T) {
	for _, k := range allKinds {
		path := filepath.Join("testdata", strings.ReplaceAll(k.name, " ", "-")+".pdf")
		if *makesAgain {
			extendWithPyHanko(t, k, path)
		}

		file := must(os.ReadFile(path))
		ending := must(certificate.FindEnding(pdf.NewReader(bytes.NewReader(file), int64(len(file)))))
		for _, text := range []string{"pyHanko", "/DSS", "/DocTimeStamp"} {
			if !bytes.Contains(file[ending.Size():], []byte(text)) {
				t.Errorf("what was appended to %s lacks %q", path, text)
			}
		}
	}
}

func extendWithPyHanko(t *testing.T, k kind, path string) {
	authority := pkitest.Start(t, pkitest.CRL)
	file := k.of(newRequest(), func(s *sealing) {
		s.options.Seal = authority.Seal
		s.options.Now = time.Now()
		s.options.Timestamp = tsa.New(authority.TimestampURL)
	})
	check(os.WriteFile(path, file, 0o644))
	authority.PyHanko(t, "ltvfix", "--field", "Seal", path)
	authority.PyHanko(t, "ltaupdate", "--timestamp-url", authority.TimestampURL, path)
}
