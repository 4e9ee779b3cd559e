import { EVERY_MODE, PLAIN, reported, silent } from "../support/cases.js";
import { fixed, onlySuggested } from "../support/improvements.js";
import { IMPORT } from "../support/lint.js";
import { testRule } from "../support/test-rule.js";

const prelude = `${IMPORT}const o = Option.ofNullable(["a"].at(0)), p = Option.ofNullable(["b"].at(0));\n`;
const every = { ...EVERY_MODE, prelude };

testRule("prefer-option-methods", {
  prelude,
  valid: [
    ...silent(
      [
        "o.isPresent() ? p.get() : 0",
        "o.isPresent() ? use(o, o.get()) : 0",
        "o.isEmpty() ? o.get() : 0",
        "if (o.isPresent() && o.get() > 'a') go();",
        "if (o.isPresent()) { a(o.get()); b(); c(); d(); }",
        "if (ready) go(); else if (o.isPresent()) use(o.get());",
        "if (o.isPresent()) useTitle(o.get());",
        "function* all() { if (o.isPresent()) yield o.get(); }",
        "() => { if (o.isPresent()) { use(o.get()); return; } go(); }",
        // Two empty Options are equal, and this is false for them.
        "o.isPresent() && p.isPresent() && o.get() === p.get()",
        "(x, y) => (x == null ? Option.empty() : Option.of(y))",
      ],
      every,
    ),
    {
      prelude: 'import { Option } from "effect";\n',
      code: "(o: Option.Option<() => number>) => (Option.isSome(o) ? o.value() : 0)",
    },
    {
      prelude: 'import { Option } from "effect";\n',
      code: `(o: Option.Option<number>) => {
        if (Option.isNone(o)) throw new Error();
        const first = Option.getOrThrow(o);
        return first + o.value;
      }`,
    },
  ],
  invalid: [
    ...fixed(
      "byHand",
      [
        ["«o.isPresent()» ? o.get() : 0", "`orElse`", { output: "o.orElse(0)" }],
        [
          "«o.isEmpty()» ? load() : o.get()",
          "`orElseGet`",
          { output: "o.orElseGet(() => load())" },
        ],
        ["«o.isPresent()» ? o : Option.of('b')", "`or`", { output: "o.or(() => Option.of('b'))" }],
        ["«o.isPresent()» ? o : Option.empty()", "the Option itself", { output: "o" }],
        [
          "if («o.isPresent()») show(o.get());",
          "`ifPresent`",
          { output: "o.ifPresent((value) => show(value));" },
        ],
        [
          "if («!o.isPresent()») hide(); else show(o.get());",
          "`ifPresentOrElse`",
          { output: "o.ifPresentOrElse((value) => show(value), () => hide());" },
        ],
        [
          "«o.isPresent()» ? `${o.get()}!` : ''",
          "`map` and `orElse`",
          { output: "o.map((value) => `${value}!`).orElse('')" },
        ],
        [
          "«o.isPresent()» ? o.get()[0] : null",
          "`fold`",
          { output: "o.fold(() => null, (value) => value[0])" },
        ],
        [
          "const long = «o.isPresent() && o.get().length > 1»;",
          "`filter` and `isPresent()`",
          { text: "o.filter((value) => value.length > 1).isPresent()" },
        ],
        [
          "() => { if («o.isEmpty()») throw new Error(); return o.get(); }",
          "`orElseThrow`",
          { output: "() => { return o.orElseThrow(() => new Error()); }" },
        ],
        [
          "(x) => «null != x.y» ? Option.of(x.y) : Option.empty()",
          "`Option.ofNullable`",
          { output: "(x) => Option.ofNullable(x.y)" },
        ],
      ],
      every,
    ),
    ...fixed(
      "ownCallback",
      [
        [
          "o.map(() => «o.get()».length)",
          "the callback's parameter",
          { output: "o.map((value) => value.length)" },
        ],
      ],
      every,
    ),
    ...onlySuggested(
      "byHand",
      [
        [
          "(other) => «o.isPresent()» ? o : other",
          "`or`",
          { output: "(other) => o.or(() => other)" },
        ],
        [
          "«o.isEmpty() ? p.isPresent() : p.isEmpty() || o.get() !== p.get()»",
          "`equals`",
          { text: "!o.equals(p)" },
        ],
      ],
      PLAIN,
    ),
    ...reported(
      "byHand",
      ["// prettier-ignore\nif («o.isPresent()») {\n  show(o.get());\n}"],
      every,
    ),
  ],
});
