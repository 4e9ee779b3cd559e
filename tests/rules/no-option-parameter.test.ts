import {
  ANNOTATED,
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  NAMESPACE,
  OTHER_FILE,
  RENAMED,
  reported,
  silent,
  WITHOUT_TYPES,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

testRule("no-option-parameter", {
  valid: [
    "function f(name?: string, ...rest: Option<string>[]): Option<string> { return Option.ofNullable(name); }",
    "[Option.of(1)].map((o: Option<number>) => o);",
    "function show(o: Option<number>) {} [Option.of(1)].forEach(show);",
    "declare class Bus { constructor(on: { change: unknown }); } function change(o: Option<number>) {} new Bus({ change });",
    "import type { Handler } from 'elsewhere'; const f: Handler = (o: Option<string>) => {};",
    "import type { Handler } from 'elsewhere'; function f(o: Option<string>) {} const handler: Handler = f;",
    "function listen(onChange?: ((o: Option<string>) => void) | null) {}",
    "const listeners = new Set<(o: Option<string>) => void>();",
    "import { Base } from 'elsewhere'; class A extends Base { m(o: Option<string>) {} }",
    "import type { Handler } from 'elsewhere'; interface I { m: Handler } class A implements I { m(o: Option<string>) {} }",
    "interface Sink<T> { put(value: T): void } class A implements Sink<Option<string>> { put(o: Option<string>) {} }",
    "class A { constructor(private o: Option<string>) {} }",
    "function f(this: Option<string>) {}",
    ...silent(
      [
        "import { Base } from 'elsewhere'; class Middle extends Base {} class A extends Middle { m(o: Option<string>) {} }",
      ],
      WITHOUT_TYPES,
    ),
    ...silent(
      [
        "class A implements Greeter { greet(name: Option<string>) { return name; } }",
        "const g: Greeter = { greet: (name: Option<string>) => name };",
      ],
      OTHER_FILE,
    ),
    ...silent(["function f(o: Option<string>) {}"], LOOK_ALIKE),
    ...silent(["function f(r: Result<string, Error>, v: Value<string>) {}"], COMPANIONS),
  ],
  invalid: [
    ...reported(
      "parameter",
      ["export function f(«a: Option<string>», «b?: Option<number>») {} f(Option.empty());"],
      ANNOTATED,
    ),
    ...reported("parameter", [
      "const f = («o: Option<string>») => {}; export { f }; type F = typeof f;",
      "export default function («o: Option<string>») {}",
      "type Name = Option<string>; declare function f(«o: Name»): void;",
      "class A { constructor(«a: Option<string>») {} m(«b: Option<string>») {} set s(«c: Option<string>») {} f = («d: Option<string>») => {}; }",
      "abstract class A { abstract m(«o: Option<string>»): void; } class B extends A { m(o: Option<string>) {} apply(«o: Option<string>») {} }",
      "import { Base } from 'elsewhere'; class A extends Base { private m(«o: Option<string>») {} #n(«o: Option<string>») {} }",
      "interface I { m(«a: Option<string>»): void; f: («b: Option<string>») => void; («c: Option<string>»): void; new («d: Option<string>»): I }",
      "type F = («o: Option<string>») => void; const f: F = (o: Option<string>) => {};",
      "function make() { return { m(«o: Option<string>») {} }; }",
      "function again(«o: Option<string>») { return again; }",
    ]),
    ...reported("parameter", ["function f(«o = Option.empty()») {}"], EVERY_MODE),
    ...reported(
      "parameter",
      [
        "exports.f = function («o = Option.empty()») {};",
        "class B {} class A extends B { m(«o = Option.empty()») {} } module.exports = { A };",
      ],
      COMMONJS,
    ),
    ...reported("parameter", ["function f(«o: rt.Option<string>») {}"], NAMESPACE),
    ...reported("parameter", ["function f(«o: Opt<string>») {}"], RENAMED),
    ...reported(
      "parameter",
      [
        "function f(«a: MaybeName», «b: Maybe<number>») {}",
        "class A implements Greeter { greet(name: MaybeName) { return name; } own(«o: MaybeName») {} }",
      ],
      OTHER_FILE,
    ),
  ],
});
