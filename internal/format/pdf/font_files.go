package pdf

import (
	"io/fs"
	"slices"
	"testing/fstest"
)

// FontFiles has the built-in fonts in a folder "fonts", for programs that draw text whose font a file does not hold.
func FontFiles() fs.FS {
	files := fstest.MapFS{"fonts/" + cjk.name + ".ttc": {Data: cjk.file}}
	for _, face := range slices.Concat([]*Face{Sans, Bold, Mono}, scriptFaces) {
		files["fonts/"+face.name+".ttf"] = &fstest.MapFile{Data: face.file}
	}
	return files
}

// CJKFont is the font for Chinese, Japanese and Korean as a single TrueType file, since not every browser reads a
// collection. Each call makes a copy of some megabytes.
func CJKFont() []byte { return assembleFont(cjk.load().tables) }
