import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectGate, FLAT_CONFIG, lint, prepareGate } from "./gate.js";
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
  "import.config.mjs": FLAT_CONFIG,
  "require.config.cjs": `
    module.exports = [require("eslint-plugin-optional").configs["flat/recommended"]];`,
  "extends.config.mjs": `
    import optional from "eslint-plugin-optional";
    import { defineConfig } from "eslint/config";
    export default defineConfig({ plugins: { optional }, extends: ["optional/recommended"] });`,
};

describe.each([
  { eslint: "eslint@8.57.1", readsEslintrc: true, readsFlat: false },
  { eslint: ESLINT_9, readsEslintrc: true, readsFlat: true },
  { eslint: locked("eslint"), readsEslintrc: false, readsFlat: true },
])("$eslint", ({ eslint, readsEslintrc, readsFlat }) => {
  let project;
  beforeAll(() => {
    project = installPacked([eslint, locked("jscodeshift")], CONFIGS);
    prepareGate(project);
  });
  afterAll(() => project?.remove());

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

  if (readsFlat) {
    test.each(["import.config.mjs", "require.config.cjs", "extends.config.mjs"])(
      "gates with %s",
      (config) => expectGate(project, `--config ${config}`),
    );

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
