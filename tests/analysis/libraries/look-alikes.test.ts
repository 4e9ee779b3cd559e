import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lookAlikesIn, settingsFor } from "../../../analysis/libraries/look-alikes.js";
import { createProject, remedied, ruleOf } from "./support/project.js";

const CLASS = `export class Optional<T> {
  private constructor(private readonly value?: T) {}
  static of<T>(value: T): Optional<T> {
    if (value == null) throw new TypeError();
    return new Optional(value);
  }
  static ofNullable<T>(value?: T | null): Optional<T> { return new Optional(value ?? undefined); }
  static empty<T>(): Optional<T> { return new Optional<T>(); }
  isPresent(): boolean { return this.value !== undefined; }
  get(): T { if (this.value === undefined) throw new Error(); return this.value; }
  orElse(other: T): T { return this.value ?? other; }
  or(other: () => Optional<T>): Optional<T> { return this.isPresent() ? this : other(); }
}
export class Option { constructor(readonly label: string) {} get(): string { return this.label; } }
`;

const USES = `declare function find(): Optional<string>;
declare const nick: string | undefined;
export const bare = Optional.ofNullable(nick).get();
export const label = new Option("first").get();
export const strict = Optional.of(nick);
export const truthy = find() ? 1 : 0;
export const missing: Optional<string> = null;
find();
const o = find();
export const byHand = o.isPresent() ? o.get() : "none";
`;

const RULES = [
  "no-unchecked-get",
  "no-nullable-of",
  "no-option-truthiness",
  "no-nullable-option",
  "no-unused-option",
  "prefer-option-methods",
];

const USER = `import { Option, Optional } from "./optional";\n${USES}`;
const project = createProject({
  "optional.ts": CLASS,
  "user.ts": USER,
  "maybe.cjs": `class Maybe { static ofNullable(it) {} isPresent() {} get() {} orElse(it) {} }
module.exports = Maybe;`,
  "legacy.cjs": 'const Maybe = require("./maybe.cjs"); Maybe.ofNullable(process.title).get();',
  "together.ts": CLASS + USES,
  "node_modules/stranger/index.ts": CLASS,
  "foreign.ts": `import { Option, Optional } from "stranger";\n${USES}`,
});

describe.each([true, false])("with types: %s", (typed) => {
  it.each(["user.ts", "together.ts"])("reports in %s, with no fix or suggestion", (name) => {
    const reports = project.lint(name, { typed });
    expect(reports.map(ruleOf)).toEqual(RULES);
    expect(reports.filter(({ fix, suggestions }) => fix ?? suggestions)).toEqual([]);
  });

  it("names only the methods that the class has", () => {
    const [{ message }] = project.lint("user.ts", { typed });
    expect(message.match(/`\w+(\(\))?`/g)).toEqual(["`get()`", "`isPresent()`", "`orElse`"]);
  });

  it("leaves the class itself, and one in node_modules, alone", () => {
    expect(project.lint("optional.ts", { typed })).toEqual([]);
    expect(project.lint("foreign.ts", { typed })).toEqual([]);
  });

  it("offers changes once the settings declare the class", () => {
    const [row] = lookAlikesIn(join(project.root, "optional.ts"), CLASS);
    const optional = { types: [settingsFor(row, "optional.ts")] };
    const reports = project.lint("user.ts", { typed, optional });
    expect(reports.map(ruleOf)).toEqual(RULES);
    expect(remedied(USER, reports[1])).toBe(USER.replace(".of(", ".ofNullable("));
  });
});

it("follows a CommonJS module that is the class", () => {
  expect(project.lint("legacy.cjs", { typed: false }).map(ruleOf)).toEqual(["no-unchecked-get"]);
});

describe("what is read off the class", () => {
  const rowOf = (text) => lookAlikesIn("/app/optional.ts", text)[0];

  it("is how it treats null, and whether it shares its empty value", () => {
    expect(settingsFor(rowOf(CLASS), "optional.ts")).toEqual({
      from: "file",
      path: "optional.ts",
      name: "Optional",
      ofNull: "throws",
      mapToNull: "empties",
      emptyValue: "fresh",
    });
    const lenient = CLASS.replace("throw new TypeError()", "").replace(
      "new Optional<T>()",
      "EMPTY",
    );
    expect(rowOf(lenient)).toMatchObject({ ofNull: "wraps", emptyValue: "shared" });
    expect(rowOf(lenient.replace("ofNullable", "from")).functions.ofNullable).toEqual([
      "Optional.of",
      "of",
    ]);
  });

  it("is no unsafe `get` where that returns a nullable", () => {
    expect(rowOf(CLASS.replace("get(): T", "get(): T | undefined")).methods.get).toBeUndefined();
  });

  it.each([
    ["another name", CLASS.replace("class Optional", "class Box")],
    ["no test", CLASS.replace("  isPresent()", "  exists()")],
    ["no default", CLASS.replace("orElse", "valueOr")],
    ["a syntax error", `${CLASS} }{`],
  ])("is nothing for a class with %s", (_, text) => expect(rowOf(text)).toBeUndefined());
});
