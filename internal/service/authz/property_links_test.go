package authz_test

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// linkSession is a SIGN token, which stays in use while the organization changes around it.
type linkSession struct {
	*session
	version  *version
	hasEnded bool
}

// followLinks runs after each change. A token that has ended stays so, even if its signer is asked again.
func (sim *simulation) followLinks() {
	for _, link := range sim.links {
		v := link.version
		isRemoved := !v.isRevoked && !sim.isAsked(link.user, v) && v.signatures[link.user] == ""
		link.hasEnded = link.hasEnded || isRemoved || !link.isActive || v.parent.isErased()
	}
}

// openLink opens one for the first signer who has none yet.
func (sim *simulation) openLink() {
	for _, d := range sim.documents {
		for _, v := range d.versions {
			for _, u := range sim.users {
				isTaken := slices.ContainsFunc(sim.links, func(l *linkSession) bool { return l.version == v && l.user == u })
				if isTaken || !sim.isAsked(u, v) {
					continue
				}

				sim.logStep("%s gets a link to %s", u.name, v.VersionID)
				client := sim.root.client.OpenLink(sim.root.client.NewLink(v.Document, u.id).Code)
				sim.links = append(sim.links, &linkSession{session: &session{user: u, client: client}, version: v})
				sim.syncStreams()
				return
			}
		}
	}
}

// checkLink holds a SIGN token to its one version, through the API and through row security alone.
func (sim *simulation) checkLink(link *linkSession) {
	s := link.session
	if link.hasEnded {
		s.client.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
		return
	}

	v := link.version
	want := map[string][]string{}
	isSigner := sim.isAsked(s.user, v) || v.signatures[s.user] != ""
	if isSigner && s.views(v.parent.resource()) {
		want["documents"] = []string{v.parent.id}
		want["document_versions"] = []string{v.VersionID}
		if s.views("evidence") {
			want["attachments"] = v.attachments
		}
	}
	if id := v.signatures[s.user]; id != "" && s.views("signatures") {
		want["signatures"] = []string{id}
	}

	var query strings.Builder
	for i, d := range sim.documents {
		fmt.Fprintf(&query, `d%d: document(id: %q) { id viewerCan grants { id } draft { id }
			versions { nodes { id previousVersion { id } attachments { id } } } } `, i, d.id)
	}
	got := s.client.Must("{"+query.String()+"}", nil).Get("@values.#(id)#")
	sim.expectSame(s, "documents by a link", texts(got.Get("#.id")), want["documents"])
	if len(want["documents"]) > 0 {
		sim.expectSame(s, "rights by a link", texts(got.Get("0.viewerCan")), []string{"VIEW", "DOWNLOAD"})
		sim.expectSame(s, "versions by a link", texts(got.Get("0.versions.nodes.#.id")), want["document_versions"])
		sim.expectSame(s, "evidence by a link", texts(got.Get("0.versions.nodes.0.attachments.#.id")), want["attachments"])
		Equal(sim.t, got.Get("0.[grants,draft,versions.nodes.0.previousVersion]"), `[[], null, null]`)
	}
	sim.checkLinkSQL(link, want)
}

// checkLinkSQL reads whole tables in the scope that the server gives the token.
func (sim *simulation) checkLinkSQL(link *linkSession, want map[string][]string) {
	ctx := sim.t.Context()
	viewer, err := sim.node.App.Authn.Authenticate(ctx, link.client.Token, "")
	must(sim.t, err)
	var views []string
	for resource := range viewer.Levels {
		views = append(views, resource)
	}

	tx, err := sim.sql.Begin(ctx)
	must(sim.t, err)
	defer func() { must(sim.t, tx.Rollback(ctx)) }()
	_, err = tx.Exec(ctx, fmt.Sprintf(`call act_as('%s'); set local countersign.principals = '{}';
		set local countersign.views = ',%s,'; set local countersign.edits = ',signatures,';
		set local countersign.link_version = '%s'`, link.id, strings.Join(views, ","), viewer.Link.VersionID))
	must(sim.t, err)
	read := func(query string) []string {
		rows, _ := tx.Query(ctx, query)
		ids, err := pgx.CollectRows(rows, pgx.RowTo[string])
		must(sim.t, err)
		return ids
	}

	for _, table := range []string{
		"documents", "document_versions", "attachments", "signatures", "document_permissions", "events", "roles",
	} {
		sim.expectSame(link.session, "SQL by a link on "+table, read("select id::text from "+table), want[table])
	}
	for _, table := range []string{"signers", "signing_requests", "signing_tallies", "signing_links", "access_tokens"} {
		query := fmt.Sprintf("select 'x' from %s where version_id is distinct from '%s'", table, link.version.VersionID)
		sim.expectSame(link.session, "SQL by a link on "+table, read(query), nil)
	}
}
