import ts from "typescript";

const STRICTEST = {
  strict: true,
  declaration: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noFallthroughCasesInSwitch: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  allowUnreachableCode: false,
  module: "node16",
  target: "es2015",
  lib: ["es2015"],
  types: [],
};

/** Compiles with every strictness flag and an old library. Nothing is written to disk. */
export function compile(files, overrides = {}) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...STRICTEST, ...overrides }, ".");
  const program = ts.createProgram(files, options);
  const emitted = {};
  program.emit(undefined, (path, text) => (emitted[path] = text));
  const diagnostics = ts.getPreEmitDiagnostics(program);
  return { errors: ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)), emitted };
}
