import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../source.js";
import { nullComparisonOf } from "./null-tests.js";

/** A test that may be a null check: `a != null`, `a !== undefined`, or a bare `a`. */
export interface Check {
  readonly subject: TSESTree.Node;
  readonly rejects: "either" | "null" | "undefined" | "falsy";
  readonly usesTypeof: boolean;
}

/** One of the conditions that must all hold: `node` is truthy, or falsy if `negated`. */
export interface Term {
  readonly kind: "term";
  readonly node: TSESTree.Node;
  readonly negated: boolean;
  readonly check: Check | undefined;
}

/** Splits "the test holds", or "the test fails" if `negated`, into terms in evaluation order. */
export function termsOf(source: Source, test: TSESTree.Node, negated: boolean): Term[] {
  const terms: Term[] = [];
  const pending: [TSESTree.Node, boolean][] = [[test, negated]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, negated] = next;
    if (node.type === "UnaryExpression" && node.operator === "!") {
      pending.push([node.argument, !negated]);
    } else if (node.type === "LogicalExpression" && node.operator === (negated ? "||" : "&&")) {
      pending.push([node.right, negated], [node.left, negated]);
    } else {
      terms.push({ kind: "term", node, negated, check: checkOf(source, node, negated) });
    }
  }
  return terms;
}

/** The terms of a test, read so that they hold when the tested values are present. */
export function presenceTermsOf(
  source: Source,
  test: TSESTree.Node,
): { terms: Term[]; negated: boolean } {
  const holds = termsOf(source, test, false);
  const fails = termsOf(source, test, true);
  const checksIn = (terms: Term[]): number => terms.filter((term) => term.check).length;
  const negated = checksIn(fails) > checksIn(holds);
  return { terms: negated ? fails : holds, negated };
}

function checkOf(source: Source, node: TSESTree.Node, negated: boolean): Check | undefined {
  if (node.type !== "BinaryExpression") {
    return !negated && mayHoldValue(node)
      ? { subject: node, rejects: "falsy", usesTypeof: false }
      : undefined;
  }
  const comparison = nullComparisonOf(source, node);
  if (comparison?.isEqual !== negated) return undefined;
  const { value, absent, usesTypeof } = comparison;
  return { subject: value, rejects: absent, usesTypeof };
}

/** A call in a test is a predicate, unless it is named like a getter. */
function mayHoldValue(node: TSESTree.Node): boolean {
  if (node.type === "ChainExpression") return mayHoldValue(node.expression);
  return node.type === "Identifier" || node.type === "MemberExpression" || isGetterCall(node);
}

/** `getCity()` or `address.getCity()`. */
export function isGetterCall(node: TSESTree.Node): boolean {
  if (node.type !== "CallExpression" || node.arguments.length > 0) return false;
  const { callee } = node;
  const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  return name.type === "Identifier" && /^get[A-Z]/.test(name.name);
}
