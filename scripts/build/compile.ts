import { readdirSync, readFileSync } from "node:fs";
import { basename, join, normalize } from "node:path";
import ts from "typescript";

/** What `tsc --noCheck` would write, by path. Checking is the job of `tsc --noEmit`. */
export function compileCommonJs(tsconfig: string): Map<string, string> {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    join(tsconfig, ".."),
    { noCheck: true },
  );
  const program = ts.createProgram(fileNames, options);
  const files = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text) => files.set(normalize(path), text));
  const problems = [...errors, ...program.getSyntacticDiagnostics(), ...diagnostics];
  if (problems.length > 0) {
    throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
  }
  return files;
}

/** A `.mjs` twin of each runtime module, by path. */
export function compileRuntimeAsEsm(runtime: string, outDir: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const file of readdirSync(runtime).filter((name) => name.endsWith(".ts"))) {
    const name = basename(file, ".ts");
    const code = stripTypes(readFileSync(join(runtime, file), "utf8"));
    files.set(join(outDir, `${name}.mjs`), code.replace(/^(import .*)\.js";$/gm, '$1.mjs";'));
    // One set of declarations for both builds, so that the compiler sees one class.
    files.set(join(outDir, `${name}.d.mts`), `export * from "./${name}.js";\n`);
  }
  return files;
}

export function stripTypes(source: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}
