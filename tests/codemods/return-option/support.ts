import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { inspect } from "node:util";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";
import { sharedFlagsOf } from "../../../codemods/host/flags.js";
import { programOf } from "../../../codemods/host/programs.js";
import { configAt } from "../../../codemods/host/tsconfig-search.js";
import { returnOption } from "../../../codemods/return-option/return-option.js";
import { targetsFrom } from "../../../codemods/return-option/targets.js";
import { plugin } from "../../../rules/plugin.js";
import * as runtime from "../../../runtime/option.js";
import { loadPackage } from "../support/behaviour.js";
import { createProject, tsconfig } from "../support/project.js";

export type Files = Record<string, string>;

const withConfig = (files: Files) => ({ "tsconfig.json": tsconfig(), ...files });

export function filesIn(folder: string): Files {
  const names = readdirSync(folder).sort();
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** Converts the targets in a new project, and gives its files as they would be written. */
export function convert(
  given: Files,
  targets: string[] = ["."],
  flags = {},
  prepare?: (folder: string) => void,
) {
  const folder = createProject(withConfig(given));
  prepare?.(folder);
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const found = targetsFrom(
    targets.map((target) => join(folder, target)),
    warn,
  );
  const outcome = returnOption(found, [folder], sharedFlagsOf(flags), { warn, progress() {} });
  const changed: Files = Object.fromEntries(
    outcome.changes.map(({ path, after }) => [relative(folder, path), after]),
  );
  const left = Object.fromEntries(
    outcome.left.map(({ name, refusal: { reason, place } }) => [
      name,
      `${reason} ${relative(folder, place.path).replace(/.*node_modules\//, "")}:${place.line}`,
    ]),
  );
  const converted = outcome.converted.map(({ name }) => name);
  return { files: { ...given, ...changed }, changed, left, converted, warnings, outcome };
}

/** The compiler's errors and the reports of the `recommended` preset. */
export function problemsIn(given: Files, { lints = true } = {}): string[] {
  const folder = createProject(withConfig(given));
  const program = programOf(configAt(join(folder, "tsconfig.json")));
  const config = {
    files: ["**/*.ts"],
    plugins: { optional: plugin },
    languageOptions: { parser, parserOptions: { programs: [program] } },
    rules: plugin.configs.recommended.rules,
  };
  const linter = new Linter({ cwd: folder });
  return Object.keys(given).flatMap((name) => {
    const file = /\.[cm]?[jt]sx?$/.test(name) && program.getSourceFile(join(folder, name));
    if (!file) return [];
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    const reports =
      lints && name.endsWith(".ts") ? linter.verify(file.text, config, join(folder, name)) : [];
    return [
      ...errors.map(({ start, messageText }) => {
        const { line } = file.getLineAndCharacterOfPosition(start);
        return `${name}:${line + 1} ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
      }),
      ...reports.map(({ line, ruleId, message }) => `${name}:${line} ${ruleId} ${message}`),
    ];
  });
}

/** What `main()` of main.ts gives, as text that tells null from undefined and an Option from its value. */
export async function run(files: Files): Promise<string> {
  const modules = new Map<string, { exports: object }>();
  const load = (specifier: string, from: string) => {
    if (specifier === "eslint-plugin-optional/runtime") return runtime;
    if (!specifier.startsWith(".")) return loadPackage(specifier);
    const stem = posix.join(posix.dirname(from), specifier).replace(/\.js$/, "");
    const name = [".ts", ".js"].map((extension) => stem + extension).find((it) => it in files);
    if (!modules.has(name)) {
      const module = { exports: {} };
      modules.set(name, module);
      const compilerOptions = { module: "commonjs", target: "es2022", esModuleInterop: true };
      const { outputText } = ts.transpileModule(files[name], { compilerOptions, fileName: name });
      new Function("module", "exports", "require", outputText)(module, module.exports, (it) =>
        load(it, name),
      );
    }
    return modules.get(name).exports;
  };
  const options = { depth: null, maxArrayLength: null };
  return inspect(await load("./main", "main.ts").main(), options);
}
