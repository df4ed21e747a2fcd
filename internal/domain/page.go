package domain

import (
	"context"
	"sync"
)

// PageRequest is a connection's arguments.
type PageRequest struct {
	First int
	After *string
}

// Start checks the request and returns its cursor, or else first.
func (r PageRequest) Start(kind ListKind, first Cursor) (Cursor, error) {
	if r.First < 0 || r.First > MaxPageSize {
		return Cursor{}, Invalid("first", "`first` must be from 0 to %d.", MaxPageSize)
	}
	if r.After == nil {
		return first, nil
	}
	return decodeCursor(kind, *r.After)
}

// Limit is how many rows to read: one more than the page, to learn whether another follows.
func (r PageRequest) Limit() int { return r.First + 1 }

// Page is one page of a connection. Cursors and the total cost nothing until they are asked for.
type Page[T any] struct {
	Nodes       []*T
	hasNext     bool
	hasPrevious bool
	kind        ListKind
	cursor      func(*T) Cursor
	count       func(context.Context) (int, error)
	stop        *Cursor
}

// NewPage takes up to r.Limit() rows.
func NewPage[T any](
	r PageRequest, kind ListKind, rows []*T, cursor func(*T) Cursor, count func(context.Context) (int, error),
) *Page[T] {
	return &Page[T]{
		Nodes:       rows[:min(len(rows), r.First)],
		hasNext:     len(rows) > r.First,
		hasPrevious: r.After != nil,
		kind:        kind,
		cursor:      cursor,
		count:       count,
	}
}

// NewPages is NewPage for the same list under several parents. One call of count serves all of their totals.
func NewPages[T any](
	r PageRequest,
	kind ListKind,
	parents []ID,
	rows map[ID][]*T,
	cursor func(*T) Cursor,
	count func(context.Context) (map[ID]int, error),
) map[ID]*Page[T] {
	var once sync.Once
	var totals map[ID]int
	var err error

	pages := make(map[ID]*Page[T], len(parents))
	for _, parent := range parents {
		pages[parent] = NewPage(r, kind, rows[parent], cursor, func(ctx context.Context) (int, error) {
			once.Do(func() { totals, err = count(ctx) })
			return totals[parent], err
		})
	}
	return pages
}

// StopAt marks a page that is short because the search was broken off. It goes on from stop.
func (p *Page[T]) StopAt(stop Cursor) {
	p.hasNext = true
	p.stop = &stop
}

// Edge is an item with its cursor.
type Edge[T any] struct {
	Cursor string
	Node   *T
}

// PageInfo says where a page lies in its list.
type PageInfo struct {
	HasNextPage     bool
	HasPreviousPage bool
	StartCursor     *string
	EndCursor       *string
}

// Edges pairs the nodes with their cursors.
func (p *Page[T]) Edges() []*Edge[T] {
	edges := make([]*Edge[T], len(p.Nodes))
	for i, node := range p.Nodes {
		edges[i] = &Edge[T]{Cursor: p.cursor(node).Encode(p.kind), Node: node}
	}
	return edges
}

// PageInfo has no cursors on an empty page, unless StopAt gave it an end.
func (p *Page[T]) PageInfo() *PageInfo {
	info := &PageInfo{HasNextPage: p.hasNext, HasPreviousPage: p.hasPrevious}
	if n := len(p.Nodes); n > 0 {
		info.StartCursor = new(p.cursor(p.Nodes[0]).Encode(p.kind))
		info.EndCursor = new(p.cursor(p.Nodes[n-1]).Encode(p.kind))
	}
	if p.stop != nil {
		info.EndCursor = new(p.stop.Encode(p.kind))
	}
	return info
}

// TotalCount counts the whole list.
func (p *Page[T]) TotalCount(ctx context.Context) (int, error) { return p.count(ctx) }

// Items is Nodes for code that handles pages of any type.
func (p *Page[T]) Items() any { return p.Nodes }

// The connections of the schema.
type (
	UserConnection            = Page[User]
	UserEdge                  = Edge[User]
	UnitConnection            = Page[Unit]
	UnitEdge                  = Edge[Unit]
	DocumentConnection        = Page[Document]
	DocumentEdge              = Edge[Document]
	DocumentVersionConnection = Page[Version]
	DocumentVersionEdge       = Edge[Version]
	SignerConnection          = Page[Signer]
	SignerEdge                = Edge[Signer]
	SigningUnitConnection     = Page[SigningUnit]
	SigningUnitEdge           = Edge[SigningUnit]
	SignatureConnection       = Page[Signature]
	SignatureEdge             = Edge[Signature]
	EventConnection           = Page[Event]
	EventEdge                 = Edge[Event]
	DeliveryConnection        = Page[Delivery]
	DeliveryEdge              = Edge[Delivery]
	TemplateConnection        = Page[Template]
	TemplateEdge              = Edge[Template]
	BatchConnection           = Page[Batch]
	BatchEdge                 = Edge[Batch]
)
