import type { TSESTree } from "@typescript-eslint/utils";
import { bundled } from "../../../analysis/libraries/rows/bundled.js";
import { shapeOf } from "../../../analysis/recognition/shapes.js";
import { doubt, refuse } from "../../../analysis/safety/gate.js";
import { fitsTypeOf, isBoolean, takesExpectedType } from "../../../analysis/safety/inference.js";
import { requireLiteralsKept } from "../../../analysis/safety/literals.js";
import type { Source, TextEdit } from "../../../analysis/source.js";
import { variableOf } from "../../../analysis/syntax/bindings.js";
import { codeStartFrom } from "../../../analysis/syntax/comments.js";
import type { Term } from "../../../analysis/syntax/conditions.js";
import {
  Precedence,
  rangeWithParentheses,
  type Slot,
} from "../../../analysis/syntax/parentheses.js";
import type { Snippet } from "../../../analysis/syntax/snippets.js";
import { descendantsOf } from "../../../analysis/syntax/walk.js";
import { absenceOfType, typeOf } from "../../../analysis/types/absence.js";
import { isTypeChecked } from "../../../analysis/types/checked-javascript.js";
import { possibleValuesOf } from "../../../analysis/types/reliable.js";
import { filter, fromNullable, mapNullable } from "../../chains/adapt.js";
import { freeNameIn } from "../../chains/callbacks.js";
import type { Draft } from "../../chains/draft.js";
import { type Chain, followedBy, type Step } from "../../chains/print.js";
import type { Context } from "../context.js";
import { inlinableUseOf, withConstantMapped } from "../proof/constants.js";
import { requireRemovable, requireSameValue, usesOf } from "../proof/uses.js";
import type { Condition } from "../reading/clauses.js";
import { codeOf, isTruthinessFilter, type Link, newLink } from "../reading/links.js";
import { parameterFor } from "./parameter.js";

export interface Use {
  /** The code that runs with the last value, once all tests have passed. */
  readonly code: readonly TSESTree.Node[];
  /** True if the last link's variable is still declared after the rewrite. */
  readonly keepsLastVariable?: boolean;
}

/** The chain that is present exactly when all the links' tests pass, and holds the last value. */
export function chainOf(context: Context, draft: Draft, tested: readonly Link[], use: Use): Chain {
  const { source } = draft;
  const links = tested.flatMap((link, index) =>
    withConstantMapped(source, link, tested[index - 1]),
  );
  const steps: Step[] = [];
  const codeAfter = (index: number): Use["code"] => {
    const next = links[index + 1];
    return next ? codeOf(next) : use.code;
  };
  // `address` need not outlive its link to be read in `address.city`, which a parameter replaces.
  const replaced = links.map((link, index) => [
    ...usesOf(source, link, codeAfter(index)),
    ...(link.tried ?? []).flatMap((it) => usesOf(source, it.link, [it.delivered])),
  ]);

  for (const [index, link] of links.entries()) {
    const next = links[index + 1];
    const upToHere = links.slice(0, index + 1);
    const code = codeAfter(index);
    const gone = replaced.slice(index).flat();
    requireSameValue(context, link, code);
    if (next ?? !use.keepsLastVariable) requireRemovable(source, link, gone);
    requireHoldable(draft, link);
    if (link.via) {
      requireRemovable(source, newLink(source, link.via.id, link.via), [
        link.expression,
        link.subject,
        ...gone,
      ]);
    }
    for (const { link: earlier, delivered } of link.tried ?? []) {
      requireSameValue(context, earlier, [delivered]);
      requireRemovable(source, earlier, gone);
      requireHoldable(draft, earlier);
      if (isTypeChecked(source) && !fitsTypeOf(source, earlier.subject, link.subject, "both"))
        doubt("inference");
    }
    if (link.filters.length > 0) steps.push(filterOf(draft, upToHere, link));
    if (next) {
      const { name, edits } = parameterFor(draft, upToHere, code);
      const callback = { parameter: name, body: valueOf(draft, next, "arrowBody", edits) };
      // A comment above `if (size && size > 9)` is about the filter, which follows.
      const isFiltered = next.declaration && next.filters.some((it) => !next.checks.includes(it));
      const until = ((!isFiltered && next.checks.at(-1)?.node) || next.expression).range[1];
      const mapped = mapNullable(draft, callback, next.tried ? undefined : next.subject);
      steps.push(...mapped.map((it) => ({ ...it, until })));
    }
  }
  const first = links[0] ?? refuse("unrelated");
  return followedBy(
    fromNullable(draft, valueOf(draft, first, "argument", []), first.subject),
    ...steps,
  );
}

/** The code that gives the link's value. */
function valueOf(draft: Draft, link: Link, slot: Slot, edits: readonly TextEdit[]): Snippet {
  const { via, tried, ...own } = link;
  if (tried) {
    const all = [...tried.map((it) => it.link), own];
    const operator = all.some(({ filters }) => filters.length > 0) ? " || " : " ?? ";
    const operands = all.map((it) => valueOf(draft, it, "unaryOperand", edits));
    return (indent) => operands.map((operand) => operand(indent)).join(operator);
  }
  const use = via && inlinableUseOf(draft.source, via, link);
  if (via && use) {
    const constant = valueOf(draft, newLink(draft.source, via.id, via), "argument", edits);
    return valueOf(draft, own, slot, [...edits, { range: use.range, text: constant("") }]);
  }
  const property = link.declaration?.property;
  if (property === undefined) return draft.expression(link.expression, slot, edits);
  const owner = draft.expression(link.expression, "receiver", edits);
  return (indent) => `${owner(indent)}.${property}`;
}

/** Refuses unless an Option of the link's value has the type that the code gave the value. */
function requireHoldable(
  { source, library }: Draft,
  { subject, expression, declaration }: Link,
): void {
  if (shapeOf(source, subject).library) refuse("nested-option");
  if (!isTypeChecked(source)) return;
  requireLiteralsKept(source, expression);
  if (declaration?.id.typeAnnotation) {
    const isSame =
      fitsTypeOf(source, subject, expression, "both") &&
      fitsTypeOf(source, expression, subject, "both");
    // Under `noUnusedLocals`, the annotation may be all that keeps an import or a type in use.
    const isLastUse = [...descendantsOf(declaration.id.typeAnnotation)].some(
      (node) => variableOf(source, node)?.references.length === 1,
    );
    if (!isSame || isLastUse || takesExpectedType(source, expression) || isAny(source, expression))
      doubt("inference");
  }
  const { types } = source;
  const type = types && !library.widens?.length ? typeOf(types, subject) : undefined;
  // These libraries' signatures do not take null out of `unknown` or of a type parameter.
  if (types && type && absenceOfType(types, type) === "unknown" && !isAny(source, subject))
    doubt("library");
}

function isAny({ types }: Source, node: TSESTree.Node): boolean {
  return Boolean(types && (typeOf(types, node)?.flags ?? 0) & types.ts.TypeFlags.Any);
}

/** Whether "" is the only falsy value that the link can hold. */
function isText(source: Source, { subject, tried = [] }: Link): boolean {
  const { types } = source;
  const type = possibleValuesOf(source, subject)?.type;
  return (
    types !== undefined &&
    type !== undefined &&
    types.checker.getNonNullableType(type) === types.checker.getStringType() &&
    tried.every(({ link }) => isText(source, link))
  );
}

/** One `filter` for all of a link's conditions, so that each still narrows the next. */
function filterOf(draft: Draft, links: readonly Link[], link: Link): Step {
  const { source } = draft;
  const { newline, indent: unit, quote } = draft.style;
  const { filters } = link;
  const code = filters.map(({ node }) => node);
  const tested = [...links.slice(0, -1), { ...link, filters: [] }];
  const { name, edits } = parameterFor(draft, links, code, { tested });
  const slot: Slot = filters.length > 1 ? { leftOf: Precedence["&&"] } : "arrowBody";
  const testsText = (term: Condition): boolean =>
    isTruthinessFilter(link, term) && isText(source, link);
  const parts = filters.map((term): Snippet =>
    testsText(term) ? () => `${name} !== ${quote}${quote}` : conditionOf(draft, term, slot, edits),
  );
  const isBroken = /[\n\r]/.test(source.text.slice(code[0]?.range[1], code.at(-1)?.range[0]));
  const condition: Snippet = (indent) =>
    parts.map((part) => part(indent)).join(isBroken ? ` &&${newline}${indent}${unit}` : " && ");
  const needsBoolean =
    draft.library !== bundled &&
    isTypeChecked(source) &&
    !filters.every((it) => it.negated || testsText(it) || isBoolean(source, it.node));
  const body: Snippet = needsBoolean ? (indent) => `!!(${condition(indent)})` : condition;
  const spareName = freeNameIn(draft, code, [], ["value"]);
  return { ...filter(draft, { parameter: name, body }, spareName), until: code.at(-1)?.range[1] };
}

function conditionOf(
  draft: Draft,
  { node, negated }: Term,
  slot: Slot,
  edits: readonly TextEdit[],
): Snippet {
  if (!negated) return draft.expression(node, slot, edits);
  const { source } = draft;
  if (node.type === "BinaryExpression" && /^[=!]==?$/.test(node.operator)) {
    const at = codeStartFrom(source, rangeWithParentheses(source, node.left)[1]);
    const flip: TextEdit = { range: [at, at + 1], text: node.operator.startsWith("!") ? "=" : "!" };
    return draft.expression(node, slot, [...edits, flip]);
  }
  const operand = draft.expression(node, "unaryOperand", edits);
  return (indent) => `!${operand(indent)}`;
}
