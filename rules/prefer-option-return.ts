import { basename, relative } from "node:path";
import { projectFolderOf } from "../analysis/libraries/project-options.js";
import type { LintedFile } from "../analysis/recognition/linted-file.js";
import { isPublic } from "../analysis/recognition/public-functions.js";
import { implementsKnownLibrary } from "../analysis/recognition/reach.js";
import { headOf, hasImposedSignature, resultShapeOf } from "../analysis/recognition/signatures.js";
import { outcomesOf } from "../analysis/recognition/truth-tests.js";
import { textOf } from "../analysis/source.js";
import { staticNameOf } from "../analysis/syntax/expressions.js";
import { type FunctionNode, returnedBy } from "../analysis/syntax/functions.js";
import { unionMembersOf } from "../analysis/types/absence.js";
import { createRule } from "./create-rule.js";

/** React components, and the methods that a protocol calls, must return null. */
const MUST_RETURN_NULL = /(^|\.)([A-Z][^.]*|render|toJSON)$/;

/** `findUser`, `Store.load` or `api.find`. */
function nameOf(file: LintedFile, fn: FunctionNode): string {
  const head = headOf(fn);
  const { parent } = fn;
  if (head === fn) return "default";
  if (!("key" in parent && "computed" in parent))
    return /([\w$]+)\s*(:|$)/.exec(textOf(file, head))?.[1] ?? "default";
  const holder = parent.parent.parent;
  const owner =
    holder && "id" in holder && holder.id?.type === "Identifier" ? `${holder.id.name}.` : "";
  return owner + (staticNameOf(parent) ?? "");
}

/** The function as `return-option` takes it, when it is run in the file's package. */
function targetOf(file: LintedFile, fn: FunctionNode): string {
  const folder = projectFolderOf(file.path);
  const path = folder === undefined ? basename(file.path) : relative(folder, file.path);
  return `${path.replaceAll("\\", "/")}#${nameOf(file, fn)}`;
}

export default createRule({
  name: "prefer-option-return",
  description:
    "Require exported functions and public methods to return an Option, not null or undefined",
  preset: "all",
  appliesWithoutOptions: true,
  messages: {
    nullable:
      "Callers must remember that this may return null or undefined. Return an Option: `npx eslint-plugin-optional return-option {{target}}` changes it and its callers.",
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
      if (!isVoid) report({ node, messageId: "nullable", data: { target: targetOf(file, fn) } });
    }
    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});
