package main

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strings"
)

// refusingPaths hold the code whose sentences reach people as errors, problems and warnings. What the rest of the API
// layer says is about a malformed request, and is for programmers.
var refusingPaths = []string{
	"internal/api/server/rate_limiter.go",
	"internal/api/server/upload.go",
	"internal/domain/",
	"internal/format/mailmerge/",
	"internal/format/roster/",
	"internal/format/sheet/",
	"internal/media/stamp/stamper.go",
	"internal/service/",
	"resolvers/",
	"store/",
}

// rulesPath has the reasons that explainAccess gives, in its last column.
const rulesPath = "policy/rules.csv"

// framers are the functions that put a frame around one of their arguments.
var framers = map[string]struct {
	argument int
	frame    string
}{
	"Missing": {0, "There is no such …, or you may not see it."},
	"invalid": {2, "The field %q …."},
}

// A sentence has words and a full stop, or starts with a capital and ends in a quotation. An error for the log does
// neither.
var sentencePattern = regexp.MustCompile(`(?s)[a-z] [a-zA-Z%].*\.$|^[A-Z][a-z]+ .*: %s$`)

func refuses(path string) bool {
	return slices.ContainsFunc(refusingPaths, func(prefix string) bool { return strings.HasPrefix(path, prefix) })
}

// visitSentence takes a string or a sum of strings, and says whether it was a sentence.
func (e *extractor) visitSentence(node ast.Node) bool {
	text := asFormat(node)
	if !sentencePattern.MatchString(text) {
		return false
	}
	// In a spreadsheet's problem, the cell's text comes before such an ending.
	if 'a' <= text[0] && text[0] <= 'z' {
		text = "%s " + text
	}
	e.add(message{ID: text, IsSentence: true})
	return true
}

func (e *extractor) visitFramer(name string, call *ast.CallExpr) bool {
	framer, found := framers[name]
	text := argument(call, framer.argument)
	if !found || text == "" {
		return false
	}
	e.add(message{ID: strings.Replace(framer.frame, "…", text, 1), IsSentence: true})
	return true
}

// asFormat writes an expression as a format of fmt, with %s for whatever is no literal.
func asFormat(node ast.Node) string {
	if sum, ok := node.(*ast.BinaryExpr); ok && sum.Op == token.ADD {
		return asFormat(sum.X) + asFormat(sum.Y)
	}
	if text := constant(node); text != "" {
		return text
	}
	return "%s"
}

func extractReasons(source []byte) ([]message, error) {
	reader := csv.NewReader(bytes.NewReader(source))
	reader.Comment = '#'
	reader.TrimLeadingSpace = true
	rules, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", rulesPath, err)
	}
	var reasons []message
	for _, rule := range rules {
		reasons = append(reasons, message{ID: rule[len(rule)-1], File: rulesPath, IsSentence: true})
	}
	return reasons, nil
}
