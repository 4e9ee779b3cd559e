import type * as scopeManager from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/utils";
import type * as eslintScope from "eslint-scope";
import { DEEPEST_NESTING, limitBehind, tooDeep } from "../../analysis/limits.js";
import { isTypeScriptPath } from "../../rewriting/null-checks/engine.js";
import type { Source } from "../../analysis/source.js";
import { childrenOf } from "../../analysis/syntax/walk.js";
import { loadTypeScriptParser, problemWithCompiler } from "./compiler.js";
import { InputError } from "./errors.js";
import { javaScriptTreeOf } from "./parse-javascript.js";
import { shownPath } from "./shown-path.js";

/* eslint-disable @typescript-eslint/no-require-imports -- each parser is loaded when first needed */

export interface Parsed extends Pick<Source, "ast" | "comments"> {
  analyzeScopes(): Source["scopeManager"];
}

/** Where a parser gave up. Babel counts columns from 0, as does TypeScript-ESTree. */
interface ParseFailure extends Error {
  readonly loc?: { line: number; column: number };
  readonly location?: { start: { line: number; column: number } };
}

/** Parses a file into the tree that ESLint would see. Plain JavaScript does not load TypeScript. */
export function parse(path: string, text: string): Parsed {
  try {
    const parsed = isTypeScriptPath(path)
      ? parseTypeScript(path, text)
      : parseJavaScript(path, text);
    linkParents(parsed.ast);
    return parsed;
  } catch (error) {
    // The parsers' stacks end near the limit.
    if (limitBehind(error)) throw tooDeep();
    const { loc, location, message } = error as ParseFailure;
    const position = loc ?? location?.start;
    if (!position) throw error;
    const cause = message.replace(/ \(\d+:\d+\)$/, "");
    throw new InputError(
      `cannot parse ${shownPath(path)}:${position.line}:${position.column + 1}: ${cause}`,
    );
  }
}

function parseTypeScript(path: string, text: string): Parsed {
  const problem = problemWithCompiler();
  if (problem) throw new InputError(`cannot parse ${shownPath(path)}: ${problem}`);
  const ast = loadTypeScriptParser().parse(text, {
    filePath: path,
    jsx: !/\.[cm]?ts$/.test(path),
    range: true,
    comment: true,
    jsDocParsingMode: "none",
    suppressDeprecatedPropertyWarnings: true,
    loggerFn: false,
  });
  return {
    ast,
    comments: ast.comments,
    analyzeScopes() {
      const { analyze } = require("@typescript-eslint/scope-manager") as typeof scopeManager;
      return analyze(ast, { sourceType: ast.sourceType, lib: [], jsxPragma: null });
    },
  };
}

function parseJavaScript(path: string, text: string): Parsed {
  const tree = javaScriptTreeOf(text);
  if (!tree) return parseTypeScript(path, text);
  return {
    ...tree,
    analyzeScopes() {
      const { analyze } = require("eslint-scope") as typeof eslintScope;
      const { sourceType } = tree.ast;
      const options = {
        ecmaVersion: 2026,
        sourceType,
        ignoreEval: true,
        jsx: true,
        fallback: keysOf,
      };
      return analyze(tree.ast as never, options as never) as unknown as Source["scopeManager"];
    },
  };
}

function keysOf(node: object): string[] {
  return Object.keys(node).filter((key) => key !== "parent");
}

function linkParents(ast: TSESTree.Program): void {
  let level: TSESTree.Node[] = [ast];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST_NESTING) throw tooDeep();
    const next: TSESTree.Node[] = [];
    for (const parent of level) {
      for (const child of childrenOf(parent)) {
        (child as { parent: TSESTree.Node }).parent = parent;
        next.push(child);
      }
    }
    level = next;
  }
}
