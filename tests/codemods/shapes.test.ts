import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectSameBehaviour, orderGrid } from "./support/behaviour.js";
import { rewrite, runTransform, typeErrorsOf } from "./support/project.js";

const source = readFileSync(join(__dirname, "fixtures/shapes.ts"), "utf8");
const typedInputs = orderGrid({ falsyObjects: false });

describe("with types", () => {
  const { path, output, reasons } = rewrite("shapes.ts", source);

  test("every shape is rewritten", async () => {
    expect(reasons).toEqual([]);
    await expect(output).toMatchFileSnapshot("fixtures/shapes.rewritten.ts");
  });
  test("behaviour stays", () => expectSameBehaviour(source, output, typedInputs));
  test("the output compiles", () => expect(typeErrorsOf("shapes.ts", output)).toEqual([]));
  test("a second run changes nothing", () =>
    expect(runTransform(path, output).output).toBe(output));
});

describe("without types", () => {
  const { output, reasons } = rewrite("shapes.ts", source, { project: "none" });

  test("what only types can prove stays", () => {
    expect(reasons).toEqual(["narrowing", "truthiness", "truthiness", "strict", "clumsy"]);
  });
  test("behaviour stays, whatever the input", () =>
    expectSameBehaviour(source, output, orderGrid()));
  test("the output compiles", () => expect(typeErrorsOf("shapes.ts", output)).toEqual([]));
});

test("effect's names follow the installed major version", async () => {
  const code =
    "export const noteOf = (order) => (order != null && order.note != null ? order.note : 0);\n";
  const { output } = rewrite(
    "a.js",
    code,
    { library: "effect" },
    {
      "node_modules/effect/package.json": '{ "name": "effect", "version": "3.22.6" }',
    },
  );
  expect(output).toBe(`import { Option } from "effect";

export const noteOf = (order) => Option.fromNullable(order).pipe(
  Option.flatMapNullable((o) => o.note),
  Option.getOrElse(() => 0),
);
`);
  await expectSameBehaviour(code, output, orderGrid(), { effect: "effect3" });
});
