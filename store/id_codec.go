package store

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/countersign-io/countersign/internal/domain"
)

// idCodec moves a domain.ID as its 16 bytes, without reflection or text in between.
type idCodec struct{ pgtype.UUIDCodec }

func registerIDCodec(_ context.Context, conn *pgx.Conn) error {
	idType := &pgtype.Type{Name: "uuid", OID: pgtype.UUIDOID, Codec: idCodec{}}
	arrayType := &pgtype.Type{Name: "_uuid", OID: pgtype.UUIDArrayOID, Codec: &pgtype.ArrayCodec{ElementType: idType}}
	conn.TypeMap().RegisterType(idType)
	conn.TypeMap().RegisterType(arrayType)
	return nil
}

func (c idCodec) PlanEncode(m *pgtype.Map, oid uint32, format int16, value any) pgtype.EncodePlan {
	if _, ok := value.(domain.ID); ok && format == pgtype.BinaryFormatCode {
		return idPlan{}
	}
	return c.UUIDCodec.PlanEncode(m, oid, format, value)
}

func (c idCodec) PlanScan(m *pgtype.Map, oid uint32, format int16, target any) pgtype.ScanPlan {
	if _, ok := target.(*domain.ID); ok && format == pgtype.BinaryFormatCode {
		return idPlan{}
	}
	return c.UUIDCodec.PlanScan(m, oid, format, target)
}

type idPlan struct{}

func (idPlan) Encode(value any, buf []byte) ([]byte, error) {
	id := value.(domain.ID)
	return append(buf, id[:]...), nil
}

func (idPlan) Scan(src []byte, target any) error {
	if src == nil {
		return errors.New("an id is null")
	}
	*target.(*domain.ID) = domain.ID(src)
	return nil
}
