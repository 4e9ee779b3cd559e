import type { TSESTree } from "@typescript-eslint/utils";
import { exportOf } from "../syntax/imports.js";
import { inferredShapeOf } from "./inferred-shape.js";
import type { LintedFile } from "./linted-file.js";
import { type Shape, shape, UNKNOWN, withAbsence } from "./shape.js";
import { writtenShapeOf } from "./written-shape.js";

const VUE = /^(vue$|@vue\/)/;

const refOf = (content: () => Shape): Shape =>
  shape({ absence: "never", property: (name) => (name === "value" ? content() : UNKNOWN) });

/** What Vue's `ref`, `computed` or `reactive` gives, by the file alone. */
export function vueShapeOf(file: LintedFile, call: TSESTree.CallExpression): Shape | undefined {
  const exported = exportOf(file, call.callee);
  if (!exported || !VUE.test(exported.module)) return undefined;
  const [argument] = call.arguments;
  const [type] = call.typeArguments?.params ?? [];
  const given = (): Shape => (argument ? inferredShapeOf(file, argument) : UNKNOWN);
  const declared = type && writtenShapeOf(file, type);
  switch (exported.path.at(-1)) {
    case "ref":
    case "shallowRef":
      // `ref<Option<User>>()` starts as undefined, and `ref(null)` is meant to be set later.
      if (declared) return refOf(() => (argument ? declared : withAbsence(declared, "maybe")));
      return refOf(() => (given().library ? given() : UNKNOWN));
    case "computed":
      return refOf(() => declared ?? given().returned());
    case "reactive":
    case "readonly":
    case "shallowReactive":
      return declared ?? given();
    default:
      return undefined;
  }
}
