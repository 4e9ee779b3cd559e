import type { TSESTree } from "@typescript-eslint/utils";
import { operationIn } from "../recognition/operations.js";
import { shapeOf } from "../recognition/shapes.js";
import { elementParametersOf, KEEP_ELEMENTS } from "../syntax/array-methods.js";
import { functionInView } from "../syntax/bindings.js";
import { methodCallOf, staticNameOf, unwrap, withWrappers } from "../syntax/expressions.js";
import type { FunctionNode } from "../syntax/functions.js";
import { Path, type PathKey } from "../syntax/paths.js";
import { leavesOf } from "../syntax/patterns.js";
import { childrenOf } from "../syntax/walk.js";
import type { Facts, Split } from "./facts.js";
import type { Flow } from "./flow.js";
import { parameterBehind } from "./helpers/call-sites.js";
import { functionNamedBy } from "./helpers/callees.js";
import { type Guarantees, summaryOf } from "./helpers/summaries.js";
import { ELEMENT, isCell } from "./places.js";

/**
 * The keys that lead from a value to a present Option inside it: `["user"]` for
 * `{ user: Option.of(1) }`, and none for a value that is itself that Option.
 */
export type Part = readonly PathKey[];

/** Ends a part that is known to be empty instead, as the failures filtered out of Results are. */
const EMPTY = Symbol("empty");

const under = (key: PathKey, parts: readonly Part[]): Part[] => parts.map((part) => [key, ...part]);

function within(keys: readonly PathKey[], parts: readonly Part[]): Part[] {
  const matches = (own: PathKey | undefined, key: PathKey): boolean =>
    own === key || (own === ELEMENT && typeof key === "string" && /^\d+$/.test(key));
  return parts
    .filter((part) => keys.every((key, index) => matches(part[index], key)))
    .map((part) => part.slice(keys.length));
}

function partsKnownAt(flow: Flow, place: Path, facts: Facts): Part[] {
  const claim = flow.questions.existing("present", place);
  const inner = [...place.children].flatMap(([key, child]) =>
    under(key, partsKnownAt(flow, child, facts)),
  );
  if (!claim || isCell(flow.file, place)) return inner;
  if (facts.holds(claim)) return [[], ...inner];
  return facts.holds(claim.negation) ? [[EMPTY], ...inner] : inner;
}

type Implied = Record<keyof Split, readonly Part[]>;

const NOTHING_IMPLIED: Implied = { yes: [], no: [] };

function keysOf({ parent, key }: Path): PathKey[] {
  return parent && key !== undefined ? [...keysOf(parent), key] : [];
}

/** What each answer of the predicate in `xs.filter(predicate)` says of the element. */
function impliedByPredicateOf(
  { file, fileWalk: { callDepth } }: Flow,
  { arguments: [predicate] }: TSESTree.CallExpression,
): Implied {
  const inView = predicate && functionInView(file, predicate);
  const named =
    predicate && !inView && callDepth > 0 ? functionNamedBy(file, predicate) : undefined;
  const fn = inView ? { file, node: inView } : named;
  const summary = fn && !fn.node.async && summaryOf(fn, "truthy", Math.max(callDepth - 1, 0));
  if (!fn || !summary) return NOTHING_IMPLIED;
  const partsIn = (guarantees: Guarantees = []): Part[] =>
    guarantees.flatMap(([statement, ...alternatives]) => {
      if (statement?.question !== "present" || alternatives.length > 0) return [];
      const [parameter, keys] = [
        parameterBehind(fn.node, statement.place),
        keysOf(statement.place),
      ];
      const isOfElement = parameter?.index === 0 && !keys.some((key) => key instanceof Path);
      if (!isOfElement || isCell(fn.file, statement.place)) return [];
      return [[...parameter.keys, ...keys, ...(statement.holds ? [] : [EMPTY])]];
    });
  return { yes: partsIn(summary.yes), no: partsIn(summary.no) };
}

function partsOfCall(flow: Flow, call: TSESTree.CallExpression, facts: Facts): Part[] {
  const method = methodCallOf(call);
  const picksOne = method?.name === "find" || method?.name === "findLast";
  if (!method || !(picksOne || KEEP_ELEMENTS.has(method.name))) return [];
  const tested = picksOne || method.name === "filter" ? impliedByPredicateOf(flow, call).yes : [];
  const ofElement = [...presentPartsOfElements(flow, method.receiver, facts), ...tested];
  return picksOne ? ofElement : under(ELEMENT, ofElement);
}

function partsOfArray(flow: Flow, { elements }: TSESTree.ArrayExpression, facts: Facts): Part[] {
  const each = elements.map((element) => {
    if (element?.type === "SpreadElement")
      return presentPartsOfElements(flow, element.argument, facts);
    return element ? presentPartsOf(flow, element, facts) : [];
  });
  const allPresent = each.length > 0 && each.every((parts) => parts.some((it) => it.length === 0));
  const hasSpread = elements.some((element) => element?.type === "SpreadElement");
  const byIndex = hasSpread ? [] : each.flatMap((parts, index) => under(String(index), parts));
  return allPresent ? [[ELEMENT], ...byIndex] : byIndex;
}

function partsOfObject(
  flow: Flow,
  { properties }: TSESTree.ObjectExpression,
  facts: Facts,
): Part[] {
  // A spread or a computed key may replace any property before it.
  const opaque = properties.findLastIndex((it) => it.type !== "Property" || !staticNameOf(it));
  const named = (properties.slice(opaque + 1) as TSESTree.Property[]).map(
    (property) => [staticNameOf(property) ?? "", property.value] as const,
  );
  return [...new Map(named)].flatMap(([key, value]) =>
    under(key, presentPartsOf(flow, value, facts)),
  );
}

/** The Options in an expression that has just been evaluated that are known to be present. */
export function presentPartsOf(flow: Flow, node: TSESTree.Node, facts: Facts): Part[] {
  if (!flow.isTrusting) return [];
  const value = unwrap(node);
  const place = flow.placeOf(value);
  const own = place ? partsKnownAt(flow, place, facts) : [];
  if (value.type === "MemberExpression" && value.computed) {
    return [...own, ...presentPartsOfElements(flow, value.object, facts)];
  }
  if (place) return own;
  const operation = operationIn(flow.file, value);
  if (operation) {
    const isPresent = flow.fileWalk.presence.get(operation.node) === "present";
    return isPresent ? [[]] : [];
  }
  if (value.type === "CallExpression") return partsOfCall(flow, value, facts);
  if (value.type === "ArrayExpression") return partsOfArray(flow, value, facts);
  return value.type === "ObjectExpression" ? partsOfObject(flow, value, facts) : [];
}

export function presentPartsOfElements(flow: Flow, array: TSESTree.Node, facts: Facts): Part[] {
  const place = flow.placeOf(array);
  if (!place) return within([ELEMENT], presentPartsOf(flow, array, facts));
  const elements = place.children.get(ELEMENT);
  return elements ? partsKnownAt(flow, elements, facts) : [];
}

/** Whether an expression picks an element from an array of present Options. */
export function isKnownPresentPart(flow: Flow, node: TSESTree.Node, facts: Facts): boolean {
  const picks =
    node.type === "CallExpression" || (node.type === "MemberExpression" && node.computed);
  return picks && isKnownPresent(flow, node, facts);
}

/** Whether an expression that has just been evaluated is a present Option. */
export function isKnownPresent(flow: Flow, node: TSESTree.Node, facts: Facts): boolean {
  return presentPartsOf(flow, node, facts).some((part) => part.length === 0);
}

/** What an array method passes to one parameter of the callback `fn`. */
export function presentPartsPassedTo(
  flow: Flow,
  fn: FunctionNode,
  index: number,
  facts: Facts,
): Part[] {
  const callback = withWrappers(fn);
  const method = callback.parent && methodCallOf(callback.parent);
  const getsElement =
    method?.call.arguments[0] === callback && elementParametersOf(method.name).includes(index);
  return getsElement ? presentPartsOfElements(flow, method.receiver, facts) : [];
}

function assumeAt(
  flow: Flow,
  place: Path | undefined,
  parts: readonly Part[],
  facts: Facts,
): Facts {
  if (!place) return facts;
  return parts.reduce((before, part) => {
    const inner = part.reduce<Path>((at, key) => (key === EMPTY ? at : at.child(key)), place);
    const claim = flow.questions.about("present", inner);
    return before.assume(part.at(-1) === EMPTY ? claim.negation : claim);
  }, facts);
}

/** Hands what is known of a value to the name or the pattern that it was written to. */
export function assumeParts(
  flow: Flow,
  target: TSESTree.Node,
  parts: readonly Part[],
  facts: Facts,
): Facts {
  if (parts.length === 0) return facts;
  return leavesOf(target).reduce(
    (before, { name, keys }) => assumeAt(flow, flow.placeOf(name), within(keys, parts), before),
    facts,
  );
}

/** Every Option among these is present: `a, b`, `[a, b]`, `{ a, b }` or an array `xs`. */
export function assumeAllPresent(
  flow: Flow,
  inputs: readonly TSESTree.Node[],
  facts: Facts,
): Facts {
  return inputs.map(unwrap).reduce((before, input) => {
    if (input.type === "ArrayExpression" || input.type === "ObjectExpression") {
      const parts = childrenOf(input).map((it) => (it.type === "Property" ? it.value : it));
      return assumeAllPresent(flow, parts, before);
    }
    const value = input.type === "SpreadElement" ? input.argument : input;
    const isList = shapeOf(flow.file, value).collection === "array";
    return assumeAt(flow, flow.placeOf(value), [isList ? [ELEMENT] : []], before);
  }, facts);
}

/** `xs.every(isPresent)` being true, or `xs.some(isEmpty)` or `find` being falsy, speaks of each element. */
export function assumeOfElements(flow: Flow, call: TSESTree.CallExpression, split: Split): Split {
  const method = flow.isTrusting ? methodCallOf(call) : undefined;
  if (!method || !["every", "some", "find"].includes(method.name)) return split;
  const answer = method.name === "every" ? "yes" : "no";
  const parts = impliedByPredicateOf(flow, call)[answer];
  const array = unwrap(method.receiver);
  const places =
    array.type === "ArrayExpression"
      ? array.elements.map((element) => (element ? flow.placeOf(element) : undefined))
      : [flow.placeOf(array)?.child(ELEMENT)];
  const facts = places.reduce(
    (before, place) => assumeAt(flow, place, parts, before),
    split[answer],
  );
  return { ...split, [answer]: facts };
}
