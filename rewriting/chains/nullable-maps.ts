import type { TSESTree } from "@typescript-eslint/utils";
import { lambdaOf, typeArgumentsOf } from "../../analysis/recognition/idioms.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Operation } from "../../analysis/recognition/operations.js";
import type { TextEdit } from "../../analysis/source.js";
import { constructorText, rename, replaceNode } from "./steps.js";
import { wordFor } from "./words.js";

/** What to write for a `map` so that a null from its callback makes the Option empty. */
export function nullableMapFor(
  file: LintedFile,
  map: Operation,
  callback: TSESTree.Node,
): { better: string; edits: TextEdit[] | undefined } {
  const { library } = map;
  const renamed = (role: "mapNullable" | "flatMap"): TextEdit[] | undefined =>
    typeArgumentsOf(map) ? undefined : rename(file, map, role);
  const mapNullable = wordFor(library, "mapNullable");
  if (mapNullable) return { better: `\`${mapNullable}\``, edits: renamed("mapNullable") };

  const lambda = lambdaOf(callback);
  const result = lambda && !lambda.fn.returnType ? lambda.result : undefined;
  const wrapped =
    result &&
    replaceNode(
      file,
      result,
      constructorText(file, { library, node: result }, "ofNullable", result),
    );
  const flatMap = renamed("flatMap");
  return {
    better: `\`${wordFor(library, "flatMap")}\` with \`${wordFor(library, "ofNullable", "empty")}\``,
    edits: wrapped && flatMap && [...flatMap, ...wrapped],
  };
}
