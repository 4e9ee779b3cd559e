// Asks the project's own ESLint, under the project's own config, what it does with each file.
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as eslint from "eslint";
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { type Context, isJavaScript, lintedFileOf } from "../../rules/framework/linted-file.js";
import { messageOf } from "../command-error.js";
import type { LintConfig } from "../project/lint-configs.js";
import { nameOf } from "../project/sources.js";
import { hasActiveRule } from "./active-rules.js";
import { allUnchecked, type Examination, type Reach } from "./reach.js";
import { unresolvedImportsIn } from "./unresolved-imports.js";

const PROBE = "optional-doctor";

type Engine = typeof eslint.ESLint;

/** ESLint 10's own types no longer have the option, which 8.57 and 9 need. */
interface Api {
  loadESLint(options: { useFlatConfig: boolean }): Promise<Engine>;
}

/** A plugin with one rule, which notes what the real rules would be given. */
function probeInto(reaches: Map<string, Reach>): eslint.ESLint.Plugin {
  function create(context: Context): object {
    if (!isJavaScript(context)) return {};
    const file = lintedFileOf(context);
    reaches.set(file.path, {
      state: "checked",
      hasTypes: file.types !== undefined,
      unresolved: unresolvedImportsIn(file),
    });
    return {};
  }
  return { rules: { probe: { create } as never } };
}

function engineFor(
  ESLint: Engine,
  { style, folder }: LintConfig,
  probe: eslint.ESLint.Plugin,
): eslint.ESLint {
  const rules = { [`${PROBE}/probe`]: "error" } as const;
  const plugins = { [PROBE]: probe };
  if (style === "eslintrc")
    return new ESLint({
      cwd: folder,
      plugins,
      overrideConfig: { plugins: [PROBE], rules } as never,
    });
  // ESLint 8 has no `ruleFilter`, and runs the project's other rules as well.
  const onlyProbe = !ESLint.version.startsWith("8.") && {
    ruleFilter: ({ ruleId }: { ruleId: string }) => ruleId in rules,
  };
  return new ESLint({ cwd: folder, overrideConfig: { plugins, rules }, ...onlyProbe });
}

/** A flat config calls a file "ignored" both where `ignores` names it and where no `files` does. */
function ignoreTestFor(
  ESLint: Engine,
  { style, folder }: LintConfig,
): (path: string) => Promise<boolean> {
  const everyFile = style === "flat" && { overrideConfig: { files: ["**/*.?*"] } };
  const engine = new ESLint({ cwd: folder, ...everyFile });
  return (path) => engine.isPathIgnored(path);
}

interface ResolvedConfig {
  readonly rules?: Record<string, unknown>;
  readonly settings?: { readonly optional?: unknown };
}

async function examine(
  ESLint: Engine,
  config: LintConfig,
  paths: readonly string[],
): Promise<Omit<Examination, "linter">> {
  const reaches = new Map<string, Reach>();
  const settings = new Map<string | undefined, unknown>();
  const engine = engineFor(ESLint, config, probeInto(reaches));
  const isIgnored = ignoreTestFor(ESLint, config);
  const toLint: string[] = [];
  for (const path of paths) {
    const resolved = (await engine.calculateConfigForFile(path)) as ResolvedConfig | undefined;
    if (await isIgnored(path)) reaches.set(path, { state: "ignored" });
    else if (!resolved) reaches.set(path, { state: "unchecked", cause: "unmatched" });
    else if (!hasActiveRule(resolved.rules))
      reaches.set(path, { state: "unchecked", cause: "rulesOff" });
    else {
      settings.set(JSON.stringify(resolved.settings?.optional), resolved.settings?.optional);
      toLint.push(path);
    }
  }
  for (const { filePath, messages } of await lint(engine, config, toLint)) {
    const fatal = messages.find((it) => it.fatal);
    if (fatal)
      reaches.set(filePath, {
        state: "unchecked",
        cause: "parseError",
        detail: firstLineOf(fatal.message),
      });
  }
  for (const path of toLint)
    if (!reaches.has(path)) reaches.set(path, { state: "unchecked", cause: "unmatched" });
  return {
    reaches,
    settings: [...settings.values()].map((value) => ({ value, cwd: config.folder })),
  };
}

/** Under an .eslintrc, `eslint .` finds only `.js` and what `overrides` names, so it is run that way. */
async function lint(
  engine: eslint.ESLint,
  { style, folder }: LintConfig,
  paths: string[],
): Promise<eslint.ESLint.LintResult[]> {
  if (paths.length === 0) return [];
  return engine.lintFiles(style === "eslintrc" && !passesExtensions(folder) ? [folder] : paths);
}

/** Whether a script runs ESLint with `--ext` or a pattern, and so on more than it finds by itself. */
function passesExtensions(folder: string): boolean {
  const scripts = Object.values(packageJsonIn(folder)?.scripts ?? {});
  return scripts.some((script) => /\beslint\b.*(--ext\b|\*\.)/.test(String(script)));
}

function firstLineOf(message: string): string {
  return message.trim().split("\n", 1).join("");
}

export async function examineWithEslint(
  config: LintConfig,
  paths: readonly string[],
): Promise<Examination> {
  let linter = `ESLint with ${nameOf(config.path)}`;
  try {
    const { loadESLint } = createRequire(join(config.folder, "package.json"))("eslint") as Api;
    const ESLint = await loadESLint({ useFlatConfig: config.style === "flat" });
    linter = `ESLint ${ESLint.version} with ${nameOf(config.path)}`;
    if (config.style === "eslintrc" && Number.parseInt(ESLint.version) >= 10) {
      throw new Error("ESLint 10 reads only eslint.config.js and its like.");
    }
    return { linter, ...(await examine(ESLint, config, paths)) };
  } catch (error) {
    const cause = firstLineOf(messageOf(error)).replace(
      `Error while loading rule '${PROBE}/probe': `,
      "",
    );
    return allUnchecked(linter, paths, "linterFailed", cause);
  }
}
