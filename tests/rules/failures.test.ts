import { Linter } from "eslint";
import { afterEach, expect, test, vi } from "vitest";
import { createRule } from "../../rules/create-rule.js";
import { plugin } from "../../rules/plugin.js";
import { IMPORT, MODES, PROJECT } from "../support/lint.js";

afterEach(() => vi.unstubAllEnvs());

const fail = () => {
  throw new TypeError("No such thing.");
};
const ruleWith = (create) => createRule({ name: "x", preset: "all", messages: {}, create });
const broken = {
  rules: {
    "in-listener": ruleWith(() => ({ CallExpression: fail })),
    "same-cause": ruleWith(() => ({ CallExpression: fail })),
    "in-create": ruleWith(fail),
  },
};
const CODE = `${IMPORT}f();\nOption.ofNullable(x).get();`;
const HINT = "(Run with ESLINT_PLUGIN_OPTIONAL_THROW=1 for the stack trace.)";

function lintWith(names, config = {}) {
  const rules = Object.fromEntries([...names, "optional/no-unchecked-get"].map((it) => [it, 2]));
  const whole = { files: ["*.ts"], plugins: { optional: plugin, broken }, rules, ...config };
  return new Linter({ cwd: PROJECT })
    .verify(CODE, whole, `${PROJECT}/file.ts`)
    .map(({ line, ruleId, messageId, message }) => [
      line,
      messageId === "failed" ? message : ruleId,
    ]);
}

test.each([
  [["broken/in-listener"], 2],
  [["broken/in-listener", "broken/same-cause"], 2],
  [["broken/in-create"], 1],
])("an error in %j gives one report, and the other rules go on", (names, line) => {
  vi.stubEnv("ESLINT_PLUGIN_OPTIONAL_THROW", "");
  expect(lintWith(names)).toEqual([
    [
      line,
      `${names[0]} failed on ${PROJECT}/file.ts, and has not checked all of it: TypeError: No such thing. ${HINT}`,
    ],
    [3, "optional/no-unchecked-get"],
  ]);
});

test.each(["broken/in-listener", "broken/in-create"])("in this suite, %s throws", (name) => {
  expect(() => lintWith([name])).toThrow("No such thing.");
});

test("wrong settings stop ESLint", () => {
  vi.stubEnv("ESLINT_PLUGIN_OPTIONAL_THROW", "");
  expect(() => lintWith([], { settings: { optional: { type: [] } } })).toThrow("is not a setting");
});

test("a program that no compiler at hand can read is reported, and does not pass", () => {
  vi.stubEnv("ESLINT_PLUGIN_OPTIONAL_THROW", "");
  const parser = {
    parseForESLint(code, options) {
      const parsed = MODES.untyped.languageOptions.parser.parseForESLint(code, options);
      const program = { getTypeChecker: () => ({ getNullType: () => ({ flags: -1 }) }) };
      return { ...parsed, services: { ...parsed.services, program } };
    },
  };
  expect(lintWith([], { languageOptions: { parser } })).toEqual([
    [1, expect.stringContaining("The TypeScript compiler that the parser uses was not found.")],
  ]);
});
