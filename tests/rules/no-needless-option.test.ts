import { EVERY_MODE, PLAIN, reported, silent, TYPED } from "../support/cases.js";
import { fixed, onlySuggested } from "../support/improvements.js";
import { testRule } from "../support/test-rule.js";

testRule("no-needless-option", {
  valid: [
    ...silent(
      [
        "(x) => Option.ofNullable(x).map(String).orElse('')",
        "(x) => Option.ofNullable(x).orElseThrow()",
        "(...xs) => Option.ofNullable(...xs).orElse(0)",
        "(Option, x) => Option.ofNullable(x).orElse(0)",
      ],
      EVERY_MODE,
    ),
    {
      prelude: 'import { Option } from "oxide.ts";\n',
      code: "(x?: number) => Option.nonNull(x).unwrapOr(0)",
    },
  ],
  invalid: [
    ...fixed(
      "needless",
      [
        ["(x) => «Option.ofNullable(x).orElse(0)»", "`??`", { text: "x ?? 0" }],
        ["(x, y) => «Option.ofNullable(x).orElse(y)».size", "`??`", { text: "(x ?? y)" }],
        ["(x) => «Option.ofNullable(x).orElseGet(() => ({}))»", "`??`", { text: "x ?? {}" }],
        [
          "(x) => «Option.ofNullable(x).orElseGet(() => a || b)»",
          "`??`",
          { text: "x ?? (a || b)" },
        ],
        ["(x) => «Option.ofNullable(x.y).isPresent()»", "`!= null`", { text: "x.y != null" }],
        [
          "(x) => «!Option.ofNullable(x & 1 || x).isPresent()»",
          "`== null`",
          { text: "(x & 1 || x) == null" },
        ],
        ["(x) => «Option.of(x + 1).get()» * 2", "the value itself", { text: "(x + 1)" }],
      ],
      EVERY_MODE,
    ),
    ...fixed("needless", [
      [
        "declare const d: number; (x?: number) => «Option.ofNullable(x).orElse(d)»",
        "`??`",
        { text: "x ?? d" },
      ],
      [
        "function has(x?: number,) { return «Option.ofNullable(x).isPresent()»; }",
        "`!= null`",
        { output: "function has(x?: number,): boolean { return x != null; }" },
      ],
    ]),
    ...fixed(
      "needless",
      [
        [
          "(xs: number[]) => «Option.ofNullable(xs.find(Boolean)).isEmpty()»",
          "`some`",
          { text: "!xs.some(Boolean)" },
        ],
      ],
      TYPED,
    ),
    ...fixed(
      "needless",
      [["«Option.of(1).get()».toFixed()", "the value itself", { text: "(1)" }]],
      PLAIN,
    ),
    ...onlySuggested(
      "needless",
      [
        ["(x, y) => «Option.ofNullable(x).orElse(y.z)»", "`??`", { text: "x ?? y.z" }],
        ["(x) => «Option.ofNullable(x).orElse(load())»", "`??`", { text: "x ?? load()" }],
        ["(x) => «Option.of(x).get()»", "the value itself", { text: "x" }],
      ],
      EVERY_MODE,
    ),
    ...reported("needless", [
      "(x?: number) => «Option.ofNullable(x) /* why */.orElse(0)»",
      "(x?: number): string =>\n// @ts-expect-error\n«Option.ofNullable(x).orElse(0)»",
    ]),
  ],
});
