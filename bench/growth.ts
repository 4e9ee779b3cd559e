import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { GROWING_INPUTS } from "./growth-inputs.js";
import { emptyProject, eslintIn } from "./lint.js";
import {
  type Command,
  type Cost,
  median,
  ratioOf,
  type Row,
  runInTurn,
  summaryOf,
} from "./measure.js";

const HEAP_CAP = "--max-old-space-size=1024";
const RUNTIME = { "eslint-plugin-optional/runtime": [resolve(__dirname, "../runtime/option.ts")] };

function projectWith(name: string, files: readonly string[]): string {
  const folder = emptyProject(name, RUNTIME);
  for (const [index, code] of files.entries())
    writeFileSync(join(folder, "src", `${index}.ts`), code);
  return folder;
}

function capped(command: Command): Command {
  return { ...command, args: [HEAP_CAP, ...command.args] };
}

/** What the rules add to the parser, which has a start-up cost and a growth of its own. */
function addedTo(parser: readonly Cost[], ours: readonly Cost[]): string {
  const added = (unit: keyof Cost): number =>
    median(ours.map((cost, round) => cost[unit] - (parser[round]?.[unit] ?? NaN)));
  return `${added("seconds").toFixed(2)} s, ${Math.round(added("megabytes"))} MB`;
}

function rowFor(
  work: string,
  size: number,
  files: (size: number) => string[],
  env: Command["env"],
): Row {
  const folders = [size / 10, size].map((count) => projectWith(`growth-${count}`, files(count)));
  const [smallParser = [], small = [], largeParser = [], large = []] = runInTurn(
    folders.flatMap((folder) =>
      ["parser", "all"].map((rules) => capped(eslintIn(folder, rules, env))),
    ),
  );
  return {
    work: `${size} ${work}`,
    "time at 10x": ratioOf(large, small, "seconds"),
    "memory at 10x": ratioOf(large, small, "megabytes"),
    ours: summaryOf(large),
    "added at a tenth": addedTo(smallParser, small),
    "added in full": addedTo(largeParser, large),
  };
}

/**
 * Lints each input under `all`, at a tenth of its size and in full, with the heap capped.
 * One long function is linted without types: on those, the compiler's own narrowing is quadratic.
 */
export function benchGrowth(): Row[] {
  const inputs = Object.entries(GROWING_INPUTS);
  const sample = inputs.map(([, input]) => input.code(4));
  const manyFiles = (count: number): string[] =>
    Array.from({ length: count }, (_, index) => sample[index % sample.length] ?? "");
  return [
    rowFor("files, with types", 2_000, manyFiles, {}),
    ...inputs.map(([work, { size, code }]) =>
      rowFor(work, size, (count) => [code(count)], { BENCH_UNTYPED: "1" }),
    ),
  ];
}
