package files_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

const setLocale = `mutation($locale: String) { updateOrganization(input: {locale: $locale}) { organization { id } } }`

// wantMatches takes each match of each result as "PLACE page: text with the [words]".
func wantMatches(c *Client, search string, want ...string) {
	c.T.Helper()
	found := c.Must(`query($text: String) { documents(filter: {search: $text}) {
		nodes { searchMatches { place page excerpt { text isMatch } } } } }`, Vars{"text": search})

	var got []string
	for _, match := range found.Get("documents.nodes.#.searchMatches|@flatten").Array() {
		line := strings.TrimSpace(match.Get("place").Str+" "+match.Get("page").String()) + ": "
		for _, part := range match.Get("excerpt").Array() {
			if part.Get("isMatch").Bool() {
				line += "[" + part.Get("text").Str + "]"
			} else {
				line += part.Get("text").Str
			}
		}
		got = append(got, line)
	}
	if !slices.Equal(got, want) {
		c.T.Errorf("%q matches %q, want %q", search, got, want)
	}
}

func testAllThatAPageShowsIsFound(_ *testing.T, s fixture) {
	annotated := publish(s.Admin, "form", samplefiles.AnnotatedPDF())
	hyphenated := publish(s.Admin, "minutes", samplefiles.HyphenatedPDF())
	s.Admin.Publish("Proxy",
		Vars{"uploadId": s.Admin.Upload("a.pdf", samplefiles.AnnotatedPDF()), "type": "MEDICAL_RECORD"})
	s.makePreviews()

	for _, search := range []string{"Quintanilla", "downpipe", `"six months"`} {
		wantFound(s.Admin, search, annotated)
	}
	for _, search := range []string{
		"refurbishment", `"approved the refurbishment of the lift"`, "Okafor", "lindqvistokafor", "short-term letting",
		`"a ban on short-term letting"`,
	} {
		wantFound(s.Admin, search, hyphenated)
	}
	wantFound(s.Admin, "hunter2")
}

func testMatchesShowWhere(_ *testing.T, s fixture) {
	reader := s.Admin.NewUser("Rae", "member")
	viewOnly := s.Admin.NewUser("Oli", "guest")
	d := s.Admin.Publish("Minutes", pdfWithText(s.Admin, "The boiler was replaced."),
		Vars{"isPublic": true, "tags": []string{"board", "2031"}, "description": "Of the spring meeting."})
	s.Admin.Grant(d, Vars{"userId": viewOnly.ID, "canDownload": false})
	s.Admin.NewVersion(d, pdfWithText(s.Admin, "A secret boiler plan."), Vars{"issue": false})
	s.makePreviews()

	wantMatches(reader, "boilers", "FILE 2: The [boiler] was replaced. 2")
	wantMatches(reader, "minutes board meet", "TITLE: [Minutes]", "TAGS: [board], 2031",
		"DESCRIPTION: Of the spring [meeting].")
	wantMatches(reader, "minutes boiler", "TITLE: [Minutes]", "FILE 2: The [boiler] was replaced. 2")
	wantMatches(s.Admin, "secret", "FILE 2: A [secret] boiler plan. 2")
	wantMatches(reader, "secret")
	wantMatches(viewOnly, "minutes", "TITLE: [Minutes]")
	wantMatches(viewOnly, "minutes boiler")
	Equal(s.T, reader.Must(`{ documents { nodes { searchMatches { place } } } }`, nil).Get("documents.nodes"),
		`[{"searchMatches": []}]`)
}

func TestAnExcerptIsNeverFromADraftThatTheViewerCannotSee(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	reader := s.Admin.NewUser("Rae", "member")
	issued := "Dogs are welcome. " + strings.Repeat("So it is. ", 40) + "Cats too."
	d := s.Admin.Publish("Rules", Vars{"uploadId": s.Admin.Upload("a.txt", []byte(issued)), "isPublic": true})
	s.Admin.NewVersion(d, Vars{"uploadId": s.Admin.Upload("b.txt", []byte("No dogs or cats.")), "issue": false})
	s.makePreviews()

	wantMatches(s.Admin, "dogs cats", "FILE: No [dogs] or [cats].")
	wantMatches(reader, "dogs cats", "FILE: [Dogs] are welcome. "+strings.Repeat("So it is. ", 18)+"So…")
}

func TestTextAndOfficeFilesAreFoundInTheOrganizationsLanguage(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	text := publish(s.Admin, "a.txt", []byte("\xa7 3 Die Geb\xfchren stehen in der Nebenkostenabrechnung."))
	word := publish(s.Admin, "b.docx", samplefiles.DOCX(samplefiles.WordPages("Eine Gebühr für das Mehrfamilienhaus")))
	titled := s.Admin.Publish("Verträge")
	s.makePreviews()
	wantFound(s.Admin, "abrechnung", text)
	wantFound(s.Admin, "gebuhren", text)
	wantFound(s.Admin, "haus")

	s.Admin.Must(setLocale, Vars{"locale": "de-AT"})
	wantFound(s.Admin, "mehrfamilienhaus", word)
	s.runJobs(s.App.Files.Reindex)
	// The word as it was typed comes before the newer document.
	wantFound(s.Admin, "gebuhren", text, word)
	wantFound(s.Admin, "haus", word)
	wantFound(s.Admin, "vertrags", titled)
}

func TestTheLargestTextFitsInTheIndex(t *testing.T) {
	t.Parallel()
	s := onDisk(t)
	random := rand.New(rand.NewPCG(1, 2))
	words := func(size, letters int) string {
		var text strings.Builder
		for i := 1; text.Len() < size; i++ {
			text.WriteRune('а' + rune(random.IntN(32)))
			if i%letters == 0 {
				text.WriteString(" ")
			}
		}
		return text.String()
	}
	s.Admin.Must(setLocale, Vars{"locale": "de"})
	for _, letters := range []int{3, 30} {
		last := fmt.Sprint("walnut", letters)
		file := s.Admin.Upload("a.txt", []byte(last+" "+words(490_000, letters)))
		d := s.Admin.Publish("Large", Vars{"uploadId": file, "description": words(17_000, letters)})
		s.makePreviews()
		wantFound(s.Admin, `"`+last+`"`, d)
	}
}

// scriptAsTesseract runs a shell command for each page.
func scriptAsTesseract(t *testing.T, forPage string) string {
	path := filepath.Join(t.TempDir(), "tesseract")
	script := "#!/bin/sh\nif [ $1 = --list-langs ]; then printf 'Languages:\\neng\\n'; else " + forPage + "; fi\n"
	check(t, os.WriteFile(path, []byte(script), 0o700))
	return path
}

func TestAScanOf500PagesHoldsUpNoThumbnailAndNoSignature(t *testing.T) {
	t.Parallel()
	s := onDisk(t, func(c *Config) {
		c.Background = true
		c.Tesseract = scriptAsTesseract(t, "/bin/sleep 3600")
	})
	pages := slices.Repeat([]samplefiles.TIFFPage{samplefiles.CMYKPage(8, 8)}, 500)
	scan := publish(s.Admin, "scan.tif", samplefiles.TIFFOf(pages...))
	database := s.Superuser()
	Eventually(t, "the scan is being read", func() bool {
		const query = `select count(*) = 1 from unread_scans where cardinality(pages) = 500 and due_at > now()`
		var isTaken bool
		check(t, database.QueryRow(t.Context(), query).Scan(&isTaken))
		return isTaken
	})

	photo := publish(s.Admin, "photo.png", samplefiles.PNG(60, 30))
	Eventually(t, "the thumbnail is made", func() bool { return previewOf(s.Admin, photo) == "null landscape" })
	s.Admin.Ask(scan, []Vars{{"userId": s.Admin.ID}})
	s.Admin.Sign(scan)
	Equal(t, s.Admin.Version(scan, "signingStatus"), `{"signingStatus": "SIGNED"}`)
}

func TestScansWaitForTesseractAndAreReadAtTheLowestPriority(t *testing.T) {
	t.Parallel()
	without := onDisk(t)
	photo := publish(without.Admin, "photo.png", samplefiles.PNG(60, 30))
	without.runJobs(without.App.Files.MakePreviews, without.App.Files.ReadScans)

	without.Config.Tesseract = scriptAsTesseract(t, "echo niceness $(/usr/bin/nice)")
	s := fixture{Node: without.StartAnother()}
	s.runJobs(s.App.Files.ReadScans)
	wantFound(s.Admin, `"niceness 19"`, photo)
}

func TestWhatRelease1HasStoredIsReadAgain(t *testing.T) {
	t.Parallel()
	s := onDisk(t, func(c *Config) { c.Background = true })
	text := publish(s.Admin, "Policies", []byte("The gutters leak."))
	photo := publish(s.Admin, "photo", samplefiles.TIFF(60, 30))
	isDone := func() bool {
		found := s.Admin.Must(`{ documents(filter: {search: "policy gutter"}) { totalCount } }`, nil)
		return found.Get("documents.totalCount").Int() == 1 && copyLink(s.Admin, photo) != ""
	}
	Eventually(t, "the files are read", isDone)

	_, err := s.Superuser().Exec(t.Context(), `
		delete from search_entries where file_id is not null;
		update search_entries set language = '', head = 'policies:1A' where head @@ 'policies';
		insert into loose_objects select organization_id, readable_copy_key, null, created_at from files
			where readable_copy_key is not null;
		update files set is_preview_current = false, readable_copy_key = null`)
	check(t, err)
	wantFound(s.Admin, "policies", text)
	wantFound(s.Admin, "policy")

	s.sweep()
	Eventually(t, "the files are read again", isDone)
	s.Advance(2 * time.Minute)
	s.sweep()
	s.wantObjects(4)
}
