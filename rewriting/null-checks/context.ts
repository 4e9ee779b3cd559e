import type { TSESTree } from "@typescript-eslint/utils";
import type { Library } from "../../analysis/libraries/library.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { Draft } from "../chains/draft.js";
import type { ImportOptions } from "../chains/target.js";

export const SITE_CHOICES = ["better", "all"] as const;

/**
 * What the codemod's flags and the rule's options both set. `library`, `runtime` and `isConfirmed`
 * may be getters that do slow work: they are read only once a site is found.
 */
export interface RewriteOptions extends ImportOptions {
  /** The name of a row of the file's table. */
  readonly library: string;
  readonly minChecks: number;
  readonly assumePureGetters: boolean;
  /** "better", the default, writes only chains that read better; "all" writes every safe one. */
  readonly sites?: (typeof SITE_CHOICES)[number];
  /** The caller has the compiler check the result, so a doubt about types is no reason to refuse. */
  readonly isConfirmed?: boolean;
  /** Vetoes the site whose first check has this range: it stays, with the reason `compiler`. */
  readonly rejects?: (firstCheck: Range) => boolean;
}

/** All that the rewriting of one file shares. */
export interface Context {
  readonly source: LintedFile;
  readonly options: RewriteOptions;
  readonly library: Library;
}

/** Starts the chain that is to take the place of the range, where `node` stands. */
export function draftFor(
  { source, library, options }: Context,
  node: TSESTree.Node,
  range: Range,
): Draft {
  return new Draft(source, { library, node, introduces: options }, range);
}
