import fc from "fast-check";
import { expect, test } from "vitest";
import { fix, lint } from "../support/lint.js";
import { oddPrograms } from "./odd-programs.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 120);
const seed = Number(process.env.FUZZ_SEED ?? 1);

// `lint` throws if a rule crashes, or if the code does not parse.
test.each(["typed", "untyped", "js"])(
  "odd syntax crashes no rule, and its fixes parse (%s)",
  (mode) => {
    let reports = 0;
    const property = fc.property(oddPrograms({ typeSyntax: mode !== "js" }), (program) => {
      const messages = lint(program, { mode });
      reports += messages.length;
      if (messages.some((message) => message.fix)) lint(fix(program, { mode }), { mode });
      for (const { fix: edit } of messages.flatMap(({ suggestions = [] }) => suggestions)) {
        const applied = program.slice(0, edit.range[0]) + edit.text + program.slice(edit.range[1]);
        lint(applied, { mode: mode === "js" ? mode : "untyped", rules: [] });
      }
    });
    fc.assert(property, { seed, numRuns });
    expect(reports).toBeGreaterThan(numRuns);
  },
);
