import { madeToBeUnwrapped } from "../rewriting/idioms/unwrapping.js";
import { type Role, UNWRAPPING } from "../analysis/libraries/roles.js";
import { createRule } from "./create-rule.js";
import { IMPROVE, improver } from "./framework/improvements.js";
import { onOperation } from "./framework/listeners.js";
import { claim } from "./framework/overlaps.js";

const EXITS: readonly Role[] = [
  ...UNWRAPPING,
  "isPresent",
  "isEmpty",
  "orElse",
  "orElseGet",
  "toNull",
  "toUndefined",
];

export default createRule({
  name: "no-needless-option",
  description: "Disallow making an Option only to unwrap it",
  preset: "strict",
  remedy: "fix",
  messages: { needless: "This Option is made only to be unwrapped. Use {{better}}.", ...IMPROVE },
  create({ file, report }) {
    const offer = improver(file, report);
    return onOperation(file, EXITS, (exit) => {
      if (offer("needless", madeToBeUnwrapped(file, exit))) claim(file, exit.node);
    });
  },
});
