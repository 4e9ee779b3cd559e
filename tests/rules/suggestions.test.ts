import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { plugin } from "../../rules/plugin.js";
import * as runtime from "../../runtime/option.js";
import { compile } from "../runtime/compile.js";
import { IMPORT, lint } from "../support/lint.js";

/** The body of a function of `name: Option<string>`, and its results for "Ada" and for empty. */
const MISTAKES = [
  ["return name.get();", ["Ada", "NoSuchElementError"]],
  ["return name.orElse(null)!.length;", [3, "NoSuchElementError"]],
  [
    "const first = (text?: string) => Option.of(text?.[0]).toString(); return first(name.orElse(undefined));",
    ["Option[A]", "Option.empty"],
  ],
  ["return name === null;", [false, true]],
  [
    "const pick = (): Option<string> => (name.isEmpty() ? null : name); return pick().toString();",
    ["Option[Ada]", "Option.empty"],
  ],
  [
    "function pick(): Option<string> { if (name.isEmpty()) return; return name; } return pick().toString();",
    ["Option[Ada]", "Option.empty"],
  ],
  [
    "let kept: Option<string> | null = null; if (name.isPresent()) kept = name; return String(kept);",
    ["Option[Ada]", "Option.empty"],
  ],
  ["return name.orElseGet(null);", ["Ada", null]],
  ["return name ? 1 : 0;", [1, 0]],
  [
    "return [!name, !!name];",
    [
      [false, true],
      [true, false],
    ],
  ],
  ["return name.isPresent ? 1 : 0;", [1, 0]],
  ["return name ?? { length: 0 };", ["Ada", { length: 0 }]],
  ["return String(name || Option.of('Bo'));", ["Option[Ada]", "Option[Bo]"]],
  ["return name !== Option.of('Ada');", [false, true]],
  ["return name === Option.empty<string>();", [false, true]],
  ["return name.isPresent() && name.isPresent();", [true, false]],
  ["return name.or(() => Option.of('Bo')).orElse('Cy');", ["Ada", "Bo"]],
  ["return name.get() !== undefined;", [true, false]],
  ["return name.get() ?? 'Bo';", ["Ada", "Bo"]],
  ["const seen: string[] = []; name.map((it) => seen.push(it)); return seen;", [["Ada"], []]],
  [
    "const seen: string[] = []; const isSet = name.map((it) => { seen.push(it); }).isPresent(); return [isSet, seen];",
    [
      [true, ["Ada"]],
      [false, []],
    ],
  ],
  ["let calls = 0; const find = () => (calls++, name); find(); return calls;", [1, 1]],
  ["const made: string[] = []; name.orElse({ id: made.push('Bo') }); return made;", [[], ["Bo"]]],
  ["return name.map((it) => Option.ofNullable(it.at(9))).isPresent();", [false, false]],
  ["return String(Option.ofNullable(name.orElse('Bo')));", ["Option[Ada]", "Option[Bo]"]],
  ["return String(Option.ofNullable(undefined));", ["Option.empty", "Option.empty"]],
];

const rules = Object.keys(plugin.rules).filter((name) => {
  const { fixable, hasSuggestions } = plugin.rules[name].meta;
  return hasSuggestions && (!fixable || name === "no-eager-fallback");
});
const functions = MISTAKES.map(([body]) => `(name: Option<string>) => { ${body} },`);
const source = `${IMPORT}export const functions = [\n${functions.join("\n")}\n];\n`;
const folder = mkdtempSync(join(tmpdir(), "suggestions-"));
let reports, mended, compiled;

beforeAll(() => {
  reports = lint(source, { rules });
  mended = reports
    .flatMap(({ suggestions = [] }) => suggestions)
    .reduceRight(
      (text, { fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]),
      source,
    );
  const path = join(folder, "mended.ts");
  writeFileSync(
    join(folder, "option.ts"),
    readFileSync(join(import.meta.dirname, "../../runtime/option.ts")),
  );
  writeFileSync(path, mended.replace("eslint-plugin-optional/runtime", "./option.js"));
  const { errors, emitted } = compile([path], {
    lib: ["es2023"],
    declaration: false,
    noUnusedParameters: false,
  });
  compiled = {
    errors,
    code: Object.entries(emitted).find(([name]) => name.endsWith("mended.js"))[1],
  };
});
afterAll(() => rmSync(folder, { recursive: true }));

function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
}

it("offers a suggestion for each mistake, and has a mistake for each rule that suggests", () => {
  const offered = reports.filter(({ suggestions }) => suggestions?.length === 1);
  expect(new Set(offered.map(({ line }) => line - 3))).toEqual(new Set(MISTAKES.keys()));
  expect(new Set(offered.map(({ ruleId }) => ruleId))).toEqual(
    new Set(rules.map((name) => `optional/${name}`)),
  );
});

it("leaves code that compiles, with nothing more to report", () => {
  expect(compiled.errors).toBe("");
  expect(lint(mended, { rules })).toEqual([]);
});

it("leaves code that does what was meant", () => {
  const exports = {};
  new Function("exports", "require", compiled.code)(exports, () => runtime);
  const inputs = [runtime.Option.of("Ada"), runtime.Option.empty()];
  const outcomes = exports.functions.map((run) => inputs.map((name) => outcomeOf(() => run(name))));
  expect(outcomes).toEqual(MISTAKES.map(([, expected]) => expected));
});
