import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";

export const ROOT = join(__dirname, "../..");

function node(...args: string[]): string {
  return execFileSync(process.execPath, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, NO_COLOR: "1" },
  });
}

/** Runs the codemod as a user would. A file that does not parse, before or after, fails the run. */
export function runCodemod(folder: string, flags: readonly string[]): string {
  const jscodeshift = require.resolve("jscodeshift/bin/jscodeshift.js");
  const transform = join(ROOT, "codemods/null-to-option");
  return node(jscodeshift, "-t", transform, "--fail-on-error", ...flags, folder);
}

export interface Counts {
  readonly found: number;
  readonly rewritten: number;
  readonly left: Readonly<Record<string, number>>;
}

/** Reads the statistics that a dry run prints. */
export function countSites(folder: string, flags: readonly string[]): Counts {
  const output = runCodemod(folder, [...flags, "--dry", "--explain=true"]);
  const rewritten = Number(/^sites rewritten: (\d+)/m.exec(output)?.[1] ?? 0);
  const left = [...output.matchAll(/^sites left: ([\w-]+): (\d+)/gm)].map(
    ([, reason = "", count]) => [reason, Number(count)] as const,
  );
  const found = left.reduce((sum, [, count]) => sum + count, rewritten);
  return { found, rewritten, left: Object.fromEntries(left) };
}

/** Each error as its file, code and text, but not its place, which a rewrite moves. */
export function typeErrorsIn(folder: string): string[] {
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
    .map(
      ({ file, code, messageText }) =>
        `${file?.fileName} TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}

export function workloadOutputOf(name: string, copy: string, modules: string): string {
  return node(join(__dirname, "workloads.mjs"), name, copy, modules);
}
