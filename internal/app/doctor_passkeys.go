package app

import (
	"context"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/service/passkeys"
)

func (d *Doctor) checkPasskeys(ctx context.Context) Finding {
	site := passkeys.SiteOf(d.baseURL())
	if d.store != nil {
		stranded, err := d.store.AcrossOrganizations().CountPasskeysElsewhere(ctx, site.Host)
		if err != nil {
			return failed(fmt.Errorf("count passkeys: %w", err), "")
		}
		var counts []string
		for _, row := range stranded {
			counts = append(counts, fmt.Sprintf("%d at %s", row.Count, row.Host))
		}
		if len(counts) > 0 {
			return warned("some were enrolled under another host name, and do not work: "+strings.Join(counts, ", "),
				"Put COUNTERSIGN_PUBLIC_URL back, or have their users enrol new ones and remove the old.")
		}
	}
	if site.Host == "" {
		return off("browsers offer none at "+d.baseURL(), "Set COUNTERSIGN_PUBLIC_URL to https:// and a host name.")
	}
	return works("they are bound to %s", site.Host)
}
