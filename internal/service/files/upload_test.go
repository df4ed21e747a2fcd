package files_test

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

// putRaw sends a PUT with one header and some body, ends its half of the connection, and reads the answer.
func putRaw(s fixture, url, header string, body []byte) Response {
	s.T.Helper()
	conn, err := net.Dial("tcp", strings.TrimPrefix(s.URL, "http://"))
	check(s.T, err)
	defer conn.Close()
	path := strings.TrimPrefix(url, s.URL)
	_, err = fmt.Fprintf(conn, "PUT %s HTTP/1.1\r\nHost: test\r\n%s\r\n\r\n%s", path, header, body)
	check(s.T, err)
	check(s.T, conn.(*net.TCPConn).CloseWrite())
	response, err := http.ReadResponse(bufio.NewReader(conn), nil)
	check(s.T, err)
	defer response.Body.Close()
	body, err = io.ReadAll(response.Body)
	check(s.T, err)
	return Response{Result: gjson.ParseBytes(body), Status: response.StatusCode, Body: body}
}

func limitTo(c *Client, kind string, maxBytes int) {
	c.T.Helper()
	limits := Vars{"maxBytes": maxBytes, "contentTypes": []string{domain.PDF}}
	if kind == "evidence" {
		c.Must(`mutation($l: FileLimitsInput) { updateOrganization(input: {evidenceLimits: $l}) { organization { id } } }`,
			Vars{"l": limits})
	} else {
		c.Must(`mutation($l: FileLimitsInput) { updateDocumentTypeRules(input: {type: `+kind+`, fileLimits: $l}) { organization { id } } }`, Vars{"l": limits})
	}
}

func TestARefusedUploadLeavesNothingBehind(t *testing.T) {
	inBothStores(t, func(t *testing.T, s fixture) {
		// More than one part of an upload to S3.
		content := randomPDF(6 << 20)
		id, url := s.Admin.StartUpload("a.pdf", Vars{"checksum": fmt.Sprintf("%X", sha256.Sum256(content))})
		wantRefusal(t, put(url, nil), 400, domain.InvalidInput, "empty")
		wantRefusal(t, put(url, content[1:]), 400, domain.UploadFailed, "checksum")
		wantRefusal(t, putRaw(s, url, "Content-Length: 9000000", content), 400, domain.UploadFailed, "broke off")
		wantRefusal(t, putRaw(s, url, "Content-Length: 104857601", nil), 413, domain.FileTooLarge, "100 MiB")
		s.Admin.Fails(domain.UploadFailed, CreateDocument, documentInput(id))
		s.wantObjects(0)

		page := s.Admin.Upload("page.pdf", []byte("<!DOCTYPE html><script>alert(1)</script>\n%PDF-1.7\n"))
		for range 2 {
			wantRefusal(t, s.Admin.Do(CreateDocument, documentInput(page)), 200, domain.UnsupportedFileType, "text/html")
			s.wantObjects(0)
		}

		wantBytes(t, put(url, content), 200, nil)
		limitTo(s.Admin, "GENERAL", 1<<20)
		wantRefusal(t, s.Admin.Do(CreateDocument, documentInput(id)), 200, domain.FileTooLarge, "1 MiB")
		s.Admin.Must(CreateDocument, documentInput(id, Vars{"type": "MEDICAL_RECORD"}))

		for kind := range strings.FieldsSeq("GENERAL POWER_OF_ATTORNEY MEDICAL_RECORD PASSPORT VISA FORM evidence") {
			limitTo(s.Admin, kind, 1000)
		}
		_, url = s.Admin.StartUpload("b.pdf")
		chunked := fmt.Appendf(nil, "%x\r\n%s\r\n0\r\n\r\n", 1001, content[:1001])
		wantRefusal(t, putRaw(s, url, "Transfer-Encoding: chunked", chunked), 413, domain.FileTooLarge, "1000 bytes")
		s.wantObjects(1)
		publish(s.Admin, "c.pdf", content[:1000])
	})
}

func TestCreateUploadRefusesEarly(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	member := s.Admin.NewUser("Mia", "member")
	named := Vars{"fileName": "a.pdf"}
	for _, c := range []struct {
		change Vars
		code   domain.ErrorCode
		words  string
	}{
		{Vars{"fileName": " "}, domain.InvalidInput, "blank"},
		{Vars{"fileName": strings.Repeat("a", 501)}, domain.LimitExceeded, "500"},
		{Vars{"checksum": "abc"}, domain.InvalidInput, "SHA-256"},
		{Vars{"size": 0}, domain.InvalidInput, "empty"},
		{Vars{"size": -1}, domain.InvalidInput, "negative"},
		{Vars{"size": 100<<20 + 1}, domain.FileTooLarge, "100 MiB"},
		{Vars{"size": int64(1) << 40}, domain.FileTooLarge, "100 MiB"},
	} {
		wantRefusal(t, member.Do(createUpload, Input(named, c.change)), 200, c.code, c.words)
	}
	s.Admin.NewUser("Nobody", "").Fails(domain.Forbidden, createUpload, Input(named))

	for range 20 {
		member.StartUpload("a.pdf", Vars{"size": 100 << 20})
	}
	wantRefusal(t, member.Do(createUpload, Input(named, Vars{"size": 49 << 20})), 200, domain.LimitExceeded, "2 GiB")
	_, url := member.StartUpload("a.pdf")
	wantRefusal(t, putRaw(s, url, "Content-Length: 60000000", nil), 413, domain.LimitExceeded, "2 GiB")
	s.Admin.StartUpload("a.pdf", Vars{"size": 100 << 20})

	s.Advance(61 * time.Minute)
	wantRefusal(t, put(url, randomPDF(100)), 404, domain.NotFound, "expired")
	_, url = member.StartUpload("a.pdf", Vars{"size": 100 << 20})
	for _, resource := range []string{"documents", "personal_documents", "evidence"} {
		s.Admin.SetLevel(member, resource, "VIEW")
	}
	wantRefusal(t, put(url, randomPDF(100)), 403, domain.Forbidden, "EDIT")
}

func TestASecondPutNeverChangesTheBytes(t *testing.T) {
	inBothStores(t, func(t *testing.T, s fixture) {
		id, url := s.Admin.StartUpload("a.pdf")
		var group sync.WaitGroup
		statuses := make([]int, 4)
		for i := range statuses {
			group.Go(func() { statuses[i] = put(url, randomPDF(1000+i)).Status })
		}
		group.Wait()
		d := s.Admin.Publish("Raced", Vars{"uploadId": id})
		stored := get(linkTo(s.Admin, d)).Body
		for i, status := range statuses {
			want := 409
			if len(stored) == 1000+i {
				want = 200
			}
			if status != want {
				t.Fatalf("the PUTs gave %v, and %d bytes were kept", statuses, len(stored))
			}
		}
		wantBytes(t, put(url, stored), 200, nil)
		wantRefusal(t, put(url, randomPDF(50)), 409, domain.Conflict, "never change")
		wantRefusal(t, put(linkTo(s.Admin, d), randomPDF(50)), 405, domain.InvalidInput, "GET")
		wantRefusal(t, get(url), 405, domain.InvalidInput, "PUT")
		wantBytes(t, get(linkTo(s.Admin, d)), 200, stored)
		s.wantObjects(1)

		s.Admin.Must(deleteDocument, Vars{"id": d.ID})
		wantRefusal(t, put(url, stored), 409, domain.Conflict, "never change")
		s.wantObjects(0)
	})
}

func TestUnusedUploadsAreSweptAfterADay(t *testing.T) {
	inBothStores(t, func(t *testing.T, s fixture) {
		content := samplefiles.PNG(8, 8)
		d := publish(s.Admin, "used.png", content)
		unused := s.Admin.Upload("unused.png", content)
		Equal(t, s.Admin.Must(`query($id: ID!) { node(id: $id) { id } }`, Vars{"id": unused}), `{"node": null}`)
		s.Advance(23 * time.Hour)
		s.sweep()
		s.wantObjects(2)

		s.Advance(2 * time.Hour)
		s.Admin.Fails(domain.UploadFailed, CreateDocument, documentInput(unused))
		s.sweep()
		s.wantObjects(1)
		s.Admin.Fails(domain.UploadFailed, CreateDocument, documentInput(unused))
		wantBytes(t, get(linkTo(s.Admin, d)), 200, content)
	})
}

func TestEditOnOneResourceThatTakesFilesIsEnoughToUpload(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	for _, resource := range []string{"documents", "publishing", "personal_documents", "evidence", "admin"} {
		t.Run(resource, func(t *testing.T) {
			admin := s.Admin.In(t)
			user := admin.NewUser("Uma", "")
			admin.SetLevel(user, resource, "VIEW")
			user.Fails(domain.Forbidden, createUpload, Input(Vars{"fileName": "a.pdf"}))
			admin.SetLevel(user, resource, "EDIT")
			user.Upload("a.pdf", randomPDF(100))
		})
	}
}
