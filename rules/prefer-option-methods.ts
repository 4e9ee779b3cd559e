import type { TSESTree } from "@typescript-eslint/utils";
import { byHandAt } from "../rewriting/idioms/by-hand.js";
import { getInOwnCallback } from "../rewriting/idioms/own-callback.js";
import { TAKING_CALLBACKS } from "../analysis/libraries/roles.js";
import { createRule } from "./create-rule.js";
import { IMPROVE, improver } from "./framework/improvements.js";
import { onOperation } from "./framework/listeners.js";

export default createRule({
  name: "prefer-option-methods",
  description: "Require an Option's own methods in place of a test and a `get` written by hand",
  preset: "strict",
  remedy: "fix",
  messages: {
    byHand: "This does by hand what the Option can do. Use {{better}}.",
    ownCallback: "The callback is already given this value. Use {{better}}.",
    ...IMPROVE,
  },
  create({ file, report }) {
    const offer = improver(file, report);
    const check = (node: TSESTree.Node): boolean => offer("byHand", byHandAt(file, node));
    return {
      ...onOperation(file, TAKING_CALLBACKS, (operation) =>
        offer("ownCallback", getInOwnCallback(file, operation)),
      ),
      ConditionalExpression: check,
      IfStatement: check,
      LogicalExpression: check,
    };
  },
});
