import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ESLint, Linter } from "eslint";
import { PACKAGE_NAME } from "../analysis/libraries/rows/bundled.js";
import { RULES } from "./catalogue.js";
import { type Preset, PRESETS } from "./create-rule.js";
import { PACKAGE_ROOT } from "./package-root.js";

const PREFIX = "optional";

type Severities = Record<string, "error">;

/** Plain enough to fit the config types of every supported ESLint, and typescript-eslint's. */
export interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: NonNullable<ESLint.Plugin["rules"]>;
  configs: Record<Preset, { plugins: string[]; rules: Severities }> &
    Record<
      `flat/${Preset}`,
      { name: string; plugins: NonNullable<Linter.Config["plugins"]>; rules: Severities }
    >;
}

function severitiesOf(preset: Preset): Severities {
  const included = PRESETS.slice(0, PRESETS.indexOf(preset) + 1);
  return Object.fromEntries(
    Object.entries(RULES)
      .filter(([, rule]) => included.some((it) => it === rule.meta.docs?.preset))
      .map(([name]) => [`${PREFIX}/${name}`, "error"]),
  );
}

// ESLint's cache is keyed on this version.
const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as {
  version: string;
};

export const plugin = {
  meta: { name: PACKAGE_NAME, version, namespace: PREFIX },
  rules: RULES as unknown,
  configs: {},
} as Plugin;

for (const preset of PRESETS) {
  const rules = severitiesOf(preset);
  plugin.configs[preset] = { plugins: [PREFIX], rules };
  plugin.configs[`flat/${preset}`] = {
    name: `${PREFIX}/${preset}`,
    plugins: { [PREFIX]: plugin },
    rules,
  };
}
