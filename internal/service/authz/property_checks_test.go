package authz_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// visibility has, by the table that holds them, whether a session sees each object of the organization.
type visibility map[string]map[string]bool

func (sim *simulation) visibilityOf(s *session) visibility {
	sees := visibility{
		"documents":            {},
		"document_versions":    {},
		"attachments":          {},
		"document_permissions": {},
		"signatures":           {},
		"events":               {},
		"files":                {},
	}
	for _, d := range sim.documents {
		r := sim.onDocument(s, d)
		sees["documents"][d.id] = r.view
		for _, g := range d.grants {
			sees["document_permissions"][g.id] = r.manage || (r.view && sim.reaches(g, s.user))
		}
		for _, v := range d.versions {
			isVisible := sim.onVersion(s, v).view
			sees["document_versions"][v.VersionID] = isVisible
			sees["files"][v.FileID] = isVisible || sees["files"][v.FileID]
			for _, id := range v.attachments {
				sees["attachments"][id] = isVisible && s.views("evidence")
			}
			for signer, id := range v.signatures {
				sees["signatures"][id] = s.views("signatures") && (signer == s.user || r.manage)
			}
		}
	}
	for _, e := range sim.log {
		sees["events"][e.id] = sim.seesEvent(s, e)
	}
	return sees
}

// all gives the ids of everything that is visible in a table.
func (s visibility) all(table string) []string {
	return s.among(table, slices.Collect(maps.Keys(s[table])))
}

func (s visibility) among(table string, ids []string) []string {
	return slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return !s[table][id] })
}

func (sim *simulation) check(s *session) {
	if !s.isActive {
		s.client.Fails(domain.Unauthenticated, `{ documents { totalCount } }`, nil)
		return
	}
	sees := sim.visibilityOf(s)
	for _, d := range sim.documents {
		sim.checkDocument(s, d, sees)
	}
	sim.checkLists(s, sees)
	sim.checkNodes(s, sees)
	sim.checkSQL(s, sees)

	d := pick(sim, sim.documents)
	v := pick(sim, d.versions)
	if s.socket != nil && s.watched[v] == nil {
		sim.watch(s, v)
	}
}

func (sim *simulation) expectSame(s *session, what string, got, want []string) {
	sim.t.Helper()
	got = slices.Sorted(slices.Values(got))
	want = slices.Sorted(slices.Values(want))
	if !slices.Equal(got, want) {
		sim.t.Fatalf("%s, for %+v (shared mailbox: %t)\ngot  %v\nwant %v", what, *s.user, s.sharesMailbox, got, want)
	}
}

func texts(list gjson.Result) []string { return collect.Map(list.Array(), gjson.Result.String) }

func (sim *simulation) checkDocument(s *session, d *document, sees visibility) {
	action := pick(sim, []string{"VIEW", "DOWNLOAD", "EDIT", "MANAGE"})
	other := pick(sim, sim.users)
	got := s.client.Must(`query($id: ID!, $action: DocumentAction!) {
		explainAccess(documentId: $id, action: $action) { allowed rule }
		document(id: $id) { viewerCan grants { id } currentVersion { id } draft { id }
			versions(first: 100) { totalCount nodes { id attachments { id } file { download { url } } } } } }`,
		Vars{"id": d.id, "action": action})
	r := sim.onDocument(s, d)
	if !r.view {
		sim.expectSame(s, "the hidden "+d.id, []string{got.Raw}, []string{`{"explainAccess":null,"document":null}`})
		return
	}

	isAllowed := slices.Contains(r.actions(), action)
	grantIDs := collect.Map(d.grants, func(g *grant) string { return g.id })
	visibleGrants := sees.among("document_permissions", grantIDs)
	sim.expectSame(s, "viewerCan of "+d.id, texts(got.Get("document.viewerCan")), r.actions())
	sim.expectSame(s, action+" explained on "+d.id, texts(got.Get("explainAccess.allowed")), onlyText(isAllowed))
	sim.expectSame(s, "the grants of "+d.id, texts(got.Get("document.grants.#.id")), visibleGrants)
	sim.checkVersions(s, d, sees, got.Get("document"))
	if r.manage && !s.sharesMailbox {
		sim.checkExplanationFor(s, d, other, action)
	}
}

// onlyText is a list of one value, as texts gives it.
func onlyText[T bool | int](value T) []string { return []string{fmt.Sprint(value)} }

// checkVersions compares a document's versions, as the API gave them, with the model's.
func (sim *simulation) checkVersions(s *session, d *document, sees visibility, got gjson.Result) {
	var versions, readable, attachments, current, draft []string
	for _, v := range d.versions {
		id := sees.among("document_versions", []string{v.VersionID})
		versions = append(versions, id...)
		attachments = append(attachments, sees.among("attachments", v.attachments)...)
		if sim.onVersion(s, v).download {
			readable = append(readable, id...)
		}
		if v.isDraft {
			draft = id
		} else {
			current = id
		}
	}

	expect := func(what, path string, want []string) {
		sim.t.Helper()
		sim.expectSame(s, what+" of "+d.id, texts(got.Get(path)), want)
	}
	expect("the versions", "versions.nodes.#.id", versions)
	expect("the count of versions", "versions.totalCount", onlyText(len(versions)))
	expect("the downloads", "versions.nodes.#(file.download.url)#.id", readable)
	expect("the evidence", "versions.nodes.#.attachments.#.id|@flatten", attachments)
	expect("the current version", "currentVersion.id", current)
	expect("the draft", "draft.id", draft)
}

// checkExplanationFor has someone who manages a document ask about another user's right.
func (sim *simulation) checkExplanationFor(s *session, d *document, other *user, action string) {
	const query = `query($id: ID!, $action: DocumentAction!, $user: ID) {
		explainAccess(documentId: $id, action: $action, userId: $user) { allowed } }`
	explained := s.client.Must(query, Vars{"id": d.id, "action": action, "user": other.id})
	isAllowed := slices.Contains(sim.onDocument(&session{user: other}, d).actions(), action)
	what := action + " explained for " + other.name + " on " + d.id
	sim.expectSame(s, what, texts(explained.Get("explainAccess.allowed")), onlyText(isAllowed))
}

// checkList reads all pages of a list, and its count if it has one.
func (sim *simulation) checkList(s *session, field, arguments string, want []string) {
	var got []string
	count := "totalCount"
	if field == "events" {
		count = ""
	}
	query := `query($after: String) { list: ` + field + `(after: $after, ` + arguments + `) {
		` + count + ` nodes { id } pageInfo { endCursor hasNextPage } } }`

	after := Vars{}
	for {
		page := s.client.Must(query, after).Get("list")
		got = append(got, texts(page.Get("nodes.#.id"))...)
		if count != "" {
			sim.expectSame(s, "the count of "+field+" with "+arguments, texts(page.Get(count)), onlyText(len(want)))
		}
		if !page.Get("pageInfo.hasNextPage").Bool() {
			break
		}
		after = Vars{"after": page.Get("pageInfo.endCursor").String()}
	}
	sim.expectSame(s, field+" with "+arguments, got, want)
}

func (sim *simulation) checkLists(s *session, sees visibility) {
	subject := pick(sim, sim.users)
	unit := pick(sim, sim.units)
	for filter, passes := range map[string]func(*document) bool{
		``:                                func(*document) bool { return true },
		`search: "minutes"`:               func(*document) bool { return true },
		`tags: ["roof"]`:                  func(d *document) bool { return d.tag == "roof" },
		`type: GENERAL`:                   func(d *document) bool { return d.subject == nil },
		`subjectId: "` + subject.id + `"`: func(d *document) bool { return d.subject == subject },
		`unitId: "` + unit + `"`:          func(d *document) bool { return d.unit == unit },
		`status: ARCHIVED`:                nil,
		`status: ERASING`:                 nil,
		`status: DELETED`:                 nil,
	} {
		var want []string
		for _, d := range sim.documents {
			isActiveMatch := passes != nil && d.status == "ACTIVE" && passes(d)
			if filter == "status: "+d.status || isActiveMatch {
				want = append(want, d.id)
			}
		}
		sim.checkList(s, "documents", "first: 3, filter: {"+filter+"}", sees.among("documents", want))
	}
	sim.checkList(s, "signatures", "first: 3", sees.all("signatures"))
	sim.checkList(s, "events", "first: 100", sees.all("events"))
}

// checkNodes looks up one object of each kind, and one of another organization.
func (sim *simulation) checkNodes(s *session, sees visibility) {
	ids := []string{pick(sim, sim.foreign)}
	want := []string{}
	for _, table := range slices.Sorted(maps.Keys(sees)) {
		if all := slices.Sorted(maps.Keys(sees[table])); len(all) > 0 {
			ids = append(ids, pick(sim, all))
			want = append(want, sees.among(table, ids[len(ids)-1:])...)
		}
	}

	var query strings.Builder
	for i, id := range ids {
		fmt.Fprintf(&query, "n%d: node(id: %q) { id } ", i, id)
	}
	sim.expectSame(s, "node", texts(s.client.Must("{"+query.String()+"}", nil).Get("@values.#.id")), want)
}

// checkSQL reads whole tables as the application's role, with no condition.
func (sim *simulation) checkSQL(s *session, sees visibility) {
	if s.sharesMailbox && s.levels["admin"] == "EDIT" {
		return // act_as knows no credential, and would make this session an administrator's.
	}

	ctx := sim.t.Context()
	tx, err := sim.sql.Begin(ctx)
	must(sim.t, err)
	defer func() { must(sim.t, tx.Rollback(ctx)) }()
	_, err = tx.Exec(ctx, fmt.Sprintf(`call act_as('%s'); set local countersign.now = '%s';
		set local countersign.shares_mailbox = '%t'`,
		s.id, domain.FormatTime(sim.now()), s.sharesMailbox))
	must(sim.t, err)

	read := func(query string) []string {
		rows, _ := tx.Query(ctx, query)
		ids, err := pgx.CollectRows(rows, pgx.RowTo[string])
		must(sim.t, err)
		return ids
	}
	for table := range sees {
		if table != "files" {
			sim.expectSame(s, "SQL on "+table, read("select id::text from "+table), sees.all(table))
		}
	}

	levels := []string{s.id}
	if s.views("admin") {
		levels = collect.Map(sim.users, func(u *user) string { return u.id })
	}
	sim.expectSame(s, "SQL on user_levels", read("select user_id::text from user_levels"), levels)
}
