import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { plugin } from "../../rules/plugin.js";
import { literalOf } from "../project/literals.js";
import type { Plan } from "./plan.js";
import type { Survey } from "./survey.js";

/** The keys to merge into an .eslintrc. Its `overrides` also make ESLint 8 look for those files. */
export function eslintrcAdditionsFor(survey: Survey, plan: Plan, existing: string): string {
  const { hasTypeScript, components, parser } = survey;
  const hasTypes = /\bproject(Service)?["']?\s*:/.test(existing);
  const types = hasTypes ? undefined : plan.types;
  const off = types && { ["project" in types ? "project" : "projectService"]: false };
  const scripts = [
    "*.ts",
    "*.tsx",
    "*.mts",
    "*.cts",
    ...(plan.typesJavaScript ? ["*.js", "*.jsx", "*.mjs", "*.cjs"] : []),
  ];
  const overrides = [
    ...(hasTypeScript ? [{ files: scripts, parser: parser.name, parserOptions: types }] : []),
    ...components.map((kind) => ({
      files: [`*.${kind}`],
      parser: `${kind}-eslint-parser`,
      parserOptions: hasTypeScript ? { parser: parser.name, ...types } : undefined,
    })),
    // Without "./", a file's name would match in every folder.
    ...(off && plan.untypedGlobs.length > 0
      ? [{ files: plan.untypedGlobs.map((it) => `./${it}`), parserOptions: off }]
      : []),
  ];
  return literalOf(
    {
      extends: [`plugin:optional/${plan.preset}`],
      settings: plan.settings,
      overrides: overrides.length > 0 ? overrides : undefined,
    },
    "json",
  );
}

/** oxlint does not read a plugin's presets, so the rules are listed. */
export function oxlintConfigFor({ preset, settings }: Plan): string {
  return literalOf(
    { jsPlugins: [PACKAGE_NAME], settings, rules: plugin.configs[preset].rules },
    "json",
  );
}
