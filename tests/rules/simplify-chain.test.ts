import { EVERY_MODE, PLAIN, reported, silent, TYPED } from "../support/cases.js";
import { fixed, onlySuggested } from "../support/improvements.js";
import { IMPORT } from "../support/lint.js";
import { testRule } from "../support/test-rule.js";

const prelude = `${IMPORT}const o = Option.ofNullable(["a"].at(0));\n`;
const every = { ...EVERY_MODE, prelude };
const purify = { prelude: 'import { Maybe } from "purify-ts";\n' };

testRule("simplify-chain", {
  prelude,
  valid: [
    ...silent(
      [
        "o.flatMap(async (x) => Option.of(x))",
        "o.flatMap(function () { return Option.of(this); })",
        "o.flatMap((x) => o.map((y) => x + y))",
        "o.flatMap((x) => o.or(() => o))",
        "o.map((x, y) => y)",
        "o.orElseGet(() => [])",
        "o.orElseGet(() => `${o}`)",
        "o.map((x) => x + 1).orElse(false)",
        "o.orElse(null) !== undefined",
        "-o.isPresent()",
        "!o?.isPresent()",
        "[o].filter((x) => x.isEmpty()).map((x) => x.get())",
        "[o].filter((x) => x.isPresent()).map(() => o.get())",
        // Other rules report these as a whole.
        "!o.isPresent() ? 0 : o.get()",
        "(x) => !Option.ofNullable(x).isPresent()",
        "(x) => Option.ofNullable(x).orElse(null) === null",
      ],
      every,
    ),
    ...silent(
      ["(m: Maybe<number>) => { if (!m.isJust()) return 0; return m.extract() + 1; }"],
      purify,
    ),
    { ...purify, ...TYPED, code: "(m: Maybe<string | null>) => m.extractNullable() !== null" },
  ],
  invalid: [
    ...fixed(
      "rewrap",
      [
        ["o.«flatMap»((x) => Option.of(x + 1))", "`map`", { output: "o.map((x) => x + 1)" }],
        ["o.«flatMap»((x) => Option.ofNullable(x[0]))", "`map`", { output: "o.map((x) => x[0])" }],
      ],
      every,
    ),
    ...fixed(
      "identity",
      [["o.«map»((x) => { return x; }).get()", "the Option itself", { output: "o.get()" }]],
      every,
    ),
    ...fixed(
      "literal",
      [['o.«orElseGet»(() => "")', "`orElse`", { output: 'o.orElse("")' }]],
      every,
    ),
    ...fixed(
      "negated",
      [["«!o.isEmpty()» && go()", "`isPresent()`", { text: "o.isPresent()" }]],
      every,
    ),
    ...fixed(
      "compared",
      [["«o.orElse(null) == undefined»", "`isEmpty()`", { text: "o.isEmpty()" }]],
      every,
    ),
    ...fixed(
      "toBoolean",
      [
        [
          "o\n  .map((x) => !x)\n  .«orElse»(false)",
          "`filter` and `isPresent()`",
          { output: "o\n  .filter((x) => !x)\n  .isPresent()" },
        ],
      ],
      every,
    ),
    ...fixed(
      "nested",
      [
        [
          "o.flatMap((x) => o.«filter»((y) => y > 'a'))",
          "`filter` after the `flatMap`, not inside it",
          { output: "o.flatMap((x) => o).filter((y) => y > 'a')" },
        ],
      ],
      every,
    ),
    ...fixed(
      "collect",
      [
        [
          "«[o].filter((x) => x.isPresent()).map((y) => y.get())»",
          "`Option.collectPresent`",
          { text: "Option.collectPresent([o])" },
        ],
      ],
      every,
    ),
    ...onlySuggested(
      "rewrap",
      [["o.«flatMap»((x) => Option.of(x[0]))", "`map`", { output: "o.map((x) => x[0])" }]],
      every,
    ),
    ...onlySuggested(
      "toBoolean",
      [
        [
          "o.map(check).«orElse»(false)",
          "`filter` and `isPresent()`",
          { output: "o.filter(check).isPresent()" },
        ],
      ],
      PLAIN,
    ),
    ...onlySuggested(
      "identity",
      [
        [
          "<T,>(t: Option<T>) => t.«map»((x) => x)",
          "the Option itself",
          { output: "<T,>(t: Option<T>) => t" },
        ],
      ],
      TYPED,
    ),
    ...reported(
      "identity",
      ["o.«map»((x) => /* as it is */ x)", "o?.«map»((x) => x).get()"],
      every,
    ),
  ],
});
