// BENCH_RULES is "parser", "idle", a preset of ours, or one rule of typescript-eslint's.
// Each run loads only the plugin that it measures.
const { BENCH_RULES: rules, BENCH_UNTYPED: isUntyped } = process.env;

/** What ESLint itself spends on having rules. */
function idleConfig() {
  const names = Array.from({ length: 12 }, (_, index) => `rule${index}`);
  const idle = { rules: Object.fromEntries(names.map((name) => [name, { create: () => ({}) }])) };
  return {
    plugins: { idle },
    rules: Object.fromEntries(names.map((it) => [`idle/${it}`, "error"])),
  };
}

function rulesConfig() {
  if (rules === "parser") return {};
  if (rules === "idle") return idleConfig();
  if (!rules.startsWith("@")) return require("eslint-plugin-optional").configs[`flat/${rules}`];
  const plugins = { "@typescript-eslint": require("@typescript-eslint/eslint-plugin") };
  return { plugins, rules: { [rules]: "error" } };
}

module.exports = [
  {
    files: ["**/*.ts"],
    languageOptions: {
      parser: require("@typescript-eslint/parser"),
      parserOptions: isUntyped ? {} : { project: "tsconfig.json", tsconfigRootDir: process.cwd() },
    },
    linterOptions: { noInlineConfig: true },
  },
  rulesConfig(),
];
