// Rewrites pinned npm sources and checks the result. Arguments: names of corpora, and --update.
import { deepStrictEqual, ok } from "node:assert";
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
import { CACHE, installPinned } from "../packages.js";
import { type Counts, migrate, ROOT, typeErrorsIn, workloadOutputOf } from "./checks.js";
import { CORPORA, type Corpus, RUNS, VERSIONS } from "./corpora.js";
import { type Baseline, PAGE, withCounts } from "./page.js";

const BASELINE = join(__dirname, "baseline.json");
const COPIES = join(CACHE, "rewrite");
const COMPILER_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  types: ["node"],
  skipLibCheck: true,
  noEmit: true,
};

/** A copy of the package in which its dependencies and the runtime can be imported. */
function copyOf({ name, sources, compilerOptions }: Corpus, run: string, modules: string): string {
  const home = join(COPIES, run);
  const copy = join(home, name);
  rmSync(copy, { recursive: true, force: true });
  cpSync(join(modules, name), copy, { recursive: true });
  // As a repository of its own, the copy is out of reach of our .gitignore, which `migrate` obeys.
  mkdirSync(join(home, ".git"), { recursive: true });
  for (const part of ["package.json", "dist/runtime"]) {
    cpSync(join(ROOT, part), join(home, "node_modules/eslint-plugin-optional", part), {
      recursive: true,
    });
  }
  if (compilerOptions) {
    const tsconfig = {
      compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions },
      include: ["**/*.ts", "**/*.tsx"],
    };
    writeFileSync(join(copy, sources, "tsconfig.json"), JSON.stringify(tsconfig));
  }
  return copy;
}

/** Rewrites a copy with each set of flags. Gives the counts under the names of the runs. */
function rewriteAndCheck(corpus: Corpus, modules: string): Record<string, Counts> {
  const { name, sources, compilerOptions, runs } = corpus;
  const errorsIn = (copy: string): string[] =>
    compilerOptions ? typeErrorsIn(join(copy, sources)).map((it) => it.replaceAll(copy, "")) : [];
  const outputOf = (copy: string): string => (runs ? workloadOutputOf(name, copy, modules) : "");
  const original = copyOf(corpus, "original", modules);
  const [errorsBefore, expected] = [errorsIn(original), outputOf(original)];

  const entries = Object.entries(RUNS).map(([run, runFlags]) => {
    const copy = copyOf(corpus, run, modules);
    const folder = join(copy, sources);
    const flags = [...(corpus.flags ?? []), ...runFlags];
    const counts = migrate(folder, flags);
    console.log(`${name}, ${run}: ${counts.rewritten} sites rewritten`);
    if (counts.rewritten === 0) return [run, counts] as const;

    ok(migrate(folder, [...flags, "--dry"]).rewritten === 0, `A second run changes ${folder}`);
    const errors = errorsIn(copy);
    const added = errors.filter((error) => !errorsBefore.includes(error));
    ok(
      errors.length <= errorsBefore.length && added.length === 0,
      `New type errors in ${copy}:\n${added.join("\n")}`,
    );
    ok(outputOf(copy) === expected, `${copy} gives other output than before`);
    return [run, counts] as const;
  });
  return Object.fromEntries(entries);
}

const readBaseline = (): Baseline => JSON.parse(readFileSync(BASELINE, "utf8")) as Baseline;

async function main(args: readonly string[]): Promise<void> {
  const modules = installPinned("rewrite", VERSIONS);
  const link = join(COPIES, "node_modules");
  mkdirSync(COPIES, { recursive: true });
  if (!existsSync(link)) symlinkSync(modules, link, "junction");

  const names = args.filter((argument) => argument !== "--update");
  for (const corpus of CORPORA.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const counts = rewriteAndCheck(corpus, modules);
    if (args.includes("--update")) {
      const baseline = { ...readBaseline(), [corpus.name]: counts };
      writeFileSync(BASELINE, `${JSON.stringify(baseline, null, 2)}\n`);
      writeFileSync(PAGE, await withCounts(readFileSync(PAGE, "utf8"), baseline));
    } else {
      deepStrictEqual(counts, readBaseline()[corpus.name]);
    }
  }
  console.log(`The rewritten copies are in ${COPIES}, beside the originals.`);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
