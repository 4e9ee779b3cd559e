import { resolve } from "node:path";
import { LIBRARIES } from "../../analysis/libraries/table.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { findRewrites } from "../../rewriting/null-checks/engine.js";
import type { Reason } from "../../rewriting/null-checks/reasons.js";
import type { Source, TextEdit, Types } from "../../analysis/source.js";
import { applyEdits } from "../../analysis/syntax/snippets.js";
import { hasStrictNullChecks } from "../../analysis/types/absence.js";
import { InputError } from "../host/errors.js";
import { typesOf } from "../host/file-types.js";
import type { Flags } from "./flags.js";
import { lineFinder } from "../host/lines.js";
import { parse, type Parsed } from "../host/parse.js";
import type { Problem } from "../host/tsconfig-search.js";

export interface Result {
  readonly text: string;
  readonly rewritten: number;
  /** The sites that are left, by their line in the original. */
  readonly left: readonly { readonly line: number; readonly reason: Reason }[];
  /** Why the file had to do without types, if it asked for them. */
  readonly problem: Problem | undefined;
  /** The tsconfig whose lack of `strictNullChecks` left a test unproven, if any. */
  readonly laxConfig: string | undefined;
}

/** Rewrites until nothing more changes: a site may lie in the callback that another one became. */
export function rewriteFile(path: string, original: string, flags: Flags): Result {
  const passes: TextEdit[][] = [];
  let problem: Problem | undefined;
  let rewritten = 0;
  for (let text = original; ;) {
    const parsed = passes.length === 0 ? parse(path, text) : parseOutput(path, text);
    const source = sourceOf(path, text, parsed, flags, (found) => (problem = found));
    const { rewrites, refusals, importEdit } = findRewrites(source, flags);
    if (rewrites.length === 0) {
      const lineOf = lineFinder(original, passes);
      const left = refusals.map(({ node, reason }) => ({ line: lineOf(node.range[0]), reason }));
      left.sort((a, b) => a.line - b.line);
      const isUnproven = left.some(({ reason }) => reason === "truthiness" || reason === "strict");
      const laxConfig = isUnproven ? laxConfigOf(source) : undefined;
      return { text, rewritten, left, problem, laxConfig };
    }
    const edits = [...rewrites.map(({ edit }) => edit), ...(importEdit ? [importEdit] : [])];
    passes.push(edits);
    text = applyEdits(text, edits);
    rewritten += rewrites.length;
  }
}

function laxConfigOf({ types }: Source): string | undefined {
  if (!types || hasStrictNullChecks(types)) return undefined;
  const { configFilePath } = types.program.getCompilerOptions();
  return typeof configFilePath === "string" ? configFilePath : "the tsconfig";
}

function sourceOf(
  path: string,
  text: string,
  parsed: Parsed,
  { project }: Flags,
  onProblem: (problem: Problem) => void,
): LintedFile {
  const file = resolve(path);
  let scopeManager: Source["scopeManager"] | undefined;
  let loaded: { types: Types | undefined } | undefined;
  return {
    path: file,
    table: LIBRARIES,
    text,
    ast: parsed.ast,
    comments: parsed.comments,
    get scopeManager() {
      return (scopeManager ??= parsed.analyzeScopes());
    },
    get types() {
      if (!loaded) {
        const types = typesOf(file, text, project);
        if (typeof types === "string") onProblem(types);
        loaded = { types: typeof types === "string" ? undefined : types };
      }
      return loaded.types;
    },
  };
}

function parseOutput(path: string, text: string): Parsed {
  try {
    return parse(path, text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `left unchanged, since the rewritten code would not parse (${error.message}); please report this`,
    );
  }
}
