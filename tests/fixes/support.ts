import { join } from "node:path";
import { inspect } from "node:util";
import ts from "typescript";
import { expect } from "vitest";
import { load, observe } from "../codemods/support/behaviour.js";
import { lint, PROJECT } from "../support/lint.js";

const FIXING = ["no-needless-option", "prefer-option-methods", "simplify-chain"];

const { config } = ts.readConfigFile(join(PROJECT, "tsconfig.json"), ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, PROJECT).options,
  allowJs: true,
  checkJs: true,
};
const parsed = new Map();

function programOf(sources) {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, target) => {
    if (sources.has(name)) return ts.createSourceFile(name, sources.get(name), target);
    if (!parsed.has(name)) parsed.set(name, read(name, target));
    return parsed.get(name);
  };
  return ts.createProgram([...sources.keys()], options, host);
}

/** Both modules compile, and each export's type is assignable to its twin's, and is no `any`. */
export function expectSameTypes(before, after) {
  const paths = ["before.ts", "after.ts"].map((name) => join(PROJECT, name));
  const program = programOf(
    new Map([
      [paths[0], before],
      [paths[1], after],
    ]),
  );
  const checker = program.getTypeChecker();
  const files = paths.map((path) => program.getSourceFile(path));
  const errors = files
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map((error) => ts.formatDiagnostic(error, ts.createCompilerHost(options)));
  expect(errors).toEqual([]);

  const [old, fixed] = files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)),
  );
  const changes = old.flatMap((symbol, index) => {
    const [was, is] = [symbol, fixed[index]].map((it) => checker.getTypeOfSymbol(it));
    const change = `${symbol.name}: ${checker.typeToString(was)} to ${checker.typeToString(is)}`;
    const isSame = checker.isTypeAssignableTo(was, is) && checker.isTypeAssignableTo(is, was);
    return isSame && !/\bany\b/.test(change) ? [] : [change];
  });
  expect(changes).toEqual([]);
}

/**
 * The exported functions of `after` that do not compile, or whose return type is not that of their
 * twin in `before`: by name, what is wrong and the function's text.
 */
export function faultsByFunction(before, after, { extension = "ts", comparesTypes = true } = {}) {
  const paths = ["before", "after"].map((name) => join(PROJECT, `${name}.${extension}`));
  const program = programOf(
    new Map([
      [paths[0], before],
      [paths[1], after],
    ]),
  );
  const checker = program.getTypeChecker();
  const [old, rewritten] = paths.map((path) => program.getSourceFile(path));
  const errors = [
    ...program.getSyntacticDiagnostics(rewritten),
    ...program.getSemanticDiagnostics(rewritten),
  ];
  const [twins, functions] = [old, rewritten].map((file) =>
    file.statements.filter((it) => ts.isFunctionDeclaration(it) && it.body),
  );
  const resultOf = (fn) => checker.getSignatureFromDeclaration(fn).getReturnType();
  const faults = new Map();
  for (const [index, fn] of functions.entries()) {
    const error = errors.find(({ start }) => fn.pos <= start && start < fn.end);
    const [was, is] = [twins[index], fn].map(resultOf);
    const change = `${checker.typeToString(was)} to ${checker.typeToString(is)}`;
    const isSame =
      !comparesTypes ||
      (checker.isTypeAssignableTo(was, is) &&
        checker.isTypeAssignableTo(is, was) &&
        !/\bany\b/.test(change));
    const fault = error
      ? ts.flattenDiagnosticMessageText(error.messageText, " ")
      : !isSame && change;
    if (fault) faults.set(fn.name.text, `${fault}\n${after.slice(fn.body.pos, fn.end)}`);
  }
  return faults;
}

/** The source with a comment above each line that the fixing rules still report. */
export function annotated(source, options) {
  const lines = source.split("\n");
  for (const { line, ruleId, suggestions } of lint(source, options).reverse()) {
    const remedy = suggestions?.[0] ? `suggests ${suggestions[0].fix.text}` : "reports";
    const note = `// ${ruleId.replace("optional/", "")} ${remedy.replace(/\s+/g, " ")}`;
    if (FIXING.some((it) => ruleId.endsWith(it))) lines.splice(line - 1, 0, note);
  }
  return lines.join("\n");
}

/** An empty Optional of optional-js keeps the absent value that it was made from, out of sight. */
const show = (value) => inspect(value).replace("_value: null", "_value: undefined");

function combinations([first, ...others]) {
  return first ? combinations(others).flatMap((rest) => first.map((it) => [it, ...rest])) : [[]];
}

/**
 * Calls each export of both modules with every combination of the inputs that its parameters are
 * named after. A parameter called `log` records effects.
 */
export async function expectSameBehaviour(before, after, inputs, aliases = {}) {
  const [old, fixed] = [load(before, aliases), load(after, aliases)];
  expect(Object.keys(fixed)).toEqual(Object.keys(old));
  for (const name of Object.keys(old)) {
    const parameters = /\((.*?)\)/.exec(String(old[name]))[1].match(/[a-z]+/gi) ?? [];
    const choices = parameters.map((it) => (it === "log" ? [undefined] : inputs[it]));
    expect(choices, `inputs for ${name}`).not.toContain(undefined);
    for (const values of combinations(choices)) {
      const argumentsWith = (log) => values.map((it, at) => (parameters[at] === "log" ? log : it));
      const run = (fn) => observe(async (log) => show(await fn(...argumentsWith(log))), []);
      expect(await run(fixed[name]), `${fixed[name]}\n${inspect(values)}`).toBe(
        await run(old[name]),
      );
    }
  }
}

/** The functions that compile. Some errors are reported only once a type, so it asks until none is left. */
export function compiling(prelude, functions, extension = "ts") {
  const source = prelude + functions.join("");
  const faults = faultsByFunction(source, source, { extension, comparesTypes: false });
  const valid = functions.filter((it) => !faults.has(/function (f\d+)/.exec(it)[1]));
  return valid.length === functions.length ? valid : compiling(prelude, valid, extension);
}
