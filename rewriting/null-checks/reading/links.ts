import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../../../analysis/source.js";
import type { Term } from "../../../analysis/syntax/conditions.js";
import type { Path } from "../../../analysis/syntax/paths.js";
import { readsIn, valuePathOf } from "../../../analysis/syntax/values.js";

/** `const id = init`, or `const { property: id } = init`. */
export interface Declaration {
  readonly kind: "declaration";
  readonly node: TSESTree.VariableDeclaration;
  readonly id: TSESTree.Identifier;
  readonly init: TSESTree.Expression;
  readonly property: string | undefined;
}

export type Step = Term | Declaration;

/** One value of a chain, with the tests that it must pass. */
export interface Link {
  /** What computes the value: the tested expression, or the initialiser of the tested variable. */
  readonly expression: TSESTree.Node;
  readonly subject: TSESTree.Node;
  readonly declaration: Declaration | undefined;
  /** Declarations that only give the value a name. */
  readonly aliases: Declaration[];
  /** The ways in which later code spells the value. */
  readonly paths: Set<Path>;
  /** Usually one; two for `a !== null && a !== undefined`. */
  readonly checks: Term[];
  readonly filters: Term[];
}

export interface Linked {
  readonly links: readonly Link[];
  /** False if some step is neither a link nor about one. */
  readonly isWhole: boolean;
}

export function declarationOf(statement: TSESTree.Node | undefined): Declaration | undefined {
  if (statement?.type !== "VariableDeclaration" || statement.kind.endsWith("using")) {
    return undefined;
  }
  const [{ id, init }, ...others] = statement.declarations;
  if (!init || others.length > 0) return undefined;
  const common = { kind: "declaration", node: statement, init } as const;
  if (id.type === "Identifier") return { ...common, id, property: undefined };
  if (id.type !== "ObjectPattern" || id.properties.length !== 1 || id.typeAnnotation) {
    return undefined;
  }
  const [entry] = id.properties;
  if (entry?.type !== "Property" || entry.computed) return undefined;
  if (entry.key.type !== "Identifier" || entry.value.type !== "Identifier") return undefined;
  return { ...common, id: entry.value, property: entry.key.name };
}

export function newLink(source: Source, subject: TSESTree.Node, declaration?: Declaration): Link {
  const path = valuePathOf(source, subject);
  return {
    expression: declaration?.init ?? subject,
    subject,
    declaration,
    aliases: [],
    paths: new Set(path ? [path] : []),
    checks: [],
    filters: [],
  };
}

/** Whether the expression is the link's value and nothing more: no cast, no further step. */
export function isValueOf(source: Source, link: Link, node: TSESTree.Node): boolean {
  const inner = node.type === "ChainExpression" ? node.expression : node;
  const path = inner.type.startsWith("TS") ? undefined : valuePathOf(source, inner);
  return path !== undefined && link.paths.has(path);
}

/** Takes a declaration that only names the link's value into the link. */
export function addAlias(source: Source, link: Link, declaration: Declaration): boolean {
  const { id, init, property } = declaration;
  const path = valuePathOf(source, id);
  if (!path || property || id.typeAnnotation || !isValueOf(source, link, init)) return false;
  link.aliases.push(declaration);
  link.paths.add(path);
  return true;
}

/** A condition on something else may be a filter, unless it is a null check of its own. */
function isFlag({ check }: Term): boolean {
  return !check || check.rejects === "falsy";
}

/** Strings the steps into links, each from the one before. Checks past `limit` become filters. */
export function linksOf(source: Source, steps: readonly Step[], limit = Infinity): Linked {
  let links: Link[] = [];
  let isWhole = true;
  let hasFlag = false;
  let pending: Declaration | undefined;
  const isAbout = (link: Link, node: TSESTree.Node): boolean =>
    readsIn(source, [node], link.paths).length > 0;

  // In `ready && a && a.b`, the chain starts at `a`.
  const startsChain = (term: Term): boolean => {
    const next = steps[steps.indexOf(term) + 1];
    return (
      links.length < 2 &&
      Boolean(term.check && next && isAbout(newLink(source, term.check.subject), next.node))
    );
  };

  // In `a && a.ready && a.b`, the chain goes on from `a`.
  const isPassedBy = (term: Term, link: Link, last: Link): boolean => {
    if (term.check?.rejects !== "falsy" || link.declaration) return false;
    const next = steps[steps.indexOf(term) + 1];
    const value = next?.kind === "declaration" ? next.init : next?.check?.subject;
    return value !== undefined && isAbout(last, value) && !isAbout(link, value);
  };

  for (const step of steps) {
    const last = links.at(-1);
    if (step.kind === "declaration") {
      if (pending) isWhole = false;
      pending = last && addAlias(source, last, step) ? undefined : step;
      continue;
    }
    const subject = step.check?.subject;
    const isDeclared =
      pending && subject && valuePathOf(source, subject) === valuePathOf(source, pending.id);
    if (pending && !isDeclared) isWhole = false;
    const link = subject && newLink(source, subject, isDeclared ? pending : undefined);
    pending = undefined;

    if (subject && last && last.filters.length === 0 && isValueOf(source, last, subject)) {
      last.checks.push(step);
    } else if (
      link &&
      (!last ||
        (links.length < limit && isAbout(last, link.expression) && !isPassedBy(step, link, last)))
    ) {
      link.checks.push(step);
      links.push(link);
    } else if (last && !isDeclared && isAbout(last, step.node)) {
      last.filters.push(step);
    } else if (
      last &&
      !isDeclared &&
      isFlag(step) &&
      !startsChain(step) &&
      !links.some((earlier) => isAbout(earlier, step.node))
    ) {
      last.filters.push(step);
      hasFlag = true;
    } else {
      isWhole = false;
      // A chain may still start here, and is then worth a word of explanation.
      if (link && links.length < 2) links = [{ ...link, checks: [step] }];
    }
  }
  return { links, isWhole: isWhole && !pending && !(hasFlag && links.length < 2) };
}
