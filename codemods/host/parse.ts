import type * as eslintScope from "eslint-scope";
import { limitBehind, tooDeep } from "../../analysis/limits.js";
import type { Source } from "../../analysis/source.js";
import {
  linkParents,
  type Parsed,
  parseTypeScript,
} from "../../analysis/syntax/parse-typescript.js";
import { isTypeScriptPath } from "../../analysis/types/checked-javascript.js";
import { loadTypeScriptParser, problemWithCompiler } from "./compiler.js";
import { InputError } from "./errors.js";
import { javaScriptTreeOf } from "./parse-javascript.js";
import { shownPath } from "./shown-path.js";

/* eslint-disable @typescript-eslint/no-require-imports -- each parser is loaded when first needed */

export type { Parsed };

/** Where a parser gave up. Babel counts columns from 0, as does TypeScript-ESTree. */
interface ParseFailure extends Error {
  readonly loc?: { line: number; column: number };
  readonly location?: { start: { line: number; column: number } };
}

/** Parses a file into the tree that ESLint would see. Plain JavaScript does not load TypeScript. */
export function parse(path: string, text: string): Parsed {
  try {
    const parsed = isTypeScriptPath(path)
      ? parseWithCompiler(path, text)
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

function parseWithCompiler(path: string, text: string): Parsed {
  const problem = problemWithCompiler();
  if (problem) throw new InputError(`cannot parse ${shownPath(path)}: ${problem}`);
  return parseTypeScript(loadTypeScriptParser(), path, text);
}

function parseJavaScript(path: string, text: string): Parsed {
  const tree = javaScriptTreeOf(text);
  if (!tree) return parseWithCompiler(path, text);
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
