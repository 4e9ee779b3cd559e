import type { TSESTree } from "@typescript-eslint/utils";
import {
  type Form,
  lastSegmentOf,
  type Library,
  writableNames,
  writableWideNames,
} from "../../analysis/libraries/library.js";
import type { Role } from "../../analysis/libraries/roles.js";
import type { LintedFile } from "../../analysis/recognition/linted-file.js";
import { type CodeStyle, styleOf } from "../../analysis/syntax/code-style.js";
import type { Snippet } from "../../analysis/syntax/snippets.js";
import type { Import } from "./imports.js";
import { mayHave, pipeAt, referenceTo, type Written } from "./references.js";
import type { Target } from "./target.js";
import { roleIn } from "./words.js";

/** Code that is the same at any indentation, or a snippet that follows it. */
export type Code = string | Snippet;

export function at(code: Code, indent: string): string {
  return typeof code === "string" ? code : code(indent);
}

/** Spells roles for one library at one place, and collects the imports that this takes. */
export class Writer {
  readonly imports: Import[] = [];

  constructor(
    readonly source: LintedFile,
    readonly target: Target,
  ) {}

  get library(): Library {
    return this.target.library;
  }

  get style(): CodeStyle {
    return styleOf(this.source);
  }

  has(role: Role): boolean {
    return roleIn(this.library, role) !== undefined;
  }

  /** Whether the role takes a default or a second branch of another type than the value's. */
  widens(role: Role): boolean {
    const { library } = this;
    return (
      Boolean(library.widens?.includes(role)) && writableWideNames(library, role)?.length !== 0
    );
  }

  private namesOf(form: Form, role: Role, isWide: boolean): readonly string[] {
    const names = writableNames(this.library, form, role);
    const wide = isWide ? writableWideNames(this.library, role) : undefined;
    if (wide) return wide;
    if (role !== "empty" || this.library.emptyValue !== "constant") return names;
    // Where the empty Option is a constant, its other names (`Maybe.empty`) are functions.
    return names.filter((name) => lastSegmentOf(name) === lastSegmentOf(names[0] ?? ""));
  }

  /** The role's name as a method or a property, if `holder`, an Option of the code, has it. */
  member(form: "methods" | "properties", role: Role, holder?: TSESTree.Node): string | undefined {
    return this.namesOf(form, role, false).find(
      (name) => !holder || mayHave(this.source, holder, name),
    );
  }

  /** Whether the role's function can be called with the Option and its other arguments at once. */
  isUncurried(role: Role, isWide = false): boolean {
    const [name = ""] = this.namesOf("functions", role, isWide);
    return this.library.uncurried?.includes(lastSegmentOf(name)) ?? true;
  }

  /** The role's function or constant, such as `O.map`. Refuses if it is out of reach. */
  reference(role: Role, isWide = false): string {
    return this.use(referenceTo(this.source, this.target, this.namesOf("functions", role, isWide)));
  }

  /** The name of the Option's type, such as `O.Option`. */
  typeName(): string {
    return this.use(referenceTo(this.source, this.target, this.library.types.slice(0, 1), true));
  }

  /** The `pipe` function, or undefined where the Option's `pipe` method is to be used. */
  pipe(): string | undefined {
    const pipe = pipeAt(this.source, this.target);
    return pipe && this.use(pipe);
  }

  private use({ text, imports }: Written): string {
    this.imports.push(...imports);
    return text;
  }

  /** `Option.of(value)`, `Option.empty()` or `None`. */
  construct(role: Role, value: Code = ""): Snippet {
    const name = this.reference(role);
    const isConstant = role === "empty" && this.library.emptyValue === "constant";
    return (indent) => (isConstant ? name : `${name}(${at(value, indent)})`);
  }

  arrow(parameter: string | undefined, body: Code): Snippet {
    const isBare = parameter !== undefined && !this.style.wrapsParameter;
    return (indent) => `${isBare ? parameter : `(${parameter ?? ""})`} => ${at(body, indent)}`;
  }

  /** The content on lines of its own, between braces or other brackets. */
  enclosed(content: Code, [open, close] = "{}" as string): Snippet {
    const { newline, indent: unit } = this.style;
    return (indent) =>
      `${open}${newline}${indent}${unit}${at(content, indent + unit)}${newline}${indent}${close}`;
  }
}
