import {
  ANNOTATED,
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  OTHER_FILE,
  OTHER_FILE_LOOSE_TOO,
  PLAIN,
  replaced,
  reported,
  silent,
  suggested,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";
import { IMPORT } from "../support/lint.js";

const MADE = `${IMPORT}const o = Option.ofNullable(globalThis.x);\n`;
const DECLARED = { prelude: `${IMPORT}declare const o: Option<string>, a: boolean;\n` };
const tested = (codes, shared) => replaced("test", "useBetter", "o.isPresent()", codes, shared);

testRule("no-option-truthiness", {
  valid: [
    "declare function find(): Option<string>; (on: boolean) => { const o = on && find(); return o ? o.isPresent() : false; };",
    "(box: { o: false | Option<string> }) => box.o && box.o.isPresent();",
    "declare function find(key: string): Option<string> | undefined; ['a'].filter(find);",
    "declare function find(key: string): Option<string>; ['a'].map(find);",
    ...silent(
      [
        "(o?: Option<string>) => (o ? o : Option.empty());",
        "(m: Map<string, Option<string>>) => m.get('k') ?? Option.empty();",
        "(xs: Option<string>[]) => !xs[0];",
        "(r: Record<string, Option<string>>) => r.name || Option.empty();",
        "class A { o!: Option<string>; m() { this.o ??= Option.empty(); } }",
        "class A { static o: Option<string>; static m() { if (!A.o) A.o = Option.empty(); } }",
      ],
      ANNOTATED,
    ),
    ...silent(["class A { o: Option<string>; m() { if (!this.o) this.o = Option.empty(); } }"], {
      modes: ["loose", "untyped"],
    }),
    "(o: Option<string>) => o.isPresent() && !o.isEmpty();",
    "(o: Option<string>, a: boolean) => a && o;",
    "(o: Option<string>, given?: Option<string>) => given ?? o;",
    "(xs: Option<string>[]) => { const [first] = xs; return first ? 1 : 0; };",
    "(xs: (Option<string> | undefined)[]) => xs.filter(Boolean);",
    "(pair: [Option<string>?]) => !pair[0];",
    "(box?: { o: Option<string> }) => !box?.o;",
    "(o: Option<string>) => o.isPresent.bind(o);",
    "(x: { isPresent: boolean }) => !x.isPresent;",
    ...silent(
      [
        "function f(a) { if (a) { var o = Option.of(a); } return o ? 1 : 0; }",
        "let o; function f() { o ||= Option.of(1); }",
        "class A { constructor(a) { if (a) this.o = Option.of(a); } m() { return !this.o; } }",
      ],
      PLAIN,
    ),
    ...silent(["!cachedName();", "account.alias ?? account.name;"], OTHER_FILE_LOOSE_TOO),
    ...silent(["(o: Option<string>) => !o || !o.isPresent;"], LOOK_ALIKE),
    "async (p?: Promise<Option<string>>) => !(await p);",
  ],
  invalid: [
    ...reported("flag", [
      "declare function find(): Option<string>; (on: boolean) => { const ready = on && find(); return «ready» ? 1 : 0; };",
      "declare function find(): Option<string>; (admin: boolean) => { const may = admin || find(); if (!«may») return; };",
      "(ready: false | Option<string>) => («ready» ? 1 : 0);",
    ]),
    ...reported("predicate", [
      "declare function find(key: string): Option<string>; ['a'].filter(«find»); ['a'].every(«find»);",
      "const wrap = (key: string) => Option.of(key); Option.of('a').filter(«wrap»);",
    ]),
    ...suggested("test", "useBetter", [
      [
        "(all: Option<string>[]) => all.forEach(function (this: void, o) { if («o») return; });",
        "(all: Option<string>[]) => all.forEach(function (this: void, o) { if (o.isPresent()) return; });",
      ],
    ]),
    ...tested(["if («o») {}", "while («o») {}", "«o» ? 1 : 0;", "«o» && 1;"], {
      ...EVERY_MODE,
      prelude: MADE,
    }),
    ...tested(
      [
        "do {} while («o»);",
        "for (; «o»; ) {}",
        "if (a && «o») {}",
        "if («o» || a) {}",
        "if (a ? «o» : a) {}",
        "!(a && «o»);",
        "(a && «o») || 1;",
        "Boolean(«o»);",
        "[1].filter(() => «o»);",
        "[1].some(function () { if (a) return false; return «o»; });",
        "o.filter(() => «o»);",
        "declare function check(c: unknown): asserts c; check(«o»);",
      ],
      DECLARED,
    ),
    ...tested(["import assert from 'node:assert'; assert.ok(«o»);"], { ...PLAIN, prelude: MADE }),
    ...suggested(
      "test",
      "useBetter",
      [
        ["!«o»;", "o.isEmpty();"],
        ["!!«o»;", "o.isPresent();"],
        ["if («await Promise.resolve(o)») {}", "if ((await Promise.resolve(o)).isPresent()) {}"],
      ],
      DECLARED,
    ),
    ...replaced(
      "test",
      "useBetter",
      "this.o.isPresent()",
      ["class A { constructor(a) { this.o = Option.ofNullable(a); } m() { if («this.o») {} } }"],
      COMMONJS,
    ),
    ...replaced(
      "test",
      "useBetter",
      "findName().isPresent()",
      ["if («findName()») {}"],
      OTHER_FILE,
    ),
    ...reported("test", ["[o, o].filter(«Boolean»);"], DECLARED),
    ...suggested(
      "fallback",
      "useBetter",
      [
        ["«o» ?? 'none';", "o.orElse('none');"],
        ["«o» || String(a);", "o.orElseGet(() => String(a));"],
        ["«o» ?? Option.of('b');", "o.or(() => Option.of('b'));"],
      ],
      DECLARED,
    ),
    ...reported(
      "fallback",
      [
        "«o» ?? (await Promise.resolve('b'));",
        "let p = o; «p» ??= Option.empty();",
        "(q?: Option<string>) => q ?? «o» ?? 'none';",
      ],
      DECLARED,
    ),
    ...replaced(
      "uncalled",
      "call",
      "isPresent()",
      [
        "if (o.«isPresent») {}",
        "o.«isPresent» || a;",
        "o.«isPresent» === false;",
        "[o].filter((it) => it.«isPresent»);",
      ],
      DECLARED,
    ),
    ...replaced("uncalled", "call", "isEmpty()", ["!o.«isEmpty»;"], {
      ...EVERY_MODE,
      prelude: MADE,
    }),
    ...replaced(
      "uncalled",
      "call",
      "isOk()",
      ["(r: Result<string, Error>) => !r.«isOk»;"],
      COMPANIONS,
    ),
    ...replaced(
      "test",
      "useBetter",
      "name.isPresent()",
      ["const name = await loadName(); if («name») {}"],
      OTHER_FILE_LOOSE_TOO,
    ),
    ...replaced(
      "test",
      "useBetter",
      "account.name.isPresent()",
      ["if («account.name») {}"],
      OTHER_FILE_LOOSE_TOO,
    ),
    ...replaced(
      "test",
      "useBetter",
      "p.isPresent()",
      ["let p = o; while («p») p = p.filter(Boolean).map(String);"],
      DECLARED,
    ),
  ],
});
