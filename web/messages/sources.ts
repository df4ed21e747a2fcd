import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

/** A place where the code says something. */
export interface Use {
  id: string;
  plural?: string;
  file: string;
  /** An error, a problem or a warning, whose placeholders are verbs of Go's fmt. */
  isSentence?: boolean;
}

/** A top-level statement, with all that it mentions. */
interface Statement {
  declares: string[];
  identifiers: Set<string>;
  literals: Set<string>;
  calls: Use[];
  /** The modules that it loads whole. */
  loads: string[];
}

interface Module {
  statements: Statement[];
  imports: Map<string, { file: string; name: string }>;
}

const wholeModule = "*";

function resolveImport(from: string, specifier: ts.Node | undefined) {
  if (!specifier || !ts.isStringLiteral(specifier) || !specifier.text.startsWith(".")) return undefined;
  return [".ts", ".tsx"].map((extension) => join(dirname(from), specifier.text + extension)).find(existsSync);
}

function declaredNames(node: ts.Statement) {
  if (ts.isVariableStatement(node)) {
    return node.declarationList.declarations.flatMap(({ name }) => (ts.isIdentifier(name) ? [name.text] : []));
  }
  const isNamed = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);
  return isNamed && node.name ? [node.name.text] : [];
}

const textOf = (node: ts.Node | undefined) => (node && ts.isStringLiteralLike(node) ? node.text : undefined);

function useIn(call: ts.CallExpression, file: string): Use | undefined {
  const name = ts.isIdentifier(call.expression) ? call.expression.text : "";
  const [first, second, third] = call.arguments.map(textOf);
  if (name === "t" && first) return { id: first, file };
  if (name === "plural" && second) return { id: second, plural: third, file };
  return undefined;
}

function readStatement(root: ts.Statement, file: string) {
  const statement: Statement = {
    declares: declaredNames(root),
    identifiers: new Set(),
    literals: new Set(),
    calls: [],
    loads: [],
  };
  function load(specifier: ts.Node | undefined) {
    const loaded = resolveImport(file, specifier);
    if (loaded) statement.loads.push(loaded);
  }
  function visit(node: ts.Node) {
    if (ts.isIdentifier(node)) statement.identifiers.add(node.text);
    if (ts.isStringLiteralLike(node)) statement.literals.add(node.text);
    if (ts.isExportDeclaration(node)) load(node.moduleSpecifier);
    if (ts.isCallExpression(node)) {
      if (node.expression.kind === ts.SyntaxKind.ImportKeyword) load(node.arguments[0]);
      const use = useIn(node, file);
      if (use) statement.calls.push(use);
    }
    ts.forEachChild(node, visit);
  }
  visit(root);
  return statement;
}

function addImports(node: ts.ImportDeclaration, from: string, imports: Module["imports"]) {
  const file = resolveImport(from, node.moduleSpecifier);
  if (!file || !node.importClause) return;
  const { name, namedBindings } = node.importClause;
  if (name) imports.set(name.text, { file, name: wholeModule });
  if (!namedBindings) return;
  if (ts.isNamespaceImport(namedBindings)) {
    imports.set(namedBindings.name.text, { file, name: wholeModule });
    return;
  }
  for (const element of namedBindings.elements) {
    imports.set(element.name.text, { file, name: (element.propertyName ?? element.name).text });
  }
}

function readModule(file: string) {
  const module: Module = { statements: [], imports: new Map() };
  for (const node of ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest).statements) {
    const isType = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
    if (ts.isImportDeclaration(node)) addImports(node, file, module.imports);
    else if (!isType) module.statements.push(readStatement(node, file));
  }
  return module;
}

/** The console's source, read from `web`. */
export class ConsoleSource {
  private readonly modules = new Map<string, Module>();

  constructor() {
    for (const name of readdirSync("src", { recursive: true, encoding: "utf8" })) {
      const file = join("src", name);
      if (/\.tsx?$/.test(file) && !/(generated|\.gen)\.ts$/.test(file)) this.modules.set(file, readModule(file));
    }
  }

  /** The calls of `t` and `plural` that name their message. One that comes from a table is held by the type checker. */
  calls() {
    return [...this.modules.values()].flatMap(({ statements }) => statements.flatMap(({ calls }) => calls));
  }

  literals() {
    return this.literalsReachedFrom([...this.modules.keys()]);
  }

  /** The strings in the code that these files can come to run, but for what `router` loads only on demand. */
  literalsReachedFrom(files: string[], router?: string) {
    const reached = new Set<Statement>();
    const reach = (file: string, name: string) => {
      const module = this.modules.get(file);
      if (!module) return;
      for (const statement of module.statements) {
        const isWanted = name === wholeModule || statement.declares.includes(name) || statement.declares.length === 0;
        if (!isWanted || reached.has(statement)) continue;
        reached.add(statement);
        for (const identifier of statement.identifiers) {
          const source = module.imports.get(identifier) ?? { file, name: identifier };
          reach(source.file, source.name);
        }
        if (file !== router) statement.loads.forEach((loaded) => reach(loaded, wholeModule));
      }
    };
    files.forEach((file) => reach(file, wholeModule));
    return new Set([...reached].flatMap(({ literals }) => [...literals]));
  }

  /** What the page whose entry is in a folder can say. */
  literalsOfPage(folder: string) {
    return this.literalsReachedFrom(["main.ts", "main.tsx"].map((name) => join("src", folder, name)));
  }
}

export function serverUses(): Use[] {
  return JSON.parse(execFileSync("go", ["run", "-C", "../tools", "./messages", ".."], { encoding: "utf8" }));
}
