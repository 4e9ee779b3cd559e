import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isFresh } from "../../../analysis/presence/fresh.js";
import { certainPresenceOf } from "../../../analysis/presence/presence.js";
import { operationOf } from "../../../analysis/recognition/operations.js";
import { lintedFileOf } from "../../../rules/framework/linted-file.js";
import { IMPORT } from "../../support/lint.js";
import { programs } from "./programs.js";

const numRuns = Number(process.env.PRESENCE_RUNS ?? 400);
const seed = Number(process.env.PRESENCE_SEED ?? 1);

/** What the walk finds of each subject that is taken to need none. */
function presencesOfFresh(program) {
  const found = [];
  const create = (context) => ({
    CallExpression(call) {
      const file = lintedFileOf(context);
      const subject = operationOf(file, call)?.subject;
      if (subject && isFresh(file, subject)) found.push(certainPresenceOf(file, subject));
    },
  });
  new Linter().verify(IMPORT + program, {
    languageOptions: { parser },
    plugins: { probe: { rules: { fresh: { create } } } },
    rules: { "probe/fresh": "error" },
  });
  return found;
}

test("nothing is certain of a value whose walk is spared", () => {
  let spared = 0;
  const property = fc.property(programs({ mutating: true }), (program) => {
    const found = presencesOfFresh(program);
    spared += found.length;
    expect(found.filter((it) => it === "present" || it === "empty")).toEqual([]);
  });
  fc.assert(property, { seed, numRuns });
  expect(spared).toBeGreaterThan(numRuns / 4);
});
