import type * as ts from "typescript";

/** Why a function is left as it is. Each text completes "It is left because ...". */
export const REASONS = {
  both: "it can give both null and undefined, and an empty Option cannot say which",
  notNullable: "its type does not allow both a value and null or undefined",
  lax: "its tsconfig lacks strictNullChecks, so the types say nothing of null",
  accessor: "it is a getter or a generator",
  overload: "one of its overloads always gives a value",
  mixedPromise: "it gives a promise only some of the time, or through a type alias",
  option: "its value is an Option already",
  collection: "its value is an array, a Map or a Set, which can itself be empty",
  optionSource: "it is part of an Option's own source",
  sourceText: "it runs from its source text, where it cannot import anything",
  sharedType: "a type that other functions may share sets its signature",
  value: "it is used as a value",
  type: "another type is derived from its type",
  mocked: "it is mocked",
  computed: "it may be reached by a computed name",
  untyped: "it may be called through a value that has no type",
  implementation: "it has an implementation that is out of sight or is not written as a function",
  decorated: "it is decorated, so a framework may call it",
  component: "it is a component, whose result a framework renders",
  hook: "it is a hook",
  framework: "a framework or the language calls it, or serialises its result",
  library: "it overrides or implements a library's method",
  unchecked: "a file that cannot be rewritten may call it",
  built: "another package calls it through built declarations, without a project reference",
  unwritable: "the chosen Option cannot be imported there, or lacks an operation that is needed",
  compiler: "the compiler rejects the change",
  public: "it is part of the package's public API",
  unwrapped: "most of its callers would only unwrap the Option again",
} as const;

export type Reason = keyof typeof REASONS;

export interface Place {
  readonly path: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

export interface Refusal {
  readonly reason: Reason;
  /** The code that stands in the way. */
  readonly place: Place;
  /** The compiler's message, or the like. */
  readonly detail?: string;
}

export function placeAt(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { path: file.fileName, line: line + 1, column: character + 1 };
}

/** Where a node starts, or its name if it has one. */
export function placeOf(node: ts.Node): Place {
  const named = (node as ts.NamedDeclaration).name ?? node;
  return placeAt(node.getSourceFile(), named.getStart());
}

export function refusal(reason: Reason, node: ts.Node): Refusal {
  return { reason, place: placeOf(node) };
}
