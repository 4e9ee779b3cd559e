import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { staticNameOf } from "../syntax/expressions.js";
import { exportOf } from "../syntax/imports.js";
import { assertionNameOf } from "./call-effects.js";
import { askEquals, askEqualsConstant, type Equality } from "./comparisons.js";
import { ask } from "./expressions.js";
import type { Facts, Split } from "./facts.js";
import type { Flow } from "./flow.js";

/** What a test framework's matcher checks: that the value is truthy, or equals something. */
type Matcher =
  | { readonly kind: "truthy" }
  | { readonly kind: "equals"; readonly equality: Equality }
  | { readonly kind: "constant"; readonly equality: Equality; readonly value: unknown };

const TRUTHY: Matcher = { kind: "truthy" };
const equals = (equality: Equality): Matcher => ({ kind: "equals", equality });
const is = (value: unknown, equality: Equality = "strict"): Matcher => ({
  kind: "constant",
  equality,
  value,
});

/** The names in Jest, Vitest, Jasmine, chai and `node:assert`, and whether each is a negation. */
const MATCHERS: readonly (readonly [names: RegExp, Matcher, isNegated: boolean])[] = [
  [/^(toBeTruthy|ok)$/, TRUTHY, false],
  [/^(toBeFalsy|notOk)$/, TRUTHY, true],
  [/^(toBeTrue|true)$/, is(true), false],
  [/^(toBeFalse|false)$/, is(false), false],
  [/^isNotTrue$/, is(true), true],
  [/^isNotFalse$/, is(false), true],
  [/^(toBeNull|null)$/, is(null), false],
  [/^isNotNull$/, is(null), true],
  [/^(toBeUndefined|undefined)$/, is(undefined), false],
  [/^(toBeDefined|isDefined)$/, is(undefined), true],
  [/^exists?$/, is(null, "loose"), true],
  [/^(toBe|eq|equals?|strictEqual)$/, equals("strict"), false],
  [/^not(Strict)?Equal$/, equals("strict"), true],
  [/^(to(Strict)?Equal|eqls?|deep(Strict)?Equal)$/, equals("deep"), false],
  [/^notDeep(Strict)?Equal$/, equals("deep"), true],
];

/** The words of a chai chain that change nothing, and the two that we read. */
const CONNECTING_WORDS = /^(to|be|been|is|that|which|and|has|have|does|still|also|not|deep)$/;

interface Expectation {
  readonly actual: TSESTree.Node | undefined;
  readonly expected: TSESTree.Node | undefined;
  /** The matcher's name, after the words that lead to it. */
  readonly words: readonly string[];
}

function isExpect(source: Source, callee: TSESTree.Node): boolean {
  const name = callee.type === "Identifier" ? callee.name : undefined;
  return name === "expect" || exportOf(source, callee)?.path.at(-1) === "expect";
}

/** `expect(actual).not.toBe(expected)`, `expect(actual).to.be.true`, `actual.should.equal(expected)` */
function chainedExpectationOf(source: Source, node: TSESTree.Node): Expectation | undefined {
  const expected = node.type === "CallExpression" ? node.arguments[0] : undefined;
  const words: string[] = [];
  let at = node.type === "CallExpression" ? node.callee : node;
  for (; at.type === "MemberExpression"; at = at.object) {
    const word = staticNameOf(at) ?? "";
    if (word === "should") return { actual: at.object, expected, words };
    if (words.length > 0 && !CONNECTING_WORDS.test(word)) return undefined;
    words.unshift(word);
  }
  if (at.type !== "CallExpression" || !isExpect(source, at.callee)) return undefined;
  // Jest's matchers do nothing until they are called.
  const isUncalled = node.type !== "CallExpression" && words.at(-1)?.startsWith("to");
  return isUncalled ? undefined : { actual: at.arguments[0], expected, words };
}

/** `assert.notEqual(actual, expected)`, and TinyMCE's `Assert.eq(label, expected, actual)`. */
function calledExpectationOf(source: Source, node: TSESTree.Node): Expectation | undefined {
  if (node.type !== "CallExpression") return undefined;
  const [first, second, third] = node.arguments;
  const exported = exportOf(source, node.callee);
  if (exported?.module === "@ephox/bedrock-client" && exported.path.join(".") === "Assert.eq") {
    return { actual: third, expected: second, words: ["deepEqual"] };
  }
  const name = assertionNameOf(source, node.callee);
  return name ? { actual: first, expected: second, words: [name] } : undefined;
}

function askMatcher(
  flow: Flow,
  matcher: Matcher,
  { actual, expected, words }: Expectation,
  facts: Facts,
): Split | undefined {
  if (!actual || actual.type === "SpreadElement") return undefined;
  if (matcher.kind === "truthy") return ask(flow, "truthy", actual, facts);
  const equality = words.includes("deep") ? "deep" : matcher.equality;
  if (matcher.kind === "constant") return askEqualsConstant(flow, actual, matcher, equality, facts);
  return (
    expected &&
    (askEquals(flow, actual, expected, equality, facts) ??
      askEquals(flow, expected, actual, equality, facts))
  );
}

/** The facts after a test framework's expectation; undefined, with nothing evaluated, for other code. */
export function afterExpectation(flow: Flow, node: TSESTree.Node, facts: Facts): Facts | undefined {
  // A test asks such questions on purpose, so the certain stance must not call the next one needless.
  if (!flow.isTrusting) return undefined;
  const expectation = chainedExpectationOf(flow.file, node) ?? calledExpectationOf(flow.file, node);
  const name = expectation?.words.at(-1);
  const [, matcher, isNegated] = (name && MATCHERS.find(([names]) => names.test(name))) || [];
  const split = expectation && matcher && askMatcher(flow, matcher, expectation, facts);
  return split && (expectation.words.includes("not") === isNegated ? split.yes : split.no);
}
