import type { TSESTree } from "@typescript-eslint/utils";
import { hasFixedPresence } from "../libraries/library.js";
import { operationOf } from "../recognition/operations.js";
import { mayBeOption } from "../recognition/may-be-option.js";
import { shapeOf } from "../recognition/shapes.js";
import { constantInitializerOf } from "../syntax/bindings.js";
import { unwrap } from "../syntax/expressions.js";
import { leavesOf } from "../syntax/patterns.js";
import type { Path } from "../syntax/paths.js";
import { hidesCall } from "../types/accessors.js";
import { isBoolean } from "./comparisons.js";
import { defaultedValueOf, sourceClaimOf } from "./defaults.js";
import { ask, evaluate } from "./expressions.js";
import { bind, type Facts, merge, type Split, splitOn, undecided } from "./facts.js";
import type { Flow } from "./flow.js";
import { getterOf } from "./helpers/callees.js";
import { assumeParts, presentPartsOf } from "./parts.js";
import type { Question } from "./questions.js";

/** A key that cannot be named, as in `xs[i + 1]`, may be any of the object's. */
function placeWrittenBy(flow: Flow, target: TSESTree.Node): Path | undefined {
  const inner = unwrap(target);
  const object = inner.type === "MemberExpression" ? flow.placeOf(inner.object) : undefined;
  return flow.placeOf(inner) ?? object?.child(object);
}

function forgetTarget(flow: Flow, target: TSESTree.Node, facts: Facts): Facts {
  const rest = flow.forget(placeWrittenBy(flow, target), facts);
  // The object may go by another name too.
  return unwrap(target).type === "MemberExpression" ? rest.afterCall() : rest;
}

/** Writes a value of which nothing is known to a name, a property or a pattern. */
export function overwrite(flow: Flow, target: TSESTree.Node, facts: Facts): Facts {
  switch (target.type) {
    case "ArrayPattern":
      return target.elements.reduce(
        (before, it) => (it ? overwrite(flow, it, before) : before),
        facts,
      );
    case "ObjectPattern":
      return target.properties.reduce(
        (before, it) => overwrite(flow, it, before),
        flow.afterHiddenCall(facts, () => hidesCall(flow.file, target)),
      );
    case "Property":
      return overwrite(
        flow,
        target.value,
        target.computed ? evaluate(flow, target.key, facts) : facts,
      );
    case "RestElement":
      return overwrite(flow, target.argument, facts);
    case "TSParameterProperty":
      return overwrite(flow, target.parameter, facts);
    case "AssignmentPattern":
      return overwrite(flow, target.left, facts.join(evaluate(flow, target.right, facts)));
    default:
      return flow.mayThrowAt(forgetTarget(flow, target, evaluate(flow, target, facts)));
  }
}

/** Which question about a value is worth keeping in the variable that gets it. */
function questionAbout(flow: Flow, value: TSESTree.Node, facts: Facts): Question | undefined {
  const { file } = flow;
  const inner = unwrap(value);
  if (isBoolean(file, inner, false)) return "truthy";
  const place = inner.type === "LogicalExpression" ? undefined : flow.placeOf(inner);
  const truth = place && flow.questions.existing("truthy", place);
  const mayBeEither = place ?? /^(Logical|Conditional)Expression$/.test(inner.type);
  const isOption = (): boolean => mayBeOption(file, value) && Boolean(shapeOf(file, value).library);
  const mayRunHelper =
    inner.type === "MemberExpression"
      ? flow.isThorough && getterOf(file, inner)
      : flow.isThorough && /^(Call|Await)Expression$/.test(inner.type);
  if (mayRunHelper) return isOption() ? "present" : "truthy";
  if (!mayBeEither) return isBuiltInTest(inner) && !operationOf(file, inner) ? "truthy" : "present";
  if (isOption()) return "present";
  return !place || (truth && facts.knowsOf(truth)) ? "truthy" : undefined;
}

function isBuiltInTest(node: TSESTree.Node): boolean {
  if (node.type !== "CallExpression") return false;
  const name = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
  return name.type === "Identifier" && ["Boolean", "every", "some"].includes(name.name);
}

/** `const { a } = box` is `const a = box.a`. */
function linkPattern(flow: Flow, pattern: TSESTree.Node, from: Path, facts: Facts): Facts {
  const leaves = leavesOf(pattern);
  if (leaves.some(({ name }) => flow.placeOf(name)?.variable === from.variable)) return facts;
  return leaves.reduce((before, { name, keys }) => {
    const { library } = shapeOf(flow.file, name);
    if (!library || !hasFixedPresence(library)) return before;
    const original = flow.questions.about(
      "present",
      keys.reduce((at, key) => at.child(key), from),
    );
    return bind(flow.claimAbout("present", name), splitOn(original, before));
  }, facts);
}

/** Evaluates a value and writes it to a name, a property or a pattern. */
export function assign(
  flow: Flow,
  target: TSESTree.Node,
  value: TSESTree.Node,
  facts: Facts,
): Facts {
  if (target.type.endsWith("Pattern")) {
    const evaluated = evaluate(flow, value, facts);
    const parts = presentPartsOf(flow, value, evaluated);
    const written = assumeParts(flow, target, parts, overwrite(flow, target, evaluated));
    const from = target.parent?.type === "VariableDeclarator" ? flow.placeOf(value) : undefined;
    return from ? linkPattern(flow, target, from, written) : written;
  }
  const isDeclared = flow.isThorough && constantInitializerOf(flow.file, target) === value;
  const defaulted = isDeclared && value.type !== "Identifier" && defaultedValueOf(flow, value);
  if (defaulted) {
    const source = defaulted.evaluate(forgetTarget(flow, target, facts));
    return flow.mayThrowAt(bind(sourceClaimOf(flow, target), source));
  }
  const question = questionAbout(flow, value, facts);
  const split = ask(flow, question, value, evaluate(flow, target, facts));
  const parts = presentPartsOf(flow, value, merge(split));
  const yes = forgetTarget(flow, target, split.yes);
  const no = split.no === split.yes ? yes : forgetTarget(flow, target, split.no);
  const claim = question && yes !== no ? flow.claimAbout(question, target) : undefined;
  return flow.mayThrowAt(assumeParts(flow, target, parts, bind(claim, { yes, no })));
}

export function askAssignment(
  flow: Flow,
  question: Question | undefined,
  { left, right, operator }: TSESTree.AssignmentExpression,
  facts: Facts,
): Split {
  let after: Facts;
  if (operator === "=") {
    after = assign(flow, left, right, facts);
  } else if (operator === "&&=" || operator === "||=") {
    const { yes, no } = ask(flow, "truthy", left, facts);
    const [assigned, kept] = operator === "&&=" ? [yes, no] : [no, yes];
    after = kept.join(assign(flow, left, right, assigned));
  } else if (operator === "??=") {
    after = evaluate(flow, left, facts).join(assign(flow, left, right, facts));
  } else {
    after = overwrite(flow, left, evaluate(flow, right, facts));
  }
  return question ? splitOn(flow.claimAbout(question, left), after) : undecided(after);
}
