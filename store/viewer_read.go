package store

import (
	"context"
	"encoding/json"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/countersign-io/countersign/internal/domain"
)

const viewerColumns = `v.organization_id, v.user_id, v.name, v.time_zone, v.principals, v.levels::text`

func viewer(c *columns) *domain.Viewer {
	return &domain.Viewer{
		OrganizationID: uuid(c), UserID: uuid(c), Name: text[string](c), TimeZone: text[string](c), Principals: array(c, uuid), Levels: levels(c),
	}
}

// parsedLevels lets viewers with the same levels share them, as most do. The key is the very text that was just read.
var parsedLevels, _ = lru.New[string, domain.Levels](256)

func levels(c *columns) domain.Levels {
	stored := text[string](c)
	parsed, ok := parsedLevels.Get(stored)
	if !ok {
		_ = json.Unmarshal([]byte(stored), &parsed) // A level that is not read is BLOCK.
		parsedLevels.Add(stored, parsed)
	}
	return parsed
}

// Viewers reads those of the users who are active.
func (q *Queries) Viewers(ctx context.Context, userIDs []domain.ID) ([]*domain.Viewer, error) {
	return read(ctx, q, viewer, named("Viewers")+`select `+viewerColumns+` from viewers v where v.user_id = any($1::uuid[])`, userIDs)
}
