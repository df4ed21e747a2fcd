// Command write saves the cases for the tests of the page's verifier.
//
//	go run ./internal/format/proofcases/write e2e/testdata/releases FOLDER
package main

import (
	"log"
	"os"

	"github.com/countersign-io/countersign/internal/format/proofcases"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: write RELEASES FOLDER")
	}
	proofcases.Write(os.Args[2], proofcases.All(os.Args[1]))
}
