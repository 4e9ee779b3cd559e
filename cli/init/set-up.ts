import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageJsonIn } from "../../analysis/libraries/packages.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { CommandError, messageOf } from "../command-error.js";
import type { LintConfig } from "../project/lint-configs.js";
import { nameOf } from "../project/sources.js";
import { indented } from "../wording.js";
import { flatAdditionsFor, flatConfigFor } from "./flat-config.js";
import { eslintrcAdditionsFor, oxlintConfigFor } from "./json-configs.js";
import { CONFIG_NAME, type Plan } from "./plan.js";
import { isAtLeast, type Survey } from "./survey.js";

const block = (text: string): string => indented(text.trimEnd(), "    ");

function write(root: string, name: string, text: string): string {
  try {
    writeFileSync(join(root, name), text, { flag: "wx" });
  } catch (error) {
    throw new CommandError(`Cannot write ${name}: ${messageOf(error)}`);
  }
  return `Wrote ${name}.`;
}

function textOf({ path, folder }: LintConfig): string {
  if (path.endsWith("package.json")) return JSON.stringify(packageJsonIn(folder)?.eslintConfig);
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new CommandError(`Cannot read ${nameOf(path)}: ${messageOf(error)}`);
  }
}

function adviceFor(config: LintConfig, survey: Survey, plan: Plan): string[] {
  const name = nameOf(config.path);
  const existing = textOf(config);
  if (config.style === "eslintrc" && isAtLeast(survey.eslint, "10.0.0")) {
    return [
      `Nothing was changed. ESLint 10 no longer reads ${name}. Move your rules to this ${CONFIG_NAME}:`,
      block(flatConfigFor(survey, plan)),
    ];
  }
  if (existing.includes(PACKAGE_NAME) || existing.includes("plugin:optional/")) {
    return [`Nothing was changed: ${name} already uses the plugin.`];
  }
  if (config.style === "flat") {
    const { imports, entries } = flatAdditionsFor(survey, plan, existing);
    return [
      `Nothing was changed. Add this at the top of ${name}:`,
      block(imports),
      "And this at the end of its list of configs:",
      block(entries),
    ];
  }
  const additions =
    config.style === "oxlint"
      ? oxlintConfigFor(plan)
      : eslintrcAdditionsFor(survey, plan, existing);
  return [`Nothing was changed. Merge this into ${name}:`, block(additions)];
}

/** Writes a config where there is none. Gives the paragraphs that say what was done, or is to do. */
export function setUp(survey: Survey, plan: Plan): string[] {
  const { root, config, linter } = survey;
  if (config) return adviceFor(config, survey, plan);
  return linter === "oxlint"
    ? [write(root, ".oxlintrc.json", `${oxlintConfigFor(plan)}\n`)]
    : [write(root, CONFIG_NAME, flatConfigFor(survey, plan))];
}
