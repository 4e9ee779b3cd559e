import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "../corpus/packages.js";

export const SCRATCH = join(CACHE, "bench");

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

/** A Node script with its arguments, run as a whole process. */
export interface Command {
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
  /** The exit code for "done, and found something", where it is not 1. */
  readonly findingCode?: number;
}

export interface Cost {
  /** Processor time, which other work on the machine changes less than the time on the clock. */
  readonly seconds: number;
  /** The peak resident size of the process, plus that of each worker. */
  readonly megabytes: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? NaN;
}

function costOf({ args, cwd, env, findingCode = 1 }: Command): Cost {
  mkdirSync(SCRATCH, { recursive: true });
  const log = join(SCRATCH, "cost.log");
  writeFileSync(log, "");
  const preload = `--require ${JSON.stringify(join(__dirname, "report-cost.cjs"))}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env, BENCH_COST_LOG: log, NODE_OPTIONS: preload },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 600_000,
  });
  // ESLint exits with 1 when it reports something, a file that it could not parse included.
  if (
    (status !== 0 && status !== findingCode) ||
    /Parsing error|has not checked all/.test(stdout)
  ) {
    throw new Error(`${args.join(" ")} failed in ${cwd}:\n${stdout.slice(0, 2000)}${stderr}`);
  }
  const lines = readFileSync(log, "utf8").trim().split("\n");
  const costs = lines.map((line) => JSON.parse(line) as Cost);
  const total = (unit: keyof Cost): number => costs.reduce((sum, cost) => sum + cost[unit], 0);
  return { seconds: total("seconds"), megabytes: total("megabytes") };
}

/** Runs the commands in turn, round after round. Gives each command's cost in each round. */
export function runInTurn(commands: readonly Command[]): Cost[][] {
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(costOf));
  return commands.map((_, index) => rounds.flatMap((round) => round[index] ?? []));
}

/** The median over the rounds of the one cost divided by the other. */
export function ratioOf(ours: readonly Cost[], peer: readonly Cost[], unit: keyof Cost): string {
  const ratios = ours.map((cost, round) => cost[unit] / (peer[round]?.[unit] ?? NaN));
  return `${median(ratios).toFixed(2)}x`;
}

export function summaryOf(costs: readonly Cost[]): string {
  const seconds = median(costs.map((cost) => cost.seconds)).toFixed(1);
  return `${seconds} s, ${Math.round(median(costs.map((cost) => cost.megabytes)))} MB`;
}

export type Row = Readonly<Record<string, string>>;

/** One row for each peer. */
export function compare(
  work: string,
  ours: Command,
  peers: Readonly<Record<string, Command>>,
): Row[] {
  const [own = [], ...others] = runInTurn([ours, ...Object.values(peers)]);
  return Object.keys(peers).map((peer, index) => {
    const costs = others[index] ?? [];
    const [time, memory] = [ratioOf(own, costs, "seconds"), ratioOf(own, costs, "megabytes")];
    return { work, peer, time, memory, ours: summaryOf(own), theirs: summaryOf(costs) };
  });
}
