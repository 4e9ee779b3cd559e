import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import { memoizeInFile } from "../../memoize.js";
import { type ClassNode, membersOf } from "../../recognition/class-shape.js";
import { isPrivate } from "../../recognition/heritage.js";
import type { LintedFile } from "../../recognition/linted-file.js";
import type { Types } from "../../source.js";
import { staticNameOf } from "../../syntax/expressions.js";
import type { FunctionNode } from "../../syntax/functions.js";
import { descendantsOf } from "../../syntax/walk.js";
import { lineageOf } from "./callees.js";
import { isProjectSource } from "./project-files.js";

function isOverriddenInFile(file: LintedFile, owner: ClassNode, name: string): boolean {
  const isSubclass = (node: TSESTree.Node): node is ClassNode =>
    (node.type === "ClassDeclaration" || node.type === "ClassExpression") &&
    lineageOf(file, node).indexOf(owner) > 0;
  return [...descendantsOf(file.ast)]
    .filter(isSubclass)
    .some((node) => Object.values(membersOf(node)).some(({ declared }) => declared.has(name)));
}

/** A source file outlives the programs that it is in, so an edit elsewhere does not repeat this. */
const subclassesByFile = new WeakMap<ts.SourceFile, ts.ClassLikeDeclaration[]>();

function subclassesIn({ ts }: Types, source: ts.SourceFile): ts.ClassLikeDeclaration[] {
  const known = subclassesByFile.get(source);
  if (known) return known;
  const subclasses: ts.ClassLikeDeclaration[] = [];
  const pending: ts.Node[] = /\bclass\b/.test(source.text) ? [source] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isClassLike(node) && node.heritageClauses) subclasses.push(node);
    node.forEachChild((child) => void pending.push(child));
  }
  subclassesByFile.set(source, subclasses);
  return subclasses;
}

function isOverriddenInProgram(types: Types, member: TSESTree.Node, name: string): boolean {
  const { program, checker } = types;
  const original = types.nodeOf(member);
  return program
    .getSourceFiles()
    .filter(isProjectSource)
    .flatMap((source) => subclassesIn(types, source))
    .filter(({ members }) =>
      members.some((it) => it.name && "text" in it.name && it.name.text === name),
    )
    .flatMap(({ heritageClauses = [] }) => heritageClauses.flatMap((clause) => [...clause.types]))
    .flatMap((base) => checker.getTypeAtLocation(base).getProperty(name)?.declarations ?? [])
    .some((declaration) => declaration === original);
}

/** Whether a subclass replaces this method, so that a call of it may run other code. */
export const isOverridden = memoizeInFile((file: LintedFile, fn: FunctionNode): boolean => {
  const member = fn.parent;
  if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") return false;
  const name = staticNameOf(member);
  if (name === undefined || isPrivate(member)) return false;
  return file.types
    ? isOverriddenInProgram(file.types, member, name)
    : isOverriddenInFile(file, member.parent.parent, name);
});
