import { createRequire, Module } from "node:module";
import { join } from "node:path";
import type * as typescriptEstree from "@typescript-eslint/typescript-estree";
import type * as ts from "typescript";
import { InputError } from "./errors.js";
import { installCommand } from "./package-manager.js";

/* eslint-disable @typescript-eslint/no-require-imports -- slow to load, and often not needed */

/** TypeScript 7 has no compiler API. This package offers that of 6 beside it. */
const STAND_IN = "@typescript/typescript6";
const PARSER = "@typescript-eslint/typescript-estree";

interface Compiler {
  /** Undefined where no package that was found will do. */
  readonly api: typeof ts | undefined;
  /** The version of the project's own `typescript`, if it has one. */
  readonly projectVersion: string | undefined;
}

let compiler: Compiler | undefined;

function pathOf(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

function versionOf(name: string, from: string): string | undefined {
  const manifest = pathOf(`${name}/package.json`, from);
  return manifest && (require(manifest) as { version: string }).version;
}

/** The project's compiler comes first, since it is the one that must accept the rewritten code. */
function findCompiler(): Compiler {
  const project = join(process.cwd(), "package.json");
  const [path] = [project, __filename].flatMap((from) =>
    ["typescript", STAND_IN]
      .filter((name) => /^[56]\./.test(versionOf(name, from) ?? ""))
      .flatMap((name) => pathOf(name, from) ?? []),
  );
  return {
    api: path === undefined ? undefined : (require(path) as typeof ts),
    projectVersion: versionOf("typescript", project) ?? versionOf("typescript", __filename),
  };
}

/** The name that TypeScript 7 takes where `typescript` is the stand-in. */
export const NATIVE_COMPILER = "@typescript/native";

/**
 * What to install for the API of 6 in a project on 7. ESLint's parser needs it under the name
 * `typescript`. Under its own name, it would also take over `npx tsc`: npm links the `tsc` of
 * whichever package sorts first, and the stand-in brings one as `@typescript/old`.
 */
export function sideBySidePackages(release: string): [standIn: string, native: string] {
  return [`typescript@npm:${STAND_IN}`, `${NATIVE_COMPILER}@npm:typescript@${release}`];
}

/** Why TypeScript cannot be read here, with the command that mends it. */
export function problemWithCompiler(): string | undefined {
  const { api, projectVersion } = (compiler ??= findCompiler());
  if (api) return undefined;
  const install = installCommand(
    process.cwd(),
    projectVersion?.startsWith("7.") ? sideBySidePackages(projectVersion) : ["typescript@6"],
  );
  if (!projectVersion)
    return `the codemod needs TypeScript, which is not installed. Run: ${install}`;
  return `the codemod needs the compiler API of TypeScript 5 or 6, and this project has ${projectVersion}. ${projectVersion.startsWith("7.") ? "Add it beside yours, which `tsc` will still run" : "Upgrade it"}: ${install}`;
}

export function loadTypeScript(): typeof ts {
  const { api } = (compiler ??= findCompiler());
  if (!api) throw new InputError(problemWithCompiler());
  return api;
}

/** Whether the project is compiled by another release than the one that reads it here. */
export function isStandIn(): boolean {
  return loadTypeScript().version !== compiler?.projectVersion;
}

let parser: typeof typescriptEstree | undefined;

/**
 * The parser and its helpers each call `require("typescript")`, and cannot be handed a compiler.
 * Where that would give another one, or 7, ours is put in the module cache in its place.
 */
export function loadTypeScriptParser(): typeof typescriptEstree {
  if (parser) return parser;
  const parserPath = require.resolve(PARSER);
  const helpers = ["ts-api-utils", "@typescript-eslint/tsconfig-utils"];
  for (const user of [parserPath, ...helpers.flatMap((it) => pathOf(it, parserPath) ?? [])]) {
    const path = pathOf("typescript", user);
    if (path === undefined || require.cache[path]?.exports === loadTypeScript()) continue;
    require.cache[path] = Object.assign(new Module(path), {
      exports: loadTypeScript(),
      loaded: true,
    });
  }
  return (parser = require(PARSER) as typeof typescriptEstree);
}
