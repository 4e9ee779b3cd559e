import { dirname, extname, join, relative, sep } from "node:path";
import { groupBy } from "../analysis/group-by.js";
import { projectFolderOf } from "../analysis/libraries/project-options.js";
import { PACKAGE_NAME } from "../analysis/libraries/rows/bundled.js";
import type { Warn } from "../codemods/host/asked-option.js";
import { installAdvice, rivalsAdvice, shownOrigin } from "../codemods/host/option-advice.js";
import { shownPath } from "../codemods/host/shown-path.js";
import { type OptionChoice, packageOfChoice } from "../rewriting/chains/choose-option.js";
import { counted } from "./wording.js";

/** "src/a.ts", or "src/a.ts and 2 more files". */
export function firstAndRest([first = "", ...rest]: readonly string[]): string {
  return shownPath(first) + (rest.length > 0 ? ` and ${counted(rest.length, "more file")}` : "");
}

/** Gathers warnings, so that each is printed once, with the files that it is about. */
export class Warnings {
  private readonly files = new Map<string, Set<string>>();

  readonly add: Warn = (message, file) => {
    const files = this.files.get(message) ?? new Set();
    this.files.set(message, file === undefined ? files : files.add(file));
  };

  lines(): string[] {
    return [...this.files].map(([message, files]) => {
      const text = message
        .replaceAll(process.cwd() + sep, "")
        .replace(" this file, and maybe others", files.size > 1 ? " them" : " it");
      return files.size > 0 ? `${firstAndRest([...files])}: ${text}` : text;
    });
  }
}

/** A file that gets new code, and the Option that the code uses. */
export interface OptionUse {
  readonly path: string;
  readonly choice: OptionChoice;
}

const BASES: Readonly<Record<OptionChoice["basis"], string>> = {
  asked: "as asked",
  file: "already imported there",
  own: "your own type",
  ejected: "your ejected copy",
  dependency: "the Option library among your dependencies",
  default: "the bundled runtime",
};

/** Says which Options the new code uses and why, and what must be done before it can run. */
export function optionSummaryOf(uses: readonly OptionUse[]): { lines: string[]; steps: string[] } {
  const lines: string[] = [];
  const steps: string[] = [];
  for (const [origin, group] of groupBy(uses, ({ choice }) => choice.origin)) {
    const bases = new Set(group.map(({ choice }) => choice.basis));
    if (bases.size > 1) bases.delete("file");
    const why = [...bases].map((basis) => BASES[basis]).join("; ");
    lines.push(`Option: ${shownOrigin(origin)} (${why}), in ${counted(group.length, "file")}.`);

    const inNeed = group.filter((use) => stepFor(use) !== undefined);
    const others = groupBy(inNeed, ({ path }) => projectFolderOf(path)).size - 1;
    const step = inNeed[0] && stepFor(inNeed[0]);
    if (step)
      steps.push(others > 0 ? `${step}\nDo the same in ${counted(others, "more package")}.` : step);
  }
  const rivals = new Set(uses.flatMap(({ choice }) => choice.rivals));
  if (rivals.size > 0) lines.push(rivalsAdvice([...rivals]));
  return { lines, steps };
}

function stepFor({ path, choice }: OptionUse): string | undefined {
  const name = packageOfChoice(choice);
  const advice = name && installAdvice(name, path);
  // A test may well import a library that is only a dev dependency.
  if (name !== PACKAGE_NAME) return choice.basis === "file" ? undefined : advice;
  if (!advice) return undefined;
  const copy = suggestedCopyFor(path);
  return [
    `The new code imports ${PACKAGE_NAME}, which is not a production dependency.`,
    "Copy Option into the project, and let migrate point the imports at the copy:",
    `  npx ${PACKAGE_NAME} eject ${shownPath(copy)}`,
    `  npx ${PACKAGE_NAME} migrate ${shownPath(dirname(copy))}`,
  ].join("\n");
}

/** A place for `eject` that the file could import: in `src` if it lies there, in its own language. */
function suggestedCopyFor(path: string): string {
  const project = projectFolderOf(path) ?? process.cwd();
  const [first = ""] = relative(project, path).split(sep);
  const folder = ["src", "lib", "app"].includes(first) ? join(project, first) : project;
  return join(folder, `option${extname(path).replace(/x$/, "")}`);
}
