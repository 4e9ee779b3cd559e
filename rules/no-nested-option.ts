import type { Library } from "../analysis/libraries/library.js";
import { expectedShapeOf } from "../analysis/recognition/expected-shape.js";
import { typeArgumentsOf } from "../analysis/recognition/idioms.js";
import {
  argumentOf,
  nameNodeOf,
  type Operation,
  operationIn,
} from "../analysis/recognition/operations.js";
import { mayBeOption } from "../analysis/recognition/prospects.js";
import { optionLibraryOf } from "../analysis/recognition/shape.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { libraryOf, libraryOfSureOption } from "../analysis/recognition/sure-options.js";
import { wordFor } from "../rewriting/chains/references.js";
import { rename } from "../rewriting/chains/steps.js";
import { isFunction, returnedBy } from "../analysis/syntax/functions.js";
import { isTypePattern } from "../analysis/syntax/written-types.js";
import { createRule } from "./create-rule.js";
import { onOperation, onWrittenOption } from "./framework/listeners.js";
import { claim, yielding } from "./framework/overlaps.js";

export default createRule({
  name: "no-nested-option",
  description: "Disallow an Option inside an Option",
  preset: "recommended",
  remedy: "suggestion",
  messages: {
    type: "An Option of an Option has two ways to be empty. Use one Option, or a type that names the cases.",
    map: "This callback returns an Option, so `{{name}}` nests it in another. Use `{{flatMap}}`.",
    wrap: "This value is an Option already, so `{{name}}` nests it in another. Use it as it is.",
    useFlatMap: "Use `{{flatMap}}`.",
  },
  create({ file, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);
    /** Then the type that asks for it is the mistake. */
    function isAskedFor({ node, style }: Operation): boolean {
      // A generic function asks for whatever it is given.
      const whole = style === "piped" && node.parent ? node.parent : node;
      if (whole.parent?.type === "CallExpression") return false;
      return optionLibraryOf(expectedShapeOf(file, whole).content()) !== undefined;
    }
    function innerLibraryOf(operation: Operation): Library | undefined {
      const value = argumentOf(operation, "value");
      if (value)
        return operation.library.ofNullableQuirk ? undefined : libraryOfSureOption(file, value);
      const callback = argumentOf(operation, "onPresent");
      const results = callback && isFunction(callback) ? returnedBy(callback) : undefined;
      if (results?.some((it) => it && mayBeOption(file, it)) === false) return undefined;
      return callback && optionLibraryOf(shapeOf(file, callback).returned());
    }
    /** Whether the code around a `map` counts on the inner Option, and would not compile without. */
    function needsNesting(map: Operation): boolean {
      if (typeArgumentsOf(map)) return true;
      const { node, style } = map;
      if (style !== "method" && node.parent?.type === "CallExpression") {
        if (style === "piped") return node.parent.arguments.at(-1) !== node;
        return Boolean(operationIn(file, node.parent) ?? libraryOf(file, node.parent));
      }
      const next = operationIn(file, node.parent?.parent);
      if (next?.subject !== node) return false;
      return (
        !/^(isPresent|isEmpty|orElse)$/.test(next.role) ||
        next.args.some((it) => libraryOf(file, it))
      );
    }
    function checkOperation(operation: Operation): void {
      const inner = innerLibraryOf(operation);
      if (!inner || isAskedFor(operation)) return;
      const { library, name, role } = operation;
      const node = nameNodeOf(operation);
      const data = { name, flatMap: wordFor(library, "flatMap") };
      if (role !== "map") {
        claim(file, operation.node);
        return report({ node, messageId: "wrap", data });
      }
      const mayBeAbsent = operation.args.some(
        (it) => shapeOf(file, it).returned().absence === "maybe",
      );
      const canFlatten = inner === library && !mayBeAbsent && !needsNesting(operation);
      const edits = canFlatten ? rename(file, operation, "flatMap") : undefined;
      const remedy = { messageId: "useFlatMap", edits } as const;
      unlessClaimed([operation.node], { node, messageId: "map", data, remedy });
    }
    return {
      ...listeners,
      ...onOperation(file, ["map", "of", "ofNullable"], checkOperation),
      ...onWrittenOption(file, optionLibraryOf, ({ node }) => {
        if (!isTypePattern(node)) report({ node, messageId: "type" });
      }),
    };
  },
});
