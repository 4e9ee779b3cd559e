import type { TSESTree } from "@typescript-eslint/utils";
import { styleOf } from "../../analysis/syntax/code-style.js";
import { isUnderLineDirective } from "../../analysis/syntax/comments.js";
import { isFunction } from "../../analysis/syntax/functions.js";
import { needsLeadingSemicolon } from "../../analysis/syntax/parentheses.js";
import { siblingsOf } from "../../analysis/syntax/statements.js";
import { descendantsOf } from "../../analysis/syntax/walk.js";
import { typeOf } from "../../analysis/types/absence.js";
import { chainsFrom, useOf } from "./callers.js";
import type { PlannedChain } from "./chain.js";
import type { Plan } from "./conversion.js";
import type { Ending } from "./endings.js";
import { type LookUp, lookUpAt, type Merged, mergeLookUp, readsOf } from "./look-ups.js";
import { planOldValue } from "./old-value.js";
import { replacing } from "./splice.js";
import { absentsIn } from "./value-types.js";

function claim({ joined, demands }: Plan, chain: PlannedChain): void {
  const { sources, optionBodies, conversion } = chain;
  for (const source of sources) joined.add(source);
  for (const body of optionBodies) demands.set(body, { conversion, takesPromise: false });
}

function planChain(
  plan: Plan,
  chain: PlannedChain,
  ending: Ending,
  joins: readonly TSESTree.Node[],
): void {
  const { node, replacesLastStep, edit } = ending;
  const steps = [...(replacesLastStep ? chain.steps.slice(0, -1) : chain.steps), ...ending.steps];
  claim(plan, chain);
  if (ending.onlyUnwraps && chain.steps.length === 0) {
    for (const call of joins) plan.onlyUnwrapped.add(call);
  }
  if (ending.steps.length === 0) plan.demands.delete(chain.node);
  plan.rewrites.push(
    replacing(plan.file, node, chain.conversion, joins, (output) =>
      output.chain(node, chain.head, steps),
    ),
  );
  if (edit) {
    const { conversion } = chain;
    plan.rewrites.push({ range: edit.range, conversion, joins, write: () => edit.text });
  }
}

function planMerged(plan: Plan, lookUp: LookUp, { chain, form, last }: Merged): void {
  const { file } = plan;
  const { statement, value } = lookUp;
  const range = [statement.range[0], last.range[1]] as const;
  const { list, index } = siblingsOf(statement);
  for (const merged of list.slice(index, siblingsOf(last).index + 1)) {
    plan.merged.add(merged);
    // What these statements returned is now the chain's result.
    for (const node of descendantsOf(merged, (it) => !isFunction(it))) plan.demands.delete(node);
  }
  claim(plan, chain);
  const declared = file.text.slice(range[0], value.range[0]).replace(/[(\s]*\([(\s]*$/, " ");
  const start = { declaration: declared, return: "return ", effect: "" }[form];
  plan.rewrites.push({
    range,
    conversion: chain.conversion,
    joins: chain.sources,
    write(output) {
      const { text } = output.chain(statement, chain.head, chain.steps, start);
      const guard = needsLeadingSemicolon(file, statement, start + text) ? ";" : "";
      return guard + start + text + styleOf(file).semicolon;
    },
  });
}

function joinedUseOf(
  plan: Plan,
  chains: readonly PlannedChain[],
): { chain: PlannedChain; ending: Ending } | undefined {
  for (const chain of chains) {
    const ending = useOf(plan, chain);
    if (ending && !isUnderLineDirective(plan.file, ending.node.range)) return { chain, ending };
  }
  return undefined;
}

/** Lets the variable hold the Option, if each of its uses has a step or passes the Option on. */
function planOptionVariable(plan: Plan, chain: PlannedChain, { variable, value }: LookUp): boolean {
  const reads = readsOf(variable);
  const { absent } = chain;
  if (absent === "either" || reads.length === 0 || variable.identifiers[0]?.typeAnnotation) {
    return false;
  }
  const conversion = { ...chain.conversion, absent, isAsync: false };
  const canJoin = (read: TSESTree.Node): boolean => {
    const type = typeOf(plan.file.types, read);
    // Where a test has narrowed it, `user?.name` has no undefined in its type, but a chain would.
    const isNarrowed = !type || absentsIn(plan.file.types, type).length === 0;
    if (read.range[0] < value.range[1] || (isNarrowed && !plan.demands.has(read))) return false;
    return joinedUseOf(plan, chainsFrom(plan, read, conversion)) !== undefined;
  };
  if (!reads.every(canJoin)) return false;
  planChain(plan, chain, { node: chain.node, steps: [] }, chain.sources);
  for (const read of reads) {
    plan.sources.set(read, conversion);
    plan.origins.set(read, chain.sources);
  }
  return true;
}

/** Undefined where the chain is no look-up, or its variable must hold the plain value. */
function planLookUp(
  plan: Plan,
  chain: PlannedChain | undefined,
): readonly TSESTree.Node[] | undefined {
  const lookUp = lookUpAt(plan.file, chain?.node.parent?.parent);
  if (!chain || lookUp?.value !== chain.node || plan.merged.has(lookUp.statement)) return undefined;
  const merged = mergeLookUp(plan, chain, lookUp);
  if (!merged || isUnderLineDirective(plan.file, lookUp.statement.range)) {
    return planOptionVariable(plan, chain, lookUp) ? readsOf(lookUp.variable) : undefined;
  }
  planMerged(plan, lookUp, merged);
  return [];
}

/**
 * Plans the code around one call of a converted function, or one read of a variable that holds its
 * Option. Gives the reads of the variable that now holds this one's, which are still to be planned.
 */
export function planUse(plan: Plan, source: TSESTree.Node): readonly TSESTree.Node[] {
  const conversion = plan.sources.get(source);
  if (!conversion || plan.joined.has(source)) return [];
  const demand = plan.demands.get(source);
  if (
    conversion.isAsync &&
    demand?.takesPromise &&
    demand.conversion.option === conversion.option
  ) {
    plan.demands.delete(source);
    plan.joined.add(source);
    return [];
  }
  const chains = plan.unjoinable.has(source) ? [] : chainsFrom(plan, source, conversion);
  const reads = source.type === "Identifier" ? undefined : planLookUp(plan, chains[0]);
  if (reads) return reads;
  const use = joinedUseOf(plan, chains);
  const joins = use?.chain.sources.flatMap((it) => plan.origins.get(it) ?? it) ?? [];
  if (use) planChain(plan, use.chain, use.ending, joins);
  else planOldValue(plan, source, conversion);
  return [];
}
