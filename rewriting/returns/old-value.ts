import type { TSESTree } from "@typescript-eslint/utils";
import { callsDroppedWith } from "../../analysis/recognition/effects.js";
import { refuse } from "../../analysis/safety/gate.js";
import { isReturned } from "../../analysis/safety/inference.js";
import { Precedence } from "../../analysis/syntax/parentheses.js";
import { hasStrictNullChecks } from "../../analysis/types/absence.js";
import { withAssertion } from "../chains/callbacks.js";
import { isAsserted, parameterFor, unwrapStep } from "./chain.js";
import type { Conversion, Plan, TypedFile } from "./conversion.js";
import { optionalBaseOf } from "./optional-chains.js";
import type { Output, PrintedCode } from "./output.js";
import { canAwaitAt } from "./promises.js";
import { replacing } from "./splice.js";
import { absentsOf } from "./value-types.js";

/** The optional chain that ends in a node, or else the node. */
function wholeOf(node: TSESTree.Node): TSESTree.Node {
  return node.parent?.type === "ChainExpression" ? node.parent : node;
}

/** Whether a statement makes the call only for its effect. */
function isDropped(node: TSESTree.Node): boolean {
  let at: TSESTree.Node | undefined = node;
  while (at?.type.endsWith("Expression") && !at.type.includes("Function")) at = at.parent;
  return at?.type === "ExpressionStatement" && callsDroppedWith(at.expression).includes(node);
}

function isVoided({ parent }: TSESTree.Node): boolean {
  return parent?.type === "UnaryExpression" && parent.operator === "void";
}

/** A generic function gives both, if its `T | undefined` is called with a `T` that may be null. */
export function mayGiveBoth(
  { types }: TypedFile,
  call: TSESTree.Node,
  { absent, isAsync }: Conversion,
): boolean {
  const expected = optionalBaseOf(call) ? [absent, "undefined"] : [absent];
  return (
    hasStrictNullChecks(types) &&
    absentsOf(types, call, isAsync).some((it) => !expected.includes(it))
  );
}

function unwrapped(
  file: TypedFile,
  call: TSESTree.Node,
  node: TSESTree.Node,
  conversion: Conversion,
  output: Output,
): PrintedCode {
  // An implementation may promise a value where its interface does not.
  const isSure = absentsOf(file.types, call, conversion.isAsync).length === 0;
  const isPromise = conversion.isAsync && node === call;
  const steps = [unwrapStep(conversion.absent, isSure || (!isPromise && isAsserted(file, node)))];
  if (isPromise && isReturned(call) && canAwaitAt(call)) {
    return output.chain(
      node,
      { role: "option", text: `(await ${output.text(node.range)})` },
      steps,
    );
  }
  if (isPromise) {
    const parameter = parameterFor(file, call);
    const body = output.chain(node, { role: "option", text: parameter }, steps);
    const text = `${output.text(node.range)}.then(${output.arrow(parameter, body.text)})`;
    return { text, precedence: Precedence.call };
  }
  if (!optionalBaseOf(call)) return output.chain(node, { role: "option", node }, steps);
  // After `store?.load(id)`, only a method is skipped along with the call.
  const { text, precedence } = output.chain(node, { role: "option", text: "$" }, steps);
  if (!text.startsWith("$.") || precedence !== Precedence.call) refuse("library");
  const receiver = node === call ? output.text(node.range) : `(${output.text(node.range)})?`;
  return { text: receiver + text.slice(1), precedence };
}

/** Gives the code around a call exactly the value that it had before. */
export function planOldValue(plan: Plan, call: TSESTree.Node, conversion: Conversion): void {
  const { file, rewrites } = plan;
  const { parent } = wholeOf(call);
  const awaited = conversion.isAsync && parent?.type === "AwaitExpression" ? parent : undefined;
  const whole = awaited ?? wholeOf(call);
  if (isVoided(whole)) return;
  if (isDropped(whole)) {
    // `no-unused-option` asks for `void`. A promise of an Option is not its concern.
    if (conversion.isAsync && !awaited) return;
    const discarded = (output: Output): PrintedCode => {
      const text = output.text(whole.range);
      return { text: awaited ? `void (${text})` : `void ${text}`, precedence: Precedence.unary };
    };
    return void rewrites.push(replacing(file, whole, conversion, [], discarded));
  }
  if (mayGiveBoth(file, call, conversion)) {
    plan.obstacles.push({ conversion, position: call.range[0], reason: "both" });
  }
  const node = awaited ?? call;
  const isPlain = !optionalBaseOf(call) && conversion.isAsync === (awaited !== undefined);
  const replaced = isPlain ? withAssertion(node) : node;
  rewrites.push(
    replacing(file, replaced, conversion, [], (it) => unwrapped(file, call, node, conversion, it)),
  );
}
