import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectGate, FLAT_CONFIG, lint, prepareGate, TSCONFIG, typeScriptConfig } from "./gate.js";
import { fixture, markedReports } from "./marked.js";
import { installPacked, locked } from "./packed.js";

const ESLINT_9 = "eslint@9.39.5";
const PRESETS = ["correctness", "recommended", "strict", "all"];
const ESLINTRC_ENV = { ESLINT_USE_FLAT_CONFIG: "false" };

const CONFIGS = {
  ".eslintrc.json": {
    root: true,
    parserOptions: { ecmaVersion: 2022, sourceType: "module" },
    extends: ["plugin:optional/recommended"],
  },
  "typed.json": {
    extends: ["plugin:optional/all"],
    parser: "@typescript-eslint/parser",
    parserOptions: { projectService: true },
  },
  "typed.config.mjs": typeScriptConfig({ projectService: true }),
  "tsconfig.json": TSCONFIG,
  "import.config.mjs": FLAT_CONFIG,
  "require.config.cjs": `
    module.exports = [require("eslint-plugin-optional").configs["flat/recommended"]];`,
  "extends.config.mjs": `
    import optional from "eslint-plugin-optional";
    import { defineConfig } from "eslint/config";
    export default defineConfig({ plugins: { optional }, extends: ["optional/recommended"] });`,
};

const TYPED_CONFIG = `
import optional from "eslint-plugin-optional";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(optional.configs["flat/all"], {
  plugins: { optional },
  extends: ["optional/strict", optional.configs["flat/correctness"]],
});
export const other = tseslint.config(optional.configs["flat/all"], {
  plugins: { optional },
  extends: [optional.configs["flat/correctness"]],
});
// @ts-expect-error There is no such preset.
optional.configs["flat/unknown"];`;

describe.each([
  { eslint: "eslint@8.57.1", readsEslintrc: true, readsFlat: false },
  { eslint: ESLINT_9, readsEslintrc: true, readsFlat: true },
  { eslint: locked("eslint"), readsEslintrc: false, readsFlat: true },
])("$eslint", ({ eslint, readsEslintrc, readsFlat }) => {
  let project;
  beforeAll(() => {
    const tools = ["jscodeshift", "typescript", "typescript-eslint"].map(locked);
    project = installPacked([eslint, ...tools], CONFIGS);
    prepareGate(project);
  });
  afterAll(() => project?.remove());

  test("every rule reports, with types", () => {
    project.write({ "src/mistakes.ts": fixture("mistakes.ts") });
    const { reports } = readsFlat
      ? lint(project, "--config typed.config.mjs src/mistakes.ts")
      : lint(project, "--config typed.json src/mistakes.ts");
    expect(reports).toEqual(markedReports("mistakes.ts"));
  });

  if (readsEslintrc) {
    test("gates with .eslintrc", () => expectGate(project, "", ESLINTRC_ENV));

    test("loads every preset in .eslintrc", () => {
      project.write({
        "presets.json": { extends: PRESETS.map((preset) => `plugin:optional/${preset}`) },
        "src/empty.mjs": "",
      });
      const result = lint(project, "--config presets.json src/empty.mjs", ESLINTRC_ENV);
      expect(result).toEqual({ status: 0, reports: [] });
    });
  }

  if (!readsFlat) {
    test("gates with a flat config on request", () =>
      expectGate(project, "--config import.config.mjs", { ESLINT_USE_FLAT_CONFIG: "true" }));
  }

  if (readsFlat) {
    test.each(["import.config.mjs", "require.config.cjs", "extends.config.mjs"])(
      "gates with %s",
      (config) => expectGate(project, `--config ${config}`),
    );

    test("the plugin's types fit defineConfig and typescript-eslint's config", () => {
      project.write({
        "types/tsconfig.json": { compilerOptions: TSCONFIG.compilerOptions },
        "types/eslint.config.mts": TYPED_CONFIG,
        "types/eslint.config.ts": TYPED_CONFIG,
      });
      expect(project.output("npx tsc -p types")).toBe("");
    });

    test("loads every preset by both flat styles in one config", () => {
      project.write({
        "presets.config.mjs": `
          import optional from "eslint-plugin-optional";
          import { defineConfig } from "eslint/config";
          export default defineConfig(${JSON.stringify(PRESETS)}.flatMap((preset) => [
            optional.configs["flat/" + preset],
            { plugins: { optional }, extends: ["optional/" + preset] },
          ]));`,
        "src/empty.mjs": "",
      });
      const result = lint(project, "--config presets.config.mjs src/empty.mjs");
      expect(result).toEqual({ status: 0, reports: [] });
    });
  }
});
