import fc from "fast-check";
import { expect, test } from "vitest";
import { Option } from "../../../runtime/option.js";
import { IMPORT, lint } from "../../support/lint.js";
import { programs } from "./programs.js";

// Generates small functions with helpers, and runs each on every combination of present and empty
// inputs. For a longer run, set PRESENCE_RUNS and PRESENCE_SEED, and pass --testTimeout=0.

const numRuns = Number(process.env.PRESENCE_RUNS ?? 400);
const seed = Number(process.env.PRESENCE_SEED ?? 1);
const COIN_SEQUENCES = 6;

/** The reports on a program, by the number of the `get` or the test that each is about. */
function reportsOn(program, rule) {
  const lines = (IMPORT + program).split("\n");
  const messages = lint(IMPORT + program, { rules: [rule], mode: "untyped" });
  const idOf = ({ endLine, endColumn }) =>
    /^\(\/\*(\d+)\*\/\)/.exec(lines[endLine - 1].slice(endColumn - 1))?.[1];
  return new Map(messages.map((message) => [Number(idOf(message)), message]));
}

/** For each numbered `get` and test, whether it met a present Option, an empty one or both. */
function observe(program) {
  const seen = new Map();
  Option.prototype.observed = function (id) {
    seen.set(id, (seen.get(id) ?? new Set()).add(this.isPresent() ? "present" : "empty"));
    return this;
  };
  const runnable = program
    .replace(/: (Option<number>(\[\])?|\{ x: Option<number> \})/g, "")
    .replace(/\.(\w+)\(\/\*(\d+)\*\/\)/g, ".observed($2).$1()");
  const run = new Function("Option", `return ${runnable}`)(Option);
  for (let inputs = 0; inputs < 32 * COIN_SEQUENCES; inputs++) {
    const [a, b, x, ...xs] = [1, 2, 4, 8, 16].map((bit) => Option.ofNullable(inputs & bit || null));
    let state = inputs + 1;
    const coin = () => (state = (state * 48271) % 2147483647) % 5 < 2;
    const later = [() => run(a, b, { x }, xs, coin, later)];
    for (const step of later) {
      try {
        step();
      } catch (error) {
        if (error !== 0 && error.name !== "NoSuchElementError") throw error;
      }
    }
  }
  return seen;
}

const getsIn = (program) => [...program.matchAll(/get\(\/\*(\d+)/g)].map(([, id]) => Number(id));

test("a get that the rule passes never throws", () => {
  let passed = 0;
  const property = fc.property(programs({ mutating: false }), (program) => {
    const reports = reportsOn(program, "no-unchecked-get");
    const seen = observe(program);
    const passedAndRun = getsIn(program).filter((id) => !reports.has(id) && seen.has(id));
    passed += passedAndRun.length;
    expect(passedAndRun.filter((id) => seen.get(id).has("empty"))).toEqual([]);
  });
  fc.assert(property, { seed, numRuns });
  // A rule that reported everything would be sound too.
  expect(passed).toBeGreaterThan(numRuns / 4);
});

test("an Option that is reported as always present or empty is, whatever calls do", () => {
  let claims = 0;
  const property = fc.property(programs({ mutating: true }), (program) => {
    const seen = observe(program);
    const reports = ["no-constant-presence", "no-unchecked-get"].flatMap((rule) => [
      ...reportsOn(program, rule),
    ]);
    for (const [id, { message }] of reports) {
      const claimed = /is (?:always )?(present|empty) here/.exec(message)?.[1];
      if (!claimed || !seen.has(id)) continue;
      claims++;
      expect([...seen.get(id)], `${id}: ${message}`).toEqual([claimed]);
    }
  });
  fc.assert(property, { seed, numRuns });
  expect(claims).toBeGreaterThan(numRuns / 10);
});
