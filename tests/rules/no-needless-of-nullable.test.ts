import {
  COMMONJS,
  FP_TS,
  LOOK_ALIKE,
  OTHER_FILE,
  PLAIN,
  replaced,
  reported,
  silent,
  suggested,
  TYPED,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

const strict = (codes, shared) => replaced("never", "useBetter", "of", codes, shared);

testRule("no-needless-of-nullable", {
  valid: [
    ...silent(
      [
        "const read = (key: string) => JSON.parse(key); pipe('a', read, O.fromNullable);",
        "pipe(['a'], (names) => names[1], O.fromNullable);",
      ],
      FP_TS,
    ),
    "(a?: string, b: any = 1, c: unknown = 1) => [Option.ofNullable(a), Option.ofNullable(b), Option.ofNullable(c)];",
    "<T,>(x: T) => Option.ofNullable(x);",
    "(xs: string[], r: Record<string, number>) => [Option.ofNullable(xs[0]), Option.ofNullable(r.k), Option.ofNullable(r['k'])];",
    "(xs: string[]) => { const [a] = xs; const b = xs[1]; return [Option.ofNullable(a), Option.ofNullable(b)]; };",
    "(rows: { id: string }[], by: Record<string, () => string>) => [Option.ofNullable(rows[0]?.id), Option.ofNullable(by.k?.())];",
    "async (box: { s?: string }, close: () => Promise<void>) => { if (!box.s) return; await close(); return Option.ofNullable(box.s); };",
    "(x: unknown) => Option.ofNullable(x as string);",
    "(x?: string) => [Option.ofNullable(x ?? null), Option.ofNullable(x || undefined)];",
    "let s: string | null = null; [1].forEach(() => { s = 'a'; }); Option.ofNullable(s);",
    "(box: { s: string | null }, fill: () => void) => { box.s = null; fill(); return Option.ofNullable(box.s); };",
    ...silent(["(s: string) => Option.ofNullable(s);"], { modes: ["loose", "untyped"] }),
    ...silent(
      [
        "(x) => Option.ofNullable(x);",
        "const box = { s: 'a' }; Option.ofNullable(box.s);",
        "let s = 'a'; s = globalThis.s; Option.ofNullable(s);",
        "function f(a) { if (a) { var s = 'a'; } return Option.ofNullable(s); }",
      ],
      PLAIN,
    ),
    ...silent(["Option.ofNullable(1);"], LOOK_ALIKE),
  ],
  invalid: [
    ...strict(
      [
        "Option.«ofNullable»(0);",
        "Option.«ofNullable»(new Date());",
        "(x) => Option.«ofNullable»(x ?? 'none');",
        "(x) => Option.«ofNullable»(!x);",
        "const s = `a`; Option.«ofNullable»(s);",
      ],
      { modes: ["typed", "untyped", "js"] },
    ),
    ...strict(
      [
        "(s: string) => Option.«ofNullable»(s);",
        "(s?: string) => s && Option.«ofNullable»(s);",
        "(pair: [string]) => Option.«ofNullable»(pair[0]);",
        "<T extends object>(x: T) => Option.«ofNullable»(x);",
        "async (p: Promise<string>) => Option.«ofNullable»(await p);",
      ],
      TYPED,
    ),
    ...strict(["Option.«ofNullable»([]);"], COMMONJS),
    ...strict(["Maybe.«ofNullable»(findName().orElse(''));"], OTHER_FILE),
    ...suggested("always", "useBetter", [
      ["Option.«ofNullable»(null);", "Option.empty();"],
      [
        "const none = undefined; Option.«ofNullable»(none);",
        "const none = undefined; Option.empty();",
      ],
    ]),
    ...reported("always", [
      "(f: () => undefined) => Option.«ofNullable»(f());",
      "Option.«ofNullable»<string>(null);",
    ]),
    ...reported("never", ["Option.«ofNullable»<string | null>('a');"]),
  ],
});
