import {
  chainInFlatMap,
  identityMap,
  literalInCallback,
  rewrappingFlatMap,
} from "../analysis/improvements/chain-steps.js";
import {
  comparedWithDefault,
  filterThenGet,
  mapToBoolean,
  negatedTest,
} from "../analysis/improvements/chain-tests.js";
import { isReplacedWithTest } from "../analysis/improvements/by-hand.js";
import { madeToBeUnwrapped } from "../analysis/improvements/unwrapping.js";
import { type Operation, operationOf } from "../analysis/recognition/operations.js";
import { createRule } from "./create-rule.js";
import { IMPROVE, improver } from "./framework/improvements.js";
import { onOperation } from "./framework/listeners.js";

export default createRule({
  name: "simplify-chain",
  description: "Require the shortest way to write a step of an Option chain",
  preset: "strict",
  remedy: "fix",
  messages: {
    rewrap: "This callback only wraps its result. Use {{better}}.",
    identity: "This callback gives back what it gets. Use {{better}}.",
    literal: "A literal needs no callback. Use {{better}}.",
    nested: "This step does not need the outer value. Use {{better}}.",
    negated: "This test has an opposite of its own. Use {{better}}.",
    toBoolean: "This chain only tests the value. Use {{better}}.",
    compared: "This only tests for presence. Use {{better}}.",
    collect: "This only keeps the present values. Use {{better}}.",
    ...IMPROVE,
  },
  create({ file, report }) {
    const offer = improver(report);
    /** Then the whole Option is the mistake, and `no-needless-option` reports it. */
    const isNeedless = (exit: Operation | undefined): boolean =>
      Boolean(exit && madeToBeUnwrapped(file, exit));

    function checkStep(operation: Operation): void {
      if (operation.role === "map") {
        offer("identity", identityMap(file, operation));
      } else if (operation.role === "flatMap") {
        if (!offer("rewrap", rewrappingFlatMap(file, operation)))
          offer("nested", chainInFlatMap(file, operation));
      } else if (
        !offer("toBoolean", mapToBoolean(file, operation)) &&
        operation.role === "orElseGet"
      ) {
        if (!isNeedless(operation)) offer("literal", literalInCallback(file, operation));
      }
    }
    return {
      ...onOperation(file, ["map", "flatMap", "orElse", "orElseGet"], checkStep),
      BinaryExpression: (node) => offer("compared", comparedWithDefault(file, node)),
      CallExpression: (node) => offer("collect", filterThenGet(file, node)),
      UnaryExpression(node) {
        const found = negatedTest(file, node);
        if (!found || isNeedless(operationOf(file, node.argument))) return;
        // Such a test goes away with what `prefer-option-methods` reports.
        if (!isReplacedWithTest(file, node)) offer("negated", found);
      },
    };
  },
});
