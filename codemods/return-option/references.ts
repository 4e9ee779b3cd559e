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
import { isMockingCall, noteLiteralMock, noteModuleMock } from "./mocks.js";
import { refusal } from "./reasons.js";
import type { Search } from "./reference-index.js";
import { callMadeBy, reasonAgainst } from "./use-kinds.js";

function isUntyped(type: ts.Type): boolean {
  return (type.flags & loadTypeScript().TypeFlags.Any) !== 0;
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
  const reason = isMockingCall(call) ? "mocked" : "computed";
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
    if (ts.isObjectLiteralExpression(parent.parent)) {
      search.index.addLiteralMember(text, parent);
      noteLiteralMock(search, text, parent);
    }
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
