package store

import (
	"context"
	"encoding/binary"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// columns reads a row from left to right, in PostgreSQL's binary format. It is for the wide rows that every request
// reads, where pgx's Scan would cost as much as the query. A null is the zero value, so outer joins need no care.
type columns [][]byte

// read runs a hand-written query.
func read[T any](ctx context.Context, q *Queries, row func(*columns) T, sql string, args ...any) (items []T, err error) {
	rows, err := q.db.Query(ctx, sql, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var c columns
	for rows.Next() {
		c = rows.RawValues()
		items = append(items, row(&c))
	}
	return items, rows.Err()
}

func (c *columns) next() []byte {
	value := (*c)[0]
	*c = (*c)[1:]
	return value
}

// nullable reads the next column with value, unless it is null.
func nullable[T any](c *columns, value func(*columns) T) *T {
	if (*c)[0] == nil {
		c.next()
		return nil
	}
	return new(value(c))
}

func text[T ~string](c *columns) T { return T(c.next()) }

func boolean(c *columns) bool {
	value := c.next()
	return len(value) == 1 && value[0] == 1
}

func bigint(c *columns) int64 {
	switch value := c.next(); len(value) {
	case 4:
		return int64(int32(binary.BigEndian.Uint32(value)))
	case 8:
		return int64(binary.BigEndian.Uint64(value))
	default:
		return 0
	}
}

func integer(c *columns) int { return int(bigint(c)) }

func uuid(c *columns) (id domain.ID) {
	copy(id[:], c.next())
	return id
}

// epoch is the Unix time from which PostgreSQL counts.
const epoch = 946_684_800

func instant(c *columns) time.Time { return time.UnixMicro(bigint(c) + epoch*1_000_000).UTC() }

func date(c *columns) domain.Date {
	return domain.Date(time.Unix(epoch+bigint(c)*24*60*60, 0).UTC().Format(time.DateOnly))
}

// array reads one dimension without nulls.
func array[T any](c *columns, element func(*columns) T) (items []T) {
	const header, length = 20, 4
	value := c.next()
	for value = value[min(header, len(value)):]; len(value) > 0; {
		end := length + binary.BigEndian.Uint32(value)
		items = append(items, element(&columns{value[length:end]}))
		value = value[end:]
	}
	return items
}
