import { isPublic } from "../analysis/recognition/public-functions.js";
import { implementsKnownLibrary } from "../analysis/recognition/reach.js";
import { headOf, hasImposedSignature, resultShapeOf } from "../analysis/recognition/signatures.js";
import { outcomesOf } from "../analysis/recognition/truth-tests.js";
import { textOf } from "../analysis/source.js";
import { type FunctionNode, returnedBy } from "../analysis/syntax/functions.js";
import { unionMembersOf } from "../analysis/types/absence.js";
import { createRule } from "./create-rule.js";

/** React components, and the methods that a protocol calls, must return null. */
const MUST_RETURN_NULL = /(^|\.)([A-Z][^.]*|render|toJSON)$/;

export default createRule({
  name: "prefer-option-return",
  description:
    "Require exported functions and public methods to return an Option, not null or undefined",
  preset: "all",
  appliesWithoutOptions: true,
  messages: {
    nullable: "Callers must remember that this may return null or undefined. Return an Option.",
  },
  create({ file, report }) {
    if (implementsKnownLibrary(file)) return {};
    function check(fn: FunctionNode): void {
      const node = headOf(fn);
      if (!returnedBy(fn).some(Boolean) || !isPublic(file, fn) || hasImposedSignature(file, fn))
        return;
      if (node !== fn && MUST_RETURN_NULL.test(textOf(file, node))) return;
      const results = returnedBy(fn).flatMap((it) => (it ? outcomesOf(it) : []));
      if (results.some(({ type }) => type.startsWith("JSX"))) return;
      const { absence, library, type } = resultShapeOf(file, fn);
      // An Option that may be null is `no-nullable-option`'s to report.
      if (absence !== "maybe" || library) return;
      const { types } = file;
      const isVoid =
        types &&
        type &&
        unionMembersOf(types, type).some(({ flags }) => flags & types.ts.TypeFlags.Void);
      if (!isVoid) report({ node, messageId: "nullable" });
    }
    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});
