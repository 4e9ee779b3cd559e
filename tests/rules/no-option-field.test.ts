import {
  ANNOTATED,
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  OTHER_FILE,
  PLAIN,
  reported,
  silent,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

const CHECK_TYPE_MEMBERS = { options: [{ checkTypeMembers: true }] };

testRule("no-option-field", {
  valid: [
    "class A { name?: string; get own(): Option<string> { return Option.ofNullable(this.name); } find = () => this.own; }",
    "interface I { o: Option<string> } type T = { o: Option<string> };",
    "class A { constructor(o: Option<string>) {} }",
    "const box = { o: Option.of(1) };",
    ...silent(
      ["interface I { find(): Option<string>; later: () => Option<string> }"],
      CHECK_TYPE_MEMBERS,
    ),
    ...silent(["class A { set o(value) {} m() { this.o = Option.of(1); } }"], PLAIN),
    ...silent(["class A { o: Option<string> = Option.of('a'); }"], LOOK_ALIKE),
    ...silent(["class A { v = Value.of(1); l = LazyOption.of(() => 1); }"], COMPANIONS),
  ],
  invalid: [
    ...reported(
      "field",
      ["class A { «o» = Option.of(1); static «none» = Option.empty(); «#own» = Option.empty(); }"],
      EVERY_MODE,
    ),
    ...reported(
      "field",
      [
        "class A { «a»: Option<string>; «b»?: Option<string>; accessor «c»: Option<string>; m() { this.a = Option.empty(); } }",
      ],
      ANNOTATED,
    ),
    ...reported("field", [
      "abstract class A { abstract «o»: Option<string>; }",
      "class A { constructor(private readonly «a: Option<string>», public «b» = Option.of(1)) {} }",
      "type Name = Option<string>; const A = class { «o»: Name; };",
    ]),
    ...reported(
      "field",
      [
        "class A { constructor(x) { this.«o» = Option.ofNullable(x); } clear() { this.o = Option.empty(); } }",
        "class A { o; load() { this.«o» = Option.of(1); } }",
      ],
      COMMONJS,
    ),
    ...reported("field", ["class A { «o» = findName(); «p»: MaybeName; }"], OTHER_FILE),
    ...reported(
      "field",
      ["interface I { «o»: Option<string> } type T = { «o»?: Option<string> };"],
      CHECK_TYPE_MEMBERS,
    ),
  ],
});
