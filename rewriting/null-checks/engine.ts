import type { TSESTree } from "@typescript-eslint/utils";
import { EJECTED_MARK } from "../../analysis/libraries/rows/bundled.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { hasTypeSyntax } from "../../analysis/safety/narrowing.js";
import type { TextEdit } from "../../analysis/source.js";
import { covers, firstIndexFrom } from "../../analysis/syntax/ranges.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { type Style, styleOf } from "../../analysis/syntax/code-style.js";
import type { Context, RewriteOptions } from "./context.js";
import { touchesDynamicScope } from "./proof/dynamic-scope.js";
import { firstAccepted, type Reason } from "./reasons.js";
import { booleanSitesAt } from "./shapes/booleans.js";
import { ladderSiteAt } from "./shapes/ladders.js";
import { refillSiteAt } from "./shapes/refills.js";
import type { Site } from "./shapes/site.js";
import { targetFor } from "./targets.js";
import { type Imports, planImports } from "./writing/imports.js";

export interface Rewrite {
  /** The site's first check. */
  readonly node: TSESTree.Node;
  readonly edit: TextEdit;
}

export interface Refusal {
  readonly node: TSESTree.Node;
  readonly reason: Reason;
}

export interface Findings {
  /** No two overlap. A site inside a rewritten one is found once that edit has been made. */
  readonly rewrites: readonly Rewrite[];
  readonly refusals: readonly Refusal[];
  /** What any of the rewrites needs, unless the file imports it already. */
  readonly importEdit: TextEdit | undefined;
}

export function isTypeScriptPath(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

/** Finds the linked null checks of a file, and for each either a chain or the reason for none. */
export function findRewrites(source: LintedFile, options: RewriteOptions): Findings {
  // Option cannot be written in terms of itself.
  if (source.path === options.runtime || EJECTED_MARK.test(source.text))
    return { rewrites: [], refusals: [], importEdit: undefined };
  const context = contextOf(source, options);
  const rewrites: Rewrite[] = [];
  const refused: (Refusal & Pick<Site, "checks">)[] = [];
  const rewritten = new Set<TSESTree.Node>();
  const givenUp = new Set<TSESTree.Node>();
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
    const test =
      node.type === "IfStatement" || node.type === "ConditionalExpression" ? node.test : node;
    if (givenUp.has(test)) continue;
    for (const { checks, attempts } of sitesAt(context, node)) {
      const [first = node] = checks;
      if (givenUp.has(first)) continue;
      const result = options.rejects?.(first.range) ? "compiler" : verdictOn(context, attempts);
      if (typeof result === "string") {
        refused.push({ node: first, reason: result, checks });
        if (result === "too-long") for (const check of checks) givenUp.add(check);
      } else if (result.range[0] >= passed && !isTaken(first)) {
        rewrites.push({ node: first, edit: result });
        ahead.push(result);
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
  return { rewrites, refusals, importEdit: rewrites.length > 0 ? context.imports.edit : undefined };
}

/** Tells from the text whether a node may hold a site, which spares the walk most of the tree. */
function testFinderOf(text: string): (node: TSESTree.Node) => boolean {
  const tests = Array.from(text.matchAll(/\bif\b|\?|&&|\|\|/g), ({ index }) => ({
    range: [index, index] as const,
  }));
  return ({ range }) => (tests[firstIndexFrom(tests, range[0])]?.range[0] ?? Infinity) < range[1];
}

function sitesAt(context: Context, node: TSESTree.Node): Site[] {
  switch (node.type) {
    case "IfStatement":
      return [refillSiteAt(context, node) ?? ladderSiteAt(context, node) ?? []].flat();
    case "ConditionalExpression":
      return [ladderSiteAt(context, node) ?? []].flat();
    case "LogicalExpression":
      return booleanSitesAt(context, node);
    default:
      return [];
  }
}

function verdictOn(context: Context, attempts: Site["attempts"]): TextEdit | Reason {
  // No form applies where one side returns and the other goes on.
  const result = firstAccepted(attempts) ?? "jump";
  if (typeof result === "string") return result;
  if (touchesDynamicScope(context.source, result.range)) return "eval";
  return context.imports.obstacle ?? result;
}

function contextOf(source: LintedFile, options: RewriteOptions): Context {
  let style: Style | undefined;
  let imports: Imports | undefined;
  const isJavaScript = /\.[cm]?jsx?$/.test(source.path);
  return {
    source,
    options,
    target: targetFor(options.library, source.path),
    isTypeScript: isTypeScriptPath(source.path) || (!isJavaScript && hasTypeSyntax(source)),
    get isChecked() {
      return this.isTypeScript || source.types !== undefined;
    },
    get style() {
      return (style ??= styleOf(source));
    },
    get imports() {
      return (imports ??= planImports(this));
    },
  };
}
