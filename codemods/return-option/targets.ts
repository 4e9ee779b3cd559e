import { existsSync, statSync } from "node:fs";
import type * as ts from "typescript";
import { realPathOf } from "../../analysis/source-files.js";
import { WrongUse } from "../host/errors.js";
import { findFiles } from "../host/input-files.js";
import { shownPath } from "../host/shown-path.js";
import { functionsIn, isDefaultExport, qualifiedNameOf } from "./declarations.js";
import type { CheckedFile, Workspace } from "./workspace.js";

/** A file, and the function in it if one was named. */
export interface GivenTarget {
  readonly path: string;
  readonly name: string | undefined;
}

/** A declaration that is to be converted if it can be. */
export interface Candidate {
  readonly file: CheckedFile;
  readonly declaration: ts.Node;
  readonly isNamed: boolean;
}

/** Splits `src/users.ts#Store.load`. A path may hold a `#` of its own, and so may `Store.#load`. */
function split(given: string): { path: string; name: string | undefined } {
  const match = existsSync(given) ? null : /^(.*?[^/\\])#([^/\\]*)$/.exec(given);
  return { path: match?.[1] ?? given, name: match?.[2] };
}

export function targetsFrom(
  given: readonly string[],
  warn: (message: string) => void,
): GivenTarget[] {
  return given.flatMap((text): GivenTarget[] => {
    const { path, name } = split(text);
    const { files, skipped, unreadable } = findFiles([path]);
    if (name === undefined) {
      for (const [file, why] of skipped) warn(`${shownPath(file)} ${why}, and is left out.`);
      for (const [folder, why] of unreadable) warn(`${shownPath(folder)} cannot be read: ${why}.`);
      return files.map((file) => ({ path: file, name }));
    }
    if (name === "") throw new WrongUse(`${text} lacks a name after the "#".`);
    if (statSync(path).isDirectory()) {
      throw new WrongUse(`${path} is a folder. Name the file that declares ${name}.`);
    }
    const [why] = skipped.values();
    if (why !== undefined) throw new WrongUse(`${path} ${why}.`);
    return [{ path: realPathOf(path), name }];
  });
}

function whyUnchecked(workspace: Workspace, path: string): string {
  const config = workspace.findConfig(path);
  return typeof config === "string"
    ? config
    : "the compiler does not check it (see checkJs, @ts-check and @ts-nocheck)";
}

/** The declarations called `name`, or else those whose qualified name ends in it. */
function declarationsNamed(file: CheckedFile, name: string): ts.Node[] {
  const all = functionsIn(file.source).map((node) => ({ node, name: qualifiedNameOf(node) }));
  const exact = all.filter(
    (it) => it.name === name || (name === "default" && isDefaultExport(it.node)),
  );
  const matches = exact.length > 0 ? exact : all.filter((it) => it.name.endsWith(`.${name}`));
  const names = [...new Set(matches.map((it) => it.name))];
  if (names.length === 1) return matches.map(({ node }) => node);
  const path = shownPath(file.path);
  if (names.length > 1) {
    throw new WrongUse(`${path} has several functions named ${name}: ${names.join(", ")}.`);
  }
  const known = [...new Set(all.map((it) => it.name))];
  const shown = [...known.slice(0, 20), ...(known.length > 20 ? ["..."] : [])].join(", ");
  const hint = known.length > 0 ? ` It declares ${shown}.` : "";
  throw new WrongUse(`${path} declares no function named ${name}.${hint}`);
}

/** The functions that the targets name or hold. Loads their projects. */
export function candidatesOf(
  workspace: Workspace,
  targets: readonly GivenTarget[],
  warn: (message: string) => void,
): Candidate[] {
  for (const { path } of targets) workspace.loadProjectOf(path);
  const unchecked = targets.filter(({ path }) => !workspace.checkedAt(path));
  const fatal =
    unchecked.length === targets.length ? unchecked[0] : unchecked.find((it) => it.name);
  if (fatal) {
    const cause = whyUnchecked(workspace, fatal.path);
    throw new WrongUse(
      `return-option needs types, and ${shownPath(fatal.path)} has none: ${cause}.`,
    );
  }
  for (const { path } of unchecked.filter((it) => /\.[cm]?tsx?$/.test(it.path))) {
    warn(`${shownPath(path)} has no types, and is left out: ${whyUnchecked(workspace, path)}.`);
  }
  return targets.flatMap(({ path, name }) => {
    const file = workspace.checkedAt(path);
    if (!file) return [];
    const found = name === undefined ? functionsIn(file.source) : declarationsNamed(file, name);
    return found.map((declaration) => ({ file, declaration, isNamed: name !== undefined }));
  });
}
