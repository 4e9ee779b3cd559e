import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";
import { afterAll } from "vitest";
import { plugin } from "../../../../rules/plugin.js";

const ROOT = join(import.meta.dirname, "../../../..");

export const installed = (name) => ({ link: join(ROOT, "node_modules", name) });

const COMPILER_OPTIONS = {
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  types: [],
  strict: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true })));

/** Parsing the standard library and the packages anew for each program would take most of the time. */
const sharedFiles = new Map();

function hostFor(root, options) {
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (path.startsWith(root)) return getSourceFile(path, ...rest);
    if (!sharedFiles.has(path)) sharedFiles.set(path, getSourceFile(path, ...rest));
    return sharedFiles.get(path);
  };
  return host;
}

/** A project in a temporary folder. Each entry is a file's text, or `{ link }` for a folder. */
export function createProject(entries, compilerOptions = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "optional-")));
  folders.push(root);
  const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } };
  const linter = new Linter({ cwd: root });
  let program;

  function write(added) {
    program = undefined;
    for (const [name, entry] of Object.entries(added)) {
      const path = join(root, name);
      fs.mkdirSync(dirname(path), { recursive: true });
      if (typeof entry === "string") fs.writeFileSync(path, entry);
      else fs.symlinkSync(entry.link, path, "junction");
    }
  }

  function compiled() {
    if (program) return program;
    const { fileNames, options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, root);
    program = ts.createProgram(fileNames, options, hostFor(root, options));
    return program;
  }

  write({ "package.json": '{ "name": "app" }', "tsconfig.json": JSON.stringify(tsconfig) });
  write(entries);
  return {
    root,
    write,
    /** Lints one file under `all`. */
    lint(name, { typed = true, optional = undefined } = {}) {
      const path = join(root, name);
      const parserOptions = { tsconfigRootDir: root, ...(typed && { programs: [compiled()] }) };
      const config = {
        ...plugin.configs["flat/all"],
        files: ["**/*.{js,mjs,cjs,ts}"],
        languageOptions: typed || name.endsWith(".ts") ? { parser, parserOptions } : {},
        settings: optional === undefined ? {} : { optional },
      };
      const messages = linter.verify(fs.readFileSync(path, "utf8"), config, path);
      const fatal = messages.find(({ ruleId }) => !ruleId);
      if (fatal) throw new Error(`${name}:${fatal.line}: ${fatal.message}`);
      return messages;
    },
    typeErrorsIn: (name) =>
      ts
        .getPreEmitDiagnostics(compiled(), compiled().getSourceFile(join(root, name)))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
  };
}

export const ruleOf = ({ ruleId }) => ruleId.replace("optional/", "");

/** The text after a report's fix or suggestion, if it has one. */
export function remedied(text, { fix, suggestions }) {
  const edit = fix ?? suggestions?.[0]?.fix;
  return edit && text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]);
}
