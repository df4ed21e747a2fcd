package preview

import (
	"bufio"
	"encoding/gob"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
)

// workerName, as a program's own name, makes it a worker.
const workerName = "countersign-preview-worker"

// task goes to the worker's standard input, followed by Size bytes.
type task struct {
	ContentType string
	Size        int64
	WantText    bool
}

// finding comes back on descriptor 3. The first for a task is empty, and says
// that whatever goes wrong from now on is the file's fault. The others add up
// to the Result.
type finding struct {
	Result
	Last    bool
	Problem string // Quotes nothing from the file.
}

func init() {
	if len(os.Args) != 1 || os.Args[0] != workerName {
		return
	}
	// A signal to the whole service must not pass for a file that crashed its decoder.
	signal.Ignore(syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP)
	giveWay()
	if work(os.Stdin, os.NewFile(3, "findings")) != io.EOF { //nolint:errorlint // Only a bare EOF is a clean end.
		os.Exit(1)
	}
	os.Exit(0)
}

// work is the worker's main. A panic ends the process, which the server expects.
func work(in io.Reader, out io.Writer) error {
	input := bufio.NewReader(in) // gob reads no further than it must from this.
	decoder, encoder := gob.NewDecoder(input), gob.NewEncoder(out)
	var pdfs *pdfReader
	for {
		var t task
		if err := decoder.Decode(&t); err != nil {
			return err
		}
		data := make([]byte, t.Size)
		_, err := io.ReadFull(input, data)
		if err == nil && t.ContentType == typePDF && pdfs == nil {
			pdfs, err = newPDFReader()
		}
		if err == nil {
			err = encoder.Encode(finding{})
		}
		if err != nil {
			return err
		}

		report := func(found Result) { _ = encoder.Encode(finding{Result: found}) }
		if t.ContentType == typePDF {
			err = pdfs.read(data, t.WantText, report)
		} else {
			err = pictureFormats[t.ContentType].read(data, report)
		}
		last := finding{Last: true}
		if err != nil {
			last.Problem = err.Error()
		}
		if err := encoder.Encode(last); err != nil {
			return err
		}
		// The next file must not be charged for this one's memory.
		debug.FreeOSMemory()
	}
}
