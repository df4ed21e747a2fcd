package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// The order of locks is: the organization's people, a user, a document, an upload. A transaction takes those that it
// can before its first read, because it then waits for them without a connection.

// LockPeople is for whatever changes users, units, roles or rules.
func (q *Queries) LockPeople(ctx context.Context) error {
	q.expectLock(peopleLockQueue, domain.ID{})
	return q.lockPeople(ctx)
}

// LockPeopleShared is for changes to documents that depend on who is where.
func (q *Queries) LockPeopleShared(ctx context.Context) error {
	q.expectLock(sharedPeopleLockQueue, domain.ID{})
	return q.lockPeopleShared(ctx)
}

// LockUser is for changes that count or compare what one user has.
func (q *Queries) LockUser(ctx context.Context, userID domain.ID) error {
	q.expectLock(objectLockQueue, userID)
	return q.lockUser(ctx, userID)
}

// LockDocument is for any change to a document or to what it holds.
func (q *Queries) LockDocument(ctx context.Context, id domain.ID) error {
	q.expectLock(objectLockQueue, id)
	return q.lockDocument(ctx, id)
}

// LockDocumentOf is LockDocument for the document of a version.
func (q *Queries) LockDocumentOf(ctx context.Context, versionID domain.ID) error {
	q.expectLock(objectLockQueue, versionID)
	return q.lockDocumentOf(ctx, versionID)
}

// LockLog is for extending the organization's log.
func (q *Queries) LockLog(ctx context.Context) error {
	q.expectLock(logLockQueue, domain.ID{})
	return q.lockLog(ctx)
}
