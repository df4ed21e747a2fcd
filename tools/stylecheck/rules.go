package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
)

const (
	mixedOperators   = "&& inside || without brackets: name the conditions, or bracket them"
	multipleAssign   = "several values in one assignment: give each its own line"
	assignInHeader   = "state changes in an if or switch header: assign on the line before"
	joinedSteps      = "errors.Join of steps: run them in turn, and return the first error"
	mustReturnsError = "Must promises a panic, but this returns an error: say Require or Check"
)

// joinable names the calls that may stand inside errors.Join: clean-up, checks of input, and errors being made.
var joinable = regexp.MustCompile(
	`(?i)^(close|remove|delete|stop|shutdown|rollback|release|check|clean|require|errorf|new$|err$|invalid)`)

var mustName = regexp.MustCompile(`^[Mm]ust([A-Z]|$)`)

type finding struct {
	position token.Position
	message  string
}

type checker struct {
	fileSet  *token.FileSet
	findings []finding
	// loopHeaders may assign several values, since a for statement has no other line for them.
	loopHeaders map[ast.Stmt]bool
}

func (c *checker) report(node ast.Node, message string) {
	c.findings = append(c.findings, finding{c.fileSet.Position(node.Pos()), message})
}

func (c *checker) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.BinaryExpr:
		c.checkOperators(node)
	case *ast.ForStmt:
		c.loopHeaders[node.Init] = true
		c.loopHeaders[node.Post] = true
	case *ast.AssignStmt:
		c.checkAssignment(node)
	case *ast.IfStmt:
		c.checkHeader(node.Init)
	case *ast.SwitchStmt:
		c.checkHeader(node.Init)
	case *ast.CallExpr:
		c.checkJoin(node)
	case *ast.FuncDecl:
		c.checkMust(node)
	}
	return true
}

func (c *checker) checkOperators(expr *ast.BinaryExpr) {
	if expr.Op != token.LOR {
		return
	}
	if isAnd(expr.X) || isAnd(expr.Y) {
		c.report(expr, mixedOperators)
	}
}

func isAnd(expr ast.Expr) bool {
	binary, ok := expr.(*ast.BinaryExpr)
	return ok && binary.Op == token.LAND
}

func (c *checker) checkAssignment(assign *ast.AssignStmt) {
	if len(assign.Rhs) > 1 && !c.loopHeaders[assign] && !isSwap(assign) {
		c.report(assign, multipleAssign)
	}
}

func isSwap(assign *ast.AssignStmt) bool {
	return slices.Equal(sortedTexts(assign.Lhs), sortedTexts(assign.Rhs))
}

func sortedTexts(exprs []ast.Expr) []string {
	var texts []string
	for _, expr := range exprs {
		texts = append(texts, types.ExprString(expr))
	}
	slices.Sort(texts)
	return texts
}

// checkHeader allows a header to declare variables, and to assign to err alone.
func (c *checker) checkHeader(header ast.Stmt) {
	if header == nil {
		return
	}
	assign, ok := header.(*ast.AssignStmt)
	if !ok {
		c.report(header, assignInHeader)
		return
	}
	if assign.Tok == token.DEFINE {
		return
	}
	for _, target := range assign.Lhs {
		if name := types.ExprString(target); name != "err" && name != "_" {
			c.report(header, assignInHeader)
			return
		}
	}
}

func (c *checker) checkJoin(call *ast.CallExpr) {
	if types.ExprString(call.Fun) != "errors.Join" {
		return
	}
	if slices.ContainsFunc(call.Args, isStep) {
		c.report(call, joinedSteps)
	}
}

func isStep(arg ast.Expr) bool {
	call, ok := arg.(*ast.CallExpr)
	if !ok {
		return false
	}
	name := types.ExprString(call.Fun)
	if selector, ok := call.Fun.(*ast.SelectorExpr); ok {
		name = selector.Sel.Name
	}
	return !joinable.MatchString(name)
}

func (c *checker) checkMust(function *ast.FuncDecl) {
	results := function.Type.Results
	if results == nil || !mustName.MatchString(function.Name.Name) {
		return
	}
	last := results.List[len(results.List)-1]
	if types.ExprString(last.Type) == "error" {
		c.report(function, mustReturnsError)
	}
}
