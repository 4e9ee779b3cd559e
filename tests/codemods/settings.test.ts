import { join } from "node:path";
import { expect, test } from "vitest";
import { runtimeFrom } from "../../rewriting/chains/target.js";
import { createProject, rewrite, tsconfig, typeErrorsOf } from "./support/project.js";

const FUNCTION = "function has(a?: { b?: object }): boolean {\n  return !!(a && a.b);\n}\n";
const MODULE = `export ${FUNCTION}`;
const rewriteUnder = (options: object, source: string, flags = {}) =>
  rewrite("a.ts", source, flags, { "tsconfig.json": tsconfig(options) });

test("optional-js is imported only where its default import works", () => {
  const flags = { library: "optional-js" };
  const under = (esModuleInterop: boolean) =>
    rewriteUnder({ module: "commonjs", esModuleInterop }, MODULE, flags);
  expect(under(false)).toMatchObject({ output: MODULE, reasons: ["interop"] });
  expect(under(true).output).toBe(
    `import Optional from "optional-js";\n\n${MODULE.replace("!!(a && a.b)", "Optional.ofNullable(a).map((value) => value.b).isPresent()")}`,
  );
});

test("a file without imports is a module under moduleDetection: force", () => {
  expect(rewriteUnder({}, FUNCTION)).toMatchObject({ output: FUNCTION, reasons: ["script"] });
  const { output } = rewriteUnder({ moduleDetection: "force" }, FUNCTION);
  expect(output).toBe(
    `import { Option } from "eslint-plugin-optional/runtime";\n\n${FUNCTION.replace("!!(a && a.b)", "Option.ofNullable(a).map((value) => value.b).isPresent()")}`,
  );
  expect(typeErrorsOf("a.ts", output)).toEqual([]);
});

test("a lack of strictNullChecks is named", () => {
  const { path, output, reports } = rewriteUnder({ strict: false }, MODULE, { explain: false });
  expect(output).toBe(MODULE);
  expect(reports).toEqual([
    `strictNullChecks is off in ${join(path, "../tsconfig.json")}, so truthiness and strict tests stay.`,
    "some null checks stay, here and maybe elsewhere; --explain=true says why",
  ]);
});

test("a file outside its tsconfig is named", () => {
  const files = { "tsconfig.json": '{ "files": ["b.ts"] }', "b.ts": "" };
  const { path, reports } = rewrite("a.ts", MODULE, { explain: false }, files);
  expect(reports[0]).toBe(
    `no types: ${join(path, "../tsconfig.json")} does not include this file, and maybe others. Only what is safe without types is rewritten; see --project.`,
  );
});

test("the runtime may be a file that is not written yet", () => {
  const folder = createProject({ "src/a.ts": "" });
  for (const path of ["src/option.ts", "src/lib/option.js", "option.ts"])
    expect(runtimeFrom(path, folder)).toBe(join(folder, path));
  for (const name of ["option.js", "kit/option.js", "@/option.ts", "#option.ts"])
    expect(runtimeFrom(name, folder)).toBe(name);
});
