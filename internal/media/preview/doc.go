// Package preview tells a file's type from its bytes, and finds its page count,
// thumbnail and text.
//
// # The worker
//
// Anyone who can upload chooses what the decoders read, and a decoder can loop,
// crash or take gigabytes. A goroutine can be neither stopped nor limited, so
// decoding happens in a worker: a second copy of this program, which this
// package's init takes over before main can run. Programs and tests need no
// wiring for that.
//
// The worker gets an empty environment and one file at a time through a pipe.
// It reports each finding as it makes it, so a file that hangs on page 90 keeps
// its page count, its thumbnail and the text of 89 pages. It is killed when a
// file takes too long or, on Linux, too much memory, and after a minute without
// work, which gives all of its memory back.
//
// # Sandboxes
//
// PDFs are read by pdfium as WebAssembly, with a memory cap, no file system and
// a fresh instance for each file. Compiling it takes some seconds, once for each
// worker that meets a PDF. JPEG, PNG, WebP and TIFF are decoded in Go.
//
// HEIC is WebAssembly too if the program is built with -tags nodynamic. Without
// that tag the decoder prefers the system's libheif, and the program is linked
// dynamically.
package preview
