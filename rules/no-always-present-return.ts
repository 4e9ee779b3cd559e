import { certainPresenceOf } from "../analysis/presence/presence.js";
import { isForSubclasses } from "../analysis/recognition/heritage.js";
import { originOf } from "../analysis/recognition/idioms.js";
import { optionLibraryOf } from "../analysis/recognition/shape.js";
import { headOf, hasImposedSignature, resultShapeOf } from "../analysis/recognition/signatures.js";
import { mayComplete } from "../analysis/syntax/completion.js";
import { type FunctionNode, returnedBy } from "../analysis/syntax/functions.js";
import { createRule } from "./create-rule.js";
import { yielding } from "./framework/overlaps.js";

export default createRule({
  name: "no-always-present-return",
  description: "Disallow returning an Option that is never empty",
  preset: "strict",
  messages: {
    alwaysPresent:
      "This function never returns an empty Option, yet every caller must handle one. Return the value itself.",
  },
  create({ file, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);
    function check(fn: FunctionNode): void {
      const results = returnedBy(fn);
      if (results.length === 0 || (fn.body.type === "BlockStatement" && mayComplete(fn.body)))
        return;
      // What a factory makes is most often a callback, whose type is set where it is used.
      const isMade = /^(ArrowFunctionExpression|ReturnStatement)$/.test(fn.parent.type);
      if (isMade || isForSubclasses(file, fn.parent) || hasImposedSignature(file, fn)) return;
      if (!optionLibraryOf(resultShapeOf(file, fn))) return;
      if (!results.every((it) => it && certainPresenceOf(file, it) === "present")) return;
      const node = headOf(fn);
      const origins = results.map((it) => it && originOf(file, it));
      unlessClaimed([node, ...origins], { node, messageId: "alwaysPresent" });
    }
    return {
      ...listeners,
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});
