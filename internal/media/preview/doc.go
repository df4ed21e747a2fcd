// Package preview tells a file's type from its bytes, and finds its page count,
// thumbnail and text. It also turns pictures into PDFs, and pages into pictures.
//
// Anyone who can upload chooses what the decoders read, so they run in a child
// process: see package worker. Each part of a preview is sent back as soon as it
// is made, so a file that hangs on page 90 keeps its page count, its thumbnail
// and the text of 89 pages. Sniff and RefineType run in the caller's process.
//
// # Sandboxes
//
// PDFs are read by pdfium as WebAssembly, with a memory cap, no files but fonts and
// a fresh instance for each file. Compiling it takes some seconds, once for each
// worker that meets a PDF. JPEG, PNG, WebP and TIFF are decoded in Go.
//
// HEIC is WebAssembly too if the program is built with -tags nodynamic. Without
// that tag the decoder prefers the system's libheif, and the program is linked
// dynamically.
package preview
