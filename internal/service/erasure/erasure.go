// Package erasure removes a whole person, or a whole organization. A legal hold refuses either.
package erasure

import (
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/people"
	"github.com/countersign-io/countersign/internal/service/proxies"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/templates"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store     *store.Store
	Files     *files.Service
	Signing   *signing.Service
	Documents *documents.Service
	Proxies   *proxies.Service
	People    *people.Service
	Templates *templates.Service
}
