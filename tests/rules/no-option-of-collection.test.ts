import {
  ANNOTATED,
  COMMONJS,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  NAMESPACE,
  OTHER_FILE,
  reported,
  silent,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

testRule("no-option-of-collection", {
  valid: [
    "let a: Option<string>, b: Option<[number, number]>, c: Option<[string, ...string[]]>, d: Option<Uint8Array>, e: Option<string | string[]>;",
    "interface NonEmpty<T> extends Array<T> { 0: T } let o: Option<NonEmpty<string>>;",
    "type NonEmpty<T> = T[] & { 0: T }; let o: Option<NonEmpty<string>>;",
    "class Map<K, V> {} let o: Option<Map<string, number>>;",
    "const pair = () => Option.of([1, 2] as const);",
    "(s: string) => Option.of(s).map((it) => it.split(',')).orElse([]);",
    "(o: Option<string>) => o.flatMap((it) => Option.of([it]));",
    "const all = (xs: Option<string>[]) => Option.sequence(xs);",
    "type IsList<T> = T extends Option<unknown[]> ? true : false;",
    ...silent(
      ["let o: Option<NonEmptySet<string>>; const f = (xs: string[]) => NonEmptySet.from(xs);"],
      COMPANIONS,
    ),
    ...silent(["let o: Option<string[]>;"], LOOK_ALIKE),
  ],
  invalid: [
    ...reported(
      { messageId: "collection", data: { collection: "array" } },
      [
        "let a: «Option<string[]>», b: «Option<readonly string[]>», c: «Option<ReadonlyArray<string>>»;",
      ],
      ANNOTATED,
    ),
    ...reported({ messageId: "collection", data: { collection: "Map" } }, [
      "let a: «Option<Map<string, number>>», b: «Option<ReadonlyMap<string, number>>»;",
    ]),
    ...reported({ messageId: "collection", data: { collection: "Set" } }, [
      "let a: «Option<Set<string>>», b: «Option<ReadonlySet<string>>»;",
    ]),
    ...reported("collection", [
      "declare function f(): Promise<«Option<string[]>»>;",
      "type Tags = string[]; type Found = «Option<Tags>»; let found: Found;",
      "type Maybe<T> = Option<T>; let o: «Maybe<string[]>»;",
      "const same = (o: «Option<string[]>») => o;",
      "function «f»(xs?: string[]) { return Option.ofNullable(xs); }",
      "class A { async «m»() { return Option.of(new Set<string>()); } }",
    ]),
    ...reported(
      "collection",
      ["const «f» = (x) => (x ? Option.of([x]) : Option.empty());"],
      EVERY_MODE,
    ),
    ...reported(
      "collection",
      ["«exports.f» = function () { return Option.of(new Map()); };"],
      COMMONJS,
    ),
    ...reported(
      "collection",
      [
        "let o: «rt.Option<string[]>», p: «import('eslint-plugin-optional/runtime').Option<string[]>»;",
      ],
      NAMESPACE,
    ),
    ...reported(
      "collection",
      ["let o: «Maybe<string[]>»;", "const «f» = () => findName().map((it) => it.split(' '));"],
      OTHER_FILE,
    ),
  ],
});
