import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { LIBRARIES } from "../../../analysis/libraries/table.js";
import { targetNamesIn } from "../../../rewriting/chains/target.js";
import { convert, filesIn, problemsIn, run } from "./support.js";

const FIXTURE = join(import.meta.dirname, "../fixtures/return-option");
const before = filesIn(join(FIXTURE, "before"));

const functions = [...before["functions.ts"].matchAll(/^export (?:default |async )?\w+ (\w+)/gm)];
const TARGETS = [
  ...new Set(functions.map(([, name]) => `functions.ts#${name}`)),
  "stores.ts#Store.load",
  "stores.ts#MemoryStore.#lookUp",
];

describe("functions and callers of every shape", () => {
  let result: ReturnType<typeof convert>;
  beforeAll(() => void (result = convert(before, TARGETS)));

  test("are written as a person would", async () => {
    expect(result.left).toEqual({});
    expect(Object.keys(result.changed)).toEqual(["callers.ts", "functions.ts", "stores.ts"]);
    for (const [name, text] of Object.entries(result.changed)) {
      await expect(text).toMatchFileSnapshot(join(FIXTURE, "after", name));
    }
  });

  test("behave as before", async () => {
    expect(await run(result.files)).toBe(await run(before));
  });

  test("compile, and pass the recommended rules", () => {
    expect(problemsIn(result.files)).toEqual([]);
  });

  test("are left alone by a second run", () => {
    const again = convert(result.files, [".", ...TARGETS]);
    expect(again.changed).toEqual({});
    expect(again.outcome.done).toHaveLength(TARGETS.length + 2);
  });
});

test.each(targetNamesIn(LIBRARIES).slice(1))(
  "for %s they compile and behave as before",
  async (library) => {
    const { files, left } = convert(before, TARGETS, { library });
    expect(problemsIn(files, { lints: false })).toEqual([]);
    expect(await run(files)).toBe(await run(before));
    expect(left).toMatchSnapshot();
  },
);
