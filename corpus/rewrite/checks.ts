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

export interface Counts {
  readonly rewritten: number;
  /** By reason. */
  readonly left: Readonly<Record<string, number>>;
}

/** Runs `migrate` as a user would. A file that does not parse, before or after, fails the run. */
export function migrate(folder: string, flags: readonly string[]): Counts {
  const output = node(join(ROOT, "dist/cli/main.js"), "migrate", "--explain", ...flags, folder);
  const [, rewritten = "0", files = "0"] =
    /^(?:(?:Rewrote|Would rewrite) ([\d,]+) .*, of|Nothing to rewrite in) ([\d,]+) file/m.exec(
      output,
    ) ?? [];
  if (files === "0") throw new Error(`migrate read no file:\n${output}`);
  const reasons = Array.from(output.matchAll(/^\S+:\d+ .* \[([\w-]+)\]$/gm), ([, it = ""]) => it);
  const left: Record<string, number> = {};
  for (const reason of reasons.sort()) left[reason] = (left[reason] ?? 0) + 1;
  return { rewritten: Number(rewritten.replaceAll(",", "")), left };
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
