// Runs return-option on pinned npm sources and checks the result. Arguments: names of corpora, and --update.
import { deepStrictEqual, ok } from "node:assert";
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { REASONS } from "../../codemods/return-option/reasons.js";
import { CACHE, installPinned } from "../packages.js";
import { ROOT, typeErrorsIn } from "../rewrite/checks.js";
import { CORPORA, type Corpus, VERSIONS } from "./corpora.js";

const BASELINE = join(__dirname, "baseline.json");
const COPIES = join(CACHE, "returns");
const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "preserve",
  useDefineForClassFields: false,
  types: ["node"],
  skipLibCheck: true,
  noEmit: true,
};

interface Counts {
  readonly functions: number;
  readonly calls: number;
  readonly joined: number;
  readonly left: Readonly<Record<string, number>>;
}

function node(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  // A named function that is refused gives 1.
  ok(status === 0 || (status === 1 && /^Converted|^Would convert/m.test(stdout)), stdout + stderr);
  return stdout + stderr;
}

function returnOption(copy: string, ...args: string[]): string {
  return node(copy, join(ROOT, "dist/cli/main.js"), "return-option", "--explain", ...args);
}

/** A copy of the package's sources, as a project in which its dependencies and the runtime can be imported. */
function copyOf({ name, sources, compilerOptions }: Corpus, run: string, modules: string): string {
  const home = join(COPIES, run);
  const copy = join(home, name);
  rmSync(copy, { recursive: true, force: true });
  for (const part of ["package.json", sources]) {
    cpSync(join(modules, name, part), join(copy, part), { recursive: true });
  }
  for (const part of ["package.json", "dist/runtime"]) {
    cpSync(join(ROOT, part), join(home, "node_modules/eslint-plugin-optional", part), {
      recursive: true,
    });
  }
  const tsconfig = {
    compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions },
    include: [sources],
  };
  writeFileSync(join(copy, "tsconfig.json"), JSON.stringify(tsconfig));
  return copy;
}

/** The functions that stay, as targets, each with the key of its reason. */
function leftIn(output: string): { target: string; reason: string }[] {
  return [...output.matchAll(/^(.+?):\d+:\d+: (\S+) stays: (.*)/gm)].map(
    ([, path, name, text = ""]) => ({
      target: `${path}#${name}`,
      reason: Object.entries(REASONS).find(([, words]) => text.startsWith(words))?.[0] ?? text,
    }),
  );
}

function countsIn(output: string): Counts {
  const numberAt = (pattern: RegExp): number =>
    Number(pattern.exec(output)?.[1]?.replaceAll(",", "") ?? 0);
  const left: Record<string, number> = {};
  for (const reason of leftIn(output)
    .map((it) => it.reason)
    .sort())
    left[reason] = (left[reason] ?? 0) + 1;
  return {
    functions: numberAt(/^Converted ([\d,]+)/m),
    calls: numberAt(/^Converted .* and ([\d,]+) call/m),
    joined: numberAt(/go on with the Option: (\d+)/),
    left,
  };
}

/** Converts the package twice: by its path, and with every function named that a path leaves. */
function convertAndCheck(corpus: Corpus, modules: string): Record<string, Counts> {
  const { name, sources } = corpus;
  const workload = (copy: string): string =>
    node(copy, join(__dirname, "workloads.mjs"), name, join(copy, sources));
  const errorsIn = (copy: string): string[] =>
    typeErrorsIn(copy).map((it) => it.replaceAll(copy, ""));
  const original = copyOf(corpus, "original", modules);
  const [errorsBefore, expected] = [errorsIn(original), workload(original)];

  const convert = (run: string, targets: readonly string[]): string => {
    const copy = copyOf(corpus, run, modules);
    const output = returnOption(copy, ...targets);
    writeFileSync(`${copy}.txt`, output);
    const errors = errorsIn(copy);
    const added = errors.filter((error) => !errorsBefore.includes(error));
    ok(
      errors.length <= errorsBefore.length && added.length === 0,
      `New type errors:\n${added.join("\n")}`,
    );
    ok(workload(copy) === expected, `${copy} gives other output than before`);
    ok(
      /^Would convert 0 /m.test(returnOption(copy, ...targets, "--dry")),
      `A second run changes ${copy}`,
    );
    return output;
  };
  const byPath = convert("path", [sources]);
  const named = leftIn(byPath).filter(
    ({ reason }) => reason === "public" || reason === "unwrapped",
  );
  const byName = convert("named", [sources, ...named.map(({ target }) => target)]);
  return { [name]: countsIn(byPath), [`${name}, named`]: countsIn(byName) };
}

function main(args: readonly string[]): void {
  const modules = installPinned("returns", VERSIONS);
  const link = join(COPIES, "node_modules");
  mkdirSync(COPIES, { recursive: true });
  if (!existsSync(link)) symlinkSync(modules, link, "junction");

  const names = args.filter((argument) => argument !== "--update");
  const baseline = JSON.parse(readFileSync(BASELINE, "utf8")) as Record<string, Counts>;
  for (const corpus of CORPORA.filter(({ name }) => names.length === 0 || names.includes(name))) {
    for (const [key, counts] of Object.entries(convertAndCheck(corpus, modules))) {
      console.log(`${key}: ${counts.functions} functions and ${counts.calls} calls converted`);
      if (!args.includes("--update")) deepStrictEqual(counts, baseline[key]);
      baseline[key] = counts;
    }
    if (args.includes("--update"))
      writeFileSync(BASELINE, `${JSON.stringify(baseline, null, 2)}\n`);
  }
  console.log(`The converted copies are in ${COPIES}, beside the originals.`);
}

main(process.argv.slice(2));
