import { beforeAll, describe, expect, it } from "vitest";
import { LIBRARIES } from "../../analysis/libraries/table.js";
import { DIALECTS } from "../analysis/libraries/support/dialects.js";
import { labelOf } from "../analysis/libraries/support/running.js";
import { load } from "../codemods/support/behaviour.js";
import { fix } from "../support/lint.js";
import { moduleFor } from "./library-cases.js";
import { annotated, expectSameBehaviour, expectSameTypes } from "./support.js";

function inputsFor(source) {
  const { next, wrap } = load(source);
  const options = [next(""), wrap(""), wrap("word")];
  const word = ["", "word"];
  return { o: options, p: options, os: [[], options], word, text: [null, undefined, ...word] };
}

const styles = DIALECTS.filter(({ style }) => style !== "require");

describe.each(styles)("eslint --fix under `all`: $library, $style", (dialect) => {
  const library = LIBRARIES.find((row) => labelOf(row) === dialect.library);
  const isAliased = dialect.library === "effect 3";
  const source = moduleFor(dialect, library);
  const before = isAliased ? source.replace('"effect', '"effect3') : source;

  // Only the checker can tell which package an alias stands for.
  const modes = isAliased ? ["typed"] : ["typed", "untyped"];
  let outputs;
  beforeAll(() => void (outputs = modes.map((mode) => fix(before, { mode }))));

  it("writes the library's own words, and leaves nothing for a second pass", async () => {
    const name = `${dialect.library} ${dialect.style}`.replace(/^@/, "").replace(/\W+/g, "-");
    await expect(annotated(outputs[0])).toMatchFileSnapshot(`fixtures/libraries/${name}.txt`);
    expect(outputs).not.toContain(before);
    expect(outputs.map((after, index) => fix(after, { mode: modes[index] }))).toEqual(outputs);
  });

  it("keeps types and behaviour", async () => {
    for (const after of new Set(outputs)) {
      expectSameTypes(before, after);
      await expectSameBehaviour(before, after, inputsFor(before));
    }
  });
});
