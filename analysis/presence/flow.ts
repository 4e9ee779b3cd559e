import type { TSESTree } from "@typescript-eslint/utils";
import { DEEPEST_NESTING, tooDeep } from "../limits.js";
import type { LintedFile } from "../recognition/linted-file.js";
import type { Path } from "../syntax/paths.js";
import type { Claim } from "./clauses.js";
import type { Facts, Split } from "./facts.js";
import { placeOf, placeOfPresence, placesChangedWith } from "./places.js";
import { type Question, QUESTIONS, Questions, type Stance } from "./questions.js";

export type Presence = "present" | "empty" | "unknown" | "unreachable";

/** What the walks over one file have found, from one stance. */
export class Findings {
  readonly presence = new Map<TSESTree.Node, Presence>();
  /** For each closure, the facts where it is made. */
  readonly closures = new Map<TSESTree.Node, { readonly facts: Facts; readonly flow: Flow }>();
  readonly walked = new Set<TSESTree.Node>();

  constructor(
    readonly file: LintedFile,
    readonly stance: Stance,
  ) {}
}

/** Something that a `break`, `continue` or `return` goes to, or passes through. */
export type Frame =
  | { kind: "target"; node: TSESTree.Node; breaks: Facts[]; continues: Facts[] }
  | { kind: "finally"; jumps: { statement: Jump; facts: Facts }[] }
  | { kind: "function"; question: Question; returns: Split[] };

export type Jump = TSESTree.BreakStatement | TSESTree.ContinueStatement | TSESTree.ReturnStatement;

/** What happened during a stretch of code, for the `catch` or `finally` that depends on it. */
export interface Journal {
  /** The facts after each step that may have ended one. */
  readonly lows: Facts[];
  readonly forgotten: Set<Claim>;
}

/** The state of a walk through one function, apart from the facts themselves. */
export class Flow {
  readonly file: LintedFile;
  readonly questions: Questions;
  readonly frames: Frame[] = [];
  readonly journals: Journal[] = [];
  /** The optional chains being evaluated, each with the facts where it may stop short. */
  readonly chains: { readonly subject: Path | undefined; readonly exits: Facts[] }[] = [];
  /** What earlier visits learned of each loop, so that nested loops do not multiply the work. */
  readonly loops = new Map<TSESTree.Node, { rounds: number; back: Facts | undefined }>();
  private depth = 0;

  constructor(
    readonly findings: Findings,
    readonly unit: TSESTree.Node,
    readonly entry: Facts,
    outer?: Flow,
  ) {
    this.file = findings.file;
    this.questions = new Questions(this.file, findings.stance, unit, outer?.questions);
  }

  get isTrusting(): boolean {
    return this.findings.stance === "trusting";
  }

  descend(): void {
    if (++this.depth > DEEPEST_NESTING) throw tooDeep();
  }

  ascend<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  claimAbout(question: Question, node: TSESTree.Node): Claim | undefined {
    const place = (question === "present" ? placeOfPresence : placeOf)(this.file, node);
    return place && this.questions.about(question, place);
  }

  record(node: TSESTree.Node, split: Split): Split {
    this.findings.presence.set(node, this.presenceIn(split));
    return split;
  }

  private presenceIn({ yes, no }: Split): Presence {
    if (Math.min(yes.doubt, no.doubt) > (this.isTrusting ? Number.MAX_VALUE : 0)) {
      return "unreachable";
    }
    if (yes.doubt === no.doubt) return "unknown";
    return yes.doubt < no.doubt ? "present" : "empty";
  }

  /** Facts that are weaker than those before them: a `catch` may start from here. */
  note(facts: Facts): Facts {
    this.journals.at(-1)?.lows.push(facts);
    return facts;
  }

  /** Other code runs: a call, an `await`, a write through what may be an alias. */
  afterCall(facts: Facts): Facts {
    return this.note(facts.afterCall());
  }

  /** Ends the facts that a write to the place outdates. The caller notes the outcome. */
  forget(place: Path | undefined, facts: Facts): Facts {
    let rest = facts;
    for (const changed of place ? placesChangedWith(place) : []) {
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
