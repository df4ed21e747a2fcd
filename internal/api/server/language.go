package server

import (
	"net/http"

	"github.com/countersign-io/countersign/internal/platform/i18n"
)

// localeOf is the language that a request asks for, if any. It is not Accept-Language, which a browser sends unasked:
// a program that reads English messages must go on getting them.
func localeOf(r *http.Request) string { return r.Header.Get("X-Language") }

func languageOf(r *http.Request) *i18n.Language { return i18n.For(localeOf(r)) }
