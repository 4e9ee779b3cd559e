import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import { Path } from "../syntax/paths.js";
import type { Claim, Clause } from "./clauses.js";
import { isCell, isReadonlyFromRoot } from "./places.js";
import { isSettledAt, mayChangeInCall } from "./stability.js";
import { isInMarkup } from "./svelte-variables.js";

/**
 * - "certain" keeps only what no call can change. It stands behind "is always" and every fix.
 * - "trusting" follows TypeScript, where a call does not undo a check. It lets a `get` pass.
 * - "thorough" is "trusting" with the proofs that cost more: helpers, signals and comparisons.
 *   It runs only for a `get` that would otherwise be reported.
 */
export type Stance = "certain" | "trusting" | "thorough";

export type Question = "present" | "truthy";

/** A claim in a form that means something outside its function: "`o` is not present". */
export interface Statement {
  readonly question: Question;
  readonly place: Path;
  readonly holds: boolean;
}

export const QUESTIONS: readonly Question[] = ["present", "truthy"];

/**
 * The claims that one function can make. A closure uses the same claim as the function around it
 * only for a place that cannot change in between. So it can start from that function's facts as
 * they are: those about other places are under claims that it never asks about.
 */
export class Questions {
  private readonly own = {
    present: new Map<Path | TSESTree.Node, Claim>(),
    truthy: new Map<Path | TSESTree.Node, Claim>(),
  };
  private readonly ids: { next: number };
  private readonly isMarkupHandler: boolean;

  constructor(
    private readonly file: LintedFile,
    private readonly stance: Stance,
    private readonly unit: TSESTree.Node,
    private readonly outer?: Questions,
  ) {
    this.ids = outer?.ids ?? { next: 0 };
    this.isMarkupHandler =
      stance !== "certain" && outer?.unit.type === "Program" && isInMarkup(unit);
  }

  /** The claim about a place, if it was ever made. */
  existing(question: Question, place: Path): Claim | undefined {
    const own = this.own[question].get(place);
    if (own) return own;
    const outer = this.outer?.existing(question, place);
    return outer && this.isSharedWithOuter(place) ? outer : undefined;
  }

  about(question: Question, place: Path): Claim {
    const claim = this.existing(question, place) ?? this.create(question, this.isVolatile(place));
    this.own[question].set(place, claim);
    return claim;
  }

  /** A claim that carries an expression's answer past the code that runs next. */
  temporary(question: Question, node: TSESTree.Node): Claim {
    const claim = this.own[question].get(node) ?? this.create(question, false);
    this.own[question].set(node, claim);
    return claim;
  }

  /** The clauses that speak only of places, as statements. */
  statementsOf(clauses: readonly Clause[]): Statement[][] {
    if (clauses.length === 0) return [];
    const statements = new Map<Claim, Statement>();
    for (const question of QUESTIONS) {
      for (const [place, claim] of this.own[question]) {
        if (!(place instanceof Path)) continue;
        statements.set(claim, { question, place, holds: true });
        statements.set(claim.negation, { question, place, holds: false });
      }
    }
    return clauses
      .map((clause) => clause.map((claim) => statements.get(claim)))
      .filter((clause) => clause.every((statement) => statement !== undefined));
  }

  private isFixed(place: Path): boolean {
    return isReadonlyFromRoot(this.file, place) && !isCell(this.file, place);
  }

  private isSharedWithOuter(place: Path): boolean {
    // An event handler inside Svelte's `{#if}` exists only while the condition holds.
    if (this.isMarkupHandler) return true;
    return (!place.variable || isSettledAt(place.variable, this.unit)) && this.isFixed(place);
  }

  private isVolatile(place: Path): boolean {
    const { variable } = place;
    return (variable !== undefined && mayChangeInCall(variable, this.unit)) || !this.isFixed(place);
  }

  private create(question: Question, isVolatile: boolean): Claim {
    const isTrusting = this.stance !== "certain";
    const common = { id: this.ids.next++, mayBeInClause: isTrusting || !isVolatile };
    const negation = { ...common, endsAtCall: isVolatile } as Claim;
    const endsAtCall = isVolatile && !(isTrusting && question === "present");
    const claim = { ...common, endsAtCall, negation };
    Object.assign(negation, { negation: claim });
    return claim;
  }
}
