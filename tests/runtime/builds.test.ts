import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

test.each([
  ["esm", "dist/runtime/option.mjs"],
  ["cjs", "dist/runtime/option.js"],
])("the %s build loads nothing else and fits in 1,024 bytes", (format, file) => {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [file],
    format,
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs)).toEqual([file]);
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(1024);
});

test.each(["await import", "require"])("under %s the companions share one Option", (load) => {
  const program = `(async () => {
    const load = async (path) => ${load}("eslint-plugin-optional/runtime" + path);
    const modules = await Promise.all(["", "/collections", "/result", "/validated", "/lazy", "/value"].map(load));
    const { Option, OStack, Result, Validated, LazyOption, Value } = Object.assign({}, ...modules);
    const holders = [Result.ok(1), Validated.valid(1).toResult(), LazyOption.of(() => 1), Value.of(1)];
    const options = [new OStack().pop(), ...holders.map((holder) => holder.toOption())];
    console.log(JSON.stringify([modules.map(Object.keys), options.map((it) => it instanceof Option)]));
  })()`;
  const [names, shared] = JSON.parse(execFileSync(process.execPath, ["-e", program]).toString());
  expect(names.map((exported) => exported.toSorted())).toEqual([
    ["Option"],
    ["NonEmptySet", "OMap", "OQueue", "OStack"],
    ["Result"],
    ["Validated"],
    ["LazyOption"],
    ["Value"],
  ]);
  expect(shared).toEqual([true, true, true, true, true]);
});
