package main

import (
	"go/ast"
	"go/token"
	"slices"
	"strconv"
)

// tableDirective marks a declaration whose strings are all messages, but for the keys of its maps.
const tableDirective = "//i18n:messages"

type message struct {
	ID     string `json:"id"`
	Plural string `json:"plural,omitempty"`
	File   string `json:"file"`
}

type extractor struct {
	path     string
	messages []message
}

func (e *extractor) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.GenDecl:
		if isTable(node) {
			ast.Inspect(node, e.visitTable)
			return false
		}
	case *ast.CallExpr:
		e.visitCall(node)
	}
	return true
}

func isTable(declaration *ast.GenDecl) bool {
	isDirective := func(comment *ast.Comment) bool { return comment.Text == tableDirective }
	return declaration.Doc != nil && slices.ContainsFunc(declaration.Doc.List, isDirective)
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

func (e *extractor) visitCall(call *ast.CallExpr) {
	method, ok := call.Fun.(*ast.SelectorExpr)
	if !ok {
		return
	}
	switch method.Sel.Name {
	case "T":
		e.add(message{ID: argument(call, 0)})
	case "Plural":
		e.add(message{ID: argument(call, 1), Plural: argument(call, 2)})
	}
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
