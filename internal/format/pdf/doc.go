// Package pdf writes PDF files in one pass, and reads back the attachments of the files that it wrote.
//
// PDF libraries hold a whole document in memory, so this package has a small writer of its own. Pages, images and
// attachments leave as they are made, and only their offsets are kept. What depends on the whole (page numbers, font
// subsets) is written last, because a PDF's objects may come in any order.
//
// There are three levels, and each can be used without those after it:
//
//   - [Writer] writes numbered objects and streams.
//   - [Typesetter] and [Style] turn text into drawing operators, and embed the fonts that they need.
//   - [Document] and [Flow] fill pages from the top, and attach files.
//
// Text is joined, marked and ordered as its script requires. A character that no font has, or an invisible one that
// could disguise text, is printed as its code point. [Fit] sets text in a box.
//
// Lengths are in points, and y grows from the bottom of a page.
//
// [Reader] is not a PDF parser. It accepts only the layout that Writer makes.
package pdf
