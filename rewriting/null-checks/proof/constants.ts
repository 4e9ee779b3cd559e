import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../../analysis/recognition/linted-file.js";
import { mayChangeBefore } from "../../../analysis/safety/changes.js";
import { refuse } from "../../../analysis/safety/gate.js";
import { isHarmless, readsThroughGetter } from "../../../analysis/safety/harmless.js";
import { isInert } from "../../../analysis/safety/inert.js";
import { namesIn, wouldShadow } from "../../../analysis/safety/names.js";
import { textOf } from "../../../analysis/source.js";
import { variableOf } from "../../../analysis/syntax/bindings.js";
import { indentAt, styleOf } from "../../../analysis/syntax/code-style.js";
import { dropsComment } from "../../../analysis/syntax/comments.js";
import { covers, type Range } from "../../../analysis/syntax/ranges.js";
import { readsIn } from "../../../analysis/syntax/values.js";
import { childrenOf, descendantsOf } from "../../../analysis/syntax/walk.js";
import { absenceOf } from "../../../analysis/types/reliable.js";
import type { Replacement } from "../../chains/draft.js";
import { isOneLine } from "../../chains/print.js";
import type { Declaration } from "../reading/clauses.js";
import { codeOf, type Link, mentionsAny, newLink } from "../reading/links.js";
import { requireNoNarrowingIn } from "./lost-narrowing.js";

// A constant that is declared between two checks, and not tested, has to go somewhere: into the
// step that uses it, into a step of its own, or above the chain.

const PLAIN_READ =
  /^(Identifier|PrivateIdentifier|Literal|Template(Literal|Element)|(Binary|Member|This)Expression)$/;

function onlyReads(source: LintedFile, root: TSESTree.Node): boolean {
  return (
    [...descendantsOf(root)].every(({ type }) => PLAIN_READ.test(type)) &&
    !readsThroughGetter(source, root)
  );
}

/**
 * The `key` of `rows.get(key)` or `rows[key]`, if the `user.id` of `const key = user.id` can take its
 * place. All that it is then evaluated after must be a plain read.
 */
export function inlinableUseOf(
  source: LintedFile,
  constant: Declaration,
  { expression }: Link,
): TSESTree.Node | undefined {
  const { paths } = newLink(source, constant.id);
  const [use, another] = readsIn(source, [expression], paths);
  const isOperand =
    expression.type === "CallExpression"
      ? expression.arguments.some((argument) => argument === use)
      : expression.type === "MemberExpression" && expression.property === use;
  const isPlain =
    !constant.id.typeAnnotation &&
    isOneLine(textOf(source, constant.init)) &&
    [constant.init, ...childrenOf(expression)].every((part) => onlyReads(source, part));
  return isOperand && !another && isPlain ? use : undefined;
}

/** The link, after one for the constant that leads to it, unless that constant can be inlined. */
export function withConstantMapped(source: LintedFile, link: Link, before?: Link): Link[] {
  const { via } = link;
  if (!via || inlinableUseOf(source, via, link)) return [link];
  const own = newLink(source, via.id, via);
  // `map` would drop an absent constant, which the code passed on.
  const value = via.property === undefined ? via.init : via.id;
  if (absenceOf(source, value) !== "never" || !mentionsAny(source, [link.expression], [own]))
    refuse("unrelated");
  if (before && mentionsAny(source, [link.expression], [before])) refuse("earlier-value");
  return [own, { ...link, via: undefined }];
}

/** Refuses unless the constant means the same above `first`, the statement that the site starts with. */
function requireHoistable(
  source: LintedFile,
  { node, id, init, property }: Declaration,
  first: TSESTree.Node,
  links: readonly Link[],
): void {
  const variable = variableOf(source, id);
  const block = first.parent;
  if (!variable || !block || node.kind !== "const" || property !== undefined) refuse("unrelated");
  const passed: Range = [first.range[0], node.range[0]];
  const hoisted = links.flatMap((link) => link.hoisted ?? []).map((it) => it.id);
  const isLeftBehind = (name: TSESTree.Node): boolean =>
    variableOf(source, name)?.identifiers.some(
      (it) => covers(passed, it.range) && !hoisted.includes(it),
    ) ?? false;
  const earlier = links
    .flatMap((link) => [...codeOf(link), ...link.filters.map((it) => it.node)])
    .filter(({ range }) => covers(passed, range));
  const isSame =
    isInert(source, init) ||
    (isHarmless(source, init) && !mayChangeBefore(source, init, earlier, [init]));
  if (!isSame || [...descendantsOf(init)].some(isLeftBehind)) refuse("unrelated");
  if (dropsComment(source, node.range) || !isOneLine(textOf(source, node))) refuse("clumsy");
  requireNoNarrowingIn(source, links, [init]);

  const mentions: TSESTree.Node[] = variable.references.map(({ identifier }) => identifier);
  if (mentions.some(({ range }) => range[0] < node.range[0])) refuse("hoisting");
  if (node.parent === block) return;
  const isTaken =
    wouldShadow(source, id.name, first) ||
    namesIn([block], (it) => mentions.includes(it)).has(id.name);
  if (block.type !== "BlockStatement" || isTaken) refuse("hoisting");
}

/** The edit, after the constants that stood among its checks and use none of their values. */
export function withConstantsAbove(
  source: LintedFile,
  edit: Replacement,
  first: TSESTree.Node,
  links: readonly Link[],
): Replacement {
  const constants = links.flatMap(({ hoisted = [] }) => hoisted);
  if (constants.length === 0) return edit;
  for (const constant of constants) requireHoistable(source, constant, first, links);
  const lineBreak = styleOf(source).newline + indentAt(source.text, edit.range[0]);
  const lines = [...constants.map(({ node }) => textOf(source, node)), edit.text];
  return { ...edit, text: lines.join(lineBreak) };
}
