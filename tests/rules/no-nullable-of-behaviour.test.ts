import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { lint } from "../support/lint.js";

const require = createRequire(import.meta.url);

function resultsOf(code) {
  const nickOf = new Function("require", `${code}; return nickOf;`)(require);
  return [{ nick: "Rex" }, {}].map((pet) => {
    try {
      return nickOf({ pet });
    } catch {
      return "throws";
    }
  });
}

it.each([
  [
    'const O = require("fp-ts/Option"), { pipe } = require("fp-ts/function");',
    "pipe(O.some(home), O.map((it) => it.pet?.nick), O.getOrElse(() => 'pet'))",
    undefined,
  ],
  [
    'const { Maybe } = require("purify-ts");',
    "Maybe.of(home).map((it) => it.pet?.nick).orDefault('pet')",
    undefined,
  ],
  [
    'const { Maybe } = require("purify-ts");',
    "Maybe.of(home.pet?.nick).orDefault('pet')",
    undefined,
  ],
  [
    'const { Option } = require("oxide.ts");',
    "Option(home).map((it) => it.pet?.nick).unwrapOr('pet')",
    undefined,
  ],
  [
    'const { Maybe } = require("monet");',
    "Maybe.of(home).map((it) => it.pet?.nick).orSome('pet')",
    "throws",
  ],
])("makes the default apply: %s %s", (imports, chain, before) => {
  const code = `${imports} const nickOf = (home) => ${chain}`;
  const [{ suggestions }] = lint(code, { rules: ["no-nullable-of"], mode: "js" });
  const [{ fix }] = suggestions;
  const after = code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]);
  expect(resultsOf(code)).toEqual(["Rex", before]);
  expect(resultsOf(after)).toEqual(["Rex", "pet"]);
});
