import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoizeInFile } from "../../memoize.js";
import { type ClassNode, classOfThis, membersOf } from "../../recognition/class-shape.js";
import type { LintedFile } from "../../recognition/linted-file.js";
import type { Types } from "../../source.js";
import {
  annotationOf,
  constantInitializerOf,
  functionInView,
  variableOf,
} from "../../syntax/bindings.js";
import { staticNameOf, unwrap } from "../../syntax/expressions.js";
import { type FunctionNode, isFunction } from "../../syntax/functions.js";
import { childrenOf } from "../../syntax/walk.js";
import { projectFileOf } from "./project-files.js";

/** A node, with the file that it is in. */
export interface Located<Node = TSESTree.Node> {
  readonly file: LintedFile;
  readonly node: Node;
}

const LONGEST_ALIAS_CHAIN = 8;

function classNamedBy(file: LintedFile, name: TSESTree.Node | null): ClassNode | undefined {
  const declared = name && variableOf(file, name)?.defs[0];
  const node = declared?.type === "ClassName" ? declared.node : undefined;
  return node ?? undefined;
}

/** A class and its base classes, as far as this file declares them. */
export function lineageOf(file: LintedFile, node: ClassNode | undefined): ClassNode[] {
  const lineage = new Set(node && [node]);
  for (const { superClass } of lineage) {
    const base = classNamedBy(file, superClass);
    if (base) lineage.add(base);
  }
  return [...lineage];
}

/** The class of `this`, of `Session` itself, or of a `new Session()` or a `session: Session`. */
function classOf(file: LintedFile, receiver: TSESTree.Node): ReturnType<typeof classOfThis> {
  if (receiver.type === "ThisExpression") return classOfThis(receiver);
  const named = classNamedBy(file, receiver);
  if (named) return { node: named, side: "static" };
  const type = annotationOf(file, receiver);
  const value = unwrap(constantInitializerOf(file, receiver) ?? receiver);
  const made = value.type === "NewExpression" ? value.callee : null;
  const node = classNamedBy(
    file,
    made ?? (type?.type === "TSTypeReference" ? type.typeName : null),
  );
  return node && { node, side: "instance" };
}

/** The declaration of a member of a class or of a constant object, without the checker. */
function memberInView(
  file: LintedFile,
  member: TSESTree.MemberExpression,
): TSESTree.Node | undefined {
  const [receiver, name] = [unwrap(member.object), staticNameOf(member)];
  if (name === undefined) return undefined;
  const owner = classOf(file, receiver);
  if (owner) {
    return lineageOf(file, owner.node)
      .flatMap((node) => membersOf(node)[owner.side].declared.get(name) ?? [])
      .find((it) => "value" in it && it.value?.type !== "TSEmptyBodyFunctionExpression");
  }
  const holder = unwrap(constantInitializerOf(file, receiver) ?? receiver);
  return holder.type === "ObjectExpression"
    ? holder.properties.findLast((it) => it.type === "SpreadElement" || staticNameOf(it) === name)
    : undefined;
}

function symbolOf(types: Types, name: TSESTree.Node): ts.Symbol | undefined {
  const node = types.nodeOf(name.type === "MemberExpression" ? name.property : name);
  const symbol = node && types.checker.getSymbolAtLocation(node);
  const isAlias = symbol && symbol.flags & types.ts.SymbolFlags.Alias;
  return isAlias ? types.checker.getAliasedSymbol(symbol) : symbol;
}

const DECLARATION =
  /^(VariableDeclarator|(Function|Class|ExportDefault)Declaration|Property(Definition)?|MethodDefinition)$/;

/** The innermost declaration that ends where the compiler's does and has it within. */
function declarationAt(file: LintedFile, declaration: ts.Node): TSESTree.Node | undefined {
  const [start, end] = [declaration.getStart(), declaration.end];
  let found: TSESTree.Node | undefined;
  let at: TSESTree.Node | undefined = file.ast;
  while (at && !found) {
    at = childrenOf(at).find(({ range }) => range[0] < end && end <= range[1]);
    // To the compiler, `export` is a part of the declaration; to us it is a node around it.
    if (at && at.range[0] >= start && at.range[1] === end && DECLARATION.test(at.type)) found = at;
  }
  return found;
}

/** The declaration that the checker finds for a name, if a source file of the project has it. */
function declarationByChecker(from: LintedFile, name: TSESTree.Node): Located | undefined {
  const { types } = from;
  const declarations = (types && symbolOf(types, name)?.declarations) ?? [];
  // Overloads end in the implementation. The members of a union may each have their own.
  const last = declarations.findLast((it) => !types?.ts.isSetAccessor(it));
  if (!last || declarations.some(({ parent }) => parent !== last.parent)) return undefined;
  const file = projectFileOf(from, last.getSourceFile());
  const node = file && declarationAt(file, last);
  return file && node && { file, node };
}

function declarationOf(file: LintedFile, name: TSESTree.Node): Located | undefined {
  if (name.type === "MemberExpression") {
    const node = memberInView(file, name);
    if (node) return { file, node };
    return name.computed ? undefined : declarationByChecker(file, name);
  }
  if (name.type !== "Identifier") return undefined;
  const node = functionInView(file, name) ?? classNamedBy(file, name);
  if (node) return { file, node };
  const definition = variableOf(file, name)?.defs[0];
  if (definition?.type === "Parameter") return undefined;
  const value = constantInitializerOf(file, name);
  return value ? { file, node: value } : declarationByChecker(file, name);
}

function isAssigned(member: TSESTree.MethodDefinition | TSESTree.PropertyDefinition): boolean {
  const members = membersOf(member.parent.parent)[member.static ? "static" : "instance"];
  return members.assigned.has(staticNameOf(member) ?? "");
}

/** One step from a name or a declaration towards the function or class that it stands for. */
function follow({ file, node }: Located): Located | undefined {
  const inFile = (next: TSESTree.Node | null | undefined): Located | undefined =>
    next ? { file, node: unwrap(next) } : undefined;
  switch (node.type) {
    case "VariableDeclarator":
      return inFile(constantInitializerOf(file, node.id));
    case "ExportDefaultDeclaration":
      return inFile(node.declaration);
    case "Property":
      return node.kind === "init" ? inFile(node.value) : undefined;
    case "MethodDefinition":
      return node.kind === "method" && !isAssigned(node) ? inFile(node.value) : undefined;
    case "PropertyDefinition":
      return isAssigned(node) ? undefined : inFile(node.value);
    default:
      return declarationOf(file, unwrap(node));
  }
}

const definitionOf = memoizeInFile((file: LintedFile, name: TSESTree.Node): Located | undefined => {
  let at: Located | undefined = { file, node: unwrap(name) };
  for (let steps = 0; at && steps < LONGEST_ALIAS_CHAIN; steps++) {
    if (isFunction(at.node) || /^(ClassDeclaration|CallExpression)$/.test(at.node.type)) return at;
    at = follow(at);
  }
  return undefined;
});

/** The function that an expression names: in this file or, with types, in another of the project. */
export function functionNamedBy(
  file: LintedFile,
  name: TSESTree.Node,
): Located<FunctionNode> | undefined {
  const found = definitionOf(file, name);
  return found && isFunction(found.node) ? { file: found.file, node: found.node } : undefined;
}

/** The same for a class. */
export function classDeclarationNamedBy(
  file: LintedFile,
  name: TSESTree.Node,
): Located<ClassNode> | undefined {
  const found = definitionOf(file, name);
  return found?.node.type === "ClassDeclaration" ? { ...found, node: found.node } : undefined;
}

/** The call whose result an imported constant holds. */
export function importedCallOf(file: LintedFile, name: TSESTree.Node): Located | undefined {
  const isImported = variableOf(file, name)?.defs[0]?.type === "ImportBinding";
  const found = isImported ? definitionOf(file, name) : undefined;
  return found?.node.type === "CallExpression" ? found : undefined;
}

/** The getter that reading a property runs. */
export const getterOf = memoizeInFile(
  (file: LintedFile, member: TSESTree.MemberExpression): Located<FunctionNode> | undefined => {
    const { types } = file;
    // Reading another file is slow, and most properties are plain ones.
    if (types && !((symbolOf(types, member)?.flags ?? 0) & types.ts.SymbolFlags.GetAccessor)) {
      return undefined;
    }
    const { file: home = file, node } = declarationOf(file, member) ?? {};
    const isMember = node?.type === "MethodDefinition" || node?.type === "Property";
    return isMember && node.kind === "get" && isFunction(node.value)
      ? { file: home, node: node.value }
      : undefined;
  },
);
