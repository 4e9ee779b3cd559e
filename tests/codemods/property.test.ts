import { expect, test } from "vitest";
import { expectSameBehaviour, stripTypes } from "./support/behaviour.js";
import { generateFunctions, generateInputs, PRELUDE } from "./support/programs.js";
import { rewrite, runTransform, typeErrorsOf } from "./support/project.js";

// For a long run: PROGRAMS=12000 npx vitest run tests/codemods/property
const BATCH = 150;
const INPUTS = 16;
const MODES = [
  { types: true, flags: {} },
  { types: false, flags: {} },
  { types: true, flags: { "min-checks": 1 } },
  { types: false, flags: { "min-checks": 1 } },
  ...["effect", "fp-ts", "purify-ts", "optional-js", "typescript-optional"].map((library) => ({
    types: true,
    flags: { library },
  })),
  { types: "stripped", flags: { "min-checks": 1 } },
  { types: true, flags: { "min-checks": 1, sites: "better" } },
];
const batches = Math.ceil(Number(process.env.PROGRAMS ?? BATCH * MODES.length) / BATCH);
const firstSeed = Number(process.env.SEED ?? 0);

/** The functions that have a type error, each with its first. */
function failingIn(source: string) {
  const starts = [...source.matchAll(/^export async function (f\d+)/gm)];
  return new Map(
    typeErrorsOf("batch.ts", source)
      .reverse()
      .map(({ start, message }) => {
        const at = starts.findLastIndex(({ index }) => index <= start);
        return [
          starts[at]?.[1],
          `${message}\n${source.slice(starts[at]?.index, starts[at + 1]?.index)}`,
        ];
      }),
  );
}

test.each(Array.from({ length: batches }, (_, index) => firstSeed + index))(
  "generated programs behave and compile as before (seed %i)",
  async (seed) => {
    const { types, flags } = MODES[seed % MODES.length]!;
    const functions = generateFunctions(seed, BATCH);
    const isJavaScript = types === "stripped";
    const failing = isJavaScript ? new Map() : failingIn(PRELUDE + functions.join(""));
    const typed = PRELUDE + functions.filter((_, index) => !failing.has(`f${index}`)).join("");
    const source = isJavaScript ? stripTypes(typed) : typed;

    const allFlags = { sites: "all", ...flags, ...(types !== true && { project: "none" }) };
    const { path, output } = rewrite(isJavaScript ? "batch.js" : "batch.ts", source, allFlags);

    const chains = output.match(/\.(ofNullable|fromNull\w+)\(/g) ?? [];
    expect(chains.length).toBeGreaterThan(4);
    await expectSameBehaviour(
      source,
      output,
      generateInputs(seed, INPUTS, { wild: types !== true }),
    );
    if (!isJavaScript) {
      const broken = [...failingIn(output)].map(
        ([name, error]) => `${error}\n${functions[Number(name?.slice(1))]}`,
      );
      expect(broken.join("\n")).toBe("");
      expect(output.split("note").length).toBe(source.split("note").length);
    }
    expect(runTransform(path, output, allFlags).output).toBe(output);
  },
);
