import type { TSESTree } from "@typescript-eslint/utils";
import { type ArgumentKind, signatureOf, UNWRAPPING } from "../libraries/roles.js";
import { inferredShapeOf } from "../recognition/inferred-shape.js";
import { argumentOf, type Operation } from "../recognition/operations.js";
import { hasNullTypes, shapeOf, trustedAbsenceOf } from "../recognition/shapes.js";
import { functionInView } from "../syntax/bindings.js";
import { mayComplete } from "../syntax/completion.js";
import { returnedBy } from "../syntax/functions.js";
import type { Absence } from "../types/absence.js";
import { runCallback } from "./calls.js";
import { ask, evaluateAll } from "./expressions.js";
import {
  bind,
  decided,
  type Facts,
  merge,
  negate,
  type Split,
  splitOn,
  undecided,
} from "./facts.js";
import type { Flow } from "./flow.js";
import { assumeAllPresent } from "./parts.js";
import type { Question } from "./questions.js";
import { replayOn } from "./replay.js";
import { passOptionalLink } from "./short-circuits.js";

/** Types are good enough to let a `get` pass, but not to call a defensive test needless. */
function absenceOf(flow: Flow, node: TSESTree.Node): Absence {
  const { file } = flow;
  if (!flow.isTrusting) return inferredShapeOf(file, node).absence;
  const isDeclaredPresent = !file.types && inferredShapeOf(file, node).isDeclaredPresent;
  return isDeclaredPresent ? "never" : trustedAbsenceOf(file, node);
}

function neverGivesAbsent(flow: Flow, callback: TSESTree.Node | undefined): boolean {
  const fn = callback && functionInView(flow.file, callback);
  if (!fn) {
    const isTyped = callback && flow.isTrusting && hasNullTypes(flow.file);
    return Boolean(isTyped && shapeOf(flow.file, callback).returned().absence === "never");
  }
  if (fn.async || fn.generator) return true;
  if (fn.body.type === "BlockStatement" && mayComplete(fn.body)) return false;
  return returnedBy(fn).every((value) => value && absenceOf(flow, value) === "never");
}

/** The constructors whose result is present only if all their inputs are. */
const COMBINERS = /(^|\.)(all(FromDict)?|combine(WithAllErrors)?|sequence(Array)?|transposeArray)$/;

function create(flow: Flow, { role, name, args, library }: Operation, facts: Facts): Split {
  const after = evaluateAll(flow, args, facts);
  if (role === "of" || role === "empty") return decided(role === "of", after);
  if (role !== "ofNullable") {
    const either = flow.afterCall(after);
    const combinesAll = flow.isThorough && COMBINERS.test(name);
    return { yes: combinesAll ? assumeAllPresent(flow, args, either) : either, no: either };
  }
  // `no-needless-of-nullable` reports these, so they do not make a test needless as well.
  const absence = args[0] && flow.isTrusting ? absenceOf(flow, args[0]) : "unknown";
  if (absence === "always") return decided(false, after);
  return absence === "never" && !library.ofNullableQuirk ? decided(true, after) : undecided(after);
}

function askSubject(flow: Flow, operation: Operation, subject: TSESTree.Node, facts: Facts): Split {
  const { yes, no } = ask(flow, "present", subject, facts);
  const pass = (way: Facts): Facts =>
    passOptionalLink(flow, operation.node, passOptionalLink(flow, operation.callee, way));
  const split = { yes: pass(yes), no: pass(no) };
  // The type may come from a cast, and `(o as Some<T>).value` does not throw for an empty Option.
  if (operation.role === "checkedGet") return flow.record(subject, split);
  return recordNarrowed(flow, subject, split);
}

/** Records an Option's presence, taking the compiler's word where it has narrowed the type. */
export function recordNarrowed(flow: Flow, node: TSESTree.Node, split: Split): Split {
  const { library, narrowedTo } = (flow.isTrusting && shapeOf(flow.file, node)) || {};
  if (narrowedTo === "present") return flow.record(node, decided(true, split.yes));
  const isError = narrowedTo === "empty" && library?.holdsError;
  return flow.record(node, isError ? decided(false, split.no) : split);
}

/** The second Option of `zip` or of an eager `or`: it is evaluated whatever the first holds. */
function askOther(
  flow: Flow,
  first: Split,
  other: TSESTree.Node,
): { first: Split; both: (way: Facts) => Split } {
  const mine = flow.questions.temporary("truthy", other);
  const theirs = flow.questions.temporary("present", other);
  const before = bind(mine, {
    yes: first.yes.forget(mine).forget(theirs),
    no: first.no.forget(mine).forget(theirs),
  });
  const after = splitOn(mine, bind(theirs, ask(flow, "present", other, before)));
  return {
    first: { yes: after.yes.forget(mine), no: after.no.forget(mine) },
    both(way) {
      const { yes, no } = splitOn(theirs, way);
      return { yes: yes.forget(theirs), no: no.forget(theirs) };
    },
  };
}

/** Compares two Options by value: equal ones are both present or both empty, as two empty ones are. */
export function askEqualOptions(flow: Flow, source: Split, other: TSESTree.Node): Split {
  const { first, both } = askOther(flow, source, other);
  const [ifPresent, ifEmpty] = [both(first.yes), both(first.no)];
  const unequal = merge(ifPresent).join(ifEmpty.yes);
  const equal = ifPresent.yes.join(ifEmpty.no);
  // Two failed Results may differ in their errors.
  const isOption = shapeOf(flow.file, other).library?.standsForNull;
  return { yes: equal, no: isOption ? unequal : unequal.join(ifEmpty.no) };
}

function changeCell(
  flow: Flow,
  { role, library }: Operation,
  subject: TSESTree.Node,
  facts: Facts,
): Facts {
  const place = library.isMutable ? flow.placeAskedAbout("present", subject) : undefined;
  const rest = flow.forget(place, facts).afterCall();
  return flow.mayThrowAt(
    place && role !== "take" ? rest.assume(flow.questions.about("present", place)) : rest,
  );
}

/**
 * Evaluates one operation. The split answers "is it present" for one that gives an Option, "is it
 * true" for a test, and "was the Option present" for one that has a default, such as `orElse`.
 */
export function applyOperation(flow: Flow, operation: Operation, facts: Facts): Split {
  const { role, subject, library, args } = operation;
  if (!subject) return create(flow, operation, facts);
  const source = askSubject(flow, operation, subject, facts);
  // The callbacks of these run at another time, if at all.
  if (library.isLazy || library.holdsMany || library.resolvesTo) {
    return undecided(flow.afterCall(evaluateAll(flow, args, merge(source))));
  }

  const argument = (parameter: ArgumentKind): TSESTree.Node | undefined =>
    argumentOf(operation, parameter);
  const [onPresent, onEmpty] = [argument("onPresent"), argument("onEmpty")];
  const run = (question: Question, callback: TSESTree.Node | undefined, way: Facts): Split =>
    runCallback(flow, question, callback, way);

  const compared = flow.isThorough && args.length === 1 ? argument("other") : undefined;
  if (compared && (role === "equals" || role === "notEquals" || role === "hasSamePresence")) {
    const equal = askEqualOptions(flow, source, compared);
    return role === "notEquals" ? negate(equal) : equal;
  }

  const other =
    role === "orEager"
      ? argument("fallback")
      : role.startsWith("zip")
        ? argument("other")
        : undefined;
  if (other) {
    const { first, both } = askOther(flow, source, other);
    if (role === "orEager") {
      const second = both(first.no);
      return { yes: merge(both(first.yes)).join(second.yes), no: second.no };
    }
    const second = both(first.yes);
    const yes = merge(run("present", onPresent, second.yes));
    const no = merge(both(first.no)).join(second.no);
    const isTotal =
      role === "zip" || library.mapToNull !== "empties" || neverGivesAbsent(flow, onPresent);
    return { yes, no: isTotal ? no : no.join(yes) };
  }

  const isSeenThrough = role === "match" && onPresent && onEmpty;
  const eager = isSeenThrough ? [] : args.filter((it) => it !== onPresent && it !== onEmpty);
  const afterEager =
    eager.length > 0
      ? replayOn(flow, merge(source), (it) => evaluateAll(flow, eager, it))
      : undefined;
  const { yes, no } = afterEager
    ? { yes: afterEager(source.yes), no: afterEager(source.no) }
    : source;

  if (role === "match" && !isSeenThrough) return undecided(flow.afterCall(yes.join(no)));
  if (UNWRAPPING.includes(role)) {
    flow.mayThrowAt(merge(run("present", onEmpty, no)));
    // `.value` does not throw for an empty Option. An unchecked `get` does, but is reported, and a
    // test after it is not a second mistake.
    const provesNothing = role === "checkedGet" || (role === "get" && !flow.isTrusting);
    return undecided(provesNothing ? yes.join(no) : yes);
  }
  switch (role) {
    case "getError":
      return undecided(flow.isTrusting ? no : yes.join(no));
    case "isPresent":
    case "toOption":
      return { yes, no };
    case "isEmpty":
      return negate({ yes, no });
    case "contains":
      return { yes, no: yes.join(no) };
    case "filter":
    case "flatMap":
    case "isPresentAnd": {
      const inner = run(role === "flatMap" ? "present" : "truthy", onPresent, yes);
      return { yes: inner.yes, no: inner.no.join(no) };
    }
    case "isEmptyOr": {
      const inner = run("truthy", onPresent, yes);
      return { yes: inner.yes.join(no), no: inner.no };
    }
    case "isEmptyAnd": {
      const inner = run("truthy", onEmpty, no);
      return { yes: inner.yes, no: inner.no.join(yes) };
    }
    case "or": {
      const inner = run("present", onEmpty, no);
      return { yes: yes.join(inner.yes), no: inner.no };
    }
    case "take":
    case "fill":
    case "swap":
      return undecided(changeCell(flow, operation, subject, yes.join(no)));
    case "transform":
    case "flatten":
    case "equals":
    case "orEager":
    case "zip":
    case "zipWith":
      return undecided(flow.afterCall(yes.join(no)));
    default: {
      const after = {
        yes: merge(run("present", onPresent, yes)),
        no: merge(run("present", onEmpty, no)),
      };
      const { gives } = signatureOf(role);
      if (gives !== "option")
        return gives === "value" && flow.isThorough ? after : undecided(merge(after));
      const mayEmpty =
        role === "mapNullable" || (role === "map" && library.mapToNull === "empties");
      return mayEmpty && !neverGivesAbsent(flow, onPresent)
        ? { yes: after.yes, no: merge(after) }
        : after;
    }
  }
}
