import {
  COMMONJS,
  EVERY_MODE,
  LOOK_ALIKE,
  OTHER_FILE,
  reported,
  silent,
} from "../support/cases.js";
import { testRule } from "../support/test-rule.js";

testRule("max-callback-statements", {
  valid: [
    "Option.of(1).map((n) => { n++; n++; return n; });",
    "Option.of(1).map((n) => { const inner = () => { n++; n++; n++; }; return inner; });",
    "function named(n: number) { n++; n++; n++; return n; } Option.of(1).map(named);",
    "[1].map((n) => { n++; n++; n++; return n; });",
    ...silent(["Option.of(1).map((n) => n + 1);"], { options: [{ max: 0 }] }),
    ...silent(["Option.of(1).map((n) => { n++; n++; n++; return n; });"], {
      options: [{ max: 4 }],
    }),
    ...silent(["Option.of(1).map((n) => { n++; n++; n++; return n; });"], LOOK_ALIKE),
  ],
  invalid: [
    ...reported(
      { messageId: "tooLong", data: { name: "map", count: 4, max: 3 } },
      ["Option.of(1).«map»((n) => { n++; n++; n++; return n; });"],
      EVERY_MODE,
    ),
    ...reported(
      "tooLong",
      ["Option.of(1).«ifPresent»(function (n) { if (n) { n++; n++; n++; } });"],
      COMMONJS,
    ),
    ...reported(
      "tooLong",
      [
        "Option.of(1).«orElseGet»(() => { const n = 1; return n; });",
        "Option.of(1).«fold»(() => 0, (n) => { n++; return n; });",
      ],
      { options: [{ max: 1 }] },
    ),
    ...reported(
      "tooLong",
      ["findName().«filter»((s) => { s += 1; s += 2; s += 3; return s; });"],
      OTHER_FILE,
    ),
  ],
});
