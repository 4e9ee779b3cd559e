import type * as ts from "typescript";
import { LIBRARIES } from "../../analysis/libraries/table.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { TextEdit, Types } from "../../analysis/source.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import { applyEdits } from "../../analysis/syntax/snippets.js";
import { hasStrictNullChecks } from "../../analysis/types/absence.js";
import { findRewrites, type Findings } from "../../rewriting/null-checks/engine.js";
import type { Reason } from "../../rewriting/null-checks/reasons.js";
import { type Objection, objectionsTo } from "../host/confirm.js";
import { InputError } from "../host/errors.js";
import { lineFinder, positionMapOf } from "../host/positions.js";
import { programWith } from "../host/programs.js";
import { acceptedAmong } from "../host/sift.js";
import { lintedFileOf } from "../host/source.js";
import type { Flags } from "./flags.js";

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
}

/**
 * The rewriting of one file, pass by pass until nothing more changes: a site may lie in the
 * callback that another one became.
 */
export class FileRewrite {
  text: string;
  rewritten = 0;
  left: readonly SiteLeft[] = [];
  /** The tsconfig whose lack of `strictNullChecks` left a test unproven, if any. */
  laxConfig: string | undefined;
  /** Set once it is known that the compiler cannot find Option, and so cannot judge a chain. */
  lacksOption = false;

  private readonly passes: (readonly TextEdit[])[] = [];
  /** Where the sites that the compiler rejected start, in the present text. */
  private rejected = new Set<number>();

  constructor(
    readonly path: string,
    readonly original: string,
    private readonly flags: Flags,
    private readonly loadTypes: (file: FileRewrite) => Types | undefined,
  ) {
    this.text = original;
  }

  /** The next pass, or undefined when the file is finished. */
  propose(): Proposal | undefined {
    const source = this.parse();
    const findings = this.find(source, (start) => this.rejected.has(start));
    if (findings.rewrites.length > 0) return this.proposalOf(source, findings);

    const lineOf = lineFinder(this.original, this.passes);
    this.left = findings.refusals
      .map(({ node, reason }) => ({ line: lineOf(node.range[0]), reason }))
      .sort((a, b) => a.line - b.line);
    const isUnproven = this.left.some(({ reason }) => ["truthiness", "strict"].includes(reason));
    this.laxConfig = isUnproven ? laxConfigOf(source) : undefined;
    return undefined;
  }

  accept({ sites, edits, text }: Proposal): void {
    const { forward, back } = positionMapOf(edits);
    // One that has moved into a callback may fare otherwise there, and is tried again.
    const untouched = [...this.rejected].filter((start) => back(forward(start)) === start);
    this.rejected = new Set(untouched.map(forward));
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
    if (this.cannotFindOption(objections)) {
      this.lacksOption = true;
      return;
    }
    const source = this.parse();
    const limitedTo = (sites: Proposal["sites"]): Proposal => {
      const starts = new Set(sites.map(({ start }) => start));
      return this.proposalOf(
        source,
        this.find(source, (start) => !starts.has(start)),
      );
    };
    const kept = acceptedAmong(proposal.sites, objections, (it) => check(limitedTo(it)));
    for (const site of proposal.sites) if (!kept.includes(site)) this.rejected.add(site.start);
    if (kept.length > 0) this.accept(limitedTo(kept));
  }

  private cannotFindOption(objections: readonly Objection[]): boolean {
    const { import: style } = this.flags;
    const pattern = style === "none" ? /^TS(2304|2552|2693):|HTMLOptionElement/ : /^TS(2307|2792):/;
    return objections.some(({ message }) => pattern.test(message));
  }

  private parse(): LintedFile {
    const load = { table: () => LIBRARIES, types: () => this.loadTypes(this) };
    try {
      return lintedFileOf(this.path, this.text, load);
    } catch (error) {
      if (!(error instanceof InputError) || this.passes.length === 0) throw error;
      throw new InputError(
        `left unchanged, since the rewritten code would not parse (${error.message}); please report this`,
      );
    }
  }

  private find(source: LintedFile, rejects: (start: number) => boolean): Findings {
    const { lacksOption } = this;
    return findRewrites(source, {
      ...this.flags,
      rejects: ([start]) => rejects(start),
      get isConfirmed() {
        return !lacksOption && source.types !== undefined;
      },
    });
  }

  private proposalOf(source: LintedFile, { rewrites, importEdit }: Findings): Proposal {
    const edits = [...rewrites.map(({ edit }) => edit), ...(importEdit ? [importEdit] : [])];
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
