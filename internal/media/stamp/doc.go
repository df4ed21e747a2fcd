// Package stamp makes signed copies: a file's pages with values and signatures in their areas, then signature sheets.
// It also finds a file's page sizes, and the fields that its own form and its text tags describe.
//
// Whatever parses the file or a drawing runs in a child process that has no key: see package worker. The child
// returns a draft, which package signedcopy seals in the caller's process. Nothing is written to disk.
//
// # Routes
//
//   - A sound, unsigned PDF stays as it is, and the copy is a revision appended to it.
//   - A PDF that is signed, encrypted or in need of repair is written anew from its objects, and attached untouched.
//   - A picture or a text file is set as pages, and attached.
//   - Any other file, and one that hangs or crashes the child, is attached to the sheets.
//
// PDFs are read by pdfcpu. Only pdfium can say where text is, and it takes seconds to compile, so it sees only the
// pages that could have a text tag.
package stamp
