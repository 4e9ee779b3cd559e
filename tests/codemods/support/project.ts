import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { afterAll } from "vitest";
import { transform } from "../../../codemods/null-to-option/transform.js";

export const ROOT = join(__dirname, "../../..");

const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  jsx: "preserve",
  types: [],
  skipLibCheck: true,
  paths: { "eslint-plugin-optional/runtime": [join(ROOT, "runtime/option.ts")] },
};

export const tsconfig = (options = {}) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options } });

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "null-to-option-test-")));
symlinkSync(join(ROOT, "node_modules"), join(scratch, "node_modules"), "junction");
afterAll(() => rmSync(scratch, { recursive: true }));

/** Writes the files into a new folder, from which the Option libraries can be imported. */
export function createProject(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(scratch, "project-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the transform on the text of one file, as jscodeshift would, at full reach unless `flags` differ. */
export function runTransform(path: string, source: string, flags = {}) {
  const reports: string[] = [];
  const api = { report: (message: string) => void reports.push(message), stats() {} };
  const output =
    transform({ path, source }, api, { explain: true, sites: "all", ...flags }) ?? source;
  const reasons = reports.flatMap((report) => /\[([\w-]+)\]$/.exec(report)?.[1] ?? []);
  return { output, reports, reasons };
}

/** Rewrites one file in a project of its own, which has a strict tsconfig unless `files` differ. */
export function rewrite(
  name: string,
  source: string,
  flags = {},
  files: Record<string, string> = /\.tsx?$/.test(name) ? { "tsconfig.json": tsconfig() } : {},
) {
  const path = join(createProject({ ...files, [name]: source }), name);
  return { path, ...runTransform(path, source, flags) };
}

const parsed = new Map<string, ts.SourceFile | undefined>();

/** The strict compiler's errors in a file. */
export function typeErrorsOf(name: string, source: string, extra = {}) {
  const folder = createProject({ [name]: source });
  const path = join(folder, name);
  const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, ...extra }, folder);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (!parsed.has(file)) parsed.set(file, read(file, ...rest));
    return file === path ? read(file, ...rest) : parsed.get(file);
  };
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path);
  parsed.delete(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start = 0, messageText }) => ({
      start,
      message: ts.flattenDiagnosticMessageText(messageText, " "),
    }),
  );
}
