import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import optional from "eslint-plugin-optional";
import globals from "globals";
import tseslint from "typescript-eslint";

const SOURCE = ["analysis", "cli", "codemods", "rules", "runtime"];
const TOOLS = ["bench", "corpus", "scripts"];

/** What each source folder may import of the others. */
const MAY_IMPORT = {
  analysis: [],
  cli: [],
  codemods: ["analysis"],
  rules: ["analysis"],
  runtime: [],
};

function importDirections(folder) {
  const barred = [...SOURCE, ...TOOLS, "tests"].filter(
    (other) => other !== folder && !MAY_IMPORT[folder].includes(other),
  );
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})/`, message: "See docs/architecture.md." },
    folder === "runtime"
      ? { regex: "^[^.]", message: "The runtime has no dependencies." }
      : { regex: "^typescript$", allowTypeImports: true, message: "Load the compiler on demand." },
  ];
  return {
    files: [`${folder}/**/*.ts`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  // The example and the fixtures hold mistakes on purpose.
  globalIgnores(["dist", ".cache", "examples", "tests/**/fixtures"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { plugins: { optional }, extends: ["optional/recommended"] },
  {
    files: [...SOURCE, ...TOOLS].map((folder) => `${folder}/**/*.ts`),
    languageOptions: {
      parserOptions: {
        project: ["tsconfig.json", "tsconfig.scripts.json"],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  SOURCE.map(importDirections),
  {
    files: ["**/*.cjs", "codemods/*/index.js"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // The runtime's tests call it wrongly to see what it does.
    files: ["tests/runtime/**"],
    rules: Object.fromEntries(
      Object.keys(optional.configs.recommended.rules).map((rule) => [rule, "off"]),
    ),
  },
);
