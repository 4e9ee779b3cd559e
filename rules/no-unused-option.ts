import type { TSESTree } from "@typescript-eslint/utils";
import type { Role } from "../analysis/libraries/roles.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import {
  argumentOf,
  nameNodeOf,
  type Operation,
  operationIn,
} from "../analysis/recognition/operations.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { libraryOf } from "../analysis/recognition/sure-options.js";
import { textFor } from "../analysis/safety/parentheses.js";
import { wordFor } from "../analysis/spelling/references.js";
import { rename, roleIn } from "../analysis/spelling/steps.js";
import { unwrap } from "../analysis/syntax/expressions.js";
import { isFunction, returnedBy } from "../analysis/syntax/functions.js";
import { mayComplete } from "../analysis/syntax/completion.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";

const RUN_FOR_EFFECT: readonly Role[] = ["peek", "peekEmpty", "peekOption", "take", "swap"];

/** The calls, awaited or not, whose value is that of the expression. */
function resultsOf(node: TSESTree.Node): TSESTree.Node[] {
  const inner = unwrap(node);
  switch (inner.type) {
    case "AwaitExpression":
    case "CallExpression":
      return [node];
    case "ConditionalExpression":
      return [inner.consequent, inner.alternate].flatMap(resultsOf);
    case "LogicalExpression":
      return resultsOf(inner.right);
    case "SequenceExpression":
      return inner.expressions.flatMap(resultsOf);
    default:
      return [];
  }
}

/** Where an absent result gives empty, such a `map` can only be there for its effect. */
function mapsToNothing(file: LintedFile, map: Operation): boolean {
  const callback = argumentOf(map, "onPresent");
  if (!callback || map.library.mapToNull === "wraps") return false;
  if (isFunction(callback) && callback.body.type === "BlockStatement") {
    const isPlain = !callback.async && !callback.generator && mayComplete(callback.body);
    return isPlain && !returnedBy(callback).some(Boolean);
  }
  const { type } = shapeOf(file, callback).returned();
  return type !== undefined && type.flags === file.types?.ts.TypeFlags.Void;
}

export default createRule({
  name: "no-unused-option",
  description: "Disallow dropping an Option, and `map` for its effect",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    unused:
      "This Option is dropped, so nothing notices if it is empty. Use it, or discard it with `void`.",
    unusedStep:
      "`{{name}}` gives a new Option and changes nothing, and that Option is dropped. Use it, or remove the call.",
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
      const remedy = { messageId: "useBetter", edits: role && rename(file, map, role) } as const;
      reported.add(map);
      report({
        node: nameNodeOf(map),
        messageId: "effect",
        data: { name: map.name, better },
        remedy,
      });
    }
    function checkDropped(node: TSESTree.Node): void {
      const inner = unwrap(node);
      const operation = operationIn(
        file,
        inner.type === "AwaitExpression" ? inner.argument : inner,
      );
      if (!libraryOf(file, node) || (operation && RUN_FOR_EFFECT.includes(operation.role))) return;
      if (operation?.role === "map") return reportMap(operation, "ifPresent", "peek");
      if (operation?.subject && operation.library.kind === "option") {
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
      ExpressionStatement: ({ expression }) => resultsOf(expression).forEach(checkDropped),
      ...onOperation(file, ["map"], (map) => {
        if (reported.has(map) || !mapsToNothing(file, map)) return;
        const isChained = map.node.parent?.type === "MemberExpression";
        reportMap(
          map,
          ...(isChained ? (["peek", "ifPresent"] as const) : (["ifPresent", "peek"] as const)),
        );
      }),
    };
  },
});
