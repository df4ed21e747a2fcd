package main

import (
	"go/ast"
	"go/token"
	"slices"
	"strconv"
)

const (
	// tableDirective marks a declaration whose strings are all messages, but for the keys of its maps.
	tableDirective = "//i18n:messages"
	// skipDirective marks a function whose sentences are no errors.
	skipDirective = "//i18n:skip"
)

type message struct {
	ID     string `json:"id"`
	Plural string `json:"plural,omitempty"`
	File   string `json:"file"`
	// IsSentence marks an error, a problem or a warning: a format of fmt, which is translated after it is printed.
	IsSentence bool `json:"isSentence,omitempty"`
}

type extractor struct {
	path     string
	messages []message
}

// visit says whether to look further inside the node.
func (e *extractor) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.GenDecl:
		if hasDirective(node.Doc, tableDirective) {
			ast.Inspect(node, e.visitTable)
			return false
		}
	case *ast.FuncDecl:
		return !hasDirective(node.Doc, skipDirective)
	case *ast.CallExpr:
		return !e.visitCall(node)
	case *ast.BasicLit, *ast.BinaryExpr:
		return !refuses(e.path) || !e.visitSentence(node)
	}
	return true
}

func hasDirective(doc *ast.CommentGroup, directive string) bool {
	isDirective := func(comment *ast.Comment) bool { return comment.Text == directive }
	return doc != nil && slices.ContainsFunc(doc.List, isDirective)
}

func (e *extractor) visitTable(node ast.Node) bool {
	if pair, ok := node.(*ast.KeyValueExpr); ok {
		ast.Inspect(pair.Value, e.visitTable)
		return false
	}
	text := constant(node)
	e.add(message{ID: text})
	return text == ""
}

// visitCall says whether the call was one that takes a message.
func (e *extractor) visitCall(call *ast.CallExpr) bool {
	var name string
	switch function := call.Fun.(type) {
	case *ast.SelectorExpr:
		name = function.Sel.Name
	case *ast.Ident:
		name = function.Name
	}

	switch name {
	case "T":
		e.add(message{ID: argument(call, 0)})
	case "Plural":
		e.add(message{ID: argument(call, 1), Plural: argument(call, 2)})
	default:
		return refuses(e.path) && e.visitFramer(name, call)
	}
	for _, value := range call.Args {
		if constant(value) == "" {
			ast.Inspect(value, e.visit)
		}
	}
	return true
}

func (e *extractor) add(m message) {
	if m.ID != "" {
		m.File = e.path
		e.messages = append(e.messages, m)
	}
}

func argument(call *ast.CallExpr, index int) string {
	if index >= len(call.Args) {
		return ""
	}
	return constant(call.Args[index])
}

// constant is the value of a string literal, or of a sum of them. Anything else gives "".
func constant(node ast.Node) string {
	switch node := node.(type) {
	case *ast.BasicLit:
		if node.Kind == token.STRING {
			text, _ := strconv.Unquote(node.Value) // The parser has accepted it.
			return text
		}
	case *ast.BinaryExpr:
		left := constant(node.X)
		right := constant(node.Y)
		if left != "" && right != "" {
			return left + right
		}
	}
	return ""
}
