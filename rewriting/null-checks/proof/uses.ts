import type { TSESTree } from "@typescript-eslint/utils";
import { isConstant, mayChangeBefore } from "../../../analysis/safety/changes.js";
import { refuse } from "../../../analysis/safety/gate.js";
import { type Source, textOf } from "../../../analysis/source.js";
import { reassignmentsOf, variableOf } from "../../../analysis/syntax/bindings.js";
import { isGetterCall } from "../../../analysis/syntax/conditions.js";
import { callOf, withWrappers } from "../../../analysis/syntax/expressions.js";
import { isFunction } from "../../../analysis/syntax/functions.js";
import { namesComponent } from "../../../analysis/syntax/mentions.js";
import { prefixesOf, readsIn } from "../../../analysis/syntax/values.js";
import { contains, descendantsOf } from "../../../analysis/syntax/walk.js";
import { isWriteTarget } from "../../../analysis/syntax/writes.js";
import { isAccessor } from "../../../analysis/types/accessors.js";
import type { Context } from "../context.js";
import type { Declaration } from "../reading/clauses.js";
import type { Link } from "../reading/links.js";

function declarationsOf({ declaration, aliases }: Link): Declaration[] {
  return declaration ? [declaration, ...aliases] : aliases;
}

function codeAfterCheck(link: Link, code: readonly TSESTree.Node[]): TSESTree.Node[] {
  return [
    ...[...link.checks.slice(1), ...link.filters].map(({ node }) => node),
    ...link.aliases.map(({ init }) => init),
    ...code,
  ];
}

/** The reads of the link's value after its first check: in its further tests, and in `code`. */
export function usesOf(
  source: Source,
  link: Link,
  code: readonly TSESTree.Node[],
): TSESTree.Node[] {
  return readsIn(source, codeAfterCheck(link, code), link.paths);
}

/**
 * Refuses unless a callback's parameter can stand for each read of the link's value in its own
 * further tests and in `code`, which runs after them.
 */
export function requireSameValue(
  context: Context,
  link: Link,
  code: readonly TSESTree.Node[],
): void {
  const { source } = context;
  const later = codeAfterCheck(link, code);
  const names = new Set(declarationsOf(link).map(({ id }) => variableOf(source, id)));
  const uses = usesOf(source, link, code);
  if (uses.some(isWriteTarget)) refuse("changed");
  if (uses.some(losesReceiver)) refuse("receiver");

  const rereads = uses.filter((use) => !names.has(variableOf(source, use)));
  if (rereads.length > 0) {
    requireRepeatable(context, link.subject);
    if (mayChangeBefore(source, link.subject, later, rereads, context.options.assumePureGetters))
      refuse("changed");
    if (rereads.some((use) => !isSpelledAlike(source, use, link.subject))) refuse("inference");
  }
  const isDeferred = (use: TSESTree.Node): boolean => runsLater(use, link.subject);
  if (uses.some((use) => isDeferred(use) && !isConstant(source, use))) refuse("changed");
}

function losesReceiver(use: TSESTree.Node): boolean {
  if (use.type !== "MemberExpression") return false;
  const outer = withWrappers(use);
  const isTag = outer.parent?.type === "TaggedTemplateExpression" && outer.parent.tag === outer;
  return isTag || callOf(use) !== undefined;
}

/** Whether the use lies in a function or a class that does not also hold the test. */
function runsLater(use: TSESTree.Node, test: TSESTree.Node): boolean {
  for (let node = use.parent; node && !contains(node, test); node = node.parent) {
    if (isFunction(node) || node.type === "ClassBody") return true;
  }
  return false;
}

function requireRepeatable({ source, options }: Context, expression: TSESTree.Node): void {
  for (const node of descendantsOf(expression)) {
    if (node.type === "CallExpression" && !(options.assumePureGetters && isGetterCall(node))) {
      refuse("repeated-call");
    }
    if (node.type === "MemberExpression" && isAccessor(source, node, "get")) refuse("getter");
  }
}

/** Paths ignore casts, and do not tell `a.#b` from `a["#b"]`. */
function isSpelledAlike(source: Source, use: TSESTree.Node, subject: TSESTree.Node): boolean {
  const marksOf = (root: TSESTree.Node): string =>
    [...descendantsOf(root)]
      .filter(({ type }) => /^(TSAsExpression|TSTypeAssertion|PrivateIdentifier)$/.test(type))
      .map((node) => textOf(source, node))
      .join();
  return marksOf(use) === marksOf(subject);
}

/** Refuses unless the variables that the link declares are read only in the `replaced` nodes. */
export function requireRemovable(
  source: Source,
  link: Link,
  replaced: readonly TSESTree.Node[],
): void {
  const allowed = [link.subject, ...replaced];
  for (const { id, node } of declarationsOf(link)) {
    const variable = variableOf(source, id);
    if (!variable || variable.defs.length > 1) refuse("hoisting");
    if (variable.scope.type === "global") refuse("hoisting");
    if (reassignmentsOf(variable).length > 0) refuse("changed");
    for (const { identifier } of variable.references) {
      if (!contains(id, identifier) && !allowed.some((part) => contains(part, identifier))) {
        refuse(node.kind === "var" ? "hoisting" : "earlier-value");
      }
    }
  }
}

/** Not every scope analysis sees the variable in `<user.Avatar />`, and no path does. */
export function requireNoJsxTags(links: readonly Link[], code: readonly TSESTree.Node[]): void {
  const roots = links.flatMap((link) => [
    prefixesOf(link.subject).at(-1),
    ...link.aliases.map(({ id }) => id),
  ]);
  const names = new Set(roots.map((root) => (root?.type === "Identifier" ? root.name : "this")));
  for (const node of code.flatMap((root) => [...descendantsOf(root)])) {
    if (node.type === "JSXIdentifier" && namesComponent(node) && names.has(node.name)) {
      refuse("receiver");
    }
  }
}
