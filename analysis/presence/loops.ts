import type { TSESTree } from "@typescript-eslint/utils";
import { ask, evaluate } from "./expressions.js";
import { Facts, joinAll, type Split } from "./facts.js";
import type { Flow } from "./flow.js";
import { type BreakTarget, withBreakTarget } from "./jumps.js";
import { assumeParts, presentPartsOfElements } from "./parts.js";
import { execute } from "./statements.js";
import { overwrite } from "./writes.js";

type Loop =
  | TSESTree.DoWhileStatement
  | TSESTree.ForInStatement
  | TSESTree.ForOfStatement
  | TSESTree.ForStatement
  | TSESTree.WhileStatement;

/** The first rounds may add "this or that" clauses. Later ones only drop facts, so that the search ends. */
const ROUNDS_THAT_RELATE = 2;
const MOST_ROUNDS = 24;

/** One turn from the loop's head: `yes` goes back to the head, `no` leaves by the condition. */
function runTurn(flow: Flow, loop: Loop, target: BreakTarget, head: Facts): Split {
  const runBody = (facts: Facts): Facts => {
    const end = execute(flow, loop.body, facts);
    return joinAll([...target.continues, end]);
  };
  if (loop.type === "DoWhileStatement") return ask(flow, "truthy", loop.test, runBody(head));
  if (loop.type === "ForInStatement" || loop.type === "ForOfStatement") {
    const { left } = loop;
    const variable = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
    const next = flow.afterCall(head);
    const parts =
      loop.type === "ForOfStatement" ? presentPartsOfElements(flow, loop.right, next) : [];
    return {
      yes: runBody(assumeParts(flow, variable, parts, overwrite(flow, variable, next))),
      no: next,
    };
  }
  const { yes, no } = loop.test
    ? ask(flow, "truthy", loop.test, head)
    : { yes: head, no: Facts.UNREACHABLE };
  return { yes: evaluate(flow, "update" in loop ? loop.update : undefined, runBody(yes)), no };
}

/** Walks a loop until the facts at its head also hold after a turn. What the last turn recorded stays. */
export function executeLoop(flow: Flow, loop: Loop, facts: Facts): Facts {
  const entry = execute(
    flow,
    "init" in loop ? loop.init : "right" in loop ? loop.right : null,
    facts,
  );
  const memory = flow.loops.get(loop) ?? { rounds: 0, back: undefined };
  flow.loops.set(loop, memory);
  return withBreakTarget(flow, loop, (target) => {
    let head = memory.back
      ? entry.join(memory.back.withContradictions(entry.contradictions))
      : entry;
    for (let round = 0; ; round++) {
      if (memory.rounds >= MOST_ROUNDS) head = Facts.NONE.withContradictions(head.contradictions);
      target.breaks.length = target.continues.length = 0;
      const { yes: back, no: exit } = runTurn(flow, loop, target, head);
      const kept = head.intersect(back);
      if (kept === head) return exit;
      head = round < ROUNDS_THAT_RELATE ? head.join(back) : kept;
      memory.back = back;
      memory.rounds++;
    }
  });
}
