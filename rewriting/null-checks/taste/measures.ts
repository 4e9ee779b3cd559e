import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../../../analysis/source.js";
import { prefixesOf } from "../../../analysis/syntax/values.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { isWriteTarget } from "../../../analysis/syntax/writes.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import { type Outcome, thrownBy } from "../../chains/outcomes.js";
import { deliveredBy } from "../patterns/alternatives.js";
import type { Reading } from "../patterns/fork.js";
import { type Link, mentionsAny, optionalReadsIn } from "../reading/links.js";

// What the judges of taste ask about a site and its code.

/** The most lines of code in one step of a chain. */
const LONGEST_STEP = 4;
const READ = /^(Identifier|(Member|This)Expression)$/;

export function isLong(source: Source, code: Outcome, longest = LONGEST_STEP): boolean {
  const text = source.text.slice(code[0]?.range[0] ?? 0, code.at(-1)?.range[1] ?? 0);
  return text.split("\n").length > longest;
}

export function writesAnything(code: Outcome): boolean {
  return code.some((root) => [...descendantsOf(root)].some(isWriteTarget));
}

export function holdsBlock(code: Outcome): boolean {
  return code.some((root) =>
    [...descendantsOf(root)].some(({ type }) => type === "BlockStatement"),
  );
}

/** One `if` or ternary, and no declaration that the chain would take in. */
export function isFlat({ depth, tested }: Reading): boolean {
  return depth === 1 && tested.every(({ declaration }) => !declaration);
}

/** Whether the site is one check of a value that is at hand anyway, as `this.user` is. */
export function isSingleRead({ tested: [link, another] }: Reading): boolean {
  if (!link || another) return false;
  const isComputed = prefixesOf(link.expression).some(({ type }) => !READ.test(type));
  return !link.declaration || !(isComputed || optionalReadsIn(link).length > 0);
}

/** Whether the value, or a part of it, is an argument in `code`: no `?.` can do that. */
export function passesValue(source: Source, code: TSESTree.Node, link: Link): boolean {
  return [...descendantsOf(code)].some(
    (node) =>
      (node.type === "CallExpression" || node.type === "NewExpression") &&
      mentionsAny(source, node.arguments, [link]),
  );
}

/** Whether a failed check only gives null or undefined. */
export function hasNoDefault(source: Source, { failure }: Reading): boolean {
  const fallback = deliveredBy(failure);
  return fallback ? absenceOf(source, fallback) === "always" : !thrownBy(failure);
}
