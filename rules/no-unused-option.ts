import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../analysis/libraries/roles.js";
import {
  callsDroppedWith,
  isResultIgnored,
  isRunForEffect,
  mapsToNothing,
} from "../analysis/recognition/effects.js";
import { typeArgumentsOf } from "../analysis/recognition/idioms.js";
import { nameNodeOf, type Operation, operationIn } from "../analysis/recognition/operations.js";
import { libraryOf } from "../analysis/recognition/sure-options.js";
import { textFor } from "../analysis/syntax/parentheses.js";
import { wordFor } from "../rewriting/chains/references.js";
import { rename, roleIn } from "../rewriting/chains/steps.js";
import { unwrap } from "../analysis/syntax/expressions.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";
import { claim } from "./framework/overlaps.js";

export default createRule({
  name: "no-unused-option",
  description: "Disallow dropping an Option, and `map` for its effect",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    unused:
      "This Option is dropped, so nothing notices if it is empty. Use it, or discard it with `void`.",
    unusedStep:
      "`{{name}}` leaves its Option as it is and gives a new one, which is dropped here. Keep the result, or discard it with `void`.",
    effect: "`{{name}}` is used for its effect alone. Use {{better}}.",
    discard: "Discard it with `void`.",
    useBetter: "Use {{better}}.",
  },
  create({ file, report }) {
    const reported = new Set<Operation>();
    function reportMap(map: Operation, ...roles: Role[]): void {
      const role = roleIn(map.library, ...roles);
      const better = role
        ? `\`${wordFor(map.library, role)}\``
        : `an \`if\` with \`${wordFor(map.library, "isPresent")}\``;
      const edits = role && !typeArgumentsOf(map) ? rename(file, map, role) : undefined;
      const remedy = { messageId: "useBetter", edits } as const;
      reported.add(map);
      claim(file, map.node);
      report({
        node: nameNodeOf(map),
        messageId: "effect",
        data: { name: map.name, better },
        remedy,
      });
    }
    function checkDropped(node: TSESTree.Node): void {
      const inner = unwrap(node);
      const call = inner.type === "AwaitExpression" ? inner.argument : inner;
      const library = libraryOf(file, node);
      if (!library || isRunForEffect(file, call, library)) return;
      const operation = operationIn(file, call);
      if (operation?.role === "map") return reportMap(operation, "ifPresent", "peek");
      if (operation?.subject && operation.library.standsForNull) {
        return report({
          node: nameNodeOf(operation),
          messageId: "unusedStep",
          data: { name: operation.name },
        });
      }
      const edits = [{ range: node.range, text: `void ${textFor(file, node, "unaryOperand")}` }];
      report({ node, messageId: "unused", remedy: { messageId: "discard", edits } });
    }
    return {
      ExpressionStatement: ({ expression }) => callsDroppedWith(expression).forEach(checkDropped),
      ArrowFunctionExpression(fn) {
        if (fn.expression && isResultIgnored(file, fn))
          callsDroppedWith(fn.body).forEach(checkDropped);
      },
      ...onOperation(file, ["map"], (map) => {
        if (reported.has(map) || !mapsToNothing(file, map)) return;
        if (/^(Unary|ArrowFunction)Expression$/.test(map.node.parent?.type ?? ""))
          reportMap(map, "ifPresent", "peek");
        else reportMap(map, "peek", "ifPresent");
      }),
    };
  },
});
