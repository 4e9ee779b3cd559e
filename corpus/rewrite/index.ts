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
import {
  type Counts,
  countSites,
  ROOT,
  runCodemod,
  typeErrorsIn,
  workloadOutputOf,
} from "./checks.js";
import { CORPORA, type Corpus, VERSIONS } from "./corpora.js";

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
function copyOf(
  { name, sources, compilerOptions }: Corpus,
  minChecks: number,
  modules: string,
): string {
  const home = join(COPIES, `min-checks-${minChecks}`);
  const copy = join(home, name);
  rmSync(copy, { recursive: true, force: true });
  cpSync(join(modules, name), copy, { recursive: true });
  for (const part of ["package.json", "dist/runtime"]) {
    cpSync(join(ROOT, part), join(home, "node_modules/eslint-plugin-optional", part), {
      recursive: true,
    });
  }
  if (compilerOptions) {
    const tsconfig = {
      compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions },
      include: ["**/*.ts"],
    };
    writeFileSync(join(copy, sources, "tsconfig.json"), JSON.stringify(tsconfig));
  }
  return copy;
}

function rewriteAndCheck(corpus: Corpus, minChecks: number, modules: string): Counts {
  const { name, compilerOptions, runs } = corpus;
  const copy = copyOf(corpus, minChecks, modules);
  const folder = join(copy, corpus.sources);
  const flags = [...(corpus.flags ?? []), `--min-checks=${minChecks}`];
  const errorsBefore = compilerOptions ? typeErrorsIn(folder) : [];
  const counts = countSites(folder, flags);
  runCodemod(folder, flags);

  ok(/^0 ok$/m.test(runCodemod(folder, [...flags, "--dry"])), `A second run changes ${folder}`);
  const errors = compilerOptions ? typeErrorsIn(folder) : [];
  const added = errors.filter((error) => !errorsBefore.includes(error));
  ok(
    errors.length <= errorsBefore.length && added.length === 0,
    `New type errors:\n${added.join("\n")}`,
  );
  if (runs) {
    const expected = workloadOutputOf(name, join(modules, name), modules);
    ok(
      workloadOutputOf(name, copy, modules) === expected,
      `${copy} gives other output than before`,
    );
  }
  return counts;
}

function main(args: readonly string[]): void {
  const modules = installPinned("rewrite", VERSIONS);
  const link = join(COPIES, "node_modules");
  mkdirSync(COPIES, { recursive: true });
  if (!existsSync(link)) symlinkSync(modules, link, "junction");

  const names = args.filter((argument) => argument !== "--update");
  for (const corpus of CORPORA.filter(({ name }) => names.length === 0 || names.includes(name))) {
    for (const minChecks of [2, 1]) {
      const key = minChecks === 2 ? corpus.name : `${corpus.name} --min-checks=1`;
      const counts = rewriteAndCheck(corpus, minChecks, modules);
      console.log(`${key}: ${counts.rewritten} of ${counts.found} sites rewritten`);
      const baseline = JSON.parse(readFileSync(BASELINE, "utf8")) as Record<string, Counts>;
      if (!args.includes("--update")) deepStrictEqual(counts, baseline[key]);
      else writeFileSync(BASELINE, `${JSON.stringify({ ...baseline, [key]: counts }, null, 2)}\n`);
    }
  }
  console.log(`The rewritten copies are in ${COPIES}.`);
}

main(process.argv.slice(2));
