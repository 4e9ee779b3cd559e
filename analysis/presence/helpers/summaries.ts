import { limitBehind } from "../../limits.js";
import { memoizeInFile } from "../../memoize.js";
import type { LintedFile } from "../../recognition/linted-file.js";
import type { FunctionNode } from "../../syntax/functions.js";
import type { Path } from "../../syntax/paths.js";
import { contains } from "../../syntax/walk.js";
import { runFunction } from "../calls.js";
import { Facts, merge } from "../facts.js";
import { FileWalk, Flow } from "../flow.js";
import type { Question, Statement } from "../questions.js";
import type { Located } from "./callees.js";
import { isOverridden } from "./overrides.js";

/** What holds at the end of a function: of each inner list, at least one statement. */
export type Guarantees = readonly (readonly Statement[])[];

/**
 * What a function proves, in terms of its own parameters and `this`. For `(o) => o.isPresent()`,
 * `yes` has "o is present" and `no` has "o is empty". An outcome that cannot happen is undefined.
 */
export interface Summary {
  /** Whenever it returns. */
  readonly returns: Guarantees | undefined;
  /** When its result is truthy, or present. */
  readonly yes: Guarantees | undefined;
  readonly no: Guarantees | undefined;
  readonly written: readonly Path[];
}

/** In characters. Nobody thinks of a function that is longer as a check. */
const LONGEST_FUNCTION = 10_000;

function summarize(
  { file, node }: Located<FunctionNode>,
  question: Question,
  callDepth: number,
): Summary | undefined {
  const flow = new Flow(new FileWalk(file, "thorough", callDepth), node, Facts.NONE);
  const split = runFunction(flow, question, node, Facts.NONE);
  const end = merge(split);
  const guaranteesOf = (facts: Facts): Guarantees | undefined =>
    facts.isReachable && facts.contradictions === end.contradictions
      ? flow.questions.statementsOf(facts.openClauses())
      : undefined;
  const [returns, yes, no] = [end, split.yes, split.no].map(guaranteesOf);
  const isLocal = ({ variable }: Path): boolean =>
    variable?.defs[0]?.type === "Variable" && contains(node, variable.scope.block);
  const written = [...flow.written].filter((place) => !isLocal(place));
  const saysNothing = [returns, yes, no, written].every((it) => it?.length === 0);
  return saysNothing || isOverridden(file, node) ? undefined : { returns, yes, no, written };
}

const summariesOf = memoizeInFile<LintedFile, FunctionNode, Map<string, Summary | undefined>>(
  () => new Map(),
);

/**
 * The summary of a function, made when first asked for. `callDepth` is how many calls deeper it may
 * look. It ends recursion, and as a part of the key it makes the answer the same whoever asks first.
 */
export function summaryOf(
  fn: Located<FunctionNode>,
  question: Question,
  callDepth: number,
): Summary | undefined {
  const { generator, range } = fn.node;
  if (generator || range[1] - range[0] > LONGEST_FUNCTION) return undefined;
  const [summaries, key] = [summariesOf(fn.file, fn.node), `${question} ${callDepth}`];
  if (summaries.has(key)) return summaries.get(key);
  // A predicate such as `(xs) => xs.every(itself)` comes back here at the same depth.
  summaries.set(key, undefined);
  try {
    summaries.set(key, summarize(fn, question, callDepth));
  } catch (error) {
    // A helper that is past a limit is no fault of the file that calls it.
    if (!limitBehind(error)) throw error;
  }
  return summaries.get(key);
}
