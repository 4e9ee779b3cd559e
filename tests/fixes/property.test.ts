import { expect, test } from "vitest";
import { expectSameBehaviour } from "../codemods/support/behaviour.js";
import { generateFunctions, generateInputs, PRELUDE } from "../codemods/support/programs.js";
import { fix, IMPORT } from "../support/lint.js";
import { compiling, faultsByFunction } from "./support.js";

// The codemod's generated programs, under `eslint --fix`.
// For a long run: BATCHES=40 npx vitest run tests/fixes/property
const BATCH = 150;
const INPUTS = 16;
const rules = [
  ["no-nested-null-checks", { sites: "all" }],
  ...["prefer-option-methods", "simplify-chain", "no-needless-option"],
];

/** The same function, with an Option in the place of its parameter `a`. */
function withOption(source: string) {
  const start = source.indexOf("{\n") + 2;
  const body = source
    .slice(start)
    .replace(/\{ a,/g, "{ first: a,")
    .replace(/\ba = (\w+)/g, "option = Option.ofNullable<Box>($1)")
    .replace(
      /\ba !== null && a !== undefined|\ba != (null|undefined)|null != a\b(?![.?[])/g,
      "option.isPresent()",
    )
    .replace(
      /\ba === null \|\| a === undefined|\ba == null|null == a\b(?![.?[])/g,
      "option.isEmpty()",
    )
    .replace(/(?<![\w."])a\b(?!")/g, "option.get()");
  return `${source.slice(0, start)}let option = Option.ofNullable(a);\n${body}`;
}

const MODES = [
  { mode: "typed", prepare: (source) => source },
  { mode: "untyped", prepare: (source) => source },
  { mode: "typed", prepare: withOption },
  { mode: "untyped", prepare: withOption },
];
const seeds = Array.from(
  { length: Number(process.env.BATCHES ?? MODES.length) },
  (_, seed) => seed,
);

test.each(seeds)("fixed programs behave and compile as before (seed %i)", async (seed) => {
  const { mode, prepare } = MODES[seed % MODES.length];
  const functions = compiling(IMPORT + PRELUDE, generateFunctions(seed, BATCH).map(prepare));
  const before = IMPORT + PRELUDE + functions.join("");
  const after = fix(before, { rules, mode });

  const stepsIn = (code) => code.match(/\.(map|fold|filter|ifPresent\w*|orElse\w*)\(/g) ?? [];
  expect(stepsIn(after).length).toBeGreaterThan(stepsIn(before).length + 4);
  expect([...faultsByFunction(before, after, { comparesTypes: false }).values()].join("\n")).toBe(
    "",
  );
  await expectSameBehaviour(before, after, generateInputs(seed, INPUTS, { wild: false }));
});
