import type * as ts from "typescript";
import type { Library } from "../libraries/library.js";
import type { Absence } from "../types/absence.js";
import type { ValueKind } from "../types/value-kinds.js";

export type CollectionKind = "array" | "set" | "map";

/**
 * What the rules need to know of a type, whether the checker or the file alone tells it.
 * For `Option<string> | null`, `absence` is "maybe", and the other members describe `Option<string>`.
 */
export interface Shape {
  /** Set if the value is this library's Option, or this companion. */
  readonly library: Library | undefined;
  /** Set if the checker has narrowed the Option to one of its variants. */
  readonly narrowedTo: "present" | "empty" | undefined;
  /** Set if the checker told this. */
  readonly type: ts.Type | undefined;
  readonly absence: Absence;
  /** An annotation excludes null and undefined, which is no proof without `strictNullChecks`. */
  readonly isDeclaredPresent: boolean;
  /** Tuples, strings and collections that cannot be empty are none of these. */
  readonly collection: CollectionKind | undefined;
  valueKind(): ValueKind | undefined;
  /** An Option's value, an array's or a Set's element, a Map's or a record's value. */
  content(): Shape;
  /** A Map's key. */
  key(): Shape;
  awaited(): Shape;
  property(name: string): Shape;
  isReadonly(name: string): boolean;
  returned(): Shape;
  parameter(index: number): Shape;
}

const unknown = (): Shape => UNKNOWN;

export const UNKNOWN: Shape = {
  library: undefined,
  narrowedTo: undefined,
  type: undefined,
  absence: "unknown",
  isDeclaredPresent: false,
  collection: undefined,
  valueKind: () => undefined,
  content: unknown,
  key: unknown,
  awaited() {
    return this;
  },
  property: unknown,
  isReadonly: () => false,
  returned: unknown,
  parameter: unknown,
};

export function shape(known: Partial<Shape> & ThisType<Shape>): Shape {
  return { ...UNKNOWN, ...known };
}

export const ABSENT = shape({ absence: "always" });
export const PRESENT = shape({ absence: "never" });
export const VOID = shape({ valueKind: () => "void" });

export function withAbsence(base: Shape, absence: Absence): Shape {
  return base.absence === absence && !base.isDeclaredPresent
    ? base
    : { ...base, absence, isDeclaredPresent: false };
}

/** For a type that may lie, as that of a cast does: it no longer rules out null and undefined. */
export function doubted(base: Shape): Shape {
  return base.absence === "never" ? withAbsence(base, "unknown") : base;
}

/**
 * Works a part of a shape out once: functions that return each other's results would take
 * exponential time. A recursive function leads back to the same question, and gets no answer.
 */
export function once(compute: () => Shape): () => Shape {
  let known: Shape | undefined;
  return () => {
    if (known) return known;
    known = UNKNOWN;
    let result: Shape | undefined;
    try {
      return (result = compute());
    } finally {
      known = result;
    }
  };
}

export function promiseOf(value: () => Shape): Shape {
  const settled = once(() => value().awaited());
  return shape({
    absence: "never",
    valueKind: () => "promise",
    awaited() {
      const result = settled();
      if (this.absence === "never") return result;
      return this.absence === "maybe" ? withAbsence(result, "maybe") : doubted(result);
    },
  });
}

/** An instance of a library's type, such as an Option of `content`. */
export function instanceOf(library: Library, content: () => Shape = unknown): Shape {
  const { resolvesTo } = library;
  const base = resolvesTo ? promiseOf(() => instanceOf(resolvesTo, content)) : PRESENT;
  return { ...base, library, content };
}

export const COLLECTION_KINDS: ReadonlyMap<string, CollectionKind> = new Map([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["Map", "map"],
  ["ReadonlyMap", "map"],
]);

function absenceOfUnion(members: readonly Shape[]): Absence {
  const all = (absence: Absence): boolean => members.every((member) => member.absence === absence);
  if (all("always")) return "always";
  if (members.some(({ absence }) => absence === "always" || absence === "maybe")) return "maybe";
  return all("never") ? "never" : "unknown";
}

/** A value that is one of the given ones. */
export function unionOf(members: readonly Shape[]): Shape {
  if (members.length === 0) return UNKNOWN;
  const absence = absenceOfUnion(members);
  const values = members.filter((member) => member.absence !== "always");
  const [first] = values;
  if (!first || values.length === 1) return withAbsence(first ?? UNKNOWN, absence);
  const common = <Key extends "library" | "collection">(key: Key): Shape[Key] | undefined =>
    values.every((value) => value[key] === first[key]) ? first[key] : undefined;
  const settled = once(() => {
    const results = members.map((member) => member.awaited());
    return results.every((result, index) => result === members[index]) ? union : unionOf(results);
  });
  const properties = new Map<string, () => Shape>();
  const union: Shape = shape({
    absence,
    library: common("library"),
    collection: common("collection"),
    valueKind: () => values.map((value) => value.valueKind()).find((it) => it && it !== "void"),
    // An empty Option or array says nothing of the content.
    content: once(() =>
      unionOf(values.map((value) => value.content()).filter((it) => it !== NO_CONTENT)),
    ),
    awaited() {
      if (settled() === union) return this;
      // `a ?? b` copies this shape with another absence, which then differs from that of the members.
      return this.absence === absence ? settled() : withAbsence(settled(), "unknown");
    },
    property(name) {
      // A test of another property may have picked one of the members.
      const property =
        properties.get(name) ??
        once(() => undecidedOf(values.map((value) => value.property(name))));
      properties.set(name, property);
      return property();
    },
  });
  return union;
}

/**
 * One of the given values, where the compiler may know which, as for the results of overloads.
 * It may be null only if each of them may.
 */
export function undecidedOf(members: readonly Shape[]): Shape {
  const union = unionOf(members);
  return members.every((it) => it.absence === union.absence)
    ? union
    : withAbsence(union, "unknown");
}

/** The content of an Option or a collection that is empty. */
export const NO_CONTENT = shape({});

/** The library of an Option proper: not of a companion. */
export function optionLibraryOf({ library }: Shape): Library | undefined {
  return library?.standsForNull ? library : undefined;
}
