import {
  ANNOTATED,
  COMMONJS,
  EVERY_MODE,
  LOOK_ALIKE,
  PLAIN,
  replaced,
  reported,
  silent,
  suggested,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

testRule("no-constant-presence", {
  valid: [
    "(o: Option<string>) => { if (o.isEmpty()) throw new Error(); return o.orElse(''); };",
    {
      prelude: 'import * as O from "fp-ts/Option";\n',
      code: "(o: O.Option<number>) => (o as O.Some<number>).value + O.getOrElse(() => 0)(o);",
    },
    "(o: Option<string>) => (o.isPresent() ? 1 : o.map(String));",
    "(x?: string) => Option.ofNullable(x).orElse('none');",
    "(o: Option<string>) => o.orElse(null) === null;",
    "(o: Option<string>) => o.get() === '';",
    "(o?: Option<string>) => o?.get() === undefined;",
    "(o?: Option<string>) => o?.orElseThrow() ?? 'none';",
    "(f: () => Option<string>) => { let o = Option.empty<string>(); o = o.or(f); return o; };",
    ...silent(["(x) => Option.ofNullable(x ?? null).isPresent();"], PLAIN),
    ...silent(["Option.of(1).isPresent();"], LOOK_ALIKE),
  ],
  invalid: [
    ...suggested(
      {
        messageId: "test",
        data: { option: "`Option.of(1)`", presence: "present", outcome: "false" },
      },
      "useOutcome",
      [["Option.of(1).«isEmpty»();", "false;"]],
      EVERY_MODE,
    ),
    ...suggested("test", "useOutcome", [
      [
        "(o: Option<string>) => o.isPresent() && o.«isPresent»();",
        "(o: Option<string>) => o.isPresent() && true;",
      ],
    ]),
    ...reported("test", ["(f: () => string) => Option.of(f()).«isPresent»();"]),
    ...suggested("neverUsed", "removeFallback", [
      ["Option.of(1).«orElse»(2);", "Option.of(1).get();"],
      ["Option.of(1).«orElseGet»(() => 2);", "Option.of(1).get();"],
      ["Option.of(1).«or»(() => Option.of(2));", "Option.of(1);"],
    ]),
    ...suggested(
      "neverUsed",
      "removeFallback",
      [["(x) => Option.of(x).«orElse»(2);", "(x) => Option.of(x).get();"]],
      COMMONJS,
    ),
    ...reported("alwaysUsed", [
      "Option.empty().«orElse»(2);",
      "(o: Option<string>) => o.isEmpty() && o.«orElse»('none');",
    ]),
    ...replaced(
      "value",
      "useBetter",
      "o.isEmpty()",
      ["(o: Option<string>) => «o.get() === null»;"],
      ANNOTATED,
    ),
    ...replaced("value", "useBetter", "o.isPresent()", [
      "(o: Option<string>) => «undefined != o.orElseThrow()»;",
    ]),
    ...replaced("value", "useBetter", "o.orElse('none')", [
      "(o: Option<string>) => «o.get() ?? 'none'»;",
    ]),
  ],
});
