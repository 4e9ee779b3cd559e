import type { TSESTree } from "@typescript-eslint/utils";
import {
  isShortCut,
  libraryByIdentity,
  optionKeysIn,
  optionKeyTypeOf,
} from "../analysis/recognition/identity.js";
import { sidesOf } from "../analysis/syntax/null-tests.js";
import { isPlainValue, mayBeKeyedByOption } from "../analysis/recognition/may-be-option.js";
import { shapeOf } from "../analysis/recognition/shapes.js";
import { nameSuggestedBy } from "../analysis/safety/names.js";
import { comparisonByValue, equalityAdviceFor } from "../rewriting/chains/comparisons.js";
import { absentLiteralOf, variableOf } from "../analysis/syntax/bindings.js";
import { methodCallOf } from "../analysis/syntax/expressions.js";
import { createRule } from "./create-rule.js";
import { claim } from "./framework/overlaps.js";

const SEARCHES = new Set(["includes", "indexOf", "lastIndexOf"]);
/** The methods of Map and Set that take a key, with their number of arguments. */
const KEYED = new Map(Object.entries({ add: 1, delete: 1, get: 1, has: 1, set: 2 }));

/** The name of the variable, parameter or field that a type or a `new` belongs to. */
function holderOf(node: TSESTree.Node): string | undefined {
  const owner = node.parent?.type === "TSTypeAnnotation" ? node.parent.parent : node.parent;
  const name = owner && ("key" in owner ? owner.key : "id" in owner ? owner.id : owner);
  return name && "name" in name ? String(name.name).replace(/^_+/, "") : undefined;
}

export default createRule({
  name: "no-option-identity",
  description: "Disallow comparing Options by identity",
  preset: "correctness",
  remedy: "suggestion",
  messages: {
    compare: "`{{operator}}` compares Options as objects, so equal ones may differ. {{advice}}.",
    compareEmpty:
      "Each empty Option is a new object, so `{{operator}}` does not test for emptiness. {{advice}}.",
    search:
      "`{{name}}` compares Options as objects, so it misses an equal one. {{advice}}, in `some` or `findIndex`.",
    key: "A Map or a Set compares Options as objects, so two equal ones are different keys. Use the value as the key.",
    follow: "{{advice}}.",
  },
  create({ file, report }) {
    // One mistake gives one report: a Map's type is reported only if no use of that Map is.
    const keyedMaps: { node: TSESTree.Node; holder: string | undefined }[] = [];
    const reportedHolders = new Set<string | undefined>();

    function checkMapType(node: TSESTree.TSTypeReference | TSESTree.NewExpression): void {
      const key = optionKeyTypeOf(file, node);
      if (key) keyedMaps.push({ node: key, holder: holderOf(node) });
    }

    return {
      BinaryExpression(node) {
        const { left, right, operator } = node;
        if (sidesOf(node).length === 0 || absentLiteralOf(file, right)) return;
        const library = libraryByIdentity(file, right) && libraryByIdentity(file, left);
        if (!library || isShortCut(file, node)) return;
        const { isWithEmpty, advice, edits } = comparisonByValue(file, library, node);
        const messageId = isWithEmpty ? "compareEmpty" : "compare";
        const remedy = { messageId: "follow", edits } as const;
        report({ node, messageId, data: { operator, advice }, remedy });
      },
      SwitchCase({ parent, test }) {
        const library =
          test && libraryByIdentity(file, test) && libraryByIdentity(file, parent.discriminant);
        if (!library) return;
        report({
          node: test,
          messageId: "compare",
          data: { operator: "case", advice: equalityAdviceFor(library) },
        });
      },
      CallExpression(call) {
        const method = methodCallOf(call);
        const [first] = call.arguments;
        if (!method || !first || isPlainValue(first)) return;
        if (!SEARCHES.has(method.name) && KEYED.get(method.name) !== call.arguments.length) return;
        const collection =
          mayBeKeyedByOption(file, method.receiver) && shapeOf(file, method.receiver).collection;
        const library = collection && libraryByIdentity(file, first);
        if (!library) return;
        if (SEARCHES.has(method.name) && collection === "array") {
          report({
            node: first,
            messageId: "search",
            data: { name: method.name, advice: equalityAdviceFor(library) },
          });
        } else if (KEYED.has(method.name) && (collection === "map" || collection === "set")) {
          reportedHolders.add(nameSuggestedBy(method.receiver));
          variableOf(file, method.receiver)?.identifiers.forEach((it) => claim(file, it));
          report({ node: first, messageId: "key" });
        }
      },
      TSTypeReference: checkMapType,
      NewExpression(node) {
        const keys = optionKeysIn(file, node);
        if (!keys) return checkMapType(node);
        claim(file, node);
        reportedHolders.add(holderOf(node));
        report({ node: keys, messageId: "key" });
      },
      "Program:exit"() {
        for (const { node, holder } of keyedMaps) {
          if (holder === undefined || !reportedHolders.has(holder))
            report({ node, messageId: "key" });
          reportedHolders.add(holder);
        }
      },
    };
  },
});
