import type { TSESTree } from "@typescript-eslint/utils";
import type * as ts from "typescript";
import type { Types } from "../../analysis/source.js";
import { isCheckedJavaScript, isTypeScriptPath } from "../../analysis/types/checked-javascript.js";
import { loadTypeScript } from "./compiler.js";
import {
  type Config,
  configFor,
  configsAbove,
  ignoresJavaScript,
  type Problem,
} from "./tsconfig-search.js";

function configPathsOf(file: string, project: string | undefined): string[] {
  return project === undefined ? configsAbove(file) : [project];
}

/** False where it is plain, without loading the compiler, that the file has no types. */
export function mayHaveTypes(file: string, text: string, project: string | undefined): boolean {
  if (project === "none") return false;
  if (isTypeScriptPath(file)) return true;
  const paths = configPathsOf(file, project);
  return text.includes("@ts-check") ? paths.length > 0 : !paths.every(ignoresJavaScript);
}

/** The tsconfig that gives a file its types. Unchecked JavaScript has none, and that is no problem. */
export function projectOf(
  file: string,
  text: string,
  project: string | undefined,
): Config | Problem | undefined {
  if (!mayHaveTypes(file, text, project)) return undefined;
  const config = configFor(file, configPathsOf(file, project));
  if (typeof config === "string" || isTypeScriptPath(file)) return config;
  return isCheckedJavaScript(text, config.parsed.options) ? config : undefined;
}

/** The checker's view of a file, if the program has it. */
export function typesIn(program: ts.Program, file: string): Types | undefined {
  const sourceFile = program.getSourceFile(file);
  const ts = loadTypeScript();
  return (
    sourceFile && {
      ts,
      program,
      get checker() {
        return program.getTypeChecker();
      },
      nodeOf: (node) => nodeAt(ts, sourceFile, node),
    }
  );
}

const childLists = new WeakMap<ts.Node, ts.Node[]>();

function childAround(
  typescript: typeof ts,
  parent: ts.Node,
  position: number,
): ts.Node | undefined {
  let children = childLists.get(parent);
  if (!children) {
    const found: ts.Node[] = [];
    typescript.forEachChild(parent, (child) => void found.push(child));
    childLists.set(parent, (children = found));
  }
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((children[middle]?.end ?? 0) <= position) low = middle + 1;
    else high = middle;
  }
  const child = children[low];
  return child && child.pos <= position ? child : undefined;
}

/** The two trees come from different parses of one text, so nodes are matched by position. */
function nodeAt(
  typescript: typeof ts,
  sourceFile: ts.SourceFile,
  node: TSESTree.Node,
): ts.Node | undefined {
  const [start] = node.range;
  // The range of a declared name takes in its annotation.
  const annotation =
    "typeAnnotation" in node && /^(Identifier|\w+Pattern)$/.test(node.type)
      ? node.typeAnnotation
      : undefined;
  const end = annotation ? annotation.range[0] : node.range[1];
  let match: ts.Node | undefined;
  for (
    let at = childAround(typescript, sourceFile, start);
    at;
    at = childAround(typescript, at, start)
  ) {
    const fits = annotation ? at.end <= end && !match : at.end === end;
    if (fits && at.getStart(sourceFile) === start) match = at;
  }
  return match;
}
