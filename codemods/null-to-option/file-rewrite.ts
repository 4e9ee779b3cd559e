import { existsSync } from "node:fs";
import type * as ts from "typescript";
import { installedPackage } from "../../analysis/libraries/packages.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { type Reason, REASONS } from "../../analysis/safety/reasons.js";
import type { TextEdit, Types } from "../../analysis/source.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { applyEdits } from "../../analysis/syntax/snippets.js";
import { hasStrictNullChecks } from "../../analysis/types/absence.js";
import { type OptionChoice, packageOfChoice } from "../../rewriting/chains/choose-option.js";
import { type Findings, findRewrites } from "../../rewriting/null-checks/engine.js";
import { checkedChoice, tableAsked, type Warn } from "../host/asked-option.js";
import { type Objection, objectionsTo } from "../host/confirm.js";
import { InputError } from "../host/errors.js";
import { shownOrigin } from "../host/option-advice.js";
import { lineFinder, positionMapOf } from "../host/positions.js";
import { programWith } from "../host/programs.js";
import { rejectedAmong } from "../host/sift.js";
import { lintedFileOf } from "../host/source.js";
import type { Flags } from "./flags.js";

export const SCRIPT_ADVICE = "choose --import=esm, --import=cjs or --import=none";

const UNKNOWN_NAME = /^TS(2304|2552|2693):/;
const UNKNOWN_MODULE = /^TS(2307|2792):/;

/** What all files of one run share. */
export interface Run {
  readonly flags: Flags;
  readonly warn: Warn;
  /** Asks for `singleChecks`. "with types" allows a program to be built for that alone. */
  readonly estimate?: "with types" | "cheaply" | undefined;
}

/** What types are wanted for. */
export type Purpose = "rewrite" | "estimate";

/** One pass over a file, before the compiler has seen it. It holds no syntax tree, and so is small. */
export interface Proposal {
  /** For each site, where its first check starts and what its chain replaces. */
  readonly sites: readonly { readonly start: number; readonly range: Range }[];
  /** With those of the imports. */
  readonly edits: readonly TextEdit[];
  readonly text: string;
  readonly needsConfirming: boolean;
}

export interface SiteLeft {
  /** In the original text. */
  readonly line: number;
  readonly reason: Reason;
  /** What the compiler said, if it was the one to refuse. */
  readonly objection: string | undefined;
}

/** The line that `--explain` prints. */
export function explanationOf(path: string, { line, reason, objection }: SiteLeft): string {
  const words = objection ? `the compiler rejects the chain: ${objection}` : REASONS[reason];
  return `${path}:${line} ${words} [${reason}]`;
}

/**
 * The rewriting of one file, pass by pass until nothing more changes: a site may lie in the
 * callback that another one became.
 */
export class FileRewrite {
  text: string;
  rewritten = 0;
  left: readonly SiteLeft[] = [];
  /** The Option that its chains use. Chosen when the first site is found. */
  choice: OptionChoice | undefined;
  /** How many more sites `--min-checks=1` would rewrite, before the compiler has seen them. */
  singleChecks = 0;

  private readonly passes: (readonly TextEdit[])[] = [];
  /** Where the sites that the compiler rejected start, in the present text, and its words. */
  private rejected = new Map<number, string>();
  /** Set once it is known that the compiler cannot find Option, and so cannot judge a chain. */
  private lacksOption = false;
  private purpose: Purpose = "rewrite";

  constructor(
    readonly path: string,
    readonly original: string,
    private readonly run: Run,
    private readonly loadTypes: (purpose: Purpose) => Types | undefined,
  ) {
    this.text = original;
  }

  /** The next pass, or undefined when the file is finished. */
  propose(): Proposal | undefined {
    const source = this.parse();
    const findings = this.find(source, (start) => this.rejected.has(start));
    if (findings.rewrites.length > 0) return this.proposalOf(source, findings);
    this.finish(source, findings);
    return undefined;
  }

  accept({ sites, edits, text }: Proposal): void {
    const { forward, back } = positionMapOf(edits);
    // One that has moved into a callback may fare otherwise there, and is tried again.
    const untouched = [...this.rejected].filter(([start]) => back(forward(start)) === start);
    this.rejected = new Map(untouched.map(([start, message]) => [forward(start), message]));
    this.passes.push(edits);
    this.text = text;
    this.rewritten += sites.length;
  }

  /** Accepts as much of a proposal as the compiler does, when this file alone is changed. */
  acceptPartOf(proposal: Proposal, before: ts.Program, known?: readonly Objection[]): void {
    const check = ({ edits, text }: Proposal): Objection[] => {
      const after = programWith(before, new Map([[this.path, text]]));
      return objectionsTo({ path: this.path, edits, before, after });
    };
    const objections = known ?? check(proposal);
    if (objections.length === 0) return this.accept(proposal);
    const missing = this.missingOption(objections);
    if (missing) {
      this.lacksOption = true;
      const advice = "so it has not checked the chains. Run tsc once it can.";
      return this.run.warn(`the compiler cannot find ${missing}, ${advice}`, this.path);
    }
    const source = this.parse();
    const limitedTo = (sites: Proposal["sites"]): Proposal => {
      const starts = new Set(sites.map(({ start }) => start));
      const findings = this.find(source, (start) => !starts.has(start));
      return this.proposalOf(source, findings);
    };
    const rejected = rejectedAmong(proposal.sites, objections, (it) => check(limitedTo(it)));
    for (const [{ start }, { message }] of rejected) this.rejected.set(start, message);
    const kept = proposal.sites.filter((site) => !rejected.has(site));
    if (kept.length > 0) this.accept(limitedTo(kept));
  }

  /**
   * The Option that is yet to be installed, ejected or, under `--import=none`, imported. An import
   * that fails although its module is there is a fault of the rewrite.
   */
  private missingOption(objections: readonly Objection[]): string | undefined {
    const has = (pattern: RegExp): boolean => objections.some((it) => pattern.test(it.message));
    if (this.run.flags.import === "none") {
      // The DOM has a global named Option.
      return has(UNKNOWN_NAME) || has(/HTMLOptionElement/) ? "Option" : undefined;
    }
    if (!this.choice || !has(UNKNOWN_MODULE)) return undefined;
    const { origin } = this.choice;
    const name = packageOfChoice(this.choice);
    const isThere = name ? installedPackage(name, this.path) : existsSync(origin);
    return isThere ? undefined : shownOrigin(origin);
  }

  private finish(source: LintedFile, { refusals }: Findings): void {
    const lineOf = lineFinder(this.original, this.passes);
    this.left = refusals
      .map(({ node: { range }, reason }) => ({
        line: lineOf(range[0]),
        reason,
        objection: this.rejected.get(range[0]),
      }))
      .sort((a, b) => a.line - b.line);
    const isUnproven = this.left.some(({ reason }) => ["truthiness", "strict"].includes(reason));
    const config = isUnproven ? laxConfigOf(source) : undefined;
    if (config) {
      const message = `strictNullChecks is off in ${config}, so truthiness and strict tests stay.`;
      this.run.warn(message, this.path);
    }
    if (!this.run.estimate) return;
    this.purpose = "estimate";
    this.singleChecks = this.find(source, (start) => this.rejected.has(start), 1).rewrites.length;
  }

  private parse(): LintedFile {
    const load = {
      table: () => tableAsked(this.path, this.run.flags, this.run.warn),
      types: () => this.loadTypes(this.purpose),
    };
    try {
      return lintedFileOf(this.path, this.text, load);
    } catch (error) {
      if (!(error instanceof InputError) || this.passes.length === 0) throw error;
      throw new InputError(
        `left unchanged, since the rewritten code would not parse (${error.message}); please report this`,
      );
    }
  }

  private find(
    source: LintedFile,
    rejects: (start: number) => boolean,
    minChecks = this.run.flags.minChecks,
  ): Findings {
    const { lacksOption, run } = this;
    const choice = (): OptionChoice => (this.choice ??= checkedChoice(source, run.flags));
    // Each getter may take long, and the engine reads them only where there is a site.
    return findRewrites(source, {
      ...run.flags,
      minChecks,
      rejects: ([start]) => rejects(start),
      get library() {
        return choice().library;
      },
      get runtime() {
        return choice().runtime;
      },
      get isConfirmed() {
        return !lacksOption && source.types !== undefined;
      },
    });
  }

  private proposalOf(source: LintedFile, { rewrites, importEdits }: Findings): Proposal {
    const edits = [...rewrites.map(({ edit }) => edit), ...importEdits];
    return {
      sites: rewrites.map(({ node, edit }) => ({ start: node.range[0], range: edit.range })),
      edits,
      text: applyEdits(this.text, edits),
      needsConfirming: !this.lacksOption && source.types !== undefined,
    };
  }
}

function laxConfigOf({ types }: LintedFile): string | undefined {
  if (!types || hasStrictNullChecks(types)) return undefined;
  const { configFilePath } = types.program.getCompilerOptions();
  return typeof configFilePath === "string" ? configFilePath : "the tsconfig";
}
