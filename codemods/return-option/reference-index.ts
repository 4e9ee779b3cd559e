import type * as ts from "typescript";
import { append } from "../../analysis/group-by.js";
import { keyOf } from "./declarations.js";
import type { Refusal } from "./reasons.js";
import type { CheckedFile, Workspace } from "./workspace.js";

export interface Call {
  readonly file: CheckedFile;
  readonly node: ts.CallExpression;
}

/** Declarations that can only change together, and what the workspace does with them. */
export interface Group {
  readonly declarations: ts.Node[];
  readonly calls: Call[];
  readonly refusals: Refusal[];
  /** Where a value without a type becomes one of the types that declare it. */
  readonly untypedSources: ts.Node[];
}

/** A use that no type ties to a declaration, so that it may concern any of that name. */
export interface Stray {
  readonly refusal: Refusal;
  /** Only a member can be reached so, only what a module exports, or both. */
  readonly reaches: "member" | "export" | "both";
  /** It concerns only the declarations in this folder. */
  readonly within?: string | undefined;
}

/** What one pass over the workspace finds about all the functions that are asked for. */
export class ReferenceIndex {
  private readonly groups = new Map<string, Group>();
  private readonly strays = new Map<string, Stray[]>();
  private readonly literalMembers = new Map<string, ts.Node[]>();

  /** `names` are those of the functions, and any that they may be imported under. */
  constructor(readonly names: ReadonlySet<string>) {}

  groupOf(declaration: ts.Node): Group {
    const key = keyOf(declaration);
    const known = this.groups.get(key);
    if (known) return known;
    const group = { declarations: [declaration], calls: [], refusals: [], untypedSources: [] };
    this.groups.set(key, group);
    return group;
  }

  /** Puts the declarations into one group. */
  link(declarations: readonly ts.Node[]): Group | undefined {
    const [largest, ...others] = [...new Set(declarations.map((it) => this.groupOf(it)))].sort(
      (a, b) => b.declarations.length - a.declarations.length,
    );
    for (const other of others) {
      if (!largest) break;
      for (const declaration of other.declarations) {
        largest.declarations.push(declaration);
        this.groups.set(keyOf(declaration), largest);
      }
      for (const call of other.calls) largest.calls.push(call);
      for (const refusal of other.refusals) largest.refusals.push(refusal);
      for (const source of other.untypedSources) largest.untypedSources.push(source);
    }
    return largest;
  }

  refuse(declarations: readonly ts.Node[], refusal: Refusal): void {
    for (const declaration of declarations) this.groupOf(declaration).refusals.push(refusal);
  }

  addStray(name: string, stray: Stray): void {
    append(this.strays, name, stray);
  }

  straysNamed(name: string): readonly Stray[] {
    return this.strays.get(name) ?? [];
  }

  addLiteralMember(name: string, member: ts.Node): void {
    append(this.literalMembers, name, member);
  }

  /** The members of object literals that have this name. */
  literalMembersNamed(name: string): readonly ts.Node[] {
    return this.literalMembers.get(name) ?? [];
  }
}

/** One file being read into the index. */
export interface Search {
  readonly workspace: Workspace;
  readonly index: ReferenceIndex;
  readonly file: CheckedFile;
}
