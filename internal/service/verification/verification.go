// Package verification shows that signatures are what they were: proofs, receipts, certificates, verification and the
// audit.
package verification

import (
	"log/slog"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/witnessing"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store      *store.Store
	Authorizer *authz.Authorizer
	Log        *eventlog.Log
	Witnessing *witnessing.Service
	Logger     *slog.Logger
	Files      *files.Service
	Fields     *fields.Service
	Seal       *pades.Seal
	// PageURL is the address of the page that checks a document.
	PageURL string
	// TimestampURL is an RFC 3161 server, or empty.
	TimestampURL string
	// Validation is nil unless seals are to be B-LTA.
	Validation pades.ValidationFunc
}
