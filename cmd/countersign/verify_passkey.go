package main

import (
	"cmp"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// printPasskey says whose passkey signed, and who had a hand in how it came to be theirs.
func (r *report) printPasskey(record proof.SignatureRecord) {
	if record.Passkey == nil {
		return
	}
	e := record.Passkey.Enrolment
	r.linef("Passkey: %q signed with one that %q enrolled for %q at %s (entry %d of the log, signed in by %q).",
		cmp.Or(record.HolderName, record.SignerName), e.UserName, e.RPID, e.EnrolledAt, e.Index, e.Authentication)
	if record.HolderID != "" {
		r.linef("Passkey: it is the proxy holder's, and proves nothing of %q.", record.SignerName)
	}
	if e.AddressChangedAt != "" && !e.AddressConfirmed {
		r.linef("Passkey: before that, %s had changed their address at %s, and the previous one did not confirm it.",
			describeUser(e.AddressChangedByName, e.AddressChangedBy), e.AddressChangedAt)
	}
	if record.PasskeysBefore != 0 {
		r.linef("Passkey: the request demanded one enrolled before entry %d, and this is one.", record.PasskeysBefore)
	}
}
