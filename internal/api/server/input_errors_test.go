package server_test

import (
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestEveryBadInputFieldIsReported(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes")
	long := strings.Repeat("x", 20_000)
	request := Vars{"signers": []Vars{{"everyone": true}}, "consentText": " ", "deadline": "2020-01-01", "copyTo": "no"}

	for _, c := range []struct {
		name  string
		input Vars
		want  string
	}{
		{"createUser", Vars{"name": " ", "email": "no", "locale": "!", "role": "x"}, `["name", "locale", "email", "role"]`},
		{"updateUser", Vars{"id": n.Admin.ID, "name": nil, "email": "no"}, `["name", "email"]`},
		{"createUnit", Vars{"name": " ", "share": -1}, `["name", "share"]`},
		{"createUpload", Vars{"fileName": " ", "checksum": "no", "size": -1}, `["fileName", "checksum", "size"]`},
		{
			"createDocument",
			Vars{"title": " ", "uploadId": d.ID, "tags": " ", "requiredRole": "x", "expiresOn": "2020-01-01",
				"request": request},
			`["title", "tags", "requiredRole", "expiresOn", "consentText", "deadline", "copyTo"]`,
		},
		{"updateDocument", Vars{"id": d.ID, "title": " ", "description": long}, `["title", "description"]`},
		{
			"createVersion",
			Vars{"documentId": d.ID, "changeSummary": long, "expiresOn": "2020-01-01"},
			`["changeSummary", "expiresOn"]`,
		},
		{"grantAccess", Vars{"documentId": d.ID, "expiresAt": "2020-01-01T00:00:00Z"}, `["userId", "expiresAt"]`},
		// These do not even have their types.
		{"createUser", Vars{"email": 1, "role": true}, `["name", "email", "role"]`},
		{"createDocument", Vars{"title": "A", "uploadId": "no", "expiresOn": "soon"}, `["uploadId", "expiresOn"]`},
	} {
		inputType := strings.ToUpper(c.name[:1]) + c.name[1:] + "Input"
		answer := n.Admin.Do(`mutation($input: `+inputType+`!) { `+c.name+`(input: $input) { __typename } }`, Input(c.input))
		Equal(t, answer.Get("errors.#.extensions.field"), c.want)
	}

	// Each stands under its own mutation.
	answer := n.Admin.Do(`mutation { a: createUnit(input: {name: "", share: -1}) { __typename }
		b: createUnit(input: {name: "1A"}) { __typename } }`, nil)
	Equal(t, answer.Get("[errors.#.path,data.b.__typename]"), `[[["a"], ["a"]], "UnitPayload"]`)
}
