import {
  COMMONJS,
  EVERY_MODE,
  LOOK_ALIKE,
  OTHER_FILE,
  replaced,
  reported,
  silent,
  suggested,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";
import { IMPORT } from "../support/lint.js";

const DECLARED = { prelude: `${IMPORT}declare const a: Option<string>, b: Option<string>;\n` };

testRule("no-option-identity", {
  valid: [
    ...silent(
      [
        "a.equals(b);",
        "a === b || a.equals(b);",
        "a.get() === b.get();",
        "(c?: Option<string>) => c === undefined;",
        "Object.is(a, b);",
        "new WeakMap<Option<string>, number>().get(a);",
        "new Map<string, Option<string>>().set('k', a);",
        "new Set(a);",
        "(bag: { has(o: Option<string>): boolean }) => bag.has(a);",
      ],
      DECLARED,
    ),
    ...silent(
      ["(a: Option<string>, b: Option<string>) => a === b || [a].includes(b);"],
      LOOK_ALIKE,
    ),
  ],
  invalid: [
    ...replaced(
      { messageId: "compare" },
      "follow",
      "Option.of(1).equals(Option.of(2))",
      ["«Option.of(1) === Option.of(2)»;"],
      EVERY_MODE,
    ),
    ...suggested(
      "compare",
      "follow",
      [
        ["«a == b»;", "a.equals(b);"],
        ["«a !== b»;", "!a.equals(b);"],
        ["(«a != b»).toString();", "(!a.equals(b)).toString();"],
      ],
      DECLARED,
    ),
    ...replaced(
      "compare",
      "follow",
      "findName().equals(account.name)",
      ["«findName() === account.name»;"],
      OTHER_FILE,
    ),
    ...reported("compare", ["(c?: Option<string>) => «c === a»;"], DECLARED),
    ...suggested(
      "compareEmpty",
      "follow",
      [
        ["«a === Option.empty()»;", "a.isEmpty();"],
        ["«Option.empty() !== a»;", "a.isPresent();"],
      ],
      DECLARED,
    ),
    ...reported("compareEmpty", ["(c?: Option<string>) => «c === Option.empty()»;"], DECLARED),
    ...reported(
      "search",
      [
        "[a].includes(«b»);",
        "(xs: readonly Option<string>[]) => xs.indexOf(«a») + xs.lastIndexOf(«b»);",
      ],
      DECLARED,
    ),
    ...reported(
      "key",
      [
        "new Set().add(«Option.of(1)»);",
        "new Set(«[Option.of(1)]»);",
        "new Map([[«Option.of(1)», 1]]);",
      ],
      EVERY_MODE,
    ),
    ...reported("key", ["const m = new Map(); m.set(«Option.of(1)», 1);"], COMMONJS),
    ...reported(
      "key",
      [
        "let m: ReadonlyMap<«Option<string>», number>;",
        "const m: Map<«Option<string>», number> = new Map<Option<string>, number>();",
        "const m = new Map<Option<string>, number>(); m.get(«a»);",
        "(s: Set<Option<string>>) => s.has(«a»);",
      ],
      DECLARED,
    ),
    ...reported("compare", ["switch (a) { case «Option.empty()»: case «b»: }"], DECLARED),
  ],
});
