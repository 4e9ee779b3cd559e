import type * as ts from "typescript";
import { memoize } from "../../analysis/memoize.js";

type Compiler = typeof ts;

/** Up to TypeScript 5.4, the project service runs on a second copy of the compiler. */
const COMPILER_FILE = /[\\/](typescript|tsserverlibrary)\.js$/;

function loadedCompilers(): Compiler[] {
  return Object.keys(require.cache)
    .filter((path) => COMPILER_FILE.test(path))
    .map((path) => require.cache[path]?.exports as Partial<Compiler> | undefined)
    .filter((exported): exported is Compiler => exported?.createSourceFile !== undefined);
}

const sourceFilePrototypeOf = memoize((compiler: Compiler): unknown =>
  Object.getPrototypeOf(compiler.createSourceFile("empty.ts", "", compiler.ScriptTarget.Latest)),
);

/** Whether a compiler gives node kinds and type flags the numbers that the program uses. */
function canRead(compiler: Compiler, program: ts.Program, file: ts.Node): boolean {
  return (
    file.kind === compiler.SyntaxKind?.SourceFile &&
    program.getTypeChecker().getNullType().flags === compiler.TypeFlags.Null
  );
}

function findCompiler(program: ts.Program, file: ts.Node): Compiler {
  const readers = loadedCompilers().filter((compiler) => canRead(compiler, program, file));
  const builder = readers.find((it) => sourceFilePrototypeOf(it) === Object.getPrototypeOf(file));
  // typescript-eslint's `tsgo` backend makes its own nodes, with the numbers of TypeScript 6.
  const loaded = builder ?? readers[0];
  if (loaded) return loaded;
  // A test runner with a module system of its own leaves no trace in `require.cache`.
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load
  const own = require("typescript") as Compiler;
  if (canRead(own, program, file)) return own;
  throw new Error(
    "The TypeScript compiler that the parser uses was not found. Give the parser and this plugin the same version of `typescript`.",
  );
}

const compilers = new WeakMap<ts.Program, Compiler>();

/**
 * The compiler that built a program, given any one of its files. It need not be the one that the
 * plugin resolves: a pnpm workspace can give the parser 5.9 and the plugin 6.0. `TypeFlags.Null` is
 * 65536 in one and 8 in the other, so with the wrong compiler every rule would be silent.
 */
export function compilerOf(program: ts.Program, file: ts.Node): Compiler {
  const compiler = compilers.get(program) ?? findCompiler(program, file);
  compilers.set(program, compiler);
  return compiler;
}
