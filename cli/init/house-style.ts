import type { TSESTree } from "@typescript-eslint/utils";
import { parseModule } from "../../analysis/libraries/parse-module.js";
import { isNode } from "../../analysis/syntax/walk.js";
import { ownOptionsIn } from "../project/option-types.js";
import { TYPESCRIPT_FILE } from "../project/sources.js";
import { counted } from "../wording.js";
import type { Survey } from "./survey.js";

// A few strays are worth mending. From here on, they are how the team writes its code.
const FEWEST_PARAMETERS = 5;
const SMALLEST_SHARE_OF_FILES = 0.2;

/** An annotation such as `Option<User>` or `O.Option<User>`. The lint's parser may not be installed yet. */
const OPTION_TYPE = /:\s*(\w+\.)?(Option|Optional|Maybe)</;

/** Counts in Babel's tree, where a function has `params` and an interface's method `parameters`. */
function countOptionParameters(value: unknown, text: string): number {
  if (Array.isArray(value))
    return value.reduce((sum: number, it) => sum + countOptionParameters(it, text), 0);
  if (!isNode(value)) return 0;
  type Parameter = { left?: Parameter; typeAnnotation?: { start: number; end: number } };
  const { params, parameters } = value as TSESTree.Node & {
    params?: Parameter[];
    parameters?: Parameter[];
  };
  const own = (params ?? parameters ?? []).filter((parameter) => {
    const annotation = (parameter.left ?? parameter).typeAnnotation;
    return annotation && text.slice(annotation.start, annotation.end).search(OPTION_TYPE) === 0;
  });
  return own.length + countOptionParameters(Object.values(value), text);
}

/** Why `recommended`, which forbids Option parameters, would go against the project's style. */
export function whyOptionParametersAreHouseStyle({ files, libraries }: Survey): string | undefined {
  // Elsewhere, `Option<T>` is more likely an entry of a drop-down list.
  if (!libraries.some((it) => it.hasOption) && ownOptionsIn(files).length === 0) return undefined;
  const declarations = new Set(ownOptionsIn(files).map(({ file }) => file));
  const counts = files
    .filter(
      (file) =>
        TYPESCRIPT_FILE.test(file.path) && OPTION_TYPE.test(file.text) && !declarations.has(file),
    )
    .map(({ path, text }) => countOptionParameters(parseModule(path, text), text));
  const parameters = counts.reduce((sum, count) => sum + count, 0);
  const inFiles = counts.filter(Boolean).length;
  if (parameters < FEWEST_PARAMETERS || inFiles < counts.length * SMALLEST_SHARE_OF_FILES)
    return undefined;
  return `${parameters} parameters in ${counted(inFiles, "file")} are Options, which looks like your house style, and "recommended" would report them.`;
}
