import type { TSESTree } from "@typescript-eslint/utils";
import { libraryOf } from "../../analysis/recognition/sure-options.js";
import { textOf } from "../../analysis/source.js";
import {
  absentLiteralOf,
  reassignmentsOf,
  type Variable,
  variableOf,
} from "../../analysis/syntax/bindings.js";
import { dropsComment } from "../../analysis/syntax/comments.js";
import { type Term, termsOf } from "../../analysis/syntax/conditions.js";
import { enclosingFunction } from "../../analysis/syntax/functions.js";
import { siblingsOf, statementsOf } from "../../analysis/syntax/statements.js";
import { contains } from "../../analysis/syntax/walk.js";
import { absenceOf } from "../../analysis/types/reliable.js";
import {
  canMoveToCallback,
  type PlannedChain,
  conversionAt,
  fallbackStep,
  type PlannedStep,
  truthinessSteps,
  unwrapStep,
} from "./chain.js";
import type { Absent, Plan, TypedFile } from "./conversion.js";
import { mayBePromise } from "./promises.js";
import { absentsOf, hasFlag } from "./value-types.js";

/** `const user = value;` as a statement of its own. */
export interface LookUp {
  readonly statement: TSESTree.VariableDeclaration;
  readonly variable: Variable;
  readonly value: TSESTree.Node;
}

/** One statement that takes the place of a look-up and of the statements that use it. */
export interface Merged {
  readonly chain: PlannedChain;
  readonly form: "declaration" | "return" | "effect";
  readonly last: TSESTree.Node;
}

/** A choice by whether a variable is present. Either branch may be the code that follows. */
interface Fork {
  readonly filters: readonly PlannedStep[];
  readonly present: readonly TSESTree.Node[] | undefined;
  readonly absent: readonly TSESTree.Node[] | undefined;
}

export function lookUpAt(
  file: TypedFile,
  statement: TSESTree.Node | undefined,
): LookUp | undefined {
  if (statement?.type !== "VariableDeclaration" || !/^(const|let)$/.test(statement.kind)) {
    return undefined;
  }
  const [declarator, ...others] = statement.declarations;
  const variable = declarator.id.type === "Identifier" && variableOf(file, declarator.id);
  const isLocal = /^(BlockStatement|Program|SwitchCase)$/.test(statement.parent.type);
  if (!variable || !declarator.init || others.length > 0 || !isLocal) return undefined;
  if (reassignmentsOf(variable).length > 0 || variable.scope.type === "global") return undefined;
  return { statement, variable, value: declarator.init };
}

export function readsOf({ references }: Variable): TSESTree.Node[] {
  return references.filter(({ init }) => !init).map(({ identifier }) => identifier);
}

function mentions(nodes: readonly TSESTree.Node[], variable: Variable): boolean {
  return readsOf(variable).some((read) => nodes.some((node) => contains(node, read)));
}

/** The filters that leave the variable's Option present exactly where all the terms hold. */
function filtersFor(
  file: TypedFile,
  { variable, value }: LookUp,
  absents: readonly Absent[],
  [first, ...others]: readonly Term[],
): PlannedStep[] | undefined {
  const check = first?.check;
  if (!check || variableOf(file, check.subject) !== variable) return undefined;
  const { rejects } = check;
  const isStrict = rejects === "null" || rejects === "undefined";
  if (isStrict && absents.some((absent) => absent !== rejects)) return undefined;
  const truthy = rejects === "falsy" ? truthinessSteps(file, value) : [];
  if (!truthy || !canMoveToCallback(file, ...others.map(({ node }) => node))) return undefined;
  if (!others.every(({ node }) => mentions([node], variable))) return undefined;
  const parameter = variable.name;
  return [
    ...truthy,
    ...others.map(({ node, negated }): PlannedStep => ({
      role: "filter",
      parameter,
      node,
      negated,
    })),
  ];
}

function forkAt(
  file: TypedFile,
  node: TSESTree.Node | undefined,
  lookUp: LookUp,
  absents: readonly Absent[],
): Fork | undefined {
  if (node?.type !== "IfStatement" && node?.type !== "ConditionalExpression") return undefined;
  const [whenTrue, whenFalse] = [node.consequent, node.alternate].map((branch) =>
    branch ? statementsOf(branch) : undefined,
  );
  const holds = filtersFor(file, lookUp, absents, termsOf(file, node.test, false));
  if (holds) return { filters: holds, present: whenTrue, absent: whenFalse };
  const fails = filtersFor(file, lookUp, absents, termsOf(file, node.test, true));
  return fails && { filters: fails, present: whenFalse, absent: whenTrue };
}

function soleOf(nodes: readonly TSESTree.Node[] | undefined): TSESTree.Node | undefined {
  return nodes?.length === 1 ? nodes[0] : undefined;
}

/** What a branch gives: the argument of its `return`, or a bare `return;` itself. */
function resultOf(branch: TSESTree.Node | undefined): TSESTree.Node | undefined {
  if (branch?.type === "ReturnStatement") return branch.argument ?? branch;
  return branch && !/(Statement|Declaration)$/.test(branch.type) ? branch : undefined;
}

function absentResultOf(file: TypedFile, result: TSESTree.Node): Absent | undefined {
  return result.type === "ReturnStatement" ? "undefined" : absentLiteralOf(file, result);
}

function withSteps(chain: PlannedChain, ...steps: PlannedStep[]): PlannedChain {
  return { ...chain, steps: [...chain.steps, ...steps] };
}

/** Goes on from the variable to `result`, which may be null, or another function's Option. */
function mappedTo(
  plan: Plan,
  chain: PlannedChain,
  variable: Variable,
  result: TSESTree.Node,
): PlannedChain | undefined {
  const { file } = plan;
  if (variableOf(file, result) === variable) return chain;
  const isValue = !hasFlag(file.types, result, "Void") && !libraryOf(file, result);
  if (!isValue || !mentions([result], variable) || !canMoveToCallback(file, result))
    return undefined;
  const inner =
    result.type === "LogicalExpression" &&
    result.operator === "??" &&
    absentLiteralOf(file, result.right)
      ? result.left
      : result;
  const step = { parameter: variable.name, node: inner };
  if (!conversionAt(plan, inner, chain.conversion))
    return withSteps(chain, {
      role: "map",
      ...step,
      isPresent: absenceOf(file, inner) === "never",
    });
  const optionBodies = [...chain.optionBodies, inner];
  return { ...withSteps(chain, { role: "flatMap", ...step }), optionBodies };
}

/** The chain for "`result` where the variable is present, and else `fallback`". */
function choiceOf(
  plan: Plan,
  chain: PlannedChain,
  variable: Variable,
  result: TSESTree.Node,
  fallback: TSESTree.Node,
): PlannedChain | undefined {
  const { file, results } = plan;
  if (result.type === "ReturnStatement" || mentions([fallback], variable)) return undefined;
  const mapped = mappedTo(plan, chain, variable, result);
  const absent = absentResultOf(file, fallback);
  const fn = enclosingFunction(result);
  const demand = fn && results.get(fn);
  if (demand) {
    const isSameOption = demand.conversion.option === chain.conversion.option;
    return absent && isSameOption && !(demand.takesPromise && mayBePromise(file, result))
      ? mapped
      : undefined;
  }
  const last = absent ? unwrapStep(absent) : fallbackStep(file, result, fallback);
  if (!mapped || !last) return undefined;
  // `orElse` would also answer for a result that is null.
  const isExact = mapped === chain || absenceOf(file, result) === "never";
  const isSameAbsent =
    conversionAt(plan, result, chain.conversion)?.absent === absent && absent !== undefined;
  if (isExact || isSameAbsent) return withSteps(mapped, last);
  if (fallback.type === "ReturnStatement" || !canMoveToCallback(file, fallback)) return undefined;
  return withSteps(chain, { role: "fold", parameter: variable.name, node: result, fallback });
}

/** `if (!user) throw new NotFound(id);` */
function throwingGuard(
  file: TypedFile,
  chain: PlannedChain,
  variable: Variable,
  fork: Fork,
): PlannedChain | undefined {
  const exit = soleOf(fork.absent);
  if (exit?.type !== "ThrowStatement" || fork.present) return undefined;
  // A further test in the guard may narrow what the code below it reads.
  if (fork.filters.some(({ node }) => node)) return undefined;
  if (mentions([exit], variable) || !canMoveToCallback(file, exit.argument)) return undefined;
  return withSteps(chain, ...fork.filters, { role: "orElseThrow", node: exit.argument });
}

/** `if (user) notify(user);` */
function guardedCall(
  file: TypedFile,
  chain: PlannedChain,
  variable: Variable,
  fork: Fork,
): PlannedChain | undefined {
  const statement = soleOf(fork.present);
  if (statement?.type !== "ExpressionStatement" || fork.absent) return undefined;
  const node = statement.expression;
  if (node.type !== "CallExpression" || !mentions([node], variable)) return undefined;
  if (!canMoveToCallback(file, node)) return undefined;
  return withSteps(chain, ...fork.filters, { role: "ifPresent", parameter: variable.name, node });
}

/**
 * Reads a look-up that ends in a `return`. After a guard that returns, a further look-up may
 * follow, whose guard must return the same.
 */
function returnedChain(
  plan: Plan,
  chain: PlannedChain,
  lookUp: LookUp,
  absents: readonly Absent[],
  earlierExit?: TSESTree.Node,
): Merged | undefined {
  const { file } = plan;
  const { variable } = lookUp;
  const { list, index } = siblingsOf(lookUp.statement);
  const [next, after] = [list[index + 1], list[index + 2]];
  const choice = next?.type === "ReturnStatement" ? (next.argument ?? undefined) : next;
  const fork = forkAt(file, choice, lookUp, absents);
  if (!next || !fork) return undefined;
  const [result, exit] = [fork.present, fork.absent].map((it) => resultOf(it ? soleOf(it) : after));
  if (!exit || (earlierExit && textOf(file, exit) !== textOf(file, earlierExit))) return undefined;
  const filtered = withSteps(chain, ...fork.filters);
  const usedUpTo = (last: TSESTree.Node): boolean =>
    readsOf(variable).every(({ range }) => range[0] >= next.range[0] && range[1] <= last.range[1]);

  if (result) {
    const last = fork.present && fork.absent ? next : (after ?? next);
    const whole = usedUpTo(last) && choiceOf(plan, filtered, variable, result, exit);
    return whole ? { chain: whole, form: "return", last } : undefined;
  }
  const further = fork.present ? undefined : lookUpAt(file, after);
  if (!further || !usedUpTo(further.statement) || mentions([exit], variable)) return undefined;
  const mapped = mappedTo(plan, filtered, variable, further.value);
  const isTyped = absenceOf(file, further.value) !== "unknown";
  const furtherAbsents = isTyped ? absentsOf(file.types, further.value) : BOTH;
  return mapped && returnedChain(plan, mapped, further, furtherAbsents, exit);
}

const BOTH: readonly Absent[] = ["null", "undefined"];

function mergedAt(plan: Plan, chain: PlannedChain, lookUp: LookUp): Merged | undefined {
  const { file } = plan;
  const { variable, statement } = lookUp;
  const absents = chain.absent === "either" ? BOTH : [chain.absent];
  const { list, index } = siblingsOf(statement);
  const last = list[index + 1];
  const fork = forkAt(file, last, lookUp, absents);
  const thrown = fork && throwingGuard(file, chain, variable, fork);
  if (last && thrown) return { chain: thrown, form: "declaration", last };
  const isOnlyUse = last && readsOf(variable).every((read) => contains(last, read));
  const effect = fork && isOnlyUse && guardedCall(file, chain, variable, fork);
  if (last && effect) return { chain: effect, form: "effect", last };
  return returnedChain(plan, chain, lookUp, absents);
}

/** A look-up and the checks that follow it, as one statement. */
export function mergeLookUp(plan: Plan, chain: PlannedChain, lookUp: LookUp): Merged | undefined {
  const merged = mergedAt(plan, chain, lookUp);
  if (!merged) return undefined;
  const kept = merged.chain.steps.flatMap(({ node, fallback }) =>
    [node ?? [], fallback ?? []].flat(),
  );
  const range = [lookUp.statement.range[0], merged.last.range[1]] as const;
  return dropsComment(plan.file, range, [lookUp.value, ...kept]) ? undefined : merged;
}
