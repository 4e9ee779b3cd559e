import { describe, expect, test } from "vitest";
import { fix, IMPORT, lint } from "../support/lint.js";

const PRELUDE = `${IMPORT}interface Row { id: number; kind: "a" | "b"; next?: Row | null }
declare function state<T>(initial: T): [T, (next: T) => void];
export function run(o: Option<Row>, kind: Row["kind"] | undefined, row: Row | null, rows: Row[]) {
`;
const inFunction = (body) => `${PRELUDE}${body}\n}\n`;

describe("--fix leaves code whose type would change", () => {
  test.each([
    ["typed", "let n = o.isPresent() ? (o.get().id ? 1 : 2) : 0; n = 7;"],
    ["untyped", "let n = o.isPresent() ? (o.get().id ? 1 : 2) : 0; n = 7;"],
    ["typed", 'state(o.isPresent() ? o.get().kind : "none")[1]("other");'],
    ["typed", 'return { kind: Option.ofNullable(kind).orElse("auto") };'],
    ["typed", "let first = Option.ofNullable(rows[0]).orElse(null); first = null;"],
    ["untyped", "let first = Option.ofNullable(rows[0]).orElse(null); first = null;"],
  ])("%s: %s", (mode, body) => {
    const code = inFunction(body);
    const offered = lint(code, { mode }).filter(({ suggestions }) => suggestions);
    expect(offered.map(({ line }) => line)).toEqual([5]);
    expect(fix(code, { mode })).toBe(code);
  });

  test("nor does the rewrite engine touch it", () => {
    const code = inFunction(
      'let size = row != null && row.next != null ? (row.next.id ? "big" : "small") : "none"; size = "";',
    );
    expect(fix(code)).toBe(code);
  });
});

test("an optional chain from an index read may be absent, so it is not mapped", () => {
  expect(fix(inFunction("return o.isPresent() ? rows[o.get().id]?.id : -1;"))).toBe(
    inFunction("return o.fold(() => -1, (value) => rows[value.id]?.id);"),
  );
});
