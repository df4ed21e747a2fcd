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

// sight has, by the table that holds them, whether a session sees each object of the organization.
type sight map[string]map[string]bool

func (w *world) sightOf(s *session) sight {
	sees := sight{"documents": {}, "document_versions": {}, "attachments": {}, "document_permissions": {}, "signatures": {}, "events": {}, "files": {}}
	for _, d := range w.documents {
		r := w.onDocument(s, d)
		sees["documents"][d.id] = r.view
		for _, g := range d.grants {
			sees["document_permissions"][g.id] = r.manage || r.view && w.reaches(g, s.user)
		}
		for _, v := range d.versions {
			isVisible := w.onVersion(s, v).view
			sees["document_versions"][v.VersionID], sees["files"][v.FileID] = isVisible, isVisible || sees["files"][v.FileID]
			for _, id := range v.attachments {
				sees["attachments"][id] = isVisible && s.views("evidence")
			}
			for signer, id := range v.signatures {
				sees["signatures"][id] = s.views("signatures") && (signer == s.user || r.manage)
			}
		}
	}
	for _, e := range w.log {
		sees["events"][e.id] = w.hears(s, e)
	}
	return sees
}

// of gives all that is visible in a table.
func (s sight) of(table string) []string {
	return s.among(table, slices.Collect(maps.Keys(s[table])))
}

func (s sight) among(table string, ids []string) []string {
	return slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return !s[table][id] })
}

func (w *world) check(s *session) {
	if !s.isActive {
		s.client.Fails(domain.Unauthenticated, `{ documents { totalCount } }`, nil)
		return
	}
	sees := w.sightOf(s)
	for _, d := range w.documents {
		w.checkDocument(s, d, sees)
	}
	w.checkLists(s, sees)
	w.checkNodes(s, sees)
	w.checkSQL(s, sees)
	if v := pick(w, pick(w, w.documents).versions); s.socket != nil && s.watched[v] == nil {
		w.watch(s, v)
	}
}

func (w *world) same(s *session, what string, got, want []string) {
	w.t.Helper()
	if got, want := slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want)); !slices.Equal(got, want) {
		w.t.Fatalf("%s, for %+v (shared mailbox: %t)\ngot  %v\nwant %v", what, *s.user, s.sharesMailbox, got, want)
	}
}

func texts(list gjson.Result) []string { return collect.Map(list.Array(), gjson.Result.String) }

func (w *world) checkDocument(s *session, d *document, sees sight) {
	action, other := pick(w, []string{"VIEW", "DOWNLOAD", "EDIT", "MANAGE"}), pick(w, w.users)
	got := s.client.Must(`query($id: ID!, $action: DocumentAction!) { explainAccess(documentId: $id, action: $action) { allowed rule }
		document(id: $id) { viewerCan grants { id } currentVersion { id } draft { id }
			versions(first: 100) { totalCount nodes { id attachments { id } file { download { url } } } } } }`, Vars{"id": d.id, "action": action})
	r := w.onDocument(s, d)
	if !r.view {
		w.same(s, "the hidden "+d.id, []string{got.Raw}, []string{`{"explainAccess":null,"document":null}`})
		return
	}
	w.same(s, "viewerCan of "+d.id, texts(got.Get("document.viewerCan")), r.actions())
	w.same(s, action+" explained on "+d.id, texts(got.Get("explainAccess.allowed")), []string{fmt.Sprint(slices.Contains(r.actions(), action))})
	w.same(s, "the grants of "+d.id, texts(got.Get("document.grants.#.id")),
		sees.among("document_permissions", collect.Map(d.grants, func(g *grant) string { return g.id })))

	var versions, readable, attachments, current, draft []string
	for _, v := range d.versions {
		id := sees.among("document_versions", []string{v.VersionID})
		versions, attachments = append(versions, id...), append(attachments, sees.among("attachments", v.attachments)...)
		if w.onVersion(s, v).download {
			readable = append(readable, id...)
		}
		if v.isDraft {
			draft = id
		} else {
			current = id
		}
	}
	w.same(s, "the versions of "+d.id, texts(got.Get("document.versions.nodes.#.id")), versions)
	w.same(s, "the count of versions of "+d.id, texts(got.Get("document.versions.totalCount")), []string{fmt.Sprint(len(versions))})
	w.same(s, "the downloads of "+d.id, texts(got.Get("document.versions.nodes.#(file.download.url)#.id")), readable)
	w.same(s, "the evidence of "+d.id, texts(got.Get("document.versions.nodes.#.attachments.#.id|@flatten")), attachments)
	w.same(s, "the current version of "+d.id, texts(got.Get("document.currentVersion.id")), current)
	w.same(s, "the draft of "+d.id, texts(got.Get("document.draft.id")), draft)
	if r.manage && !s.sharesMailbox {
		explained := s.client.Must(`query($id: ID!, $action: DocumentAction!, $user: ID) { explainAccess(documentId: $id, action: $action, userId: $user) { allowed } }`,
			Vars{"id": d.id, "action": action, "user": other.id})
		w.same(s, action+" explained for "+other.name+" on "+d.id, texts(explained.Get("explainAccess.allowed")),
			[]string{fmt.Sprint(slices.Contains(w.onDocument(&session{user: other}, d).actions(), action))})
	}
}

// checkList reads all pages of a list, and its count if it has one.
func (w *world) checkList(s *session, field, arguments string, want []string) {
	var got []string
	count := "totalCount"
	if field == "events" {
		count = ""
	}
	query := `query($after: String) { list: ` + field + `(after: $after, ` + arguments + `) { ` + count + ` nodes { id } pageInfo { endCursor hasNextPage } } }`
	for after, hasMore := (Vars{}), true; hasMore; {
		page := s.client.Must(query, after).Get("list")
		got, after, hasMore = append(got, texts(page.Get("nodes.#.id"))...), Vars{"after": page.Get("pageInfo.endCursor").String()}, page.Get("pageInfo.hasNextPage").Bool()
		if count != "" {
			w.same(s, "the count of "+field+" with "+arguments, texts(page.Get(count)), []string{fmt.Sprint(len(want))})
		}
	}
	w.same(s, field+" with "+arguments, got, want)
}

func (w *world) checkLists(s *session, sees sight) {
	subject, unit := pick(w, w.users), pick(w, w.units)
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
		for _, d := range w.documents {
			if filter == "status: "+d.status || passes != nil && d.status == "ACTIVE" && passes(d) {
				want = append(want, d.id)
			}
		}
		w.checkList(s, "documents", "first: 3, filter: {"+filter+"}", sees.among("documents", want))
	}
	w.checkList(s, "signatures", "first: 3", sees.of("signatures"))
	w.checkList(s, "events", "first: 100", sees.of("events"))
}

// checkNodes looks up one object of each kind, and one of another organization.
func (w *world) checkNodes(s *session, sees sight) {
	ids, want := []string{pick(w, w.foreign)}, []string{}
	for _, table := range slices.Sorted(maps.Keys(sees)) {
		if all := slices.Sorted(maps.Keys(sees[table])); len(all) > 0 {
			ids = append(ids, pick(w, all))
			want = append(want, sees.among(table, ids[len(ids)-1:])...)
		}
	}
	var query strings.Builder
	for i, id := range ids {
		fmt.Fprintf(&query, "n%d: node(id: %q) { id } ", i, id)
	}
	w.same(s, "node", texts(s.client.Must("{"+query.String()+"}", nil).Get("@values.#.id")), want)
}

// checkSQL reads whole tables as the application's role, with no condition.
func (w *world) checkSQL(s *session, sees sight) {
	if s.sharesMailbox && s.levels["admin"] == "EDIT" {
		return // act_as knows no credential, and would make this session an administrator's.
	}
	ctx := w.t.Context()
	tx, err := w.sql.Begin(ctx)
	must(w.t, err)
	defer func() { must(w.t, tx.Rollback(ctx)) }()
	_, err = tx.Exec(ctx, fmt.Sprintf(`call act_as('%s'); set local countersign.now = '%s'; set local countersign.shares_mailbox = '%t'`,
		s.id, domain.FormatTime(w.now()), s.sharesMailbox))
	must(w.t, err)
	read := func(query string) []string {
		rows, _ := tx.Query(ctx, query)
		ids, err := pgx.CollectRows(rows, pgx.RowTo[string])
		must(w.t, err)
		return ids
	}
	for table := range sees {
		if table != "files" {
			w.same(s, "SQL on "+table, read("select id::text from "+table), sees.of(table))
		}
	}
	levels := []string{s.id}
	if s.views("admin") {
		levels = collect.Map(w.users, func(u *user) string { return u.id })
	}
	w.same(s, "SQL on user_levels", read("select user_id::text from user_levels"), levels)
}
