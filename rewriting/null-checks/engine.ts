import { isAbsolute } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { importGraphFrom } from "../../analysis/libraries/import-graph.js";
import type { Library } from "../../analysis/libraries/library.js";
import { EJECTED_MARK } from "../../analysis/libraries/rows/bundled.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { touchesDynamicScope } from "../../analysis/safety/dynamic-scope.js";
import { type Accepted, judge } from "../../analysis/safety/gate.js";
import type { Reason } from "../../analysis/safety/reasons.js";
import { runsFromSourceText } from "../../analysis/safety/serialised.js";
import type { TextEdit } from "../../analysis/source.js";
import { covers, firstIndexFrom, type Range } from "../../analysis/syntax/ranges.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import type { Replacement } from "../chains/draft.js";
import { importEdits } from "../chains/imports.js";
import { libraryNamed } from "../chains/target.js";
import type { Context, RewriteOptions } from "./context.js";
import { booleanSitesAt } from "./patterns/booleans.js";
import { ladderSiteAt } from "./patterns/ladders.js";
import { lookUpSiteAt } from "./patterns/look-ups.js";
import { refillSiteAt } from "./patterns/refills.js";
import type { Site } from "./patterns/site.js";
import { type Head, headAt } from "./reading/heads.js";

export interface Rewrite {
  /** The site's first check. */
  readonly node: TSESTree.Node;
  readonly edit: Replacement;
}

export interface Refusal {
  readonly node: TSESTree.Node;
  readonly reason: Reason;
}

export interface Findings {
  /** No two overlap. A site inside a rewritten one is found once that edit has been made. */
  readonly rewrites: readonly Rewrite[];
  readonly refusals: readonly Refusal[];
  /** Add what any of the rewrites needs, and the file does not import yet. */
  readonly importEdits: readonly TextEdit[];
}

/** Finds the linked null checks of a file, and for each either a chain or the reason for none. */
export function findRewrites(source: LintedFile, options: RewriteOptions): Findings {
  if (EJECTED_MARK.test(source.text)) return { rewrites: [], refusals: [], importEdits: [] };
  const context = contextOf(source, options);
  const rewrites: Rewrite[] = [];
  const refused: (Refusal & Pick<Site, "checks">)[] = [];
  const rewritten = new Set<TSESTree.Node>();
  const givenUp = new Set<TSESTree.Node>();
  // An `if` or a ternary is read when the walk meets the declaration of its first value.
  const readEarly = new Set<TSESTree.Node>();
  // The walk is in source order, so only the latest edits can lie ahead of it.
  let ahead: TextEdit[] = [];
  let passed = 0;
  const isTaken = (node: TSESTree.Node): boolean =>
    ahead.some(({ range }) => covers(range, node.range));

  const holdsTest = testFinderOf(source.text);

  for (const node of descendantsOf(source.ast, (parent) => holdsTest(parent) && !isTaken(parent))) {
    if (ahead.length > 0) {
      for (const { range } of ahead)
        if (range[1] <= node.range[0]) passed = Math.max(passed, range[1]);
      ahead = ahead.filter(({ range }) => range[1] > node.range[0]);
      if (isTaken(node)) continue;
    }
    const head = headAt(source, node);
    const start = head?.branching ?? node;
    const test =
      start.type === "IfStatement" || start.type === "ConditionalExpression" ? start.test : start;
    if (givenUp.has(test) || readEarly.has(start)) continue;
    if (head) readEarly.add(start);
    for (const { checks, attempts } of sitesAt(context, start, head)) {
      const [first = node] = checks;
      if (givenUp.has(first) || isTaken(first)) continue;
      const verdict = options.rejects?.(first.range)
        ? "compiler"
        : verdictOn(context, first, attempts);
      if (typeof verdict === "string") {
        refused.push({ node: first, reason: verdict, checks });
        if (verdict === "too-long") for (const check of checks) givenUp.add(check);
      } else if (
        verdict.result.range[0] >= passed &&
        !ahead.some(({ range }) => overlap(range, verdict.result.range)) &&
        !implementsOption(context)
      ) {
        rewrites.push({ node: first, edit: verdict.result });
        ahead.push(verdict.result);
        for (const check of checks) rewritten.add(check);
      }
    }
  }

  // The same checks are met again as the tail of a ladder, or as the test of an `if`.
  const counted = new Set(rewritten);
  const refusals = refused.filter(({ checks }) => {
    const isNew = !checks.some((check) => counted.has(check));
    for (const check of checks) counted.add(check);
    return isNew;
  });
  const imports = rewrites.flatMap(({ edit }) => edit.imports);
  return { rewrites, refusals, importEdits: importEdits(source, imports) };
}

/** Option cannot be written in terms of itself, nor can a helper that its file imports. */
function implementsOption({ source: { path }, options, library }: Context): boolean {
  const home = options.runtime ?? library.home?.path;
  return home !== undefined && isAbsolute(home) && importGraphFrom(home).files.has(path);
}

/** Tells from the text whether a node may hold a site, which spares the walk most of the tree. */
function testFinderOf(text: string): (node: TSESTree.Node) => boolean {
  const tests = Array.from(text.matchAll(/\bif\b|\?|&&|\|\|/g), ({ index }) => ({
    range: [index, index] as const,
  }));
  return ({ range }) => (tests[firstIndexFrom(tests, range[0])]?.range[0] ?? Infinity) < range[1];
}

function overlap([start, end]: Range, other: Range): boolean {
  return start < other[1] && other[0] < end;
}

function sitesAt(context: Context, node: TSESTree.Node, head: Head | undefined): Site[] {
  switch (node.type) {
    case "IfStatement": {
      const ladder = refillSiteAt(context, node) ?? ladderSiteAt(context, node, head);
      const lookUps = head && lookUpSiteAt(context, head);
      // Guards that all throw the same error make one chain, and others a declaration each.
      const sites = lookUps?.throwsAlike ? [ladder, lookUps] : [lookUps, ladder];
      return sites.filter((site) => site !== undefined);
    }
    case "ConditionalExpression":
      return [ladderSiteAt(context, node, head) ?? []].flat();
    case "LogicalExpression":
      return booleanSitesAt(context, node);
    default:
      return [];
  }
}

function verdictOn(
  context: Context,
  node: TSESTree.Node,
  attempts: Site["attempts"],
): Accepted<Replacement> | Reason {
  const { source, options } = context;
  // No pattern applies where one side returns and the other goes on.
  const verdict = judge(attempts, () => Boolean(options.isConfirmed)) ?? "jump";
  if (typeof verdict === "string") return verdict;
  if (touchesDynamicScope(source, verdict.result.range)) return "eval";
  return runsFromSourceText(source, node) ? "serialised" : verdict;
}

function contextOf(source: LintedFile, options: RewriteOptions): Context {
  let library: Library | undefined;
  return {
    source,
    options,
    get library() {
      return (library ??= libraryNamed(source, options.library));
    },
  };
}
