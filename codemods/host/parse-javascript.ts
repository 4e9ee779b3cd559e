import type * as babel from "@babel/parser";
import type { TSESTree } from "@typescript-eslint/utils";
import { Parser } from "acorn";
import { limitBehind } from "../../analysis/limits.js";
import type { Source } from "../../analysis/source.js";
import { hasFlowPragma } from "../../analysis/syntax/comments.js";
import { Skipped } from "./errors.js";

/* eslint-disable @typescript-eslint/no-require-imports -- one has no types, one is seldom needed */

type Tree = Pick<Source, "ast" | "comments">;

const FLOW = "is Flow, whose types the codemod cannot keep";

/** Acorn compiles a regular expression where the stack has run out, which can abort Node. */
function passingOnOverflow(base: typeof Parser): typeof Parser {
  return class extends base {
    catchStackOverflow<Result>(parse: () => Result): Result {
      return parse();
    }
  };
}

const JsxParser = Parser.extend(
  passingOnOverflow,
  (require("acorn-jsx") as () => (base: typeof Parser) => typeof Parser)(),
);

/**
 * Parses JavaScript and JSX. Acorn comes first, since with Babel alone a run takes a fifth longer.
 * Babel knows newer syntax, and why a file does not parse.
 * Undefined for a file with decorators, whose scopes only TypeScript's tools see.
 */
export function javaScriptTreeOf(text: string): Tree | undefined {
  const tree = withAcorn(text) ?? withBabel(text);
  // Without types, `f<T>(x)` parses as two comparisons.
  if (tree && hasFlowPragma(tree.comments)) throw new Skipped(FLOW);
  return tree;
}

function withAcorn(text: string): Tree | undefined {
  const comments: TSESTree.Comment[] = [];
  try {
    const ast = JsxParser.parse(text, {
      ecmaVersion: "latest",
      sourceType: /^(import|export)\b/m.test(text) ? "module" : "script",
      allowReturnOutsideFunction: true,
      ranges: true,
      onComment: comments as never,
    });
    const isModule = ast.body.some(({ type }) => /^(Import|Export)/.test(type));
    // The word may have stood in a comment or a template.
    return isModule === (ast.sourceType === "module")
      ? { ast: ast as unknown as TSESTree.Program, comments }
      : undefined;
  } catch (error) {
    if (limitBehind(error)) throw error;
    return undefined;
  }
}

function babelParse(text: string, plugins: babel.ParserPlugin[]): ReturnType<typeof babel.parse> {
  return (require("@babel/parser") as typeof babel).parse(text, {
    sourceType: "unambiguous",
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    ranges: true,
    plugins: [["estree", { classFeatures: true }], "jsx", "deprecatedImportAssert", ...plugins],
  });
}

function parsesAsFlow(text: string): boolean {
  try {
    return Boolean(babelParse(text, ["flow"]));
  } catch {
    return false;
  }
}

function withBabel(text: string): Tree | undefined {
  try {
    const file = babelParse(text, []);
    const comments = (file.comments ?? []).map(({ type, value, start, end }) => ({
      type: type === "CommentLine" ? "Line" : "Block",
      value,
      range: [start, end],
    }));
    // Babel's "estree" plugin gives the tree, but not the types, of ESTree.
    return { ast: file.program, comments } as unknown as Tree;
  } catch (error) {
    const { missingPlugin = [] } = error as { missingPlugin?: readonly string[] };
    if (missingPlugin.some((plugin) => plugin.startsWith("decorator"))) return undefined;
    throw !limitBehind(error) && parsesAsFlow(text) ? new Skipped(FLOW) : error;
  }
}
