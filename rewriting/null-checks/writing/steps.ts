import type { TSESTree } from "@typescript-eslint/utils";
import { nameOf } from "../../../analysis/libraries/library.js";
import { shapeOf } from "../../../analysis/recognition/shapes.js";
import { codeStartFrom } from "../../../analysis/syntax/comments.js";
import { fitsTypeOf, isBoolean, takesExpectedType } from "../../../analysis/safety/inference.js";
import {
  Precedence,
  rangeWithParentheses,
  type Slot,
} from "../../../analysis/syntax/parentheses.js";
import type { TextEdit } from "../../../analysis/source.js";
import { variableOf } from "../../../analysis/syntax/bindings.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import type { Snippet } from "../../../analysis/syntax/snippets.js";
import { absenceOfType, typeOf } from "../../../analysis/types/absence.js";
import type { Context } from "../context.js";
import { requireRemovable, requireSameValue, usesOf } from "../proof/uses.js";
import type { Link } from "../reading/links.js";
import type { Term } from "../reading/tests.js";
import { refuse } from "../reasons.js";
import { isBundled, widens } from "../targets.js";
import type { Draft } from "./draft.js";
import type { Call, Chain } from "./layout.js";
import { parameterFor } from "./parameter.js";

export interface Use {
  /** The code that runs with the last value, once all tests have passed. */
  readonly code: readonly TSESTree.Node[];
  /** True if the last link's variable is still declared after the rewrite. */
  readonly keepsLastVariable?: boolean;
}

/** The chain that is present exactly when all the links' tests pass, and holds the last value. */
export function chainOf(draft: Draft, links: readonly Link[], use: Use): Chain {
  const { context } = draft;
  const { source, target } = context;
  const step = nameOf(target.library, "mapNullable") ? "mapNullable" : "map";
  const calls: Call[] = [];
  const codeAfter = (index: number): Use["code"] => {
    const next = links[index + 1];
    return next ? [next.expression] : use.code;
  };
  // `address` need not outlive its link to be read in `address.city`, which a parameter replaces.
  const replaced = links.map((link, index) => usesOf(source, link, codeAfter(index)));

  for (const [index, link] of links.entries()) {
    const next = links[index + 1];
    const upToHere = links.slice(0, index + 1);
    const code = codeAfter(index);
    requireSameValue(context, link, code);
    if (next ?? !use.keepsLastVariable) {
      requireRemovable(source, link, replaced.slice(index).flat());
    }
    requireHoldable(context, link);
    if (link.filters.length > 0) calls.push(filterOf(draft, upToHere, link));
    if (next) {
      const { name, edits } = parameterFor(draft, upToHere, code);
      const args = [draft.arrow(name, valueOf(draft, next, "arrowBody", edits))];
      calls.push({ role: step, args, until: next.checks.at(-1)?.node.range[1] });
    }
  }
  return { subject: valueOf(draft, links[0] ?? refuse("unrelated"), "argument", []), calls };
}

function valueOf(draft: Draft, link: Link, slot: Slot, edits: readonly TextEdit[]): Snippet {
  const property = link.declaration?.property;
  if (property === undefined) return draft.expression(link.expression, slot, edits);
  const owner = draft.expression(link.expression, "receiver", edits);
  return (indent) => `${owner(indent)}.${property}`;
}

/** Refuses unless an Option of the link's value has the type that the code gave the value. */
function requireHoldable(context: Context, { subject, expression, declaration }: Link): void {
  const { source, target } = context;
  if (shapeOf(source, subject).library) refuse("nested-option");
  if (!context.isChecked) return;
  if (declaration?.id.typeAnnotation) {
    const isSame =
      fitsTypeOf(source, subject, expression, "both") &&
      fitsTypeOf(source, expression, subject, "both");
    // Under `noUnusedLocals`, the annotation may be all that keeps an import or a type in use.
    const isLastUse = [...descendantsOf(declaration.id.typeAnnotation)].some(
      (node) => variableOf(source, node)?.references.length === 1,
    );
    if (!isSame || isLastUse || takesExpectedType(source, expression) || isAny(context, expression))
      refuse("inference");
  }
  const { types } = source;
  const type = types && !widens(target) ? typeOf(types, subject) : undefined;
  // These libraries' signatures do not take null out of `unknown` or of a type parameter.
  if (types && type && absenceOfType(types, type) === "unknown" && !isAny(context, subject))
    refuse("library");
}

function isAny({ source: { types } }: Context, node: TSESTree.Node): boolean {
  return Boolean(types && (typeOf(types, node)?.flags ?? 0) & types.ts.TypeFlags.Any);
}

/** One `filter` for all of a link's conditions, so that each still narrows the next. */
function filterOf(draft: Draft, links: readonly Link[], link: Link): Call {
  const { context } = draft;
  const { filters } = link;
  const code = filters.map(({ node }) => node);
  const tested = [...links.slice(0, -1), { ...link, filters: [] }];
  const { name, edits } = parameterFor(draft, links, code, { tested });
  const slot: Slot = filters.length > 1 ? { leftOf: Precedence["&&"] } : "arrowBody";
  const parts = filters.map((term) => conditionOf(draft, term, slot, edits));
  const { newline, indent: unit } = context.style;
  const isBroken = /[\n\r]/.test(
    context.source.text.slice(code[0]?.range[1], code.at(-1)?.range[0]),
  );
  const condition: Snippet = (indent) =>
    parts.map((part) => part(indent)).join(isBroken ? ` &&${newline}${indent}${unit}` : " && ");
  const needsBoolean =
    !isBundled(context.target) &&
    context.isChecked &&
    !filters.every(({ node, negated }) => negated || isBoolean(context.source, node));
  const body: Snippet = needsBoolean ? (indent) => `!!(${condition(indent)})` : condition;
  return { role: "filter", args: [draft.arrow(name, body)], until: code.at(-1)?.range[1] };
}

function conditionOf(
  draft: Draft,
  { node, negated }: Term,
  slot: Slot,
  edits: readonly TextEdit[],
): Snippet {
  if (!negated) return draft.expression(node, slot, edits);
  const { source } = draft.context;
  if (node.type === "BinaryExpression" && /^[=!]==?$/.test(node.operator)) {
    const at = codeStartFrom(source, rangeWithParentheses(source, node.left)[1]);
    const flip: TextEdit = { range: [at, at + 1], text: node.operator.startsWith("!") ? "=" : "!" };
    return draft.expression(node, slot, [...edits, flip]);
  }
  const operand = draft.expression(node, "unaryOperand", edits);
  return (indent) => `!${operand(indent)}`;
}
