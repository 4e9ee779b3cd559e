// Lints pinned npm sources and compares the counts by rule with the baseline.
// Arguments: names of packages, --fix (also fix and compile them), --update (accept the counts).
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { clearCaches } from "@typescript-eslint/parser";
import { type Counts, countsOf, fixAndCompile, lint, listingOf } from "./checks.js";
import { copyOf } from "./copy.js";
import { CORPORA, type Corpus } from "./corpora.js";
import { type Baseline, PAGE, withCounts } from "./page.js";

const BASELINE = join(__dirname, "baseline.json");

function corporaNamed(names: readonly string[]): readonly Corpus[] {
  const known = CORPORA.map(({ name }) => name);
  const stray = names.find((name) => !known.includes(name));
  if (stray) throw new Error(`${stray} is not in the corpus, which has ${known.join(", ")}.`);
  return CORPORA.filter(({ name }) => names.length === 0 || names.includes(name));
}

async function measure(corpus: Corpus, fix: boolean): Promise<Counts> {
  const project = copyOf(corpus);
  const results = await lint(project);
  const counts = countsOf(results);
  const listing = join(project, "reports.tsv");
  writeFileSync(listing, listingOf(project, results));
  console.log(`${corpus.name}: reports are in ${listing}`);
  if (fix) console.log(`${corpus.name}: ${await fixAndCompile(project, results)}`);
  clearCaches();
  return counts;
}

function differences(before: Baseline, after: Baseline): string[] {
  return Object.entries(after).flatMap(([name, { reports }]) => {
    const expected = before[name]?.reports ?? {};
    return Object.keys({ ...expected, ...reports })
      .filter((rule) => expected[rule] !== reports[rule])
      .map((rule) => `${name}: ${rule} went from ${expected[rule] ?? 0} to ${reports[rule] ?? 0}`);
  });
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { fix: { type: "boolean", default: false }, update: { type: "boolean" } },
  });
  const baseline = JSON.parse(readFileSync(BASELINE, "utf8")) as Baseline;
  const measured = { ...baseline };
  for (const corpus of corporaNamed(positionals)) {
    measured[corpus.name] = await measure(corpus, values.fix);
  }
  const changes = differences(baseline, measured);
  console.log(changes.join("\n") || "The counts are those of the baseline.");
  if (values.update) {
    writeFileSync(BASELINE, `${JSON.stringify(measured, null, 2)}\n`);
    writeFileSync(PAGE, await withCounts(readFileSync(PAGE, "utf8"), measured));
  } else if (changes.length > 0) {
    throw new Error("Read the reports, then accept them with `npm run corpus:lint -- --update`.");
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
