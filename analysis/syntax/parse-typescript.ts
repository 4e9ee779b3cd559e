import type * as scopeManager from "@typescript-eslint/scope-manager";
import type * as typescriptEstree from "@typescript-eslint/typescript-estree";
import type { TSESTree } from "@typescript-eslint/utils";
import { DEEPEST_NESTING, tooDeep } from "../limits.js";
import type { Source } from "../source.js";
import { childrenOf } from "./walk.js";

export interface Parsed extends Pick<Source, "ast" | "comments"> {
  analyzeScopes(): Source["scopeManager"];
}

/** Parses without types. The caller loads the parser, which in turn loads a compiler. */
export function parseTypeScript(
  parser: typeof typescriptEstree,
  path: string,
  text: string,
): Parsed {
  const ast = parser.parse(text, {
    filePath: path,
    jsx: !/\.([cm]?ts|vue|svelte)$/.test(path),
    range: true,
    comment: true,
    jsDocParsingMode: "none",
    suppressDeprecatedPropertyWarnings: true,
    loggerFn: false,
    // Unused, but the parser throws if it must guess this among several ESLint configs.
    tsconfigRootDir: process.cwd(),
  });
  return {
    ast,
    comments: ast.comments,
    analyzeScopes() {
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load
      const { analyze } = require("@typescript-eslint/scope-manager") as typeof scopeManager;
      return analyze(ast, { sourceType: ast.sourceType, lib: [], jsxPragma: null });
    },
  };
}

/** Gives each node its `parent`, as ESLint does. */
export function linkParents(ast: TSESTree.Program): void {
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
