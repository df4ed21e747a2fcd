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
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	return row, nil
}

// IfNoRows is instead where a lookup found no row, and otherwise err.
func IfNoRows(err, instead error) error {
	if IsNoRows(err) {
		return instead
	}
	return err
}

func isDeadlock(err error) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && failure.Code == "40P01"
}

// outageClasses are the SQLSTATE classes of connections, rollbacks, resources, shutdowns and I/O.
var outageClasses = []string{"08", "40", "53", "57", "58"}

// translate gives a code to the failures that a caller can do something about.
func translate(err error) error {
	if err == nil {
		return nil
	}
	failure, isAnswer := errors.AsType[*pgconn.PgError](err)
	switch {
	case isDisconnect(err), isAnswer && (slices.Contains(outageClasses, failure.Code[:2]) || failure.Code == "25006" || failure.Code == "25P03"):
		return domain.Unavailable.Errorf("The database did not answer. Try again in a moment.").Because(err)
	case !isAnswer:
		return err
	case failure.ConstraintName == keyConstraint:
		return domain.Unavailable.Errorf("This node must be restarted with the new master key. Try again in a moment.").Because(err)
	case failure.ConstraintName == "users_external_id":
		return domain.Conflict.Errorf("Another user already has this external id.").At("externalId")
	case failure.ConstraintName == "units_name":
		return domain.Conflict.Errorf("Another unit already has this name.").At("name")
	case failure.Code == "22003":
		return domain.InvalidInput.Errorf("A number, or the sum of the shares, is too large.").Because(err)
	default:
		return err
	}
}

func isDisconnect(err error) bool {
	_, cannotConnect := errors.AsType[*pgconn.ConnectError](err)
	_, isNetwork := errors.AsType[net.Error](err)
	return cannotConnect || isNetwork || pgconn.SafeToRetry(err) ||
		slices.ContainsFunc([]error{io.EOF, io.ErrUnexpectedEOF, context.Canceled, pgconn.ErrConnClosed}, func(e error) bool { return errors.Is(err, e) })
}
