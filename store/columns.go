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

// queryRows runs a hand-written query, and calls scan for each row.
func queryRows[T any](ctx context.Context, q *Queries, scan func(*columns) T, sql string, args ...any) ([]T, error) {
	rows, err := q.db.Query(ctx, sql, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()

	var items []T
	var c columns
	for rows.Next() {
		c = rows.RawValues()
		items = append(items, scan(&c))
	}
	if err := rows.Err(); err != nil {
		return nil, err
	}
	return items, nil
}

// queryValue runs a hand-written query that gives one value.
func queryValue[T any](ctx context.Context, q *Queries, sql string, args ...any) (T, error) {
	var value, zero T
	if err := q.db.QueryRow(ctx, sql, args...).Scan(&value); err != nil {
		return zero, err
	}
	return value, nil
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
	value := c.next()
	switch len(value) {
	case 4:
		return int64(int32(binary.BigEndian.Uint32(value)))
	case 8:
		return int64(binary.BigEndian.Uint64(value))
	default:
		return 0
	}
}

func integer(c *columns) int { return int(bigint(c)) }

func uuid(c *columns) domain.ID {
	var id domain.ID
	copy(id[:], c.next())
	return id
}

// postgresEpoch is the Unix time from which PostgreSQL counts.
const postgresEpoch = 946_684_800

func timestamp(c *columns) time.Time {
	return time.UnixMicro(bigint(c) + postgresEpoch*1_000_000).UTC()
}

func timestampOrZero(c *columns) time.Time {
	if (*c)[0] == nil {
		c.next()
		return time.Time{}
	}
	return timestamp(c)
}

func date(c *columns) domain.Date {
	days := bigint(c)
	midnight := time.Unix(postgresEpoch+days*24*60*60, 0).UTC()
	return domain.Date(midnight.Format(time.DateOnly))
}

// array reads one dimension without nulls. After the header, each element is its length and then its bytes.
func array[T any](c *columns, element func(*columns) T) []T {
	const headerSize, lengthSize = 20, 4
	value := c.next()
	rest := value[min(headerSize, len(value)):] // An empty array has a shorter header.

	var items []T
	for len(rest) > 0 {
		end := lengthSize + binary.BigEndian.Uint32(rest)
		items = append(items, element(&columns{rest[lengthSize:end]}))
		rest = rest[end:]
	}
	return items
}
