import { LONGEST_CALLBACK } from "../rewriting/idioms/statements.js";
import { TAKING_CALLBACKS } from "../analysis/libraries/roles.js";
import { argumentOf, nameNodeOf } from "../analysis/recognition/operations.js";
import { isFunction, statementCountOf } from "../analysis/syntax/functions.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";

export default createRule({
  name: "max-callback-statements",
  description: "Enforce a maximum number of statements in the callbacks of an Option chain",
  preset: "all",
  options: {
    defaults: { max: LONGEST_CALLBACK },
    schema: {
      max: {
        type: "integer",
        minimum: 0,
        description: "The most statements that a callback may have.",
      },
    },
  },
  messages: {
    tooLong:
      "This callback of `{{name}}` has {{count}} statements, and the most allowed is {{max}}. Move it to a function with a name.",
  },
  create: ({ file, options: { max }, report }) =>
    onOperation(
      file,
      TAKING_CALLBACKS,
      (operation) => {
        for (const callback of [
          argumentOf(operation, "onPresent"),
          argumentOf(operation, "onEmpty"),
        ]) {
          const count = callback && isFunction(callback) ? statementCountOf(callback.body) : 0;
          const data = { name: operation.name, count, max };
          if (count > max) report({ node: nameNodeOf(operation), messageId: "tooLong", data });
        }
      },
      { pointFree: true },
    ),
});
