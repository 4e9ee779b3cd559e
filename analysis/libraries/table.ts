import type { Library } from "./library.js";
import { boxed } from "./rows/boxed.js";
import { bundled, companions } from "./rows/bundled.js";
import { effect3, effect4 } from "./rows/effect.js";
import { fpTs } from "./rows/fp-ts.js";
import { optionalJs, typescriptOptional } from "./rows/java-ports.js";
import { katamari } from "./rows/katamari.js";
import { monet } from "./rows/monet.js";
import { purify } from "./rows/purify.js";
import { oxide, sapphire, tsResults, tsResultsEs } from "./rows/rust-ports.js";
import { trueMyth } from "./rows/true-myth.js";

/** Of the rows of one package, the newest comes first. */
export const LIBRARIES: readonly Library[] = [
  bundled,
  ...companions,
  effect4,
  effect3,
  fpTs,
  optionalJs,
  typescriptOptional,
  purify,
  trueMyth,
  tsResults,
  tsResultsEs,
  oxide,
  sapphire,
  boxed,
  monet,
  katamari,
];

/** Whether a row is the one for an installed version. The newest row serves an unknown version. */
export function fitsVersion(library: Library, version: string | undefined): boolean {
  if (library.major === undefined) return true;
  const rows = LIBRARIES.filter((row) => row.package === library.package);
  const installed = version === undefined ? Infinity : Number.parseInt(version);
  const fitting = rows.find((row) => (row.major ?? 0) <= installed) ?? rows.at(-1);
  return fitting === library;
}
