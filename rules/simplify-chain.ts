import { testOf } from "../analysis/recognition/idioms.js";
import type { Operation } from "../analysis/recognition/operations.js";
import { isReplacedWithTest } from "../rewriting/idioms/by-hand.js";
import {
  absentDefault,
  identityMap,
  literalInCallback,
  rewrappingFlatMap,
} from "../rewriting/idioms/chain-steps.js";
import {
  comparedWithDefault,
  comparisonWithDefault,
  mapToBoolean,
  negatedTest,
} from "../rewriting/idioms/chain-tests.js";
import { filterThenGet } from "../rewriting/idioms/collecting.js";
import { needlessMatch } from "../rewriting/idioms/matches.js";
import { chainInFlatMap } from "../rewriting/idioms/nested-chains.js";
import { madeToBeUnwrapped } from "../rewriting/idioms/unwrapping.js";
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
    absent: "The library has an operation for this default. Use {{better}}.",
    match: "One operation says what these two callbacks say. Use {{better}}.",
    nested: "This step does not need the outer value. Use {{better}}.",
    negated: "This test has an opposite of its own. Use {{better}}.",
    toBoolean: "This chain only tests the value. Use {{better}}.",
    compared: "This only tests for presence. Use {{better}}.",
    collect: "This only keeps the present values. Use {{better}}.",
    ...IMPROVE,
  },
  create({ file, report }) {
    const offer = improver(file, report);
    /** Then the whole Option is the mistake, and `no-needless-option` reports it. */
    const isNeedless = (exit: Operation | undefined): boolean =>
      Boolean(exit && madeToBeUnwrapped(file, exit));

    const isOnlyCompared = ({ node: { parent } }: Operation): boolean =>
      parent?.type === "BinaryExpression" && comparedWithDefault(file, parent) !== undefined;

    function checkStep(operation: Operation): boolean {
      switch (operation.role) {
        case "map":
          return offer("identity", identityMap(file, operation));
        case "flatMap":
          return (
            offer("rewrap", rewrappingFlatMap(file, operation)) ||
            offer("nested", chainInFlatMap(file, operation))
          );
        case "fold":
        case "match":
          return offer("match", needlessMatch(file, operation));
        default:
          if (offer("toBoolean", mapToBoolean(file, operation))) return true;
          if (isNeedless(operation) || isOnlyCompared(operation)) return false;
          return (
            offer("absent", absentDefault(file, operation)) ||
            offer("literal", literalInCallback(file, operation))
          );
      }
    }
    return {
      ...onOperation(file, ["map", "flatMap", "fold", "match", "orElse", "orElseGet"], checkStep),
      CallExpression: (node) => offer("collect", filterThenGet(file, node)),
      BinaryExpression(node) {
        const found = comparedWithDefault(file, node);
        if (found && !isNeedless(comparisonWithDefault(file, node)?.read)) offer("compared", found);
      },
      UnaryExpression(node) {
        const found = negatedTest(file, node);
        if (!found || isNeedless(testOf(file, node)?.operation)) return;
        // Such a test goes away with what `prefer-option-methods` reports.
        if (!isReplacedWithTest(file, node)) offer("negated", found);
      },
    };
  },
});
