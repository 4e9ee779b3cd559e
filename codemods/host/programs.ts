import { resolve } from "node:path";
import type * as ts from "typescript";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { type Config, loadTypeScript } from "./tsconfig-search.js";

/** Programs are large. Files come folder by folder, so an old one is seldom wanted again. */
const PROGRAMS_KEPT = 4;

const programs = new Map<Config, ts.Program>();

/** The project's program, built once, in which `file` has the given text. */
export function programFor(config: Config, file: string, text: string): ts.Program {
  const program = programs.get(config) ?? build(config);
  programs.delete(config);
  programs.set(config, program);
  for (const oldest of [...programs.keys()].slice(0, -PROGRAMS_KEPT)) programs.delete(oldest);

  const known = program.getSourceFile(file);
  return !known || known.text === text ? program : build(config, { program, file, text });
}

/** With `edited`, shares all other files, parsed and bound, with the earlier program. */
function build(
  { parsed }: Config,
  edited?: { program: ts.Program; file: string; text: string },
): ts.Program {
  const ts = loadTypeScript();
  const options = edited?.program.getCompilerOptions() ?? withRuntime(parsed.options);
  const host = ts.createCompilerHost(options, true);
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeInfo;
  // Referenced projects are read from their sources, so that they need not have been built.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  if (edited) {
    const read = host.getSourceFile;
    host.getSourceFile = (name, version, ...rest) =>
      resolve(name) === edited.file
        ? ts.createSourceFile(name, edited.text, version, true)
        : (edited.program.getSourceFile(name) ?? read(name, version, ...rest));
  }
  const { fileNames: rootNames, projectReferences } = parsed;
  return ts.createProgram({
    rootNames,
    projectReferences,
    options,
    host,
    oldProgram: edited?.program,
  });
}

/**
 * Lets rewritten files find the runtime even before it is installed. Otherwise their types would
 * be `any`, and the result would depend on which worker wrote which file first.
 */
function withRuntime(options: ts.CompilerOptions): ts.CompilerOptions {
  const module = `${PACKAGE_NAME}/runtime`;
  const runtime = { [module]: [require.resolve(module).replace(/\.js$/, ".d.ts")] };
  // The copy keeps the hidden properties that tie the options to their tsconfig.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(options));
  return Object.assign(copy, { paths: { ...runtime, ...options.paths } });
}
