package store

import (
	"context"
	"encoding/json"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/countersign-io/countersign/internal/domain"
)

const viewerColumns = `v.organization_id, v.user_id, v.name, v.time_zone, v.principals, v.levels::text,
	v.has_changed_address`

func scanViewer(c *columns) *domain.Viewer {
	return &domain.Viewer{
		OrganizationID:    uuid(c),
		UserID:            uuid(c),
		Name:              text[string](c),
		TimeZone:          text[string](c),
		Principals:        array(c, uuid),
		Levels:            scanLevels(c),
		HasChangedAddress: boolean(c),
	}
}

// levelsCache lets viewers with the same levels share them, as most do. The key is the very text that was just read.
var levelsCache, _ = lru.New[string, domain.Levels](256)

func scanLevels(c *columns) domain.Levels {
	stored := text[string](c)
	parsed, ok := levelsCache.Get(stored)
	if !ok {
		_ = json.Unmarshal([]byte(stored), &parsed) // A level that is not read is BLOCK.
		levelsCache.Add(stored, parsed)
	}
	return parsed
}

// Viewers reads those of the users who are active.
func (q *Queries) Viewers(ctx context.Context, userIDs []domain.ID) ([]*domain.Viewer, error) {
	return queryRows(ctx, q, scanViewer, viewersSQL, userIDs)
}

var viewersSQL = nameComment("Viewers") + `select ` + viewerColumns + `
	from viewers v where v.user_id = any($1::uuid[])`
