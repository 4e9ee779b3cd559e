import {
  ANNOTATED,
  COMPANIONS,
  EVERY_MODE,
  LOOK_ALIKE,
  OTHER_FILE,
  reported,
  silent,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";
import { IMPORT } from "../support/lint.js";

const DECLARED = { prelude: `${IMPORT}declare const o: Option<string>;\n` };

testRule("no-collection-of-options", {
  valid: [
    ...silent(
      [
        "Option.collectPresent([o, o]);",
        "const found = ['a'].map(() => o);",
        "const [a, b] = [o, o];",
        "const pair = [o, o] as const; let other: [Option<string>, Option<number>];",
        "function all(...options: Option<string>[]) {}",
        "function all<T extends Option<unknown>[]>(options: T) {}",
        "Promise.resolve([o]).then((all: Option<string>[]) => all);",
        "let later: Promise<Option<string>>, byKey: Map<Option<string>, number>;",
      ],
      DECLARED,
    ),
    ...silent(["let xs: Option<string>[];"], LOOK_ALIKE),
    ...silent(["let xs: Result<string, Error>[];"], COMPANIONS),
  ],
  invalid: [
    ...reported(
      { messageId: "collection", data: { how: ", as `Option.collectPresent` does" } },
      [
        "let a: «Option<string>[]», b: readonly «Option<string>[]», c: «Array<Option<string>>», d: «ReadonlySet<Option<string>>»;",
      ],
      ANNOTATED,
    ),
    ...reported({ messageId: "collection", data: { how: "" } }, [
      "let m: «Map<string, Option<string>>»;",
    ]),
    ...reported(
      "collection",
      [
        "type All = «Option<string>[]»; let all: All;",
        "declare function f(xs: «Option<string>[]»): Promise<«Option<string>[]»>;",
        "interface I { xs: «Option<string>[]» }",
        "const xs: «Option<string>[]» = [o];",
        "const «xs» = [] as Option<string>[];",
        "class A { «m» = new Map<string, Option<string>>(); }",
      ],
      DECLARED,
    ),
    ...reported("collection", ["const «xs» = [Option.of(1), Option.empty()];"], EVERY_MODE),
    ...reported("collection", ["let xs: «MaybeName[]»;", "const «xs» = [findName()];"], OTHER_FILE),
  ],
});
