package server_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"mime/multipart"
	"net/http"
	"net/url"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

func persisted(query string) Vars {
	return Vars{"persistedQuery": Vars{"version": 1, "sha256Hash": fmt.Sprintf("%x", sha256.Sum256([]byte(query)))}}
}

func TestAQueryIsPersistedUnderItsOwnHashAlone(t *testing.T) {
	t.Parallel()
	n := Start(t)
	post := func(c *Client, request Vars) Response {
		body, _ := json.Marshal(request)
		header := http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + c.Token}}
		return Fetch(http.MethodPost, n.URL+"/graphql", body, header)
	}
	const query = `{ viewer { name } }`
	const unknown = `{"errors": [{"message": "PersistedQueryNotFound", "extensions": {"code": "PERSISTED_QUERY_NOT_FOUND"}}]}`

	if got := post(n.Admin, Vars{"query": `{ __typename }`, "extensions": persisted(query)}); got.Status != 400 {
		t.Errorf("another query's hash gives %d", got.Status)
	}
	Equal(t, post(n.Admin, Vars{"extensions": persisted(query)}).Result, unknown)
	post(n.Admin, Vars{"query": query, "extensions": persisted(query)})
	Equal(t, post(n.Admin.NewUser("Ana", "member"), Vars{"extensions": persisted(query)}).Result,
		`{"data": {"viewer": {"name": "Ana"}}}`)

	long := query + strings.Repeat(" ", 32<<10)
	Equal(t, post(n.Admin, Vars{"query": long, "extensions": persisted(long)}).Get("data.viewer.name"), `"Admin"`)
	Equal(t, post(n.Admin, Vars{"extensions": persisted(long)}).Result, unknown)

	for _, bad := range []any{1, Vars{"version": 2, "sha256Hash": "a"}, Vars{"version": 1}} {
		if got := post(n.Admin, Vars{"extensions": Vars{"persistedQuery": bad}}); got.Code() != domain.InvalidInput {
			t.Errorf("%v gives %s", bad, got.Body)
		}
	}

	for text, status := range map[string]int{query: 200, `mutation { runLifecycle { expired } }`: 405} {
		post(n.Admin, Vars{"query": text, "extensions": persisted(text)})
		extensions, _ := json.Marshal(persisted(text))
		got := Fetch(http.MethodGet, n.URL+"/graphql?extensions="+url.QueryEscape(string(extensions)), nil, nil)
		if got.Status != status || got.Code() == domain.PersistedQueryNotFound {
			t.Errorf("%s by GET gives %d: %s", text, got.Status, got.Body)
		}
	}
}

func TestOnlyAResultWithDeferSaysThatItIsFinal(t *testing.T) {
	t.Parallel()
	n := Start(t)
	for query, isFinal := range map[string]bool{
		`{ viewer { ... @defer { name } } }`:                                                  true,
		`{ ...a } fragment a on Query { viewer { ...b @defer } } fragment b on User { name }`: true,
		`{ defer: viewer { name } }`:                                                          false,
	} {
		got := n.Admin.Do(query, nil)
		if got.Get("extensions.is_final").Bool() != isFinal || got.Get("data.*.name").String() != "Admin" {
			t.Errorf("%s gives %s", query, got.Body)
		}
	}
}

func TestAnUploadTakesTheOneFileOutOfAForm(t *testing.T) {
	t.Parallel()
	n := Start(t)
	picture := samplefiles.PNG(64, 64)
	id, link := n.Admin.StartUpload("picture.png")
	put := func(files int, note string, cut int) Response {
		var body bytes.Buffer
		form := multipart.NewWriter(&body)
		_ = form.WriteField("before", note)
		for range files {
			part, _ := form.CreateFormFile("file", "blob")
			_, _ = part.Write(picture)
		}
		_ = form.WriteField("after", note)
		_ = form.Close()
		return Fetch(http.MethodPut, link, body.Bytes()[:body.Len()-cut],
			http.Header{"Content-Type": {form.FormDataContentType()}})
	}

	for cause, got := range map[string]Response{
		"has no file":        put(0, "", 0),
		"more than one file": put(2, "", 0),
		"fields of 64 KiB":   put(1, strings.Repeat("x", 65<<10), 0),
		"form is malformed":  put(1, "", 20),
		"upload broke off":   put(1, "", 220),
	} {
		if got.Status == http.StatusOK || !strings.Contains(string(got.Body), cause) {
			t.Errorf("%s: %d %s", cause, got.Status, got.Body)
		}
	}
	for range 2 {
		if got := put(1, "A note", 0); got.Status != http.StatusOK {
			t.Fatalf("%d %s", got.Status, got.Body)
		}
	}
	Equal(t, n.Admin.Version(n.Admin.Publish("Picture", Vars{"uploadId": id}), `file { checksum contentType }`),
		fmt.Sprintf(`{"file": {"checksum": "%x", "contentType": "image/png"}}`, sha256.Sum256(picture)))
}

func TestWhatACacheKeepsHasAnIDOfItsOwn(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	const fields = `id signingProgress { id } signingRequest { signers { nodes { id user { id } } } }`
	var ids []string
	for range 2 {
		d := n.Admin.Publish("Minutes")
		n.Admin.Ask(d, []Vars{{"userId": ana.ID}})
		before := n.Admin.Version(d, fields)
		ana.Sign(d, Vars{"device": Vars{"id": "phone"}})
		Equal(t, ana.Version(d, fields), before.Raw)
		for _, path := range []string{"id", "signingProgress.id", "signingRequest.signers.nodes.0.id"} {
			ids = append(ids, before.Get(path).String())
		}
	}
	roles := n.Admin.Must(`{ roles { id key } viewer { role { id } } }`, nil)
	Equal(t, roles.Get("viewer.role.id"), roles.Get(`roles.#(key=="admin").id`).Raw)
	for _, id := range roles.Get("roles.#.id").Array() {
		ids = append(ids, id.String())
	}
	ids = append(ids, ana.ID, "")
	if len(collect.Distinct(ids)) != len(ids) {
		t.Errorf("ids are missing or repeated: %q", ids)
	}
	Equal(t, ana.Must(`{ signatures(first: 1) { nodes { device { id deviceId } } } }`, nil).Get("signatures.nodes.0"),
		`{"device": {"id": "phone", "deviceId": "phone"}}`)
}
