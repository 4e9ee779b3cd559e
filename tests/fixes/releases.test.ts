import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { afterAll, describe, expect, test } from "vitest";
import { plugin } from "../../rules/plugin.js";
import { ROOT } from "../analysis/libraries/support/running.js";
import { load } from "../codemods/support/behaviour.js";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "optional-releases-")));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Lints under `all` in a project that has the release behind `alias` installed as `name`, if any. */
function run(name, alias, code) {
  const cwd = mkdtempSync(join(scratch, "project-"));
  const link = join(cwd, "node_modules", name);
  mkdirSync(dirname(link), { recursive: true });
  if (alias) symlinkSync(join(ROOT, "node_modules", alias), link, "junction");
  const { rules } = plugin.configs.all;
  const config = {
    files: ["*.js"],
    plugins: { optional: plugin },
    languageOptions: { parser },
    rules,
  };
  const { output, messages } = new Linter({ cwd }).verifyAndFix(code, config, join(cwd, "a.js"));
  return { output, messages: messages.map(({ message }) => message).join("\n") };
}

const IMPORTS = {
  "ts-results-es":
    'import { None, Option, Some } from "ts-results-es";\nconst make = (x) => (x ? Some(x) : None);\n',
  "fp-ts": 'import * as O from "fp-ts/lib/Option";\nconst make = (x) => O.fromNullable(x);\n',
  "@swan-io/boxed":
    'import { Option } from "@swan-io/boxed";\nconst make = (x) => Option.fromNullable(x);\n',
  "true-myth": 'import { Maybe } from "true-myth";\nconst make = (x) => Maybe.of(x);\n',
};
const moduleOf = (name, body) =>
  `${IMPORTS[name]}export function run(x, log) {\n  const o = make(x);\n  ${body}\n}\n`;

describe("a fix writes only what the installed release has", () => {
  const FROM_NULL = "return (x == null ? None : Some(x)).unwrapOr(1) + o.unwrapOr(1);";
  const LAZY = "return o.isSome() ? o.unwrap() : log(1);";
  const OTHER = "return O.isSome(o) ? o : O.some(log(1));";
  const EFFECT = "if (o.isSome()) log(o.get());";
  const INSPECT = "if (o.isJust) log(o.value);";

  test.each([
    ["ts-results-es", "ts-results-es", FROM_NULL, "return (x ?? 1) + o.unwrapOr(1);"],
    ["ts-results-es", "ts-results-es6", FROM_NULL, FROM_NULL],
    ["ts-results-es", "ts-results-es6", LAZY, "return o.unwrapOrElse(() => log(1));"],
    ["ts-results-es", "ts-results-es4", LAZY, LAZY],
    ["ts-results-es", "ts-results-es3", "return !o.some;", "return o.none;"],
    ["fp-ts", "fp-ts", OTHER, "return O.orElse(o, () => O.some(log(1)));"],
    ["fp-ts", "fp-ts2.13", OTHER, "return pipe(o, O.alt(() => O.some(log(1))));"],
    ["fp-ts", "fp-ts2.5", OTHER, "return pipe(o, O.alt(() => O.some(log(1))));"],
    ["@swan-io/boxed", "boxed2", EFFECT, "o.tapSome((value) => log(value));"],
    ["@swan-io/boxed", "boxed1", EFFECT, EFFECT],
    ["@swan-io/boxed", "boxed1", "return o.isSome() ? o.get() : 1;", "return o.getWithDefault(1);"],
    ["true-myth", "true-myth", INSPECT, "o.inspect((value) => log(value));"],
    ["true-myth", "true-myth7", INSPECT, INSPECT],
  ])("%s as %s: %s", (name, alias, body, expected) => {
    const before = moduleOf(name, body);
    const { output } = run(name, alias, before);
    expect(output.slice(output.indexOf("export"))).toBe(
      moduleOf(name, expected).slice(IMPORTS[name].length),
    );
    const [was, is] = [before, output].map((code) =>
      [null, 2].map((x) => {
        const logged = [];
        return [load(code, { [name]: alias }).run(x, (it) => logged.push(it)), logged];
      }),
    );
    expect(is).toEqual(was);
  });

  test("with neither types nor a version, it is only a suggestion", () => {
    const before = moduleOf("ts-results-es", LAZY);
    expect(run("ts-results-es", undefined, before)).toEqual({
      output: before,
      messages: expect.stringContaining("This does by hand"),
    });
  });
});

test.each([
  ["ts-results-es", "`isSome()`"],
  ["ts-results-es3", "`some`"],
])("a message for %s names %s", (alias, word) => {
  const { messages } = run("ts-results-es", alias, moduleOf("ts-results-es", "return o.unwrap();"));
  expect(messages).toContain(word);
  expect(messages.includes("isSome")).toBe(word.includes("isSome"));
});
