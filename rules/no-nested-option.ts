import type { Library } from "../analysis/libraries/library.js";
import { expectedShapeOf } from "../analysis/recognition/expected-shape.js";
import { typeArgumentsOf } from "../analysis/recognition/idioms.js";
import { isNestingConsumed } from "../analysis/recognition/nesting.js";
import { nextStepOf } from "../analysis/recognition/next-steps.js";
import { argumentOf, nameNodeOf, type Operation } from "../analysis/recognition/operations.js";
import { mayBeOption } from "../analysis/recognition/may-be-option.js";
import { inputShapeOf } from "../analysis/recognition/point-free.js";
import { optionLibraryOf } from "../analysis/recognition/shape.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { libraryOf, libraryOfSureOption } from "../analysis/recognition/sure-options.js";
import { isFunction, returnedBy } from "../analysis/syntax/functions.js";
import { isTypePattern } from "../analysis/syntax/written-types.js";
import { rename } from "../rewriting/chains/steps.js";
import { wordFor } from "../rewriting/chains/words.js";
import { createRule } from "./create-rule.js";
import { onOperation, onWrittenOption } from "./framework/listeners.js";
import { claim, yielding } from "./framework/overlaps.js";

export default createRule({
  name: "no-nested-option",
  description: "Disallow an Option inside an Option",
  preset: "recommended",
  remedy: "suggestion",
  messages: {
    type: "This Option can be empty, and so can the Option inside it. Use one Option, or a union that names the cases.",
    map: "This callback returns an Option, so `{{name}}` nests it in another. Use `{{flatMap}}`.",
    wrap: "This value is an Option already, so `{{name}}` nests it in another. Use it as it is.",
    useFlatMap: "Use `{{flatMap}}`.",
  },
  create({ file, report }) {
    const { unlessClaimed, listeners } = yielding(file, report);
    /** Whether a written type asks for the nested Option. Then that type is reported instead. */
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
      if (operation.role === "of") return optionLibraryOf(inputShapeOf(file, operation.node));
      const callback = argumentOf(operation, "onPresent");
      const results = callback && isFunction(callback) ? returnedBy(callback) : undefined;
      if (results?.some((it) => it && mayBeOption(file, it)) === false) return undefined;
      return callback && optionLibraryOf(shapeOf(file, callback).returned());
    }
    /** Whether the code after a `map` may count on the inner Option, and not compile without it. */
    function mayNeedNesting(map: Operation): boolean {
      if (typeArgumentsOf(map)) return true;
      const next = nextStepOf(file, map);
      if (next) return !["isPresent", "isEmpty", "orElse", "orElseGet"].includes(next.role);
      const { node, style } = map;
      if (style === "method" || node.parent?.type !== "CallExpression") return false;
      return style === "piped"
        ? node.parent.arguments.at(-1) !== node
        : libraryOf(file, node.parent) !== undefined;
    }
    function checkOperation(operation: Operation): void {
      const inner = innerLibraryOf(operation);
      if (!inner || isAskedFor(operation) || isNestingConsumed(file, operation)) return;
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
      const canFlatten = inner === library && !mayBeAbsent && !mayNeedNesting(operation);
      const edits = canFlatten ? rename(file, operation, "flatMap") : undefined;
      const remedy = { messageId: "useFlatMap", edits } as const;
      unlessClaimed([operation.node], { node, messageId: "map", data, remedy });
    }
    return {
      ...listeners,
      ...onOperation(file, ["map", "of", "ofNullable"], checkOperation, { pointFree: true }),
      ...onWrittenOption(file, optionLibraryOf, ({ node }) => {
        if (!isTypePattern(node)) report({ node, messageId: "type" });
      }),
    };
  },
});
