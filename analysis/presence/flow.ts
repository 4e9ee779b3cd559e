import type { TSESTree } from "@typescript-eslint/utils";
import { DEEPEST_NESTING, tooDeep } from "../limits.js";
import type { LintedFile } from "../recognition/linted-file.js";
import type { Path } from "../syntax/paths.js";
import type { Claim } from "./clauses.js";
import type { Facts, Split } from "./facts.js";
import { placeOf, placeOfPresence, placeOrSignalOf, placesChangedWith } from "./places.js";
import { type Question, QUESTIONS, Questions, type Stance } from "./questions.js";
import { signalsComputedFrom } from "./signals.js";

export type Presence = "present" | "empty" | "unknown" | "unreachable";

/** How many calls deep a thorough walk looks: a helper, the helper that it calls, and so on. */
export const DEEPEST_CALL = 5;

/** What has been found so far in one file, from one stance. */
export class FileWalk {
  readonly presence = new Map<TSESTree.Node, Presence>();
  /** For each closure, the facts where it is made. */
  readonly closures = new Map<TSESTree.Node, { readonly facts: Facts; readonly flow: Flow }>();
  readonly walked = new Set<TSESTree.Node>();

  constructor(
    readonly file: LintedFile,
    readonly stance: Stance,
    /** How many more calls deep the walk may look. */
    readonly callDepth: number = stance === "thorough" ? DEEPEST_CALL : 0,
  ) {}
}

/** Something that a `break`, `continue` or `return` goes to, or passes through. */
export type JumpHandler =
  | { kind: "target"; node: TSESTree.Node; breaks: Facts[]; continues: Facts[] }
  | { kind: "finally"; jumps: { statement: Jump; facts: Facts }[] }
  | { kind: "function"; question: Question; returns: Split[] };

export type Jump = TSESTree.BreakStatement | TSESTree.ContinueStatement | TSESTree.ReturnStatement;

/** What happened during a stretch of code, for the `catch` or `finally` that depends on it. */
export interface Journal {
  /** The facts at each point where an exception may leave less known than at the start. */
  readonly throwPoints: Facts[];
  readonly forgotten: Set<Claim>;
}

/** The state of a walk through one function, apart from the facts themselves. */
export class Flow {
  readonly file: LintedFile;
  readonly questions: Questions;
  readonly jumpHandlers: JumpHandler[] = [];
  readonly journals: Journal[] = [];
  /** The optional chains being evaluated, each with the facts where it may stop short. */
  readonly chains: { readonly subject: Path | undefined; readonly exits: Facts[] }[] = [];
  /** What earlier visits learned of each loop, so that nested loops do not multiply the work. */
  readonly loops = new Map<TSESTree.Node, { rounds: number; back: Facts | undefined }>();
  /** Every place that the function may write, for its summary. */
  readonly written = new Set<Path>();
  private depth = 0;

  constructor(
    readonly fileWalk: FileWalk,
    /** The function, class field or program that is walked. */
    readonly unit: TSESTree.Node,
    readonly entry: Facts,
    outer?: Flow,
  ) {
    this.file = fileWalk.file;
    this.questions = new Questions(this.file, fileWalk.stance, unit, outer?.questions);
  }

  /** True for the thorough stance too. */
  get isTrusting(): boolean {
    return this.fileWalk.stance !== "certain";
  }

  get isThorough(): boolean {
    return this.fileWalk.stance === "thorough";
  }

  descend(): void {
    if (++this.depth > DEEPEST_NESTING) throw tooDeep();
  }

  ascend<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  placeOf(node: TSESTree.Node): Path | undefined {
    return (this.isThorough ? placeOrSignalOf : placeOf)(this.file, node);
  }

  placeAskedAbout(question: Question, node: TSESTree.Node): Path | undefined {
    const place = this.placeOf(node);
    return place && question === "present" ? placeOfPresence(this.file, node, place) : place;
  }

  claimAbout(question: Question, node: TSESTree.Node): Claim | undefined {
    const place = this.placeAskedAbout(question, node);
    return place && this.questions.about(question, place);
  }

  record(node: TSESTree.Node, split: Split): Split {
    this.fileWalk.presence.set(node, this.presenceIn(split));
    return split;
  }

  private presenceIn({ yes, no }: Split): Presence {
    const fewest = Math.min(yes.contradictions, no.contradictions);
    // A `get` in a branch that cannot be taken is still checked, but nothing there is certain.
    if (this.isTrusting ? fewest === Infinity : fewest > 0) return "unreachable";
    if (yes.contradictions === no.contradictions) return "unknown";
    return yes.contradictions < no.contradictions ? "present" : "empty";
  }

  /** Call this whenever a fact may have ended: an enclosing `catch` may start from here. */
  mayThrowAt(facts: Facts): Facts {
    this.journals.at(-1)?.throwPoints.push(facts);
    return facts;
  }

  /** Other code runs: a call, an `await`, a write through what may be an alias. */
  afterCall(facts: Facts): Facts {
    return this.mayThrowAt(facts.afterCall());
  }

  /** The same for code that may run a getter. Only the certain stance minds, and asking is slow. */
  afterHiddenCall(facts: Facts, hidesCall: () => boolean): Facts {
    // Under a journal, the outcome is also applied to facts that know more than these.
    const mayMatter = !this.isTrusting && (facts.mayChangeInCall || this.journals.length > 0);
    return mayMatter && hidesCall() ? this.afterCall(facts) : facts;
  }

  /** Ends the facts that a write to the place outdates. Pass the result on to `mayThrowAt`. */
  forget(place: Path | undefined, facts: Facts): Facts {
    if (!place) return facts;
    if (this.isThorough) this.written.add(place);
    let rest = facts;
    for (const changed of placesChangedWith(place, ...signalsComputedFrom(this.file, place))) {
      for (const question of QUESTIONS) {
        const claim = this.questions.existing(question, changed);
        if (!claim) continue;
        this.journals.at(-1)?.forgotten.add(claim);
        rest = rest.forget(claim);
      }
    }
    return rest;
  }
}
