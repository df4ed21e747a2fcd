package store

import (
	"context"
	"errors"
	"io"
	"net"
	"slices"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/countersign-io/countersign/internal/domain"
)

// IsNoRows says whether a lookup of one row found none.
func IsNoRows(err error) bool { return errors.Is(err, pgx.ErrNoRows) }

// NilIfNoRows turns a lookup that found no row into nil.
func NilIfNoRows[T any](row *T, err error) (*T, error) {
	if IsNoRows(err) {
		return nil, nil //nolint:nilnil // The caller asks for just this.
	}
	if err != nil {
		return nil, err
	}
	return row, nil
}

// IfNoRows gives the replacement where a lookup found no row, and otherwise err.
func IfNoRows(err, replacement error) error {
	if IsNoRows(err) {
		return replacement
	}
	return err
}

// The SQLSTATE codes that get special treatment.
const (
	codeNumericOutOfRange        = "22003"
	codeForeignKeyViolation      = "23503"
	codeReadOnlyTransaction      = "25006"
	codeIdleInTransactionTimeout = "25P03"
	codeDeadlock                 = "40P01"
)

// outageClasses are the SQLSTATE classes of connections, rollbacks, resources, shutdowns and I/O.
var outageClasses = []string{"08", "40", "53", "57", "58"}

// translateError gives a code to the failures that a caller can do something about.
func translateError(err error) error {
	if err == nil {
		return nil
	}
	if isDisconnect(err) || isOutage(err) {
		return domain.Unavailable.Errorf("The database did not answer. Try again in a moment.").Because(err)
	}

	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	if !ok {
		return err
	}
	switch {
	case pgErr.ConstraintName == keyConstraint:
		const message = "This node must be restarted with the new master key. Try again in a moment."
		return domain.Unavailable.Errorf(message).Because(err)
	case pgErr.ConstraintName == "holds_idempotency_key":
		return domain.Conflict.Errorf("Another call with this idempotency key has taken over.").Because(err)
	case pgErr.ConstraintName == "users_external_id":
		return domain.Conflict.Errorf("Another user already has this external id.").At("externalId")
	case pgErr.ConstraintName == "documents_external_id":
		return domain.Conflict.Errorf("Another document already has this external id.").At("externalId")
	case pgErr.ConstraintName == "erased_user":
		return domain.UserIsErased()
	case pgErr.ConstraintName == "units_name":
		return domain.Conflict.Errorf("Another unit already has this name.").At("name")
	case pgErr.Code == codeNumericOutOfRange:
		return domain.InvalidInput.Errorf("A number, or the sum of the shares, is too large.").Because(err)
	default:
		return err
	}
}

func isDeadlock(err error) bool { return hasCode(err, codeDeadlock) }

func isForeignKeyViolation(err error) bool { return hasCode(err, codeForeignKeyViolation) }

func hasCode(err error, code string) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	return ok && pgErr.Code == code
}

// isOutage says whether PostgreSQL answered that it cannot do the work now.
func isOutage(err error) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	if !ok {
		return false
	}
	return slices.Contains(outageClasses, pgErr.Code[:2]) ||
		pgErr.Code == codeReadOnlyTransaction ||
		pgErr.Code == codeIdleInTransactionTimeout
}

// isDisconnect says whether the call ended without an answer.
func isDisconnect(err error) bool {
	_, isConnectError := errors.AsType[*pgconn.ConnectError](err)
	_, isNetworkError := errors.AsType[net.Error](err)
	return isConnectError ||
		isNetworkError ||
		pgconn.SafeToRetry(err) ||
		errors.Is(err, io.EOF) ||
		errors.Is(err, io.ErrUnexpectedEOF) ||
		errors.Is(err, context.Canceled) ||
		errors.Is(err, pgconn.ErrConnClosed)
}
