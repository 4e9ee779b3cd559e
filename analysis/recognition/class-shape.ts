import type { TSESTree } from "@typescript-eslint/utils";
import { append } from "../group-by.js";
import { memoize } from "../memoize.js";
import { staticNameOf } from "../syntax/expressions.js";
import { enclosingFunction, thisOwnerOf } from "../syntax/functions.js";
import { descendantsOf } from "../syntax/walk.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { doubted, type Shape, shape, unionOf, UNKNOWN, withAbsence } from "./shape.js";
import { annotatedShapeOf, namedShape, signatureShape } from "./written-shape.js";

export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
type Side = "instance" | "static";
type Member =
  | Exclude<TSESTree.ClassElement, TSESTree.StaticBlock | TSESTree.TSIndexSignature>
  | TSESTree.TSParameterProperty;

export interface ClassMembers {
  readonly declared: ReadonlyMap<string, readonly Member[]>;
  /** Every `this.name = value` in the class. */
  readonly assigned: ReadonlyMap<string, readonly TSESTree.AssignmentExpression[]>;
}

export function nameOfParameterProperty({
  parameter,
}: TSESTree.TSParameterProperty): TSESTree.Identifier {
  return (
    parameter.type === "AssignmentPattern" ? parameter.left : parameter
  ) as TSESTree.Identifier;
}

/** The class and the side of it that `this` means at a node. */
export function classOfThis(node: TSESTree.Node): { node: ClassNode; side: Side } | undefined {
  const owner = thisOwnerOf(node);
  const member = owner.type === "FunctionExpression" ? owner.parent : owner;
  if (member.parent?.type !== "ClassBody") return undefined;
  const isStatic = member.type === "StaticBlock" || ("static" in member && member.static);
  return { node: member.parent.parent, side: isStatic ? "static" : "instance" };
}

function collectMembers(node: ClassNode, side: Side): ClassMembers {
  const declared = new Map<string, Member[]>();
  const assigned = new Map<string, TSESTree.AssignmentExpression[]>();
  for (const member of node.body.body) {
    if (!("key" in member) || member.static !== (side === "static")) continue;
    const name = staticNameOf(member);
    if (name !== undefined) append(declared, name, member);
    if (member.type !== "MethodDefinition") continue;
    for (const parameter of member.value.params) {
      if (parameter.type !== "TSParameterProperty") continue;
      append(declared, nameOfParameterProperty(parameter).name, parameter);
    }
  }
  for (const part of descendantsOf(node.body)) {
    if (part.type !== "AssignmentExpression" || part.left.type !== "MemberExpression") continue;
    const owner = part.left.object.type === "ThisExpression" ? classOfThis(part) : undefined;
    const name = staticNameOf(part.left);
    if (owner?.node === node && owner.side === side && name !== undefined)
      append(assigned, name, part);
  }
  return { declared, assigned };
}

export const membersOf = memoize((node: ClassNode): Record<Side, ClassMembers> => ({
  instance: collectMembers(node, "instance"),
  static: collectMembers(node, "static"),
}));

function isInConstructor(node: TSESTree.Node): boolean {
  const member = enclosingFunction(node)?.parent;
  return member?.type === "MethodDefinition" && member.kind === "constructor";
}

function isSetByEveryConstruction(assignment: TSESTree.AssignmentExpression): boolean {
  const isAtTop = assignment.parent.parent === enclosingFunction(assignment)?.body;
  return isAtTop && assignment.operator === "=" && isInConstructor(assignment);
}

function memberShapeOf(file: LintedFile, members: ClassMembers, name: string): Shape | undefined {
  const [member, ...others] = (members.declared.get(name) ?? []).filter(
    (it) => !("kind" in it && it.kind === "set"),
  );
  const values: TSESTree.Node[] = (members.assigned.get(name) ?? []).map(({ right }) => right);
  if (others.length > 0) return UNKNOWN;
  if (member?.type === "TSParameterProperty") {
    return inferredShapeOf(file, nameOfParameterProperty(member));
  }
  if (member && "kind" in member) {
    const { value } = member;
    const method = value.body ? inferredShapeOf(file, value) : signatureShape(file, value);
    return member.kind === "get" ? method.returned() : method;
  }
  if (member?.typeAnnotation) {
    const declared = annotatedShapeOf(file, member);
    const isSet = member.value ?? members.assigned.get(name)?.some(isInConstructor);
    return isSet || member.declare || member.type !== "PropertyDefinition"
      ? declared
      : doubted(declared);
  }
  if (member?.value) values.push(member.value);
  if (values.length === 0) return member && UNKNOWN;
  const union = unionOf(values.map((value) => inferredShapeOf(file, value)));
  const isSet = member?.value ?? members.assigned.get(name)?.some(isSetByEveryConstruction);
  // Other code may assign the field too. If the class only gives it Options, so will that code.
  return isSet && union.library && union.absence === "never"
    ? union
    : withAbsence(union, "unknown");
}

const DEEPEST_HERITAGE = 12;
let heritageDepth = 0;

/** The members of a class in this file, and of its base classes in this file. */
export function classShapeOf(file: LintedFile, node: ClassNode, side: Side): Shape {
  function askBase<Answer>(ask: (base: Shape) => Answer): Answer {
    const { superClass } = node;
    if (!superClass || side === "static" || heritageDepth >= DEEPEST_HERITAGE) return ask(UNKNOWN);
    heritageDepth++;
    try {
      return ask(namedShape(file, superClass, node.superTypeArguments));
    } finally {
      heritageDepth--;
    }
  }
  return shape({
    parameter(index) {
      const [constructor, ...overloads] =
        membersOf(node).instance.declared.get("constructor") ?? [];
      const isKnown =
        side === "static" && constructor?.type === "MethodDefinition" && overloads.length === 0;
      return isKnown ? signatureShape(file, constructor.value).parameter(index) : UNKNOWN;
    },
    property: (name) =>
      memberShapeOf(file, membersOf(node)[side], name) ?? askBase((base) => base.property(name)),
    isReadonly(name) {
      const members = membersOf(node)[side].declared.get(name);
      return (
        members?.some((member) => "readonly" in member && member.readonly) ??
        askBase((base) => base.isReadonly(name))
      );
    },
  });
}
