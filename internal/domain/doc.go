// Package domain holds the entities, the signing state machine and the error codes. It does no I/O.
//
// Rows are scanned straight into these types and GraphQL is served straight from them, so a field's name is usually
// that of its column and of its API field.
package domain
