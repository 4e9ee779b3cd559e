import type { TSESTree } from "@typescript-eslint/utils";
import type { Source } from "../../../analysis/source.js";
import type { Term } from "../../../analysis/syntax/conditions.js";
import type { Path } from "../../../analysis/syntax/paths.js";
import { prefixesOf, readsIn, valuePathOf } from "../../../analysis/syntax/values.js";
import type { Clause, Condition, Declaration } from "./clauses.js";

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
  readonly checks: Condition[];
  readonly filters: Condition[];
  /** An untested constant between the link before and this one: `const key = user.id`. */
  readonly via?: Declaration | undefined;
  /** On the first link: constants among the checks that use none of their values. */
  readonly hoisted?: readonly Declaration[];
  /** In a nested fallback ladder, the values that are tried before this one. */
  readonly tried?: readonly { readonly link: Link; readonly delivered: TSESTree.Node }[];
}

export interface Linked {
  readonly links: readonly Link[];
  /** False if some clause is neither a link nor about one. */
  readonly isWhole: boolean;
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

/** Whether the code reads the value of one of the links. */
export function mentionsAny(
  source: Source,
  code: readonly TSESTree.Node[],
  links: readonly Link[],
): boolean {
  const paths = new Set<Path>(links.flatMap((link) => [...link.paths]));
  return readsIn(source, code, paths).length > 0;
}

/** All that is evaluated to get the link's value from the one before, in order. */
export function codeOf({ via, tried = [], expression }: Link): TSESTree.Node[] {
  return [...(via ? [via.init] : []), ...tried.map(({ link }) => link.expression), expression];
}

/** The `a?.b` and `a?.b?.c` of `a?.b?.c`: each is a check of its own. */
export function optionalReadsIn({ expression }: Link): TSESTree.Node[] {
  return prefixesOf(expression).filter((part) => "optional" in part && part.optional);
}

/** Whether a truthiness test of the link's value is kept as a filter, for the sake of 0 and "". */
export function isTruthinessFilter(link: Link, condition: Condition): boolean {
  return condition.check?.rejects === "falsy" && link.checks.includes(condition);
}

/** Whether the expression is the link's value and nothing more: no cast, no further read. */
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

/** Strings the clauses into links, each from the one before. Checks past `limit` become filters. */
export function linksOf(source: Source, clauses: readonly Clause[], limit = Infinity): Linked {
  let links: Link[] = [];
  let isWhole = true;
  let hasFlag = false;
  let pending: Declaration[] = [];
  const hoisted: Declaration[] = [];
  const isAbout = (link: Link, node: TSESTree.Node): boolean => mentionsAny(source, [node], [link]);
  const isDeclaredBy = ({ id }: Declaration, node: TSESTree.Node | undefined): boolean =>
    node !== undefined && valuePathOf(source, node) === valuePathOf(source, id);

  // In `ready && a && a.b`, the chain starts at `a`.
  const startsChain = (term: Term): boolean => {
    const next = clauses[clauses.indexOf(term) + 1];
    return (
      links.length < 2 &&
      Boolean(term.check && next && isAbout(newLink(source, term.check.subject), next.node))
    );
  };

  // In `a && a.ready && a.b`, the chain goes on from `a`.
  const isPassedBy = (term: Term, link: Link, last: Link): boolean => {
    if (term.check?.rejects !== "falsy" || link.declaration) return false;
    const next = clauses[clauses.indexOf(term) + 1];
    const value = next?.kind === "declaration" ? next.init : next?.check?.subject;
    return value !== undefined && isAbout(last, value) && !isAbout(link, value);
  };

  for (const clause of clauses) {
    const last = links.at(-1);
    if (clause.kind === "declaration") {
      if (!last || !addAlias(source, last, clause)) pending.push(clause);
      continue;
    }
    const subject = clause.check?.subject;
    const declaration = pending.find((it) => isDeclaredBy(it, subject));
    const isDeclared = declaration !== undefined;
    const untested = pending.filter((it) => it !== declaration);
    const [via, another] = untested.filter(({ init }) => mentionsAny(source, [init], links));
    hoisted.push(...untested.filter((it) => it !== via));
    const link = subject && { ...newLink(source, subject, declaration), via };
    const isInOrder = via && link && via.node.range[1] <= link.expression.range[0];
    if (another || (untested.length > 0 && !last) || (via && !isInOrder)) isWhole = false;
    pending = [];
    const follows = (it: Link, before: Link): boolean =>
      mentionsAny(source, codeOf(it), [before]) && !isPassedBy(clause, it, before);
    const ownFilters = clause.isTypeTest ? [clause] : [];

    if (subject && last && isValueOf(source, last, subject)) {
      if (last.filters.length > 0) {
        last.filters.push(clause);
      } else {
        last.checks.push(clause);
        last.filters.push(...ownFilters);
      }
    } else if (link && (!last || (links.length < limit && follows(link, last)))) {
      link.checks.push(clause);
      link.filters.push(...ownFilters);
      links.push(link);
    } else if (last && !isDeclared && isAbout(last, clause.node)) {
      last.filters.push(clause);
    } else if (
      last &&
      !isDeclared &&
      isFlag(clause) &&
      !startsChain(clause) &&
      !links.some((earlier) => isAbout(earlier, clause.node))
    ) {
      last.filters.push(clause);
      hasFlag = true;
    } else {
      isWhole = false;
      // A chain may still start here, and is then worth a word of explanation.
      if (link && links.length < 2) links = [{ ...link, checks: [clause] }];
    }
    if (via && links.at(-1) !== link) isWhole = false;
  }
  if (links[0] && hoisted.length > 0) links[0] = { ...links[0], hoisted };
  return { links, isWhole: isWhole && pending.length === 0 && !(hasFlag && links.length < 2) };
}
