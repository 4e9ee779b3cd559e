import { expect, test } from "vitest";
import { generateProject } from "./generator.js";
import { convert, problemsIn, run } from "./support.js";

// For a long run: PROJECTS=200 npx vitest run tests/codemods/return-option/property
const firstSeed = Number(process.env.SEED ?? 0);
const seeds = Array.from({ length: Number(process.env.PROJECTS ?? 10) }, (_, at) => firstSeed + at);
const LIBRARIES = [
  undefined,
  undefined,
  "fp-ts",
  undefined,
  "purify-ts",
  undefined,
  "ts-results-es",
];

test.each(seeds)("a generated project behaves and compiles as before (seed %i)", async (seed) => {
  const { files: before, targets } = generateProject(seed);
  const library = LIBRARIES[seed % LIBRARIES.length];
  const { files, outcome } = convert(before, targets, { library });

  const refused = outcome.left.filter(({ refusal }) => refusal.reason !== "unwrapped");
  // A library without methods, or without a wide default, cannot say everything.
  const unexpected = refused.filter(({ refusal }) => !library || refusal.reason !== "unwritable");
  expect(unexpected.map(({ name, refusal }) => ({ name, ...refusal }))).toEqual([]);
  expect(outcome.converted.length).toBeGreaterThan(0);
  expect(problemsIn(files)).toEqual([]);
  expect(await run(files)).toBe(await run(before));
  for (const [name, text] of Object.entries(files)) {
    expect(/(?<!\r)\n/.test(text)).toBe(!before[name].includes("\r\n"));
  }
  expect(convert(files, targets, { library }).changed).toEqual({});
});
