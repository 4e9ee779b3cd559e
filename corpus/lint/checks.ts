import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { plugin } from "../../rules/plugin.js";

// A fault in a rule must end the run, and not be counted as a report.
process.env.ESLINT_PLUGIN_OPTIONAL_THROW = "1";

export interface Counts {
  readonly lines: number;
  /** By rule. */
  readonly reports: Readonly<Record<string, number>>;
}

const SOURCES = "src/**/*.{ts,mjs}";

function eslintIn(project: string, fix: boolean): ESLint {
  const parserOptions = {
    project: "tsconfig.json",
    tsconfigRootDir: project,
    // Each pass of `--fix` must see the types of the pass before.
    disallowAutomaticSingleRunInference: true,
  };
  return new ESLint({
    cwd: project,
    fix,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: [
      { ignores: ["**/*.d.ts"] },
      {
        ...plugin.configs["flat/all"],
        files: [SOURCES],
        settings: { optional: { results: true } },
        languageOptions: { parser, parserOptions },
      },
    ],
  });
}

/** Lints with types under `all`, Results included. A crash, or a file that does not parse, throws. */
export async function lint(project: string): Promise<ESLint.LintResult[]> {
  const results = await eslintIn(project, false).lintFiles(SOURCES);
  for (const { filePath, messages } of results) {
    const failure = messages.find(({ fatal, messageId }) => fatal ?? messageId === "limit");
    if (failure) throw new Error(`${filePath}:${failure.line}: ${failure.message}`);
  }
  return results;
}

export function countsOf(results: readonly ESLint.LintResult[]): Counts {
  const ruleIds = results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
  const reports = Object.keys(plugin.rules)
    .map((rule) => [rule, ruleIds.filter((id) => id === `optional/${rule}`).length] as const)
    .filter(([, count]) => count > 0);
  const lines = results.reduce(
    (sum, { filePath }) => sum + readFileSync(filePath, "utf8").split("\n").length - 1,
    0,
  );
  return { lines, reports: Object.fromEntries(reports) };
}

/** One line a report, with the line of code that it points at. */
export function listingOf(project: string, results: readonly ESLint.LintResult[]): string {
  return results
    .flatMap(({ filePath, messages, source = "" }) => {
      const code = source.split("\n");
      return messages.map(({ ruleId, line, column, message }) => {
        const place = `${relative(project, filePath)}:${line}:${column}`;
        return `${[ruleId, place, message, code[line - 1]?.trim()].join("\t")}\n`;
      });
    })
    .join("");
}

/** Without their positions, which a fix moves. */
function typeErrorsIn(project: string): string[] {
  const tsc = [require.resolve("typescript/bin/tsc"), "--pretty", "false"];
  const run = spawnSync(process.execPath, tsc, { cwd: project, encoding: "utf8" });
  const errors = run.stdout.match(/^.*error TS\d+.*$/gm) ?? [];
  if (run.status !== 0 && errors.length === 0) throw new Error(`tsc failed in ${project}`);
  return errors.map((error) => error.replace(/\(\d+,\d+\)/, ""));
}

/** Applies `--fix`, and throws if that brings a type error. Gives a line that sums it up. */
export async function fixAndCompile(
  project: string,
  results: readonly ESLint.LintResult[],
): Promise<string> {
  const fixable = results.filter(({ fixableErrorCount }) => fixableErrorCount > 0);
  if (fixable.length === 0) return "nothing to fix";
  const before = typeErrorsIn(project);
  const paths = fixable.map(({ filePath }) => filePath);
  await ESLint.outputFixes(await eslintIn(project, true).lintFiles(paths));

  const unmatched = [...before];
  const added = typeErrorsIn(project).filter((error) => {
    const index = unmatched.indexOf(error);
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
  if (added.length > 0) throw new Error(`--fix broke ${project}:\n${added.join("\n")}`);
  const fixes = fixable.reduce((sum, { fixableErrorCount }) => sum + fixableErrorCount, 0);
  return `${fixes} fixes, no new type error (${before.length} before)`;
}
