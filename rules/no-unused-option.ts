import type { TSESTree } from "@typescript-eslint/utils";
import { type Library, nounFor } from "../analysis/libraries/library.js";
import type { Role } from "../analysis/libraries/roles.js";
import { isProven } from "../analysis/presence/presence.js";
import {
  callsDroppedWith,
  hasEffectStatement,
  isResultIgnored,
  isRunForEffect,
  mapsToNothing,
  mayHaveEffect,
  sourceOfErrorIn,
} from "../analysis/recognition/effects.js";
import { typeArgumentsOf } from "../analysis/recognition/idioms.js";
import { cannotFail } from "../analysis/recognition/library-types.js";
import {
  argumentOf,
  nameNodeOf,
  type Operation,
  operationIn,
} from "../analysis/recognition/operations.js";
import { returnsLoosePromise } from "../analysis/recognition/promises.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { libraryOrResultOf } from "../analysis/recognition/sure-options.js";
import { isCommand } from "../analysis/safety/commands.js";
import { unwrap } from "../analysis/syntax/expressions.js";
import { textFor } from "../analysis/syntax/parentheses.js";
import { testWordFor } from "../rewriting/chains/comparisons.js";
import { rename } from "../rewriting/chains/steps.js";
import { roleIn, wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";
import { onOperation } from "./framework/listeners.js";
import { claim } from "./framework/overlaps.js";

/** The roles that run a callback and ignore what it returns. */
const RUNNING_EFFECTS: Role[] = ["ifPresent", "ifPresentOrElse", "ifEmpty", "peek", "peekEmpty"];

export default createRule({
  name: "no-unused-option",
  description: "Disallow dropping an Option or a promise in its callback, and `map` for its effect",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    unused:
      "This Option is dropped, so nothing notices if it is empty. Use it, or discard it with `void`.",
    unusedStep:
      "`{{name}}` does not change its Option: it returns a new one, which is dropped here. Keep the result.",
    unusedTask:
      "This Option holds a function or an effect, which never runs if the Option is dropped. Run it, or return the Option.",
    unusedError:
      "This Option holds an error, which is lost if the Option is dropped. Handle the error, or return the Option.",
    unusedResult:
      "This {{noun}} is dropped, so nothing notices if it is an error. {{check}} `{{test}}`, or return it.",
    promise:
      "Nothing waits for the promise that the callback of `{{name}}` returns, and nothing catches its rejection. Check `{{test}}` and `await` the call, or add `.catch()` to it.",
    effect: "`{{name}}` is called only for its side effect. Use {{better}}.",
    discard: "Discard it with `void`.",
    useBetter: "Use {{better}}.",
  },
  create({ file, report }) {
    const reported = new Set<Operation>();

    function reportMap(map: Operation, ...roles: Role[]): void {
      const role = roleIn(map.library, ...roles);
      const better = role
        ? `\`${wordFor(map.library, role)}\``
        : `an \`if\` with \`${testWordFor(map.library, true)}\``;
      const edits = role && !typeArgumentsOf(map) ? rename(file, map, role) : undefined;
      const remedy = { messageId: "useBetter", edits } as const;
      const data = { name: map.name, better };
      claim(file, map.node);
      report({ node: nameNodeOf(map), messageId: "effect", data, remedy });
    }

    /** Reports a promise that an operation drops, and says whether there was one. */
    function checkPromises(operation: Operation): boolean {
      const callbacks = [argumentOf(operation, "onPresent"), argumentOf(operation, "onEmpty")];
      if (!callbacks.some((it) => it && returnsLoosePromise(file, it))) return false;
      const data = {
        name: operation.name,
        test: testWordFor(operation.library, callbacks[0] !== undefined),
      };
      report({ node: nameNodeOf(operation), messageId: "promise", data });
      return true;
    }

    function reportStep(step: Operation): void {
      report({ node: nameNodeOf(step), messageId: "unusedStep", data: { name: step.name } });
    }

    function checkDroppedMap(map: Operation): void {
      if (checkPromises(map)) return;
      if (roleIn(map.library, "ifPresent", "peek") ?? mapsToNothing(file, map)) {
        reportMap(map, "ifPresent", "peek");
      } else if (!mayHaveEffect(file, argumentOf(map, "onPresent"))) {
        // Otherwise it is the idiom of a library that, like fp-ts, has no `forEach`.
        reportStep(map);
      }
    }

    function checkDroppedStep(step: Operation): void {
      // Where a library has no way to run code for an empty Option, a lazy `or` serves as one.
      const isIdiom =
        step.role === "or" &&
        !roleIn(step.library, "ifEmpty", "ifPresentOrElse", "peekEmpty") &&
        hasEffectStatement(argumentOf(step, "onEmpty"));
      if (!isIdiom) reportStep(step);
    }

    function checkDroppedOption(node: TSESTree.Node, operation: Operation | undefined): void {
      if (operation) reported.add(operation);
      const content = shapeOf(file, node).content();
      const kind = content.valueKind();
      // `void` would hide these, and they are nearly always bugs.
      if (kind === "task") return report({ node, messageId: "unusedTask" });
      if (kind === "error") return report({ node, messageId: "unusedError" });
      if (operation?.role === "map") return checkDroppedMap(operation);
      if (kind === "void" || content.absence === "always") return;
      if (operation?.subject && operation.library.standsForNull) return checkDroppedStep(operation);
      if (kind !== "promise" && isCommand(file, node)) return;
      const edits = [{ range: node.range, text: `void ${textFor(file, node, "unaryOperand")}` }];
      const remedy = kind === "promise" ? undefined : ({ messageId: "discard", edits } as const);
      report({ node, messageId: "unused", remedy });
    }

    function checkDroppedResult(node: TSESTree.Node, library: Library): void {
      const { type, narrowedTo } = shapeOf(file, node);
      if (type ? cannotFail(file, type) : narrowedTo === "present") return;
      // `if (saved.isErr()) return; saved.map(show);`
      const source = sourceOfErrorIn(file, node);
      if (source !== node && isProven(file, source, "present")) return;
      const data = {
        noun: nounFor(library),
        check: library.resolvesTo ? "Await it and check" : "Check",
        test: testWordFor(library.resolvesTo ?? library, false),
      };
      report({ node, messageId: "unusedResult", data });
    }

    function checkDropped(node: TSESTree.Node): void {
      const inner = unwrap(node);
      const call = inner.type === "AwaitExpression" ? inner.argument : inner;
      const library = libraryOrResultOf(file, node);
      if (!library || isRunForEffect(file, call, library)) return;
      if (library.holdsError) checkDroppedResult(node, library);
      else checkDroppedOption(node, operationIn(file, call));
    }

    function checkOperation(operation: Operation): void {
      if (operation.role !== "map") return void checkPromises(operation);
      if (reported.has(operation) || !mapsToNothing(file, operation)) return;
      const isLast = /^(Unary|ArrowFunction)Expression$/.test(operation.node.parent?.type ?? "");
      if (isLast) reportMap(operation, "ifPresent", "peek");
      else reportMap(operation, "peek", "ifPresent");
    }

    return {
      ExpressionStatement: ({ expression }) => callsDroppedWith(expression).forEach(checkDropped),
      ArrowFunctionExpression(fn) {
        if (fn.expression && isResultIgnored(file, fn))
          callsDroppedWith(fn.body).forEach(checkDropped);
      },
      ...onOperation(file, ["map", ...RUNNING_EFFECTS], checkOperation),
    };
  },
});
