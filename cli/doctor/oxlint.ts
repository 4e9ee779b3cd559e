import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { installedFolderOf, packageJsonIn } from "../../analysis/libraries/packages.js";
import { messageOf } from "../command-error.js";
import type { LintConfig } from "../project/lint-configs.js";
import { nameOf } from "../project/sources.js";
import { hasActiveRule } from "./active-rules.js";
import { allUnchecked, type Examination, type Reach } from "./reach.js";

interface PrintedConfig {
  readonly rules?: Record<string, unknown>;
  readonly settings?: { readonly optional?: unknown };
}

/** oxlint has no API, so its command is asked for its rules and its files. */
export function examineWithOxlint(
  { folder, path: config }: LintConfig,
  paths: readonly string[],
): Examination {
  const home = installedFolderOf("oxlint", config);
  const { version, bin } = ((home && packageJsonIn(home)) ?? {}) as {
    version?: string;
    bin?: { oxlint: string };
  };
  if (!home || !bin)
    return allUnchecked(
      `oxlint with ${nameOf(config)}`,
      paths,
      "linterFailed",
      "oxlint is not installed.",
    );
  const linter = `oxlint ${version} with ${nameOf(config)}`;
  const run = (...flags: string[]): string =>
    execFileSync(process.execPath, [join(home, bin.oxlint), "--config", config, ...flags], {
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: Infinity,
    });
  try {
    const { rules, settings } = JSON.parse(run("--print-config")) as PrintedConfig;
    if (!hasActiveRule(rules)) return allUnchecked(linter, paths, "rulesOff");
    const linted = new Set(
      run("--debug=files", "--ignore-pattern=node_modules")
        .split(/\r?\n/)
        .map((it) => resolve(folder, it)),
    );
    const reachOf = (path: string): Reach =>
      linted.has(path)
        ? { state: "checked", hasTypes: false, unresolved: [] }
        : { state: "ignored" };
    return {
      linter,
      reaches: new Map(paths.map((it) => [it, reachOf(it)])),
      settings: [{ value: settings?.optional, cwd: folder }],
    };
  } catch (error) {
    const { stdout } = error as { stdout?: string };
    return allUnchecked(
      linter,
      paths,
      "linterFailed",
      (stdout?.trim() || messageOf(error)).replace(/\s+/g, " "),
    );
  }
}
