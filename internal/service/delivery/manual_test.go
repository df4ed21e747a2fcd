package delivery_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/domain"
)

func TestTheManualListsExactlyTheEventTypes(t *testing.T) {
	t.Parallel()
	manual, err := os.ReadFile("../../../docs/webhooks.md")
	if err != nil {
		t.Fatal(err)
	}
	_, table, _ := strings.Cut(string(manual), "## Event types")
	var listed []string
	for row := range strings.Lines(table) {
		if name, isRow := strings.CutPrefix(row, "| `"); isRow {
			name, _, _ = strings.Cut(name, "`")
			if _, exists := domain.EventKinds[name]; !exists {
				t.Errorf("docs/webhooks.md lists %s, which does not exist", name)
			}
			listed = append(listed, name)
		}
	}
	for name := range domain.EventKinds {
		if !slices.Contains(listed, name) {
			t.Errorf("docs/webhooks.md does not list %s", name)
		}
	}
}
