import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundled } from "../../analysis/libraries/rows/bundled.js";
import { LIBRARIES } from "../../analysis/libraries/table.js";
import { aliasOf, labelOf } from "../analysis/libraries/support/running.js";
import { expectSameBehaviour, orderGrid, stripTypes } from "./support/behaviour.js";
import { createProject, ROOT, runTransform, tsconfig, typeErrorsOf } from "./support/project.js";

const source = readFileSync(join(__dirname, "fixtures/shapes.ts"), "utf8");
const inputs = orderGrid({ falsyObjects: false });
/** Some nullable constructors empty NaN, or call a function. */
const oddOrders = [NaN, () => null].flatMap((odd) => [
  () => [{ id: 1, note: odd, label: odd }],
  () => [{ id: 1, customer: { name: "Ada", card: { limit: odd, brand: "visa", active: true } } }],
]);
const rows = LIBRARIES.filter((row) => row.standsForNull && row !== bundled);

/** A project in which the row's release is installed under the package's own name. */
function projectWith(row) {
  const folder = createProject({ "tsconfig.json": tsconfig(), "shapes.ts": source });
  const link = join(folder, "node_modules", row.package);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(ROOT, "node_modules", aliasOf(row)), link, "junction");
  return join(folder, "shapes.ts");
}

describe.each(rows.map((row) => [labelOf(row), row]))("--library for %s", (label, row) => {
  const aliases = { [row.package]: aliasOf(row) };
  const compiled = (code) => code.replaceAll(`from "${row.package}`, `from "${aliasOf(row)}`);
  const flags = { library: row.name, sites: "all" };

  test("with types, the chains are its own, and behave and compile as the checks did", async () => {
    const path = projectWith(row);
    const { output } = runTransform(path, source, flags);
    const name = label.replace("@", "").replace(/[^\w.]+/g, "-");
    await expect(output).toMatchFileSnapshot(`fixtures/libraries/${name}.ts`);
    expect(typeErrorsOf("shapes.ts", compiled(output))).toEqual([]);
    await expectSameBehaviour(source, output, inputs, aliases);
    expect(runTransform(path, output, flags).output).toBe(output);
  });

  test("in JavaScript, behaviour stays whatever the input", async () => {
    const plain = stripTypes(source);
    const path = projectWith(row).replace(/ts$/, "mjs");
    const { output } = runTransform(path, plain, { ...flags, project: "none" });
    expect(output).toContain(`from "${row.package}`);
    await expectSameBehaviour(plain, output, [...orderGrid(), ...oddOrders], aliases);
  });
});
