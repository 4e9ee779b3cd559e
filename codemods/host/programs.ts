import { resolve } from "node:path";
import type * as ts from "typescript";
import { BUNDLED_MODULE } from "../../analysis/libraries/rows/bundled.js";
import { loadTypeScript } from "./compiler.js";
import { type Config, configAt } from "./tsconfig-search.js";

/** Programs are large. Files come folder by folder, so an old one is seldom wanted again. */
const PROGRAMS_KEPT = 2;

const programs = new Map<Config, ts.Program>();

/** Texts that stand in for those on disk, by absolute path. */
export type Texts = ReadonlyMap<string, string>;

/**
 * The files that were parsed for each program, by name. `program.getSourceFile` will not do: for a
 * package that is installed twice it gives a stand-in, which no other program may be given.
 */
const parsedFor = new WeakMap<ts.Program, ReadonlyMap<string, ts.SourceFile>>();

type FindFile = (
  name: string,
  settings: ts.ScriptTarget | ts.CreateSourceFileOptions,
) => ts.SourceFile | undefined;

/** The program of a tsconfig, as its files are on disk. */
export function programOf(config: Config): ts.Program {
  const program = programs.get(config) ?? build(config);
  programs.delete(config);
  programs.set(config, program);
  for (const oldest of [...programs.keys()].slice(0, -PROGRAMS_KEPT)) programs.delete(oldest);
  return program;
}

/**
 * A program in which some files have other texts, or which has further root files. It shares all
 * other files with `program`, parsed and bound, but has a checker of its own.
 */
export function programWith(
  program: ts.Program,
  texts: Texts,
  furtherRoots: readonly string[] = [],
): ts.Program {
  const isSame = [...texts].every(([file, text]) => program.getSourceFile(file)?.text === text);
  if (isSame && furtherRoots.length === 0) return program;
  const parsed = parsedFor.get(program);
  const input = {
    rootNames: [...new Set([...program.getRootFileNames(), ...furtherRoots])],
    projectReferences: program.getProjectReferences(),
    options: program.getCompilerOptions(),
    oldProgram: program,
  };
  return createProgram(input, (name, settings) => {
    const known = parsed?.get(name);
    const text = texts.get(resolve(name));
    if (text === undefined || text === known?.text) return known;
    return loadTypeScript().createSourceFile(name, text, settings, true);
  });
}

/** The projects of a workspace share sources and libraries, which are then parsed only once. */
function build({ path, parsed }: Config): ts.Program {
  const options = withRuntime(parsed.options, path);
  const lenders = [...programs.values()]
    .filter((other) => parsesAlike(other.getCompilerOptions(), options))
    .map((other) => parsedFor.get(other));
  const { fileNames: rootNames, projectReferences } = parsed;
  return createProgram({ rootNames, projectReferences, options }, (name, settings) => {
    const known = lenders.map((files) => files?.get(name)).find((file) => file !== undefined);
    const format = typeof settings === "object" ? settings.impliedNodeFormat : undefined;
    if (!known || known.impliedNodeFormat !== format) return undefined;
    return known.text === loadTypeScript().sys.readFile(name) ? known : undefined;
  });
}

function parsesAlike(first: ts.CompilerOptions, second: ts.CompilerOptions): boolean {
  const ts = loadTypeScript();
  // Before 5.3, a parsed file also held where its imports lead, which `paths` decides.
  const holdsResolutions = /^5\.[0-2]$/.test(ts.versionMajorMinor);
  const registry = ts.createDocumentRegistry();
  const keyOf = (options: ts.CompilerOptions): string =>
    registry.getKeyForCompilationSettings(
      holdsResolutions ? options : { ...options, pathsBasePath: undefined },
    );
  return keyOf(first) === keyOf(second);
}

/** `find` gives a file that need not be read from disk and parsed. */
function createProgram(input: ts.CreateProgramOptions, find: FindFile | undefined): ts.Program {
  const ts = loadTypeScript();
  const host = ts.createCompilerHost(input.options, true);
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeInfo;
  // Referenced projects are read from their sources, so that they need not have been built.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  host.getParsedCommandLine = referencedProjectAt;

  const parsed = new Map<string, ts.SourceFile>();
  const readFromDisk = host.getSourceFile;
  host.getSourceFile = (name, settings, ...rest) => {
    const file = find?.(name, settings) ?? readFromDisk(name, settings, ...rest);
    if (file) parsed.set(name, file);
    return file;
  };
  const program = ts.createProgram({ ...input, host });
  // The program keeps its host, and through `find` it would keep the files of all programs before it.
  find = undefined;
  parsedFor.set(program, parsed);
  return program;
}

function referencedProjectAt(path: string): ts.ParsedCommandLine | undefined {
  const config = configAt(resolve(path));
  return typeof config === "string" ? undefined : config.parsed;
}

/**
 * Lets rewritten files find the runtime even before it is installed. Otherwise their types would
 * be `any`, and the result would depend on which worker wrote which file first.
 */
function withRuntime(options: ts.CompilerOptions, configPath: string): ts.CompilerOptions {
  const ts = loadTypeScript();
  const module = BUNDLED_MODULE;
  if (ts.resolveModuleName(module, configPath, options, ts.sys).resolvedModule) return options;
  const runtime = { [module]: [require.resolve(module).replace(/\.js$/, ".d.ts")] };
  // The copy keeps the hidden properties that tie the options to their tsconfig.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(options));
  return Object.assign(copy, { paths: { ...runtime, ...options.paths } });
}
