package bench_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"
	"github.com/vektah/gqlparser/v2/parser"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// consoleQuery is one of the console's own queries, with the fragments that it uses.
type consoleQuery struct {
	*ast.OperationDefinition
	text string
}

func consoleQueries(t testing.TB) (queries []consoleQuery) {
	paths, _ := filepath.Glob("../web/src/*/*.graphql")
	var source []byte
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		source = append(source, text...)
	}
	all, err := parser.ParseQuery(&ast.Source{Input: string(source)})
	if err != nil || len(all.Operations) == 0 {
		t.Fatal("cannot read the console's queries:", err)
	}
	for _, operation := range all.Operations {
		if operation.Operation != ast.Query {
			continue
		}
		document, text := &ast.QueryDocument{Operations: ast.OperationList{operation}}, &strings.Builder{}
		for used := -1; used < len(document.Fragments); {
			used = len(document.Fragments)
			text.Reset()
			formatter.NewFormatter(text).FormatQueryDocument(document)
			document.Fragments = slices.DeleteFunc(slices.Clone(all.Fragments), func(f *ast.FragmentDefinition) bool {
				return !strings.Contains(text.String(), "... "+f.Name+"\n")
			})
		}
		queries = append(queries, consoleQuery{operation, text.String()})
	}
	return queries
}

// variables gives the arguments that the console sends for a version that everyone is asked to sign.
func (q consoleQuery) variables(o organization, c *Client) Vars {
	about := c.Must(`query($id: ID!) { viewer { id memberships { unit { id } } } version(id: $id) { document { id } file { id } } }`, Vars{"id": o.Sign.VersionID})
	user, document := about.Get("viewer.id").String(), about.Get("version.document.id").String()
	known := Vars{
		"id": o.Sign.VersionID, "versionId": o.Sign.VersionID, "documentId": document, "subjectId": user, "signerId": user, "unitId": user,
		"by": o.Day(30), "includeDeleted": true, "users": true, "units": true,
	}
	if strings.Contains(q.text, "document(id: $id)") {
		known["id"] = document
	}
	variables := Vars{}
	for _, definition := range q.VariableDefinitions {
		if definition.Type.NonNull {
			variables[definition.Variable] = known[definition.Variable]
		} else if definition.Type.Name() == "EventFilter" {
			variables[definition.Variable] = Vars{"documentId": document}
		}
	}
	return variables
}

// compareConsole reports the query that grows most with the documents, and the slowest. One that scans a table grows as they do.
func compareConsole(b *testing.B, organizations []organization) {
	const repeats = 15
	var worstRatio, slowest float64
	var worstName, slowestName string
	for b.Loop() {
		for _, q := range consoleQueries(b) {
			for _, who := range []string{"administrator", "member"} {
				fastest := []float64{math.Inf(1), math.Inf(1)}
				for side, o := range organizations {
					c := o.as(map[string]string{"administrator": o.Administrator, "member": o.Tokens[0]}[who]).In(b)
					variables := q.variables(o, c)
					for range repeats {
						start := time.Now()
						if response := c.Do(q.text, variables); response.Code() != "" && response.Code() != domain.Forbidden {
							b.Fatalf("%s gave %s", q.Name, response.Body)
						}
						fastest[side] = min(fastest[side], time.Since(start).Seconds()*1000)
					}
				}
				name := fmt.Sprintf("%s as %s (%.1f ms, then %.1f ms)", q.Name, who, fastest[0], fastest[1])
				if ratio := fastest[1] / fastest[0]; ratio > worstRatio {
					worstRatio, worstName = ratio, name
				}
				if fastest[1] > slowest {
					slowest, slowestName = fastest[1], name
				}
			}
		}
	}
	b.Logf("grows most: %s; slowest: %s", worstName, slowestName)
	b.ReportMetric(worstRatio, "worst-ratio")
	b.ReportMetric(slowest, "slowest-ms")
}
