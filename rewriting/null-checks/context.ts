import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { Style } from "../../analysis/syntax/code-style.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import type { Target, TargetName } from "./targets.js";
import type { Imports } from "./writing/imports.js";

export const IMPORT_STYLES = ["esm", "cjs", "none"] as const;
export const SITE_CHOICES = ["better", "all"] as const;
export type ImportStyle = (typeof IMPORT_STYLES)[number];

/** What the codemod's flags and the rule's options both set. */
export interface RewriteOptions {
  readonly library: TargetName;
  /** A package, or the absolute path of a file, to import in place of the library's own module. */
  readonly runtime?: string;
  readonly import?: ImportStyle;
  readonly name?: string;
  readonly minChecks: number;
  readonly assumePureGetters: boolean;
  /** "better", the default, writes only chains that read better; "all" writes every safe one. */
  readonly sites?: (typeof SITE_CHOICES)[number];
  /** The caller has the compiler check the result, so the engine need not guess what it will say. */
  readonly isConfirmed?: boolean;
  /** Vetoes the site whose first check has this range: it stays, with the reason `compiler`. */
  readonly rejects?: (firstCheck: Range) => boolean;
}

/** All that the rewriting of one file shares. The getters do their work when first read. */
export interface Context {
  readonly source: LintedFile;
  readonly options: RewriteOptions;
  readonly target: Target;
  readonly style: Style;
  readonly imports: Imports;
  readonly isTypeScript: boolean;
  /** Whether a compiler checks the file, so that the rewrite must keep its types too. */
  readonly isChecked: boolean;
}
