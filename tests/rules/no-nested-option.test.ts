import {
  ANNOTATED,
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  FP_TS,
  LOOK_ALIKE,
  OTHER_FILE,
  PURIFY,
  replaced,
  reported,
  silent,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";
import { IMPORT } from "../support/lint.js";

const DECLARED = {
  prelude: `${IMPORT}declare const o: Option<string>;
declare function find(key: string): Option<number>;
`,
};
const flattened = (codes, shared) => replaced("map", "useFlatMap", "flatMap", codes, shared);

testRule("no-nested-option", {
  valid: [
    ...silent(
      ["findPet().map(findOwner).orDefaultLazy(findOwner);", "findPet().map(findOwner).join();"],
      PURIFY,
    ),
    ...silent(
      [
        "pipe(findPet(), O.map(findOwner), O.flatten);",
        "flow(findPet, O.map(findOwner), O.flatten);",
      ],
      FP_TS,
    ),
    ...silent(
      [
        "o.flatMap(find);",
        "o.map(find).flatMap((it) => it);",
        "o.map(find).orElse(find('a'));",
        "o.map(find).map((it) => it.orElse(0));",
        "o.map(find).fold(() => 0, (it) => it.orElse(1));",
        "o.map(find).orElseThrow();",
        "o.map((s) => s.length);",
        "o.map(async (s) => find(s));",
        "o.map((s) => [find(s)]);",
        "['a'].map(find);",
        "let later: Option<Promise<Option<string>>>;",
        "(m: Map<string, Option<string>>) => Option.ofNullable(m.get('k')).flatMap((it) => it);",
        "type Flat<T> = T extends Option<Option<infer U>> ? U : never;",
      ],
      DECLARED,
    ),
    ...silent(
      ["let r: Result<Option<string>, Error>, o: Option<Result<string, Error>>;"],
      COMPANIONS,
    ),
    ...silent(
      ["let o: Option<Option<string>>; Option.of(1).map((n) => Option.of(n));"],
      LOOK_ALIKE,
    ),
  ],
  invalid: [
    ...flattened(
      [
        "pipe(findPet(), O.«map»(findOwner), O.isSome);",
        "flow(findPet, O.«map»(findOwner), O.isSome);",
        "flow(O.«map»(findOwner), O.isSome);",
      ],
      FP_TS,
    ),
    ...reported(
      "type",
      ["let o: «Option<Option<string>>»;", "type Name = Option<string>; let o: «Option<Name>»;"],
      ANNOTATED,
    ),
    ...reported("type", ["const nested: «Option<Option<number>>» = o.map(find);"], DECLARED),
    ...reported("type", ["let o: «Maybe<MaybeName>»;"], OTHER_FILE),
    ...flattened(["Option.of(1).«map»((n) => Option.of(n));"], EVERY_MODE),
    ...flattened(
      [
        "o.«map»(find);",
        "o.«map»((s) => { if (s) return find(s); return Option.empty<number>(); });",
        "o.«map»(find).isPresent();",
        "o.«map»(find).orElse(0);",
      ],
      DECLARED,
    ),
    ...flattened(["const find = (x) => Option.ofNullable(x); find(1).«map»(find);"], COMMONJS),
    ...flattened(["findName().«map»(findName);"], OTHER_FILE),
    ...reported(
      "map",
      [
        "o.«map»(find).map((it) => `${it}`);",
        "o.«map»(find).ifPresent(() => {});",
        "o.«map»<Option<number>>(find);",
        "o.«map»((s) => (s ? find(s) : null));",
      ],
      DECLARED,
    ),
    ...reported(
      "wrap",
      ["Option.«of»(o);", "[o].map(Option.«of»);", "Option.«ofNullable»(find('a'));"],
      DECLARED,
    ),
  ],
});
