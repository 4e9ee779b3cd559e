import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { Option } from "../../runtime/option.js";
import { fix, lint } from "../support/lint.js";
import { annotated, expectSameBehaviour, expectSameTypes } from "./support.js";

const users = [
  { name: "Ada", nick: null, age: 36, kind: "member", active: true },
  { name: "", nick: "kid", age: 0, kind: "guest", active: false },
];
const optionsOf = (values) => [null, ...values].map((it) => Option.ofNullable(it));
const texts = optionsOf(["", "word"]);

const INPUTS = {
  text: [null, undefined, "", "word"],
  count: [undefined, 0, 7],
  flag: [false, true],
  value: ["outer"],
  counts: [[], [0], [3, 4]],
  user: users,
  o: texts,
  p: texts,
  os: [[], texts],
  n: optionsOf([0, NaN, 7]),
  u: optionsOf(users),
  userOption: optionsOf(users),
};

const RUNS = [
  ...["needless.ts", "chains.ts", "by-hand.ts"].flatMap((name) => [
    [name, "typed"],
    [name, "untyped"],
  ]),
  ["plain.js", "js"],
];

describe.each(RUNS)("eslint --fix under `all`: %s, %s", (name, mode) => {
  const before = readFileSync(join(import.meta.dirname, "fixtures", name), "utf8");
  let after;
  beforeAll(() => void (after = fix(before, { mode })));

  it("writes the expected code", async () => {
    const expected = `fixtures/${name.replace(".", `.fixed-${mode}.`)}`;
    await expect(annotated(after, { mode })).toMatchFileSnapshot(expected);
  });

  it("keeps values, exceptions and effects", () => expectSameBehaviour(before, after, INPUTS));

  it.runIf(mode !== "js")("compiles to the same types", () => expectSameTypes(before, after));

  it("reports each mistake once", () => {
    const spans = lint(before, { mode }).map((it) =>
      [it.line, it.column, it.endLine, it.endColumn].join(),
    );
    expect(spans).toEqual([...new Set(spans)]);
  });

  it("leaves nothing for a second pass, and no new mistake", () => {
    expect(lint(after, { mode }).filter((report) => report.fix)).toEqual([]);
    const count = (source) => lint(source, { mode, rules: "recommended" }).length;
    expect(count(after)).toBeLessThanOrEqual(count(before));
  });

  it.runIf(mode !== "typed")("keeps CRLF", () => {
    const crlf = (text) => text.replaceAll("\n", "\r\n");
    expect(fix(crlf(before), { mode })).toBe(crlf(after));
  });
});
