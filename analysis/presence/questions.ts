import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../recognition/linted-file.js";
import type { Path } from "../syntax/paths.js";
import type { Claim } from "./clauses.js";
import { isCell, isReadonlyFromRoot } from "./places.js";
import { isSettledAt, mayChangeInCall } from "./stability.js";

/**
 * "trusting" follows TypeScript: a call does not undo a check. It decides whether a `get` passes.
 * "certain" keeps only what no call can change. It decides whether a test can be called needless.
 */
export type Stance = "trusting" | "certain";

export type Question = "present" | "truthy";

export const QUESTIONS: readonly Question[] = ["present", "truthy"];

/**
 * The claims that one function can make. It shares with the function around it those about places
 * that keep their value, so that the other facts do not enter it although nothing is copied.
 */
export class Questions {
  private readonly own = {
    present: new Map<Path | TSESTree.Node, Claim>(),
    truthy: new Map<Path | TSESTree.Node, Claim>(),
  };
  private readonly ids: { next: number };

  constructor(
    private readonly file: LintedFile,
    private readonly stance: Stance,
    private readonly unit: TSESTree.Node,
    private readonly outer?: Questions,
  ) {
    this.ids = outer?.ids ?? { next: 0 };
  }

  /** The claim about a place, if it was ever made. */
  existing(question: Question, place: Path): Claim | undefined {
    const own = this.own[question].get(place);
    if (own) return own;
    const outer = this.outer?.existing(question, place);
    return outer && this.enters(place) ? outer : undefined;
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

  private isFixed(place: Path): boolean {
    return isReadonlyFromRoot(this.file, place) && !isCell(this.file, place);
  }

  private enters(place: Path): boolean {
    return (!place.variable || isSettledAt(place.variable, this.unit)) && this.isFixed(place);
  }

  private isVolatile(place: Path): boolean {
    const { variable } = place;
    return (variable !== undefined && mayChangeInCall(variable, this.unit)) || !this.isFixed(place);
  }

  private create(question: Question, isVolatile: boolean): Claim {
    const isTrusting = this.stance === "trusting";
    const common = { id: this.ids.next++, isRelatable: isTrusting || !isVolatile };
    const negation = { ...common, isPerishable: isVolatile } as Claim;
    const isPerishable = isVolatile && !(isTrusting && question === "present");
    const claim = { ...common, isPerishable, negation };
    Object.assign(negation, { negation: claim });
    return claim;
  }
}
