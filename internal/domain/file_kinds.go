package domain

import (
	"slices"
	"strings"
)

// fileKinds are what people call files, each with the beginnings of its media types.
var fileKinds = []struct {
	name     string
	prefixes []string
}{
	{"PDF", []string{PDF}},
	{"Word", []string{"application/msword", openXML + "wordprocessingml", openDocument + "text"}},
	{"a spreadsheet", []string{"application/vnd.ms-excel", openXML + "spreadsheetml", openDocument + "spreadsheet"}},
	{"slides", []string{
		"application/vnd.ms-powerpoint", openXML + "presentationml",
		openDocument + "presentation", openDocument + "graphics",
	}},
	{"plain text", []string{"text/plain", "text/csv"}},
	{"a photo", []string{"image/"}},
}

const (
	openXML      = "application/vnd.openxmlformats-officedocument."
	openDocument = "application/vnd.oasis.opendocument."
)

// describeFileTypes says "PDF, Word or a photo". A type that has no such name is given as it is.
func describeFileTypes(contentTypes []string) string {
	var names []string
	unnamed := slices.Clone(contentTypes)
	for _, kind := range fileKinds {
		countBefore := len(unnamed)
		for _, prefix := range kind.prefixes {
			isOfKind := func(contentType string) bool { return strings.HasPrefix(contentType, prefix) }
			unnamed = slices.DeleteFunc(unnamed, isOfKind)
		}
		if len(unnamed) < countBefore {
			names = append(names, kind.name)
		}
	}

	names = append(names, unnamed...)
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " or " + names[last]
}
