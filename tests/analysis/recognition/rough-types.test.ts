import { expect, it } from "vitest";
import { IMPORT, lint } from "../../support/lint.js";

const PRELUDE = `${IMPORT}declare function find(): Option<string>;\n`;

/** Each report as its rule and the code it is on. Every case is one line. */
const reportsOn = (code) =>
  lint(PRELUDE + code, { rules: "correctness" }).map(
    ({ ruleId, column, endColumn }) =>
      `${ruleId.replace("optional/", "")}: ${code.slice(column - 1, endColumn - 1)}`,
  );

it.each([
  "declare function each<A>(items: A[], run: (item: A) => void): void; each([find()], (o) => { if (o) return; });",
  "declare function each<A>(run: (item: A) => void): void; each<Option<string>>((o) => { if (o) return; });",
  "declare function on(kind: 1, run: (n: number) => void): void; declare function on(kind: 2, run: (o: Option<string>) => void): void; on(2, (o) => { if (o) return; });",
  "declare function watch(hooks: { next(o: Option<string>): void }): void; watch({ next: (o) => { if (o) return; } });",
  "declare function all(...runs: ((o: Option<string>) => void)[]): void; all(() => {}, (o) => { if (o) return; });",
  "export function f(o: number | Option<string>) { if (typeof o === 'number') return; if (o) return; }",
  "export function f(o: unknown) { if (!(o instanceof Option)) return; if (o) return; }",
  "export function f(o: object) { if (!(o instanceof Option)) return; if (o) return; }",
  "export function f<T extends Option<string>>(o: T) { if (o) return; }",
  "declare function read<K>(key: K): K extends 1 ? Option<string> : number; const o = read(1 as const); if (o) console.log();",
  "declare const box: Readonly<{ o: Option<string> }>; const { o } = box; if (o) console.log();",
  "declare function load(): Promise<Option<string>>; export async function f() { const o = await load(); if (o) return; }",
  "declare class Box<T> { held: T }; declare const box: Box<Option<string>>; const o = box.held; if (o) console.log();",
  "declare function each<A>(items: readonly A[], run: (item: NoInfer<A>) => void): void; declare const all: Option<string>[]; each(all, (o) => { if (o) return; });",
  "declare function each<A>(a: A[], b: A[], run: (item: A) => void): void; each([], [find()], (o) => { if (o) return; });",
  "declare function either<A>(a: A | null, b: A): A; const o = either(null, find()); if (o) console.log();",
  "interface Box<K, V> { key: K; value: V } interface Rows<N> extends Box<N, Option<string>> {} declare function open<K, V>(box: Box<K, V>): V; declare const rows: Rows<1>; const o = open(rows); if (o) console.log();",
])("does not rule out an Option: %s", (code) => {
  expect(reportsOn(code)).toEqual(["no-option-truthiness: o"]);
});

it.each([
  "declare const seen: Set<Option<string>>; seen.has(find());",
  "export function f<T extends Option<string>>(seen: T[], o: T) { return seen.includes(o); }",
  "declare const seen: unknown[]; seen.includes(find());",
])("does not rule out a collection that is searched by an Option: %s", (code) => {
  expect(reportsOn(code)).toEqual([expect.stringMatching(/^no-option-identity: /)]);
});

it("does not rule out a call that never returns by its type argument", () => {
  const code =
    "declare function exitWith<R>(run: () => R): () => R; declare function die(): never; const fail = exitWith(die); export function f(o: Option<string>) { if (o.isEmpty()) fail(); return o.get(); }";
  expect(reportsOn(code)).toEqual([]);
});

it("does not rule out an awaited call that never returns by its type argument", () => {
  const code =
    "declare function later<R>(run: () => R): () => Promise<R>; declare function die(): never; const fail = later(die); export async function f(o: Option<string>) { if (o.isEmpty()) await fail(); return o.get(); }";
  expect(reportsOn(code)).toEqual([]);
});

it("does not rule out an assertion or a call that never returns", () => {
  const code =
    "declare const tools: { check(it: unknown): asserts it; fail(): never }; export function f(a: Option<string>, b: Option<string>, c: Option<string>) { tools.check(a.isPresent()); if (b.isEmpty()) tools.fail(); return a.get() + b.get() + c.get(); }";
  const columns = lint(PRELUDE + code, { rules: "correctness" }).map(({ column }) => column);
  expect(columns).toEqual([code.lastIndexOf("get") + 1]);
});
