package samplefiles

import (
	"encoding/binary"
	"image"
	"image/color"
	"maps"
	"slices"
)

// TIFFPage is one strip of pixels, and the tags that describe it by their numbers.
type TIFFPage struct {
	Tags  map[uint16][]uint32
	Strip []byte
}

func newTIFFPage(size image.Point, compression, photometric uint32, samples int, strip []byte) TIFFPage {
	return TIFFPage{
		Strip: strip,
		Tags: map[uint16][]uint32{
			256: {uint32(size.X)},
			257: {uint32(size.Y)},
			258: slices.Repeat([]uint32{8}, samples),
			259: {compression},
			262: {photometric},
			277: {uint32(samples)},
		},
	}
}

// JPEGPage is the picture of PNG, compressed as JPEG.
func JPEGPage(w, h int) TIFFPage { return newTIFFPage(image.Pt(w, h), 7, 6, 3, JPEG(w, h, 0)) }

// CMYKPage is the picture of PNG, in the inks of a printer.
func CMYKPage(w, h int) TIFFPage {
	picture := sampleImage(w, h)
	var inks []byte
	for i := range w * h {
		ink := color.CMYKModel.Convert(picture.At(i%w, i/w)).(color.CMYK)
		inks = append(inks, ink.C, ink.M, ink.Y, ink.K)
	}
	return newTIFFPage(image.Pt(w, h), 1, 5, 4, inks)
}

// GrayPage is not compressed.
func GrayPage(picture *image.Gray) TIFFPage {
	return newTIFFPage(picture.Rect.Size(), 1, 1, 1, picture.Pix)
}

// With sets a tag. A resolution takes two numbers.
func (p TIFFPage) With(tag uint16, values ...uint32) TIFFPage {
	p.Tags = maps.Clone(p.Tags)
	p.Tags[tag] = values
	return p
}

// TIFFOf chains pages into one file.
func TIFFOf(pages ...TIFFPage) []byte {
	order := binary.LittleEndian
	file := []byte("II*\x00\x00\x00\x00\x00")
	link := 4
	for _, page := range pages {
		page = page.With(273, uint32(len(file))).With(279, uint32(len(page.Strip)))
		file = append(file, page.Strip...)

		var directory []byte
		directory = order.AppendUint16(directory, uint16(len(page.Tags)))
		for _, tag := range slices.Sorted(maps.Keys(page.Tags)) {
			kind, count, values := encodeTIFFValues(tag, page.Tags[tag])
			directory = order.AppendUint16(order.AppendUint16(directory, tag), kind)
			directory = order.AppendUint32(directory, count)
			if len(values) <= 4 {
				directory = slices.Concat(directory, values, make([]byte, 4-len(values)))
				continue
			}
			directory = order.AppendUint32(directory, uint32(len(file)))
			file = append(file, values...)
		}

		order.PutUint32(file[link:], uint32(len(file)))
		link = len(file) + len(directory)
		file = slices.Concat(file, directory, make([]byte, 4))
	}
	return file
}

// encodeTIFFValues chooses the type that the tag must have.
func encodeTIFFValues(tag uint16, values []uint32) (kind uint16, count uint32, encoded []byte) {
	const short, long, fraction = 3, 4, 5
	order := binary.LittleEndian
	switch tag {
	case 254, 273, 279:
		return long, 1, order.AppendUint32(nil, values[0])
	case 282, 283:
		return fraction, 1, order.AppendUint32(order.AppendUint32(nil, values[0]), values[1])
	}
	for _, value := range values {
		encoded = order.AppendUint16(encoded, uint16(value))
	}
	return short, uint32(len(values)), encoded
}

// IsFaxInk says which pixels of FaxTIFF are black.
func IsFaxInk(x, y int) bool {
	isDisc := (x-30)*(x-30)+(y-12)*(y-12) < 100
	isRule := y%8 == 3 && x >= 70
	isCorner := x < 2 && y > 20
	isBlock := x > 100 && x < 110 && y > 5 && y < 9
	return isDisc || isRule || isCorner || isBlock
}

// FaxTIFF returns five pages of the same 200 by 24 pixels, as libtiff's tiffcp encodes them with g3:1d, g3:1d:fill in
// three strips, g3:2d, g3:2d:fill with the lowest bit first, and g4.
func FaxTIFF() []byte {
	return fromBase64(`
SUkqAIYAAAAAFeYAK8wAV5gAkxBQMjABVhZCoAIQMSEwAQgYNBNkwAQYMGYmyYAJcM5kJsmACXDPIbABLhnkNgAlwzgYZGACXDPIbABLhnkNgAlwzyGw
AS4Z5DYAJcM8hsAEGDEhIAEIGJCYAIQMDYZGACrCyFQATXUCSFgATXX4AE11+AAMAAABAwABAAAAyAAAAAEBAwABAAAAGAAAAAIBAwABAAAAAQAAAAMB
AwABAAAAAwAAAAYBAwABAAAAAAAAABEBBAABAAAACAAAABIBAwABAAAAAQAAABUBAwABAAAAAQAAABYBAwABAAAAGAAAABcBBAABAAAAfQAAABwBAwAB
AAAAAQAAACQBBAABAAAAAAAAAKQBAAAAAV5gAV5gAV5gASYgoGRgAVYWQqABCBiQmAABCBg0E2TAAQYMGYmyYAEuGcyE2TABLhnkNgABLhnkNgABLhnA
wyMAAS4Z5DYAAS4Z5DYAAS4Z5DYAAS4Z5DYAAS4Z5DYAAQYMSEgAAQgYkJgAAQgYGwyMAAFWFkKgATXUCSFgATXX4AE11+AADAAAAQMAAQAAAMgAAAAB
AQMAAQAAABgAAAACAQMAAQAAAAEAAAADAQMAAQAAAAMAAAAGAQMAAQAAAAAAAAARAQQAAwAAAEYCAAASAQMAAQAAAAEAAAAVAQMAAQAAAAEAAAAWAQMA
AQAAAAoAAAAXAQQAAwAAADoCAAAcAQMAAQAAAAEAAAAkAQQAAQAAAAQAAAC4AgAANQAAAD4AAAAUAAAAHAEAAFEBAACPAQAAABrzABQAa8wARJiEUDIw
AasLIVABBBwAYQMGgmyYAJPgAy4ZzITZMAFjABlwzyGwAWQMMjABlwzyGwAXABlwzyGwAXABlwzyGwATUAGEDEhMAFkbDIwAasLIVABE12oAM11+ABcA
DAAAAQMAAQAAAMgAAAABAQMAAQAAABgAAAACAQMAAQAAAAEAAAADAQMAAQAAAAMAAAAGAQMAAQAAAAAAAAARAQQAAQAAAFICAAASAQMAAQAAAAEAAAAV
AQMAAQAAAAEAAAAWAQMAAQAAABgAAAAXAQQAAQAAAGUAAAAcAQMAAQAAAAEAAAAkAQQAAQAAAAEAAAC8AwAAAID1DIACgPUMgEhGiAITA4DV0IQKgCA4
AIAhMFiQTQaA5AOA6TBnQjYZAIDGAIDpME/YAIAmMEwMgOkwT9gAgA6A6TBP2ACADoDpME/YAICsAIAhMBIyAIAmNkwMgNXQhAqAyLoVAIBZ1w8AgA4N
AAABAwABAAAAyAAAAAEBAwABAAAAGAAAAAIBAwABAAAAAQAAAAMBAwABAAAAAwAAAAYBAwABAAAAAAAAAAoBAwABAAAAAgAAABEBBAABAAAATgMAABIB
AwABAAAAAQAAABUBAwABAAAAAQAAABYBAwABAAAAGAAAABcBBAABAAAAbgAAABwBAwABAAAAAQAAACQBBAABAAAABQAAAIoEAADkmIRQMjTMhUNwg+TQ
Sn0/j+QMMjzIbDf/9q1yNhkYYRkKhuTXa4+ACACAAAsAAAEDAAEAAADIAAAAAQEDAAEAAAAYAAAAAgEDAAEAAAABAAAAAwEDAAEAAAAEAAAABgEDAAEA
AAAAAAAAEQEEAAEAAABeBAAAEgEDAAEAAAABAAAAFQEDAAEAAAABAAAAFgEDAAEAAAAYAAAAFwEEAAEAAAArAAAAHAEDAAEAAAABAAAAAAAAAA==`)
}

// CMYKJPEGTIFF returns CMYKPage(64, 32) as `tiffcp -c jpeg -r 16` compresses it.
func CMYKJPEGTIFF() []byte {
	return fromBase64(`
SUkqANYAAAD/2P/AABQIABAAQARDEQBNEQBZEQBLEQD/2gAOBEMATQBZAEsAAD8A+f69Rr1GvIqKKKKKKKKKKKK+zK4evi6tSiiiiiiiiiiiivjOu4r7
RrLoooooooooooor7Mrh6+Lq1KKKKKKKKKKKKK//2f/Y/8AAFAgAEABABEMRAE0RAFkRAEsRAP/aAA4EQwBNAFkASwAAPwD0ytmvn+vNqKKKKKKKKKKK
KKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKKK//ZAA4AAAEDAAEAAABAAAAAAQEDAAEAAAAgAAAAAgEDAAQAAACEAQAAAwEDAAEAAAAH
AAAABgEDAAEAAAAFAAAACgEDAAEAAAABAAAAEQEEAAIAAACMAQAAEgEDAAEAAAABAAAAFQEDAAEAAAAEAAAAFgEDAAEAAAAQAAAAFwEDAAIAAABuAF8A
HAEDAAEAAAABAAAAUwEDAAQAAACUAQAAWwEHACEBAACcAQAAAAAAAAgACAAIAAgACAAAAHYAAAABAAEAAQABAP/Y/9sAQwAIBgYHBgUIBwcHCQkICgwU
DQwLCwwZEhMPFB0aHx4dGhwcICQuJyAiLCMcHCg3KSwwMTQ0NB8nOT04MjwuMzQy/8QAHwAAAQUBAQEBAQEAAAAAAAAAAAECAwQFBgcICQoL/8QAtRAA
AgEDAwIEAwUFBAQAAAF9AQIDAAQRBRIhMUEGE1FhByJxFDKBkaEII0KxwRVS0fAkM2JyggkKFhcYGRolJicoKSo0NTY3ODk6Q0RFRkdISUpTVFVWV1hZ
WmNkZWZnaGlqc3R1dnd4eXqDhIWGh4iJipKTlJWWl5iZmqKjpKWmp6ipqrKztLW2t7i5usLDxMXGx8jJytLT1NXW19jZ2uHi4+Tl5ufo6erx8vP09fb3
+Pn6/9k=`)
}
