// Package samplefiles makes small documents and pictures for tests and for the
// demo organization. The same arguments always give the same bytes.
package samplefiles

// must is for writing to memory, which only a mistake in the program can make fail.
func must(err error) {
	if err != nil {
		panic("samplefiles: " + err.Error())
	}
}
