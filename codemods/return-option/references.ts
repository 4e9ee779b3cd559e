import { resolve } from "node:path";
import type * as ts from "typescript";
import { projectFolderOf } from "../../analysis/libraries/project-options.js";
import { unionMembersOf } from "../../analysis/types/absence.js";
import { loadTypeScript } from "../host/compiler.js";
import {
  declarationsOf,
  keyOf,
  nameOf,
  propertyBoundBy,
  propertyOf,
  signaturesOf,
  withCasts,
  withoutCasts,
} from "./declarations.js";
import { type Reason, refusal } from "./reasons.js";
import type { ReferenceIndex } from "./reference-index.js";
import type { CheckedFile, Workspace } from "./workspace.js";

const MOCKING_CALL = /(^|\.)(spyOn|stub|spy|mocked|mock|method|replace\w*|when|expect|verify)$/;
const MOCK_CONTROL = /^(mock\w*|returns|resolves|rejects|callsFake|and|restore)$/;
const MOCK_FUNCTION =
  /^(\w+\.)?(jest|vi|sinon|mock|jasmine|td)\.(fn|stub|spy|fake|createSpy|func)\b/;
const MODULE_MOCK =
  /^((jest|vi)\.(mock|doMock|setMock|unstable_mockModule|createMockFromModule)|(\w+\.)?mock\.module|td\.replace(Esm)?)$/;

export interface Search {
  readonly workspace: Workspace;
  readonly index: ReferenceIndex;
  readonly file: CheckedFile;
}

/** The names that a file gives to things that have another: `import { a as b }`, `import b`, `{ a: b }`. */
export function newNameAt(node: ts.Node): string | undefined {
  const ts = loadTypeScript();
  const isRenamed =
    ((ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isBindingElement(node)) &&
      node.propertyName !== undefined) ||
    ts.isImportClause(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isFunctionExpression(node) ||
    (ts.isVariableDeclaration(node) && /^require\(/.test(requiredBy(node)));
  const name = isRenamed ? (node as ts.NamedDeclaration).name : undefined;
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}

function requiredBy({ initializer }: ts.VariableDeclaration): string {
  const source = initializer?.getSourceFile().text;
  return initializer && source ? source.slice(initializer.pos, initializer.pos + 12).trim() : "";
}

function isUntyped(type: ts.Type): boolean {
  return (type.flags & loadTypeScript().TypeFlags.Any) !== 0;
}

/** The call that `callee` makes: `find(id)`, `find.call(this, id)` or `find.apply(this, ids)`. */
function callMadeBy(callee: ts.Node): { call: ts.CallExpression; isDirect: boolean } | undefined {
  const ts = loadTypeScript();
  let outer = callee;
  while (ts.isParenthesizedExpression(outer.parent) || ts.isNonNullExpression(outer.parent)) {
    outer = outer.parent;
  }
  const { parent } = outer;
  if (ts.isCallExpression(parent) && parent.expression === outer) {
    return { call: parent, isDirect: true };
  }
  const isIndirect =
    ts.isPropertyAccessExpression(parent) && /^(call|apply)$/.test(parent.name.text);
  const call = isIndirect ? callMadeBy(parent)?.call : undefined;
  return call && { call, isDirect: false };
}

/** Whether only the existence of a function is asked for: `if (store.load)`, `typeof find`. */
function isExistenceTest(use: ts.Node): boolean {
  const ts = loadTypeScript();
  const { SyntaxKind } = ts;
  const { parent } = use;
  if (ts.isTypeOfExpression(parent)) return true;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isIfStatement(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === use;
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (operator === "&&") return parent.left === use || isExistenceTest(parent);
  return /^[=!]==?$/.test(operator);
}

function isCommonJsExport(use: ts.Node): boolean {
  const ts = loadTypeScript();
  const isMember =
    ts.isShorthandPropertyAssignment(use.parent) || ts.isPropertyAssignment(use.parent);
  const { parent } = isMember ? use.parent.parent : use;
  const isJavaScript = /\.[cm]?jsx?$/.test(use.getSourceFile().fileName);
  const target = isMember ? /^module\.exports$/ : /^(module\.exports|(module\.)?exports\.[\w$]+)$/;
  return isJavaScript && ts.isBinaryExpression(parent) && target.test(parent.left.getText());
}

/** Why a use that is not a call stands in the way, if it does. */
function reasonAgainst(use: ts.Node): Reason | undefined {
  const ts = loadTypeScript();
  const { parent } = withCasts(use);
  if (isExistenceTest(use) || ts.isExportAssignment(use.parent) || isCommonJsExport(use))
    return undefined;
  if (ts.isImportEqualsDeclaration(parent)) return undefined;
  if (
    ts.isTypeQueryNode(parent) ||
    ts.isIndexedAccessTypeNode(use) ||
    ts.isImportTypeNode(parent)
  ) {
    const outer = ts.isIndexedAccessTypeNode(use) ? parent : parent.parent;
    const isParameters = ts.isTypeReferenceNode(outer) && outer.typeName.getText() === "Parameters";
    return isParameters ? undefined : "type";
  }
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) return "component";
  const isMocked =
    (ts.isCallExpression(parent) && MOCKING_CALL.test(parent.expression.getText())) ||
    (ts.isPropertyAccessExpression(parent) && MOCK_CONTROL.test(parent.name.text)) ||
    (ts.isBinaryExpression(parent) && MOCK_FUNCTION.test(parent.right.getText()));
  return isMocked ? "mocked" : "value";
}

/** A package of the workspace may see another only through the `.d.ts` files built from it. */
function noteBuiltDeclarations(
  { workspace, index }: Search,
  use: ts.Node,
  declarations: readonly ts.Node[],
): void {
  for (const declaration of declarations) {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    if (!isDeclarationFile || !workspace.holds(resolve(fileName))) continue;
    const stray = { refusal: refusal("built", use), within: projectFolderOf(resolve(fileName)) };
    const isGlobal = !loadTypeScript().isExternalModule(declaration.getSourceFile());
    if (!isGlobal) index.addStray(nameOf(declaration) ?? "", { ...stray, reaches: "both" });
  }
}

function noteUse(search: Search, use: ts.Node, symbol: ts.Symbol | undefined): void {
  const { index, file } = search;
  const { checker } = file.types;
  const declarations = declarationsOf(checker, symbol);
  const group = index.link(declarations);
  if (!group) return;
  noteBuiltDeclarations(search, use, declarations);
  const made = callMadeBy(use);
  if (!made) {
    const reason = reasonAgainst(use);
    return reason && index.refuse(declarations, refusal(reason, use));
  }
  group.calls.push({ file, node: made.call });
  // A mapped type such as `Promisified<Store>` keeps the declarations of members whose types it changes.
  const isMapped = symbol !== undefined && symbol.flags & file.types.ts.SymbolFlags.Transient;
  const called = made.isDirect && isMapped && checker.getResolvedSignature(made.call)?.declaration;
  const own = declarations.flatMap(signaturesOf).map(keyOf);
  if (called && own.length > 0 && !own.includes(keyOf(called))) {
    index.refuse(declarations, refusal("type", use));
  }
}

/** `object.name` or `object["name"]`, or `{ name } = object`. */
function noteMember(search: Search, name: string, use: ts.Node, object: ts.Node): void {
  const { checker } = search.file.types;
  if (!isUntyped(checker.getTypeAtLocation(object))) return;
  const type = checker.getTypeAtLocation(withoutCasts(object));
  const property = isUntyped(type) ? undefined : propertyOf(checker, type, name);
  const found = refusal("untyped", use);
  if (property) search.index.refuse(declarationsOf(checker, property), found);
  else if (isUntyped(type) || !type.symbol)
    search.index.addStray(name, { refusal: found, reaches: "both" });
}

/** A string that names a member of the argument before it: `spyOn(store, "load")`. */
function noteNamingArgument(
  { file, index }: Search,
  call: ts.CallExpression,
  name: ts.StringLiteralLike,
): void {
  const { checker } = file.types;
  const object = call.arguments[call.arguments.indexOf(withCasts(name) as ts.Expression) - 1];
  const property =
    object && propertyOf(checker, checker.getTypeAtLocation(withoutCasts(object)), name.text);
  const reason = MOCKING_CALL.test(call.expression.getText()) ? "mocked" : "computed";
  index.refuse(declarationsOf(checker, property), refusal(reason, name));
}

function noteString(search: Search, node: ts.StringLiteralLike): void {
  const { ts, checker } = search.file.types;
  const { parent, text } = node;
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node) {
    const property = propertyOf(checker, checker.getTypeAtLocation(parent.expression), text);
    noteUse(search, parent, property);
    noteMember(search, text, parent, parent.expression);
  } else if (ts.isCallExpression(withCasts(node).parent)) {
    noteNamingArgument(search, withCasts(node).parent as ts.CallExpression, node);
  } else if (ts.isLiteralTypeNode(parent) && ts.isIndexedAccessTypeNode(parent.parent)) {
    const owner = checker.getTypeFromTypeNode(parent.parent.objectType);
    noteUse(search, parent.parent, propertyOf(checker, owner, text));
  }
}

function noteBinding(search: Search, name: string, element: ts.BindingElement): void {
  const { checker } = search.file.types;
  const declarations = declarationsOf(checker, propertyBoundBy(checker, element));
  search.index.link(declarations);
  if (element.initializer || !search.file.types.ts.isIdentifier(element.name)) {
    search.index.refuse(declarations, refusal("value", element));
  }
  const { initializer } = element.parent.parent;
  noteMember(search, name, element, initializer ?? element.parent);
}

function noteLiteralMember({ index, file }: Search, name: string, member: ts.Node): void {
  const { ts, checker } = file.types;
  index.addLiteralMember(name, member);
  if (!ts.isPropertyAssignment(member) || !MOCK_FUNCTION.test(member.initializer.getText())) return;
  const expected = checker.getContextualType(member.parent);
  const property = expected && propertyOf(checker, expected, name);
  const declarations = declarationsOf(checker, property).filter((it) => it !== member);
  const found = refusal("mocked", member);
  if (declarations.length > 0) index.refuse(declarations, found);
  else index.addStray(name, { refusal: found, reaches: "member" });
}

function noteName(search: Search, node: ts.MemberName): void {
  const { ts, checker } = search.file.types;
  const { parent, text } = node;
  const isItsName = (parent as ts.NamedDeclaration).name === node;
  if (ts.isPropertyAccessExpression(parent) && isItsName) {
    if (signaturesOf(parent).length > 0) return;
    noteUse(search, parent, checker.getSymbolAtLocation(node));
    noteMember(search, text, parent, parent.expression);
  } else if (ts.isQualifiedName(parent) && parent.right === node) {
    noteUse(search, parent, checker.getSymbolAtLocation(node));
  } else if (ts.isBindingElement(parent) && parent.initializer !== node) {
    const isKey = (parent.propertyName ?? parent.name) === node;
    if (isKey && ts.isObjectBindingPattern(parent.parent)) noteBinding(search, text, parent);
  } else if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent)) {
    const symbol = checker.getSymbolAtLocation(parent.name);
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias && checker.getAliasedSymbol(symbol);
    // The module does not resolve: it may be a package of the workspace that is not built yet.
    if (target && checker.isUnknownSymbol(target)) {
      search.index.addStray(text, { refusal: refusal("untyped", node), reaches: "export" });
    }
  } else if (isItsName && ts.isObjectLiteralElement(parent) && !ts.isJsxAttribute(parent)) {
    if (ts.isObjectLiteralExpression(parent.parent)) noteLiteralMember(search, text, parent);
    if (ts.isShorthandPropertyAssignment(parent)) {
      noteUse(search, node, checker.getShorthandAssignmentValueSymbol(parent));
    }
  } else if (!isItsName && !ts.isTypeReferenceNode(parent)) {
    noteUse(search, node, checker.getSymbolAtLocation(node));
  }
}

/** `object[key]` may reach each member that the key's type allows. */
function noteComputedRead({ file, index }: Search, node: ts.ElementAccessExpression): void {
  const { types } = file;
  const { ts, checker } = types;
  const object = checker.getNonNullableType(
    checker.getTypeAtLocation(withoutCasts(node.expression)),
  );
  const keys = unionMembersOf(types, checker.getTypeAtLocation(node.argumentExpression));
  const { NumberLike, ESSymbolLike, StringLiteral } = ts.TypeFlags;
  const isAnyName = keys.some(
    ({ flags }) => !(flags & (NumberLike | ESSymbolLike | StringLiteral)),
  );
  const names = keys.flatMap((key) => (key.isStringLiteral() ? key.value : []));
  if (!isAnyName && names.length === 0) return;
  for (const member of unionMembersOf(types, object)) {
    for (const property of member.getProperties()) {
      if (!index.names.has(property.name) || !(isAnyName || names.includes(property.name)))
        continue;
      index.refuse(declarationsOf(checker, property), refusal("computed", node));
    }
  }
}

/** The functions that a module exports, and the members of the classes and objects that it does. */
export function exportedDeclarationsOf(checker: ts.TypeChecker, module: ts.SourceFile): ts.Node[] {
  const ts = loadTypeScript();
  const symbol = checker.getSymbolAtLocation(module);
  return (symbol ? checker.getExportsOfModule(symbol) : []).flatMap((exported) => {
    const target =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(target.flags & ts.SymbolFlags.Value)) return [];
    const instance =
      target.flags & ts.SymbolFlags.Class ? [checker.getDeclaredTypeOfSymbol(target)] : [];
    const members = [checker.getTypeOfSymbol(target), ...instance].flatMap((it) =>
      it.getProperties(),
    );
    return [exported, ...members].flatMap((it) => declarationsOf(checker, it));
  });
}

/** `vi.mock("./users")` replaces all that the module exports. */
function noteModuleMock({ file, index }: Search, call: ts.CallExpression): void {
  const { ts, checker, program } = file.types;
  const [first] = call.arguments;
  const specifier = first && ts.isCallExpression(first) ? first.arguments[0] : first;
  if (!specifier || !ts.isStringLiteralLike(specifier)) return;
  if (!MODULE_MOCK.test(call.expression.getText())) return;
  const options = program.getCompilerOptions();
  const { resolvedModule } = ts.resolveModuleName(specifier.text, file.path, options, ts.sys);
  const module = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
  if (module) index.refuse(exportedDeclarationsOf(checker, module), refusal("mocked", call));
}

/** Adds what one node says about the functions to the index. */
export function noteReferencesAt(search: Search, node: ts.Node): void {
  const { ts } = search.file.types;
  const { names } = search.index;
  if (ts.isMemberName(node)) {
    if (names.has(node.text)) noteName(search, node);
  } else if (ts.isStringLiteralLike(node)) {
    if (names.has(node.text)) noteString(search, node);
  } else if (ts.isElementAccessExpression(node)) {
    if (!ts.isStringLiteralLike(node.argumentExpression)) noteComputedRead(search, node);
  } else if (ts.isCallExpression(node)) {
    noteModuleMock(search, node);
  }
}
