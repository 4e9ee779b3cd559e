import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectSameBehaviour, orderGrid } from "../codemods/support/behaviour.js";
import { EVERY_MODE, PLAIN, silent, TYPED, WITHOUT_TYPES } from "../support/cases.js";
import { fix, IMPORT, lint } from "../support/lint.js";
import { testRule } from "../support/test-rule.js";

const CHAIN = "Option.ofNullable(a).map((value) => value.b).isPresent()";
const PICK = "(a) => (a != null && a.b != null ? a.b : 0)";
const EFFECT = "export function show(a, log) { if («a != null») { if (a.b != null) log(a.b); } }";
const TRUTHY = "export const has = (a?: { b?: object }) => !(«a» && a.b);";

const fixed = (code, output, { options: [options] = [], ...shared } = {}) => ({
  ...shared,
  code,
  output,
  options: [{ sites: "all", ...options }],
  errors: ["nested"],
});

testRule("no-nested-null-checks", {
  valid: [
    ...silent(
      [
        "export const one = (a) => (a != null ? a.b : 0);",
        "export const flat = (a) => a != null && a.b != null;",
        "export const apart = (a, b) => a != null && b != null;",
        "export async function wait(a) { if (a != null && a.b != null) await a.b.done(); }",
      ],
      EVERY_MODE,
    ),
    { ...WITHOUT_TYPES, code: TRUTHY.replace(/[«»]/g, ""), options: [{ sites: "all" }] },
    { ...PLAIN, prelude: "", code: `var script = ${PICK};` },
    { code: `export const pick = ${PICK};`, options: [{ minChecks: 3 }] },
    { ...PLAIN, prelude: "// @flow\n", code: `export const pick = ${PICK};` },
    // `through` fits each generic branch to `[1]`, but makes `unknown` of effect's chain.
    {
      ...TYPED,
      prelude: 'import { Option } from "effect";\n',
      code: `declare function through<In, Out>(value: In, step: (value: In) => Out): Out;
declare function same<Value>(value: Value): Value;
declare function limitedTo(size: number): <Value>(values: Value[]) => Value[];
export const page = (a?: { size?: number }) =>
  through([1], a != null && a.size != null ? limitedTo(a.size) : same);`,
      options: [{ sites: "all" }],
    },
    // fp-ts has no `ifPresent`.
    {
      ...PLAIN,
      prelude: 'import * as O from "fp-ts/Option";\n',
      code: EFFECT.replace(/[«»]/g, ""),
    },
  ],
  invalid: [
    fixed(
      EFFECT,
      "export function show(a, log) { Option.ofNullable(a)\n  .map((value) => value.b)\n  .ifPresent((b) => log(b)); }",
      { ...PLAIN, options: [{ sites: "better" }] },
    ),
    fixed(
      "export const has = (a) => «a != null» && a.b != null;",
      `export const has = (a) => ${CHAIN};`,
      EVERY_MODE,
    ),
    fixed(
      TRUTHY,
      `export const has = (a?: { b?: object }) => ${CHAIN.replace("isPresent", "isEmpty")};`,
      TYPED,
    ),
    fixed(
      "export const has = (a) => «a != null» && a.b != null;",
      `${IMPORT}\nexport const has = (a) => ${CHAIN};`,
      { prelude: "" },
    ),
    fixed(
      "export const has = (a) => «a != null» && a.b != null;",
      "export const has = (a) => Maybe.fromNullable(a).chainNullable((value) => value.b).isJust();",
      { ...PLAIN, prelude: 'import { Maybe } from "purify-ts";\n' },
    ),
    fixed(
      "var has = (a) => «a != null» && a.b != null;",
      `const { Option: Opt } = require("@acme/option");\n\nvar has = (a) => ${CHAIN.replace("Option", "Opt")};`,
      { ...PLAIN, prelude: "", options: [{ import: "cjs", runtime: "@acme/option", name: "Opt" }] },
    ),
    fixed(
      "export const show = (a, log) => { if («a.getB() != null») log(a.getB()); };",
      "export const show = (a, log) => { Option.ofNullable(a.getB()).ifPresent((b) => log(b)); };",
      { ...PLAIN, options: [{ minChecks: 1, assumePureGetters: true }] },
    ),
  ],
});

describe("on the codemod's fixtures", () => {
  const fixture = (name) =>
    readFileSync(join(import.meta.dirname, "../codemods/fixtures", name), "utf8");

  it("--fix writes what the codemod does", async () => {
    const output = fix(fixture("shapes.ts"), {
      rules: [["no-nested-null-checks", { sites: "all" }]],
    });
    expect(output).toBe(fixture("shapes.rewritten.ts"));
    await expectSameBehaviour(fixture("shapes.ts"), output, orderGrid({ falsyObjects: false }));
  });

  it.each([
    "shapes.rewritten",
    ...["effect-4", "fp-ts", "purify-ts", "optional-js", "typescript-optional"].map(
      (it) => `libraries/${it}`,
    ),
  ])("%s.ts passes the recommended preset", (name) => {
    for (const mode of ["typed", "untyped"]) {
      expect(lint(fixture(`${name}.ts`), { rules: "recommended", mode })).toEqual([]);
    }
  });
});
