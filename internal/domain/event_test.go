package domain

import (
	"encoding/json"
	"testing"
	"time"
)

func TestAnEventsDataHidesTheTokensIssuer(t *testing.T) {
	issuer := NewID(time.Now())
	lookalike := `{"role":"\"tokenIssuedBy\":\"` + issuer.String() + `"}`
	for _, data := range []string{`{}`, `{"number":1}`, `{"levels":{"tokenIssuedBy":"EDIT"}}`, lookalike} {
		e := &Event{Data: JSON(data)}
		if e.TokenIssuerID() != nil || string(e.PublicData()) != data {
			t.Errorf("%s without an issuer gives %v and %s", data, e.TokenIssuerID(), e.PublicData())
		}

		e.SetTokenIssuer(issuer)
		stored := string(e.Data)
		if !issuer.Is(e.TokenIssuerID()) || string(e.PublicData()) != data {
			t.Errorf("%s gives %v and %s", stored, e.TokenIssuerID(), e.PublicData())
		}
		if !json.Valid(e.Data) || string(e.Data) != stored {
			t.Errorf("the stored data %s became %s", stored, e.Data)
		}
	}
}
