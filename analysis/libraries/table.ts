import coerce from "semver/functions/coerce.js";
import gte from "semver/functions/gte.js";
import type { Library } from "./library.js";
import { boxed, boxedResult, olderBoxed } from "./rows/boxed.js";
import { bundled, companions } from "./rows/bundled.js";
import { effect3, effect3Either, effect4, effect4Result } from "./rows/effect.js";
import { fpTs, fpTsEither, olderFpTs } from "./rows/fp-ts.js";
import { optionalJs, typescriptOptional } from "./rows/java-ports.js";
import { katamari } from "./rows/katamari.js";
import { monet, monetEither } from "./rows/monet.js";
import { neverthrow, neverthrowAsync } from "./rows/neverthrow.js";
import { purify, purifyEither } from "./rows/purify.js";
import {
  olderTsResultsEs,
  oxide,
  oxideResult,
  sapphire,
  sapphireResult,
  tsResults,
  tsResultsEs,
  tsResultsEsResults,
  tsResultsResult,
} from "./rows/rust-ports.js";
import { olderTrueMyth, trueMyth, trueMythResult } from "./rows/true-myth.js";

/** Of the rows of one package, the newest comes first. */
export const LIBRARIES: readonly Library[] = [
  bundled,
  ...companions,
  effect4,
  effect3,
  fpTs,
  ...olderFpTs,
  optionalJs,
  typescriptOptional,
  purify,
  trueMyth,
  olderTrueMyth,
  tsResults,
  tsResultsEs,
  ...olderTsResultsEs,
  oxide,
  sapphire,
  boxed,
  ...olderBoxed,
  monet,
  katamari,
];

/** The rows that `settings.optional.results` adds to the table. */
export const RESULTS: readonly Library[] = [
  neverthrow,
  neverthrowAsync,
  effect4Result,
  effect3Either,
  fpTsEither,
  purifyEither,
  trueMythResult,
  tsResultsResult,
  ...tsResultsEsResults,
  oxideResult,
  sapphireResult,
  boxedResult,
  monetEither,
];

/** Whether `settings.optional.results` is on. */
export function checksResults(table: readonly Library[]): boolean {
  return table.includes(neverthrow);
}

/** Whether a row is the one for an installed version. The newest row serves an unknown version. */
export function fitsVersion(library: Library, version: string | undefined): boolean {
  if (library.since === undefined) return true;
  const rows = (library.holdsError ? RESULTS : LIBRARIES).filter(
    ({ name }) => name === library.name,
  );
  // A pre-release such as 4.0.0-beta.1 counts as its release.
  const installed = coerce(version);
  const fitting = rows.find(({ since = "0.0.0" }) => !installed || gte(installed, since));
  return (fitting ?? rows.at(-1)) === library;
}
