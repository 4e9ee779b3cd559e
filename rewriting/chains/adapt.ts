import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../../analysis/libraries/roles.js";
import { refuse } from "../../analysis/safety/gate.js";
import { freeName, wouldShadow } from "../../analysis/safety/names.js";
import { unionMembersOf } from "../../analysis/types/absence.js";
import { isAccessor } from "../../analysis/types/accessors.js";
import { possibleValuesOf } from "../../analysis/types/reliable.js";
import { type Chain, type Step, step } from "./print.js";
import { roleIn } from "./words.js";
import { at, type Code, type Writer } from "./writer.js";

// Fits what a chain has to do to what the installed library has. Each function gives the library's
// own operation if there is one, else spells it out with others, else refuses.

/** A function of the Option's value. It has no parameter if it does not use the value. */
export interface Callback {
  readonly parameter: string | undefined;
  /** An expression that can stand as the body of an arrow function. */
  readonly body: Code;
}

/** Code that uses Option already gains nothing from a chain that has to spell an operation out. */
function requireMaySpellOut({ target }: Writer): void {
  if (!target.introduces) refuse("library");
}

/** Whether the library's nullable constructor empties null and undefined only, for this value. */
function hasNullableConstructorFor(writer: Writer, value: TSESTree.Node | undefined): boolean {
  const { source, library } = writer;
  if (!writer.has("ofNullable") || !library.ofNullableQuirk) return writer.has("ofNullable");
  const { types } = source;
  const type = value && possibleValuesOf(source, value)?.type;
  if (!types || !type) return false;
  const { checker, ts } = types;
  return !unionMembersOf(types, type).some((member) =>
    library.ofNullableQuirk === "empties NaN"
      ? member.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Intersection) ||
        checker.isTypeAssignableTo(checker.getNumberType(), member)
      : member.getCallSignatures().length + member.getConstructSignatures().length > 0 ||
        // `object`, `{}` and `Function` admit a function too.
        (member.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive) &&
          (member.getProperties().length === 0 || member.getProperty("apply"))),
  );
}

/** A name for the parameter of a callback that holds none of the user's code. */
function spareNameFor({ source, target }: Writer): string {
  return freeName(["value", "present"], (name) => wouldShadow(source, name, target.node));
}

/** `(value == null ? None : Some(value))`, for a value that can be read twice. */
function nullableByHand(writer: Writer, value: Code): Code {
  requireMaySpellOut(writer);
  const [empty, present] = [writer.construct("empty"), writer.construct("of", value)];
  return (indent) => `(${at(value, indent)} == null ? ${empty(indent)} : ${present(indent)})`;
}

/** The step that empties an Option which holds null or undefined. */
function dropAbsent(writer: Writer): Step {
  const name = spareNameFor(writer);
  return step("flatMap", writer.arrow(name, nullableByHand(writer, name)));
}

/** The chain that is empty for null and undefined. `node` is the value's, to ask for its type. */
export function fromNullable(writer: Writer, value: Code, node?: TSESTree.Node): Chain {
  if (hasNullableConstructorFor(writer, node))
    return { head: writer.construct("ofNullable", value), steps: [] };
  if (writer.library.ofNull !== "wraps") refuse("library");
  return { head: writer.construct("of", value), steps: [dropAbsent(writer)] };
}

/** Maps the value, and gives empty for null and undefined. `node` is the result's. */
export function mapNullable(
  writer: Writer,
  { parameter, body }: Callback,
  node?: TSESTree.Node,
): Step[] {
  const { library } = writer;
  const role = library.mapToNull === "empties" ? "map" : roleIn(library, "mapNullable");
  if (role) return [step(role, writer.arrow(parameter, body))];
  if (hasNullableConstructorFor(writer, node))
    return [step("flatMap", writer.arrow(parameter, writer.construct("ofNullable", body)))];
  const isPlainRead =
    node?.type === "MemberExpression" &&
    /^[\w$]+\.[\w$]+$/.test(at(body, "")) &&
    !isAccessor(writer.source, node, "get");
  if (isPlainRead) return [step("flatMap", writer.arrow(parameter, nullableByHand(writer, body)))];
  if (library.mapToNull !== "wraps") refuse("library");
  return [step("map", writer.arrow(parameter, body)), dropAbsent(writer)];
}

/** `spareName` is for the value where the condition does not use it, and is free in the condition. */
export function filter(writer: Writer, { parameter, body }: Callback, spareName = "value"): Step {
  if (writer.has("filter")) return step("filter", writer.arrow(parameter, body));
  requireMaySpellOut(writer);
  const name = parameter ?? spareName;
  const [empty, present] = [writer.construct("empty"), writer.construct("of", name)];
  const choice = (indent: string): string => {
    const condition = at(body, indent);
    // A ternary or an assignment binds less tightly than the ternary around it.
    const test = /\?(?!\.\D)|(?<![=!<>])=(?!=)|[<>]{2}=/.test(condition)
      ? `(${condition})`
      : condition;
    return `(${test} ? ${present(indent)} : ${empty(indent)})`;
  };
  return step("flatMap", writer.arrow(name, choice));
}

/** The role that runs one callback or the other, and gives its result untouched. */
export function foldRoleOf({ library }: Writer): Role | undefined {
  return roleIn(library, "fold", "match");
}

export function fold(writer: Writer, onEmpty: Code, onPresent: Code): Step {
  const role = foldRoleOf(writer) ?? refuse("library");
  const { cases } = writer.library;
  const keys = role === "match" && cases ? { keys: [cases.onEmpty, cases.onPresent] } : {};
  return { ...step(role, onEmpty, onPresent), ...keys };
}

/** The role that {@link orElseGet} gives. */
export function lazyDefaultRoleOf(writer: Writer): Role {
  return roleIn(writer.library, "orElseGet") ?? foldRoleOf(writer) ?? "orElseGet";
}

/** Gives the value, or else what `supplier` gives. */
export function orElseGet(writer: Writer, supplier: Code): Step {
  if (writer.has("orElseGet")) return step("orElseGet", supplier);
  requireMaySpellOut(writer);
  const name = spareNameFor(writer);
  return fold(writer, supplier, writer.arrow(name, name));
}

/** Gives the value, or else throws the `error`, which is only made then. */
export function orElseThrow(writer: Writer, error: Code): Step {
  if (writer.has("orElseThrow")) return step("orElseThrow", writer.arrow(undefined, error));
  requireMaySpellOut(writer);
  const statement = (indent: string): string =>
    `throw ${at(error, indent)}${writer.style.semicolon}`;
  return orElseGet(writer, writer.arrow(undefined, writer.enclosed(statement)));
}

/** The role that runs an effect and ignores what its callback returns, if the library has one. */
export function effectRoleOf(
  { library }: Pick<Writer, "library">,
  hasElse = false,
): Role | undefined {
  return hasElse ? roleIn(library, "ifPresentOrElse") : roleIn(library, "ifPresent", "peek");
}

/** Runs one callback on the value, or else the other, if there is one. */
export function runEither(writer: Writer, onPresent: Code, onEmpty?: Code): Step {
  const role = effectRoleOf(writer, onEmpty !== undefined);
  if (role) return step(role, onPresent, ...(onEmpty ? [onEmpty] : []));
  requireMaySpellOut(writer);
  const onlyMapWillDo = !onEmpty && !foldRoleOf(writer) && writer.library.mapToNull !== "throws";
  return onlyMapWillDo ? step("map", onPresent) : fold(writer, onEmpty ?? "() => {}", onPresent);
}

/** The step that tests for presence or for emptiness, and what stands before the chain. */
export function presenceTest(writer: Writer, isPresent: boolean): { test: Step; before: string } {
  const role = isPresent || !writer.has("isEmpty") ? "isPresent" : "isEmpty";
  return { test: step(role), before: !isPresent && role === "isPresent" ? "!" : "" };
}
