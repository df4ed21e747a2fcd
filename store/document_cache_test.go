package store_test

import (
	"encoding/json"
	"os"
	"regexp"
	"testing"
	"time"

	"github.com/tidwall/gjson"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/graph"
	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/fixture"
	"github.com/countersign-io/countersign/internal/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// selections gives one selection for each leaf of a type. It follows only the objects that a list reads with the document.
func selections(schema *ast.Schema, typeName string) (all []string) {
	for _, field := range schema.Types[typeName].Fields {
		switch inner := schema.Types[field.Type.Name()]; {
		case inner.IsLeafType():
			all = append(all, field.Name)
		case field.Name == "currentVersion" || field.Name == "file" || field.Name == "signingProgress" || field.Name == "consent":
			for _, selection := range selections(schema, inner.Name) {
				all = append(all, field.Name+" { "+selection+" }")
			}
		case inner.Fields.ForName("id") != nil:
			all = append(all, field.Name+" { id }")
		default:
			all = append(all, field.Name+" { __typename }")
		}
	}
	return all
}

// everyKindOfDocument leaves no column null or zero in all of its documents.
func everyKindOfDocument(t *testing.T, n *Node) {
	admin := n.Admin
	ana, ben := admin.NewUser("Ana", "member"), admin.NewUser("Ben", "member")
	admin.SetMembership(admin.NewUnit("Stay", Vars{"endsOn": n.Day(9)}), ana, "OCCUPANT")
	first := admin.Publish("Minutes", Vars{"description": "Of May", "tags": []string{"roof"}, "isPublic": true, "requiredRole": "member", "expiresOn": n.Day(3)})
	minutes := admin.NewVersion(first, Vars{"changeSummary": "Typos", "uploadId": admin.Upload("photo.png", fixture.PNG(8, 8))})
	admin.Ask(minutes, []Vars{{"everyone": true}}, Vars{"quorum": Vars{"numerator": 1, "denominator": 3}, "deadline": n.Day(2)})
	admin.Sign(minutes)
	ben.Must(`mutation($id: ID!) { declineToSign(versionId: $id) { version { id } } }`, Vars{"id": minutes.VersionID})
	visa := Vars{"type": "VISA", "consentTextHash": "abc", "expiresOn": n.Day(0)}
	old := ana.Publish("Old visa", visa)
	ana.Publish("New visa", visa)
	admin.Must(`mutation($id: ID!, $version: ID!) {
		setRegistered(documentId: $id, registered: true) { document { id } } setLegalHold(documentId: $id, held: true, reason: "Court") { document { id } }
		revokeSigning(versionId: $version, reason: "Wrong") { version { id } } runLifecycle { expired } }`, Vars{"id": old.ID, "version": old.VersionID})
	admin.Publish("Draft", Vars{"issue": false})
	admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": admin.Publish("Erased").ID})
	organization, _ := domain.ParseID(admin.OrganizationID)
	if err := n.App.Files.MakePreviews(t.Context(), organization); err != nil {
		t.Fatal(err)
	}
	n.Advance(25 * time.Hour)
}

func TestAListReadsTheColumnsOfEachField(t *testing.T) {
	t.Parallel()
	n := Start(t)
	everyKindOfDocument(t, n)
	hasValue := regexp.MustCompile(`:(true|"|[1-9]|\[["{])`)
	for _, selection := range selections(graph.NewExecutableSchema(graph.Config{}).Schema(), "Document") {
		isEverSet := selection == "grants { id }" || selection == "currentVersion { metadata }" || selection == "currentVersion { attachments { id } }"
		for _, status := range []string{"ACTIVE", "DELETED"} {
			listed := n.Admin.Must(`query($status: DocumentStatus!) { documents(filter: {status: $status}) { nodes { id `+selection+` } } }`, Vars{"status": status})
			for _, d := range listed.Get("documents.nodes").Array() {
				Equal(t, d, n.Admin.Document(Document{ID: d.Get("id").String()}, "id "+selection).Raw)
				fields := d.Map()
				if selection != "id" {
					delete(fields, "id")
				}
				text, _ := json.Marshal(values(fields))
				isEverSet = isEverSet || hasValue.Match(text)
			}
		}
		if !isEverSet {
			t.Errorf("no document has a value for %s, so a missing column would go unnoticed", selection)
		}
	}
}

func values(fields map[string]gjson.Result) Vars {
	all := Vars{}
	for name, field := range fields {
		all[name] = field.Value()
	}
	return all
}
