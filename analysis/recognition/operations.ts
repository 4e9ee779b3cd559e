import type { TSESTree } from "@typescript-eslint/utils";
import { lastSegmentOf, type Library } from "../libraries/library.js";
import { type ArgumentKind, type Role, signatureOf } from "../libraries/roles.js";
import { bundled } from "../libraries/rows/bundled.js";
import { memoizeInFile } from "../memoize.js";
import { callOf, staticNameOf, unwrap } from "../syntax/expressions.js";
import { functionReferenceOf } from "./functions.js";
import type { LintedFile } from "./linted-file.js";
import { pipeInputOf, pipelineOf } from "./pipes.js";
import { librariesInReach, type Meaning, meaningsOf } from "./reach.js";
import { shapeOf } from "./shapes.js";
import { shapeOfType } from "./checked-shape.js";
import { typeOf } from "../types/absence.js";

/**
 * method: `o.map(f)`; property: `o.isJust`; tag: `o._tag === "Some"`; function: `O.map(o, f)`;
 * curried: `O.map(f)(o)`; piped: `pipe(o, O.map(f))`; constant: `O.none`.
 */
export type CallStyle =
  "method" | "property" | "tag" | "function" | "curried" | "piped" | "constant";

/** One use of an Option library, in the same terms whatever the library and the style. */
export interface Operation {
  readonly library: Library;
  readonly role: Role;
  /** As the table spells it. */
  readonly name: string;
  readonly style: CallStyle;
  /** The expression, or the step of a pipe. */
  readonly node: TSESTree.Node;
  /** What names the operation: `o.map`, `O.map` or `map`. */
  readonly callee: TSESTree.Node;
  /** The Option worked on; in a pipe, the step before. Undefined for a constructor. */
  readonly subject: TSESTree.Node | undefined;
  /** The arguments other than the subject. */
  readonly args: readonly TSESTree.Node[];
}

export function argumentOf(
  operation: Operation,
  parameter: ArgumentKind,
): TSESTree.Node | undefined {
  const { args, library, role } = operation;
  if (args.some(({ type }) => type === "SpreadElement")) return undefined;
  const [cases] = args;
  if (role !== "match" || parameter === "cases") {
    return args[signatureOf(role).parameters.indexOf(parameter)];
  }
  const key =
    parameter === "onPresent" || parameter === "onEmpty" ? library.cases?.[parameter] : "";
  return cases?.type === "ObjectExpression"
    ? cases.properties.filter((it) => it.type === "Property").find((it) => staticNameOf(it) === key)
        ?.value
    : undefined;
}

/** The smallest span that names the operation. */
export function nameNodeOf({ callee }: Operation): TSESTree.Node {
  return callee.type === "MemberExpression" ? callee.property : callee;
}

function arityOf({ role }: Meaning): number {
  return signatureOf(role).parameters.length;
}

/** A method or a property of an Option. */
function memberOperation(
  file: LintedFile,
  node: TSESTree.Node,
  member: TSESTree.MemberExpression,
  args: readonly TSESTree.Node[] | undefined,
): Operation | undefined {
  const form = args ? "methods" : "properties";
  const candidates = meaningsOf(file, staticNameOf(member)).filter((it) => it.form === form);
  if (candidates.length === 0) return undefined;
  const { library } = shapeOf(file, member.object);
  const meanings = candidates.filter((it) => it.library === library);
  // One name may have two roles: `getOrDie()` and `getOrDie(message)`.
  const meaning = meanings.find((it) => arityOf(it) === (args?.length ?? 0)) ?? meanings[0];
  // oxide's `into()` gives undefined for an empty Option, but `into(0)` gives 0.
  if (!meaning || (meaning.role === "toUndefined" && args?.length)) return undefined;
  const style = args ? "method" : "property";
  return { ...meaning, style, node, callee: member, subject: member.object, args: args ?? [] };
}

function tagOperation(file: LintedFile, node: TSESTree.BinaryExpression): Operation | undefined {
  const [member, literal] =
    node.left.type === "Literal" ? [node.right, node.left] : [node.left, node.right];
  if (!/^[=!]==?$/.test(node.operator)) return undefined;
  if (member.type !== "MemberExpression" || literal.type !== "Literal") return undefined;
  const name = staticNameOf(member);
  const fits = ({ tag }: Library): boolean =>
    tag !== undefined &&
    tag.property === name &&
    [tag.present, tag.empty].includes(literal.value as string);
  if (name === undefined || !librariesInReach(file).some(fits)) return undefined;
  const { library } = shapeOf(file, member.object);
  if (!library || !fits(library)) return undefined;
  const isPresent = (literal.value === library.tag?.present) === node.operator.startsWith("=");
  const role = isPresent ? "isPresent" : "isEmpty";
  return {
    library,
    role,
    name,
    style: "tag",
    node,
    callee: member,
    subject: member.object,
    args: [],
  };
}

function isConstant({ library, role, name }: Meaning): boolean {
  const constant = library.functions.empty?.[0];
  return (
    role === "empty" &&
    library.emptyValue === "constant" &&
    lastSegmentOf(name) === lastSegmentOf(constant ?? "")
  );
}

type Application = Pick<Operation, "style" | "subject" | "args"> & { readonly role?: Role };

/** `pipe(n, fromPredicate(isEven))` makes an Option, and so does `fromPredicate(isEven, n)`. */
function liftApplicationOf(
  { library }: Meaning,
  args: readonly TSESTree.Node[] | undefined,
  input: TSESTree.Node | undefined,
): Application | undefined {
  const creation = { role: "create", subject: undefined } as const;
  if (args && input) return { ...creation, style: "piped", args: [input, ...args] };
  const takesValueToo = args?.length === 2 && !library.uncurried;
  return takesValueToo ? { ...creation, style: "function", args } : undefined;
}

/**
 * Where a function's Option comes from: from its `args`, as in `map(o, f)`, or from the `input` of
 * a pipe. `args` is undefined where the function is only named, as in `pipe(o, isSome)`.
 */
function applicationOf(
  meaning: Meaning,
  args: readonly TSESTree.Node[] | undefined,
  input: TSESTree.Node | undefined,
): Application | undefined {
  if (meaning.role === "lift") return liftApplicationOf(meaning, args, input);
  // A `transform` that is only named, as `O.asUnit` is in a pipe, takes nothing but the Option.
  const arity = meaning.role === "transform" && !args ? 0 : arityOf(meaning);
  if (signatureOf(meaning.role).creates) {
    if (isConstant(meaning))
      return args ? undefined : { style: "constant", subject: undefined, args: [] };
    if (args) return { style: "function", subject: undefined, args };
    return input && { style: "piped", subject: undefined, args: [input] };
  }
  if (args?.length === arity + 1) {
    return meaning.library.subject === "last"
      ? { style: "function", subject: args.at(-1), args: args.slice(0, -1) }
      : { style: "function", subject: args[0], args: args.slice(1) };
  }
  const lacksOnlySubject = args ? args.length === arity && arity > 0 : arity === 0;
  return input && lacksOnlySubject
    ? { style: "piped", subject: input, args: args ?? [] }
    : undefined;
}

/** Whether a constructor gives this library's type, and not another of the same file. */
function givesOwnType(file: LintedFile, { library, role, style, node }: Operation): boolean {
  const { creates, gives } = signatureOf(role);
  // A library of free functions keeps those of its Option in a file of their own.
  const hasFileToItself = library.files && library.subject && !library.isOwn;
  if (!creates || gives === "value" || !file.types || hasFileToItself) return true;
  const own = shapeOfType(file, typeOf(file.types, node));
  const result = (style === "piped" ? own.returned() : own).library;
  // A generic function in a pipe may have no single signature to ask.
  if (!result && style === "piped") return library.files !== undefined;
  return result === (gives === "bundled" ? bundled : library);
}

/** A package may have a `map` for arrays or Results beside that for its Option. */
function takesOwnType(file: LintedFile, { library, subject, node }: Operation): boolean {
  if (!subject || subject === node || (library.files && !library.isOwn)) return true;
  const given = shapeOf(file, subject);
  return given.type === undefined || given.library === library;
}

function functionOperation(
  file: LintedFile,
  node: TSESTree.Node,
  callee: TSESTree.Node,
  args: readonly TSESTree.Node[] | undefined,
  input: TSESTree.Node | undefined = pipeInputOf(file, node),
): Operation | undefined {
  const { meanings, isByDeclaration } = functionReferenceOf(file, callee);
  for (const meaning of meanings) {
    const application = applicationOf(meaning, args, input);
    const operation = application && { ...meaning, ...application, node, callee };
    if (!operation || !takesOwnType(file, operation)) continue;
    if (!isByDeclaration || givesOwnType(file, operation)) return operation;
  }
  return undefined;
}

function callOperation(file: LintedFile, call: TSESTree.CallExpression): Operation | undefined {
  const lastStep = pipelineOf(file, call)?.at(-1);
  if (lastStep) return operationOf(file, lastStep);
  const callee = unwrap(call.callee);
  if (callee.type === "CallExpression") {
    const [input] = call.arguments;
    const step =
      input && functionOperation(file, call, unwrap(callee.callee), callee.arguments, input);
    return step?.style === "piped" ? { ...step, style: "curried" } : undefined;
  }
  return (
    (callee.type === "MemberExpression"
      ? memberOperation(file, call, callee, call.arguments)
      : undefined) ?? functionOperation(file, call, callee, call.arguments)
  );
}

const operationAt = memoizeInFile(
  (file: LintedFile, node: TSESTree.Node): Operation | undefined => {
    switch (node.type) {
      case "CallExpression":
        return callOperation(file, node);
      case "BinaryExpression":
        return tagOperation(file, node);
      case "MemberExpression":
        if (callOf(node)) return undefined;
        return (
          memberOperation(file, node, node, undefined) ??
          functionOperation(file, node, node, undefined)
        );
      default:
        return callOf(node) ? undefined : functionOperation(file, node, node, undefined);
    }
  },
);

const MAY_BE_OPERATION = new Set([
  "CallExpression",
  "BinaryExpression",
  "MemberExpression",
  "Identifier",
]);

/** The operation that gives an expression its value: for a pipe, that of its last step. */
export function operationOf(file: LintedFile, node: TSESTree.Node): Operation | undefined {
  return MAY_BE_OPERATION.has(node.type) ? operationAt(file, node) : undefined;
}

/** The operation that an expression is, inside casts and `?.`, if it has one of the roles. */
export function operationIn(
  file: LintedFile,
  node: TSESTree.Node | null | undefined,
  ...roles: readonly Role[]
): Operation | undefined {
  const operation = node ? operationOf(file, unwrap(node)) : undefined;
  return operation && (roles.length === 0 || roles.includes(operation.role))
    ? operation
    : undefined;
}

/**
 * The operation that a function would apply if it were called: `O.map(f)` as a step of `flow`, or
 * `Option.of` in `names.map(Option.of)`. No expression stands for its Option or its value.
 */
export function unappliedOperationOf(file: LintedFile, node: TSESTree.Node): Operation | undefined {
  const call = node.type === "CallExpression" ? node : undefined;
  const step = functionOperation(file, node, unwrap(call?.callee ?? node), call?.arguments, node);
  if (step?.style !== "piped") return undefined;
  return { ...step, subject: undefined, args: step.args.filter((it) => it !== node) };
}
