import {
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  OTHER_FILE,
  RENAMED,
  reported,
  silent,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

testRule("no-always-present-return", {
  valid: [
    "const always = (n: number) => () => Option.of(n);",
    "const f = (x?: string) => Option.ofNullable(x);",
    "function f(x: number) { if (x) return Option.of(x); return Option.empty(); }",
    "function f(x: number) { if (x) return Option.of(x); }",
    "const f = (x: number) => Option.of(x).filter((n) => n > 0);",
    "function f(): Option<string> { throw new Error(); }",
    "(o: Option<number>) => o.flatMap((n) => Option.of(n));",
    "const wrap = (n: number) => Option.of(n); Option.of(1).flatMap(wrap);",
    "const f: () => Option<number> = () => Option.of(1);",
    "interface I { m(): Option<number> } class A implements I { m() { return Option.of(1); } }",
    "class A { protected m() { return Option.of(1); } } abstract class B { m() { return Option.of(1); } }",
    ...silent(
      [
        "class A { m() { return Option.of(1); } } class B extends A { m() { return Option.empty(); } }",
      ],
      EVERY_MODE,
    ),
    ...silent(
      ["class A implements Greeter { greet() { return Option.of('hello'); } }"],
      OTHER_FILE,
    ),
    ...silent(["const f = () => Option.of(1);"], LOOK_ALIKE),
    ...silent(["const f = () => Result.ok(1);"], COMPANIONS),
    "declare function on(keys: object): void; const a = () => Option.of(1), b = () => Option.of(2); on({ space: a }); const chosen = on ? b : a;",
  ],
  invalid: [
    ...reported(
      "alwaysPresent",
      ["function «f»(x) { if (x) return Option.of(1); return Option.of(2); }"],
      EVERY_MODE,
    ),
    ...reported("alwaysPresent", [
      "const «f» = (x: number): Option<number> => (x ? Option.of(x) : Option.of(0));",
      "async function «f»(): Promise<Option<number>> { const o = Option.of(1); return o; }",
      "function «f»(o: Option<number>) { if (o.isEmpty()) throw new Error(); return o; }",
      "const «f» = (o: Option<number>) => o.or(() => Option.of(0));",
      "class A { «m»() { return Option.of(1); } get «g»() { return Option.of(1); } } class B extends A {}",
    ]),
    ...reported(
      "alwaysPresent",
      ["module.exports = { «f»() { return Option.of(1); } };"],
      COMMONJS,
    ),
    ...reported("alwaysPresent", ["const «f» = () => Opt.of(1);"], RENAMED),
  ],
});
