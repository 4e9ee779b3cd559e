import { dirname, isAbsolute } from "node:path";
import type { Library } from "../../analysis/libraries/library.js";
import { dependenciesOf, packagesListedIn } from "../../analysis/libraries/project-options.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { LIBRARIES } from "../../analysis/libraries/table.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { foldersFrom } from "../../analysis/source-files.js";
import {
  type AskedOption,
  chooseOption,
  fileAt,
  isUnknownRelease,
  libraryAt,
  type OptionChoice,
} from "../../rewriting/chains/choose-option.js";
import { targetNamesIn } from "../../rewriting/chains/target.js";
import { WrongUse } from "./errors.js";
import { tableOf } from "./eslint-settings.js";
import { whatRuntimeLacks } from "./runtime-file.js";
import { shownPath } from "./shown-path.js";

/** Tells the user something once, however many files it is true of. */
export type Warn = (message: string, file?: string) => void;

/** The library table for a file. A `--library` that is none of ours may be in the ESLint config. */
export function tableAsked(file: string, { library }: AskedOption, warn: Warn): readonly Library[] {
  const insists = library !== undefined && !targetNamesIn(LIBRARIES).includes(library);
  return tableOf(file, { insists, warn });
}

/** Throws if `--library` or `--runtime` names something that no chain in `file` could use. */
export function checkAskedOption(file: string, asked: AskedOption, warn: Warn): void {
  const { library, runtime } = asked;
  const module = runtime !== undefined && isAbsolute(runtime) ? fileAt(runtime) : undefined;
  if (!module && (library === undefined || targetNamesIn(LIBRARIES).includes(library))) return;

  const table = tableAsked(file, asked, warn);
  const names = targetNamesIn(table);
  if (library !== undefined && !names.includes(library)) {
    throw new WrongUse(
      `--library must be one of ${names.join(", ")}, or a type that your ESLint config declares in settings.optional; got "${library}"`,
    );
  }
  if (!module) return;
  const name = library ?? libraryAt(table, module) ?? PACKAGE_NAME;
  const row = table.find((it) => it.name === name);
  const lack = row && whatRuntimeLacks(row, module);
  if (lack) {
    throw new WrongUse(
      `--runtime: ${shownPath(module)} ${lack}. Name a file that eject wrote, or declare your own type in settings.optional of your ESLint config.`,
    );
  }
}

/**
 * The Option for a file. A library that is not installed gets the names of its newest release,
 * which is wrong if package.json asks for an older one.
 */
export function checkedChoice(file: LintedFile, asked: AskedOption): OptionChoice {
  const choice = chooseOption(file, asked);
  const hasReleases = file.table.filter(({ name }) => name === choice.library).length > 1;
  const isListed = foldersFrom(dirname(file.path)).some((folder) =>
    [...dependenciesOf(folder), ...packagesListedIn(folder, "devDependencies")].includes(
      choice.library,
    ),
  );
  if (hasReleases && isListed && isUnknownRelease(file, choice)) {
    throw new WrongUse(
      `${choice.library} is in package.json but not installed, so it is unknown which operations it has. Install your dependencies first.`,
    );
  }
  return choice;
}

/** What to say if `--runtime` names a file that is not there. */
export function missingRuntime({ runtime }: AskedOption): string | undefined {
  if (runtime === undefined || !isAbsolute(runtime) || fileAt(runtime)) return undefined;
  const path = shownPath(runtime);
  const file = /\.[cm]?[jt]s$/.test(path) ? path : `${path}.ts`;
  return `--runtime: ${path} does not exist. Write it with: npx ${PACKAGE_NAME} eject ${file}`;
}
