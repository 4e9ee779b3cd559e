import type { TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import type { TextEdit, Types } from "../../analysis/source.js";
import type { FunctionNode } from "../../analysis/syntax/functions.js";
import type { Range } from "../../analysis/syntax/ranges.js";
import type { Output } from "./output.js";

export type TypedFile = LintedFile & { readonly types: Types };

export type Absent = "null" | "undefined";

/** One Option type. The same object stands for it in every file. */
export interface Option {
  /** The name of its row in the library table. */
  readonly library: string;
  /** Its operations are methods, and not free functions. */
  readonly hasMethods: boolean;
}

/** How one function changes, together with all its overloads and implementations. */
export interface Conversion {
  /** Tells the caller which of its functions this is. */
  readonly id: number;
  /** What it gave, before the change, where it now gives an empty Option. */
  readonly absent: Absent;
  /** It gives a promise of the value, and so will give a promise of the Option. */
  readonly isAsync: boolean;
  readonly option: Option;
}

/** A place that must give an Option from now on, such as what a converted function returns. */
export interface Demand {
  readonly conversion: Conversion;
  /** A promise of the Option will do as well. */
  readonly takesPromise: boolean;
}

/** New code for a range. Rewrites nest: the text that `write` copies has the inner ones made. */
export interface Rewrite {
  readonly range: Range;
  readonly conversion: Conversion;
  /** The calls that can still be unwrapped one by one if this rewrite cannot be used. */
  readonly joins: readonly TSESTree.Node[];
  /**
   * Gives the new text, or an edit that also takes in parentheses as far as `room` allows. Refuses
   * where the library has no words for it.
   */
  write(output: Output, room: Range): string | TextEdit;
}

/** Why a function cannot be converted after all. */
export interface Obstacle {
  readonly conversion: Conversion;
  readonly position: number;
  readonly reason: "both" | "option" | "optionSource" | "sourceText";
}

/** What is known and planned for one file. The readers of this folder add to it. */
export interface Plan {
  readonly file: TypedFile;
  /** The calls and variables that now give an Option, or a promise of one. */
  readonly sources: Map<TSESTree.Node, Conversion>;
  /** The calls that must get their old value back at once, since a chain failed for them. */
  readonly unjoinable: ReadonlySet<TSESTree.Node>;
  /** The sources whose Option a rewrite goes on with. */
  readonly joined: Set<TSESTree.Node>;
  /** Those among them whose chain does no more than unwrap it. */
  readonly onlyUnwrapped: Set<TSESTree.Node>;
  /** For a read of a variable that holds an Option, the calls that gave it. */
  readonly origins: Map<TSESTree.Node, readonly TSESTree.Node[]>;
  /** The statements that have become part of a chain. */
  readonly merged: Set<TSESTree.Node>;
  /** The functions that now return an Option. */
  readonly results: Map<FunctionNode, Demand>;
  /** The expressions that must become Options, and that no rewrite has made one yet. */
  readonly demands: Map<TSESTree.Node, Demand>;
  readonly rewrites: Rewrite[];
  readonly obstacles: Obstacle[];
}
