import type { TSESTree } from "@typescript-eslint/utils";
import { variableOf } from "../syntax/bindings.js";
import { staticNameOf } from "../syntax/expressions.js";
import { typeOf } from "../types/absence.js";
import { shapeOfType } from "./checked-shape.js";
import type { LintedFile } from "./linted-file.js";
import { UNKNOWN } from "./shape.js";

/** What a class or an interface extends or implements. */
function basesOf(owner: TSESTree.Node | undefined): TSESTree.Node[] {
  if (owner?.type === "TSInterfaceDeclaration") return owner.extends;
  if (owner?.type !== "ClassDeclaration" && owner?.type !== "ClassExpression") return [];
  // ESLint's own parser has no `implements`.
  return [owner.superClass ?? [], owner.implements ?? []].flat();
}

function membersIn(declaration: TSESTree.Node): readonly TSESTree.Node[] | undefined {
  switch (declaration.type) {
    case "ClassDeclaration":
    case "ClassExpression":
    case "TSInterfaceDeclaration":
      return declaration.body.body;
    case "TSTypeAliasDeclaration":
      return declaration.typeAnnotation.type === "TSTypeLiteral"
        ? declaration.typeAnnotation.members
        : undefined;
    default:
      return undefined;
  }
}

function nameOf(member: TSESTree.Node): string | undefined {
  return "key" in member && "computed" in member ? staticNameOf(member) : undefined;
}

/** Without types, a base class from another file cannot be read, and may declare any member. */
function mayDeclareInFile(file: LintedFile, base: TSESTree.Node, name: string): boolean {
  const bases = new Set([base]);
  for (const at of bases) {
    const isClause = at.type === "TSInterfaceHeritage" || at.type === "TSClassImplements";
    const definitions = variableOf(file, isClause ? at.expression : at)?.defs;
    if (!definitions) return true;
    for (const { node } of definitions) {
      if (membersIn(node)?.some((member) => nameOf(member) === name) ?? true) return true;
      for (const next of basesOf(node)) bases.add(next);
    }
  }
  return false;
}

function mayDeclare(
  file: LintedFile,
  base: TSESTree.Node,
  name: string,
  isStatic: boolean,
): boolean {
  const type = file.types && typeOf(file.types, base);
  const side = isStatic ? type : (type?.getConstructSignatures()[0]?.getReturnType() ?? type);
  return side && shapeOfType(file, side) !== UNKNOWN
    ? side.getProperty(name) !== undefined
    : mayDeclareInFile(file, base, name);
}

export function isPrivate(member: TSESTree.Node): boolean {
  return (
    ("accessibility" in member && member.accessibility === "private") ||
    Boolean(nameOf(member)?.startsWith("#"))
  );
}

/** Whether a base class or an interface declares the member too, or may. */
export function isInherited(file: LintedFile, member: TSESTree.Node): boolean {
  if (isPrivate(member) || ("kind" in member && member.kind === "constructor")) return false;
  const name = nameOf(member);
  if (name === undefined || ("override" in member && member.override)) return true;
  const isStatic = "static" in member && member.static;
  return basesOf(member.parent?.parent).some((base) => mayDeclare(file, base, name, isStatic));
}

/** Whether a member is there for subclasses to replace, or one in this file does replace it. */
export function isForSubclasses(file: LintedFile, member: TSESTree.Node): boolean {
  const owner = member.parent?.type === "ClassBody" ? member.parent.parent : undefined;
  if (!owner || isPrivate(member)) return false;
  if (owner.abstract || ("accessibility" in member && member.accessibility === "protected"))
    return true;
  const references = (owner.id && variableOf(file, owner.id)?.references) ?? [];
  return references.some(({ identifier: { parent } }) =>
    membersIn(parent)?.some((it) => nameOf(it) === nameOf(member)),
  );
}
