import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../analysis/libraries/library.js";
import { expectedShapeOf } from "../analysis/recognition/expected-shape.js";
import { argumentOf, nameNodeOf, type Operation } from "../analysis/recognition/operations.js";
import { optionLibraryOf } from "../analysis/recognition/shape.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { libraryOfSureOption } from "../analysis/recognition/sure-options.js";
import { textOf } from "../analysis/source.js";
import { wordFor } from "../analysis/spelling/references.js";
import { rename } from "../analysis/spelling/steps.js";
import { createRule } from "./create-rule.js";
import { onOperation, onWrittenOption } from "./framework/listeners.js";

export default createRule({
  name: "no-nested-option",
  description: "Disallow an Option inside an Option",
  preset: "recommended",
  remedy: "suggestion",
  messages: {
    type: "An Option of an Option has two ways to be empty. Use one Option, or a type that names the cases.",
    map: "This callback returns an Option, so `{{name}}` nests it in another. Use `{{flatMap}}`.",
    wrap: "This value is an Option already, so `{{name}}` nests it in another. Use it as it is.",
    flatten: "Use the inner Option alone.",
    useFlatMap: "Use `{{flatMap}}`.",
  },
  create({ file, report }) {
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
      return callback && optionLibraryOf(shapeOf(file, callback).returned());
    }
    function checkOperation(operation: Operation): void {
      const inner = innerLibraryOf(operation);
      if (!inner || isAskedFor(operation)) return;
      const { library, name, role } = operation;
      const node = nameNodeOf(operation);
      const data = { name, flatMap: wordFor(library, "flatMap") };
      if (role !== "map") return report({ node, messageId: "wrap", data });
      const mayBeAbsent =
        shapeOf(file, argumentOf(operation, "onPresent") as TSESTree.Node).returned().absence ===
        "maybe";
      const edits =
        inner === library && !mayBeAbsent ? rename(file, operation, "flatMap") : undefined;
      report({ node, messageId: "map", data, remedy: { messageId: "useFlatMap", edits } });
    }
    return {
      ...onOperation(file, ["map", "of", "ofNullable"], checkOperation),
      ...onWrittenOption(file, optionLibraryOf, ({ node, argument }) => {
        const edits = [{ range: node.range, text: textOf(file, argument) }];
        report({ node, messageId: "type", remedy: { messageId: "flatten", edits } });
      }),
    };
  },
});
