package files_test

import (
	"crypto/sha256"
	"fmt"
	"mime"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/keyring"
)

func TestFilesComeBackWholeAndInRanges(t *testing.T) {
	inBothStores(t, func(t *testing.T, s fixture) {
		const chunk = 64 << 10 // Of the encryption.
		for _, isEncrypted := range []bool{true, false} {
			for _, size := range []int{2 * chunk, 17*chunk + 1} {
				content := randomPDF(size)
				d := publish(s.Admin, "private name.txt", content, Vars{"encrypt": isEncrypted})
				checksum := fmt.Sprintf(`"%x"`, sha256.Sum256(content))
				Equal(t, s.Admin.Version(d,
					`file { contentType size checksum isEncrypted download { expiresIn } }`).Get("file"),
					fmt.Sprintf(`{"contentType": "application/pdf", "size": %d, "checksum": %s, "isEncrypted": %t, "download": {"expiresIn": 300}}`, size, checksum, isEncrypted))
				url := linkTo(s.Admin, d)
				ranged := func(ranges string) Response {
					return Fetch(http.MethodGet, url, nil, http.Header{"Range": {"bytes=" + ranges}})
				}
				wantBytes(t, get(url), 200, content)
				wantBytes(t, ranged("0-0"), 206, content[:1])
				wantBytes(t, ranged("65530-65545"), 206, content[65530:65546])
				wantBytes(t, ranged("70000-"), 206, content[70000:])
				wantBytes(t, ranged("-10"), 206, content[size-10:])
				wantBytes(t, ranged(strings.Repeat("0-1,", 100)+"5-6"), 200, content)
				wantBytes(t, Fetch(http.MethodGet, url, nil, http.Header{"If-None-Match": {checksum}}), 304, nil)
				head := Fetch(http.MethodHead, url, nil, nil)
				pastTheEnd := ranged(fmt.Sprint(size, "-"))
				if head.Header.Get("Content-Length") != fmt.Sprint(size) || pastTheEnd.Status != 416 {
					t.Fatalf("HEAD gave %v, or a range past the end was served", head.Header)
				}
			}
			if s.anyObjectHas(pdfHeader) == isEncrypted {
				t.Fatalf("with encrypt: %t, the store shows the opposite", isEncrypted)
			}
		}
		for _, path := range s.objects() {
			if !strings.Contains(path, "/"+s.Admin.OrganizationID+"/") || strings.Contains(path, "private") {
				t.Errorf("an object is kept at %s", path)
			}
		}
	})
}

func TestADownloadKeepsItsNameAndCannotRunAsAPage(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	for name, saved := range map[string]string{
		"Umowa najmu – Łódź.pdf":    "Umowa najmu – Łódź.pdf",
		"Minutes, board's copy.pdf": "Minutes, board's copy.pdf",
		`"100%"; a=b.html`:          `"100%"; a=b.html`,
		"会議 (1).pdf":                "会議 (1).pdf",
		"a\r\nSet-Cookie: b=c":      "a__Set-Cookie: b=c",
		`../..\a.pdf`:               ".._.._a.pdf",
		"bill\u202efdp.exe":         "bill_fdp.exe",
	} {
		d := publish(s.Admin, name, []byte("Words, and then <script>alert(1)</script>"))
		header := get(linkTo(s.Admin, d)).Header
		kind, parameters, err := mime.ParseMediaType(header.Get("Content-Disposition"))
		if err != nil || kind != "attachment" || parameters["filename"] != saved ||
			len(header["Content-Disposition"]) != 1 {
			t.Errorf("%q downloads with %q", name, header["Content-Disposition"])
		}
		if header.Get("Content-Type") != "text/plain" || header.Get("X-Content-Type-Options") != "nosniff" ||
			!strings.Contains(header.Get("Content-Security-Policy"), "sandbox") ||
			!strings.Contains(header.Get("Cache-Control"), "no-store") {
			t.Errorf("%q downloads with %v", name, header)
		}
		if kept := s.Admin.Version(d, "file { name }").Get("file.name").String(); kept != name {
			t.Errorf("%q is named %q", name, kept)
		}
	}
}

func TestALinkEndsWithItsTimeOrItsHoldersRight(t *testing.T) {
	t.Parallel()
	s := onDisk(t, func(c *Config) { c.DownloadLinkLifetime = time.Hour })
	content := randomPDF(100)
	d := publish(s.Admin, "a.pdf", content)
	var link string
	for name, end := range map[string]func(reader *Client, grant string){
		"time":  func(*Client, string) { s.Advance(time.Hour) },
		"level": func(reader *Client, _ string) { s.Admin.SetLevel(reader, "documents", "BLOCK") },
		"grant": func(_ *Client, grant string) {
			s.Admin.Must(`mutation($id: ID!) { revokeAccess(grantId: $id) { deletedId } }`, Vars{"id": grant})
		},
		"right to download": func(reader *Client, _ string) {
			s.Admin.Grant(d, Vars{"userId": reader.ID, "canDownload": false})
			Equal(t, reader.Version(d, `file { name download { url } }`), `{"file": {"name": "a.pdf", "download": null}}`)
		},
		"token": func(reader *Client, _ string) {
			s.Admin.Must(`mutation($id: ID!) { revokeAccessToken(id: $id) { __typename } }`, Vars{"id": reader.TokenID})
		},
		"user": func(reader *Client, _ string) {
			s.Admin.Must(`mutation($id: ID!) { updateUser(input: {id: $id, isActive: false}) { user { id } } }`,
				Vars{"id": reader.ID})
		},
	} {
		reader := s.Admin.NewUser(name, "member")
		grant := s.Admin.Grant(d, Vars{"userId": reader.ID})
		link = linkTo(reader, d)
		wantBytes(t, get(link), 200, content)
		end(reader, grant)
		if status := get(link).Status; status != 404 {
			t.Errorf("after the end of the %s, the link gave %d", name, status)
		}
	}

	link = linkTo(s.Admin, d)
	token := link[strings.LastIndexByte(link, '/')+1:]
	wantBytes(t, get(s.StartAnother().URL+"/files/"+token), 200, content)
	for i := range token {
		other := "A"
		if token[i] == 'A' {
			other = "B"
		}
		wantInvalidLink(t, s.URL+"/files/"+token[:i]+other+token[i+1:])
	}
	for _, broken := range []string{link[:len(link)-4], link + "A", link + "/a", s.URL + "/files/"} {
		wantInvalidLink(t, broken)
	}
	if strings.Contains(s.Logs(), token[:40]) {
		t.Error("the log holds a link")
	}
}

func TestDownloadsWorkWhateverBecameOfTheVersion(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	reader := s.Admin.NewUser("Rae", "member")
	content := randomPDF(100)
	for want, change := range map[string]func(Document){
		`["EXPIRED", false]`: func(d Document) {
			s.Admin.Ask(d, []Vars{{"userId": s.Admin.ID}})
			s.Admin.Sign(d)
			s.Advance(72 * time.Hour)
			s.Admin.Must(`mutation { runLifecycle { __typename } }`, nil)
		},
		`["REVOKED", false]`: func(d Document) {
			s.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Wrong") { __typename } }`,
				Vars{"id": d.VersionID})
		},
		`["UNSIGNED", true]`: func(d Document) {
			s.Admin.Must(`mutation($id: ID!) { setLegalHold(documentId: $id, held: true, reason: "Dispute") { __typename } }`,
				Vars{"id": d.ID})
		},
	} {
		d := s.Admin.Publish("Minutes",
			Vars{"uploadId": s.Admin.Upload("a.pdf", content), "isPublic": true, "expiresOn": s.Day(1)})
		change(d)
		version := reader.Version(d, "signingStatus document { isOnLegalHold }")
		Equal(t, version.Get("[signingStatus,document.isOnLegalHold]"), want)
		wantBytes(t, get(linkTo(reader, d)), 200, content)
	}
}

func TestAlteredBytesAreNeverServed(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	url := linkTo(s.Admin, publish(s.Admin, "a.pdf", randomPDF(300_000)))
	path := s.objects()[0]
	stored, err := os.ReadFile(path)
	check(t, err)
	for _, at := range []int{30, 150_000, len(stored) - 1} {
		stored[at]++
		check(t, os.WriteFile(path, stored, 0o600))
		if r := get(url); r.Status == 200 {
			t.Errorf("with byte %d changed, the download gave %d bytes and no error", at, len(r.Body))
		}
		stored[at]--
	}
}

func TestAWrongMasterKeyIsRefusedAtStart(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	for _, key := range []string{keyring.Generate(), "", "short"} {
		settings := s.Config.Settings
		settings.MasterKey = key
		_, err := app.Open(t.Context(), settings, s.Config.Options)
		if err == nil || !strings.Contains(err.Error(), "master key") {
			t.Errorf("the start gave: %v", err)
		}
	}
}

func TestOnlyUnencryptedFilesRedirectToTheBucket(t *testing.T) {
	t.Parallel()
	s := onS3(t, func(c *Config) { c.S3Redirect = true })
	content := randomPDF(1000)
	plain := publish(s.Admin, "Łódź, a+b.pdf", content, Vars{"encrypt": false})
	link := linkTo(s.Admin, plain)
	location := get(link).Header.Get("Location")
	direct := get(location)
	wantBytes(t, direct, 200, content)
	_, parameters, _ := mime.ParseMediaType(direct.Header.Get("Content-Disposition"))
	if !strings.HasPrefix(location, s.bucket.Config.Endpoint) || parameters["filename"] != "Łódź, a+b.pdf" ||
		direct.Header.Get("Content-Type") != domain.PDF {
		t.Fatalf("the bucket answered with %v", direct.Header)
	}
	s.Admin.Must(deleteDocument, Vars{"id": plain.ID})
	wantInvalidLink(t, link)
	s.wantObjects(0)
	wantBytes(t, get(linkTo(s.Admin, publish(s.Admin, "a.pdf", content))), 200, content)
}

func TestAnOutageOfTheBucketCostsOnlyTheFiles(t *testing.T) {
	t.Parallel()
	s := onS3(t)
	content := randomPDF(1000)
	d := publish(s.Admin, "a.pdf", content)
	s.bucket.Stop()
	_, url := s.Admin.StartUpload("b.pdf")
	wantRefusal(t, put(url, content), 503, domain.Unavailable, "file store")
	wantRefusal(t, get(linkTo(s.Admin, d)), 503, domain.Unavailable, "file store")
	s.bucket.Restart()
	wantBytes(t, put(url, content), 200, nil)
	wantBytes(t, get(linkTo(s.Admin, d)), 200, content)
}
