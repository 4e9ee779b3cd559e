import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import optional from "eslint-plugin-optional";
import globals from "globals";
import tseslint from "typescript-eslint";

const SOURCE = ["analysis", "cli", "codemods", "rewriting", "rules", "runtime"];
const TOOLS = ["bench", "corpus", "scripts"];

/** Each of these may import only those before it. */
const LAYERS = [
  "analysis/syntax",
  "analysis/types",
  "analysis/libraries",
  "analysis/recognition",
  "analysis/presence",
  "analysis/safety",
  "rewriting/chains",
];
const READERS = ["rewriting/null-checks", "rewriting/idioms", "rewriting/returns"];

/** What each source folder may import of the others. */
const MAY_IMPORT = {
  ...Object.fromEntries(LAYERS.map((layer, index) => [layer, LAYERS.slice(0, index)])),
  ...Object.fromEntries(READERS.map((reader) => [reader, LAYERS])),
  rules: [...LAYERS, ...READERS],
  codemods: [...LAYERS, ...READERS],
  cli: [...LAYERS, "rewriting/null-checks", "rules", "codemods"],
  runtime: [],
};

function importDirections(folder) {
  const barred = [...Object.keys(MAY_IMPORT), ...TOOLS, "tests"]
    .filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other))
    // A sibling is imported without its parent's name: "../safety/cost.js".
    .map((other) => other.replace(/^(\w+\/)/, "($1)?"));
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})/`, message: "See docs/architecture.md." },
    folder === "runtime"
      ? { regex: "^[^.]", message: "The runtime has no dependencies." }
      : {
          regex: "^(typescript|ts-api-utils)$",
          allowTypeImports: true,
          message: "Use `types.ts`, the compiler that built the program.",
        },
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
  Object.keys(MAY_IMPORT).map(importDirections),
  {
    files: ["**/*.cjs", "codemods/*/index.js"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // `fromOption` takes an Option. A comment in the file would end up in every ejected copy.
    files: ["runtime/validated.ts"],
    rules: { "optional/no-option-parameter": "off" },
  },
  {
    // The runtime's tests call it wrongly to see what it does.
    files: ["tests/runtime/**"],
    rules: Object.fromEntries(
      Object.keys(optional.configs.recommended.rules).map((rule) => [rule, "off"]),
    ),
  },
);
