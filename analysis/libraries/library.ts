import type { Role } from "./roles.js";

/** The names that play each role. The first is the one that messages and fixes use. */
export type Names = Partial<Record<Role, readonly string[]>>;

/** One row of the table: all that the rules and the codemod know of an Option or a Result. */
export interface Library {
  readonly name: string;

  /** An Option proper: empty says only that there is no value. Every rule applies to it. */
  readonly standsForNull?: true;
  /** A Result or an Either: its "empty" side carries an error. */
  readonly holdsError?: true;
  /** The same object can be filled and emptied. */
  readonly isMutable?: true;
  /** Each read computes the value again, so no test covers a later read. */
  readonly isLazy?: true;
  /** A collection, which only hands out Options. */
  readonly holdsMany?: true;
  /** The type that `await` gives, where this one is a promise of it. */
  readonly resolvesTo?: Library;

  /** A team's own type: one in `settings.optional`, or a class that looks like Java's Optional. */
  readonly isOwn?: true;
  /** Such a class, which the settings do not declare. Its behaviour is a guess: write no code for it. */
  readonly isUndeclared?: true;
  /** The package that declares the type; for a team's own type, undefined if it is a file. */
  readonly package: string | undefined;
  /** Where a package has a row for each range of releases: the oldest that this row is for. */
  readonly since?: string;
  /** Names in this row that its releases may not have. They are recognised, but never written. */
  readonly lacks?: readonly string[];
  /** The file that declares a team's own type. */
  readonly home?: { readonly path: string; readonly text: string };
  /** Which of the package's files declare it; any of them if omitted. */
  readonly files?: { test(path: string): boolean };
  /** The names of its declarations. The first is the one that users write. */
  readonly types: readonly [string, ...string[]];
  /** Declarations or aliases that a present or an empty value is narrowed to. */
  readonly presentTypes?: readonly string[];
  readonly emptyTypes?: readonly string[];
  /** The types whose value is their second type argument, as in `Either<E, A>`. */
  readonly valueSecondIn?: readonly string[];
  /** `if (o.isJust())` narrows the type of `o`, but its `else` does not. */
  readonly narrowsOneWay?: true;
  /**
   * How imports reach the names in `functions` and `types`: a key is a module, or `module#export`,
   * and its value is the qualified name that it stands for ("" for the top level).
   */
  readonly modules: Readonly<Record<string, string>>;

  readonly methods?: Names;
  readonly properties?: Names;
  /** Constructors, constants and free functions, qualified as they are exported: "Maybe.of". */
  readonly functions: Names;
  /** Where an uncurried free function takes the Option. Curried ones always take it last. */
  readonly subject?: "first" | "last";
  /** The free functions with arguments that have an uncurried form; all of them if omitted. */
  readonly uncurried?: readonly string[];
  /** The `module#export`s of a `pipe(value, ...steps)` function. */
  readonly pipes?: readonly string[];
  /** Its Options have a `pipe` method too. */
  readonly hasPipeMethod?: true;
  /** How new code imports the `functions` where they are used through one name, as in `O.map`. */
  readonly namespace?: {
    readonly module: string;
    /** An export's name, or "*" for the whole module. */
    readonly exported: string;
    /** Local names, in order of preference. */
    readonly names: readonly [string, ...string[]];
  };
  /** Modules that Node's ES module loader needs spelled in another way. */
  readonly nativeModules?: Readonly<Record<string, string>>;
  readonly tag?: { readonly property: string; readonly present: string; readonly empty: string };
  /** The keys of the object that the `match` role takes. */
  readonly cases?: { readonly onPresent: string; readonly onEmpty: string };

  readonly ofNull: "throws" | "wraps";
  /** What `map` does when its callback gives null or undefined. */
  readonly mapToNull: "empties" | "throws" | "wraps";
  /** Set where `ofNullable` treats more than null and undefined specially. */
  readonly ofNullableQuirk?: "empties NaN" | "calls functions";
  /** "constant" is not called; "shared" and "fresh" are, and give one object or a new one. */
  readonly emptyValue: "constant" | "shared" | "fresh";
  /** Options of the same value are the same object. */
  readonly interned?: true;
  /** The roles whose default, alternative or second branch may be of another type than the value. */
  readonly widens?: readonly Role[];
  /** Where only some of a role's names allow that: those, as fp-ts's `getOrElseW`. */
  readonly wideningNames?: Names;
  /** How to compare two Options, where no method does it. */
  readonly equality?: string;
}

export type Form = "methods" | "properties" | "functions";

export const FORMS: readonly Form[] = ["methods", "properties", "functions"];

/** The names that new code may use for a role in one form, the preferred one first. */
export function writableNames(library: Library, form: Form, role: Role): readonly string[] {
  const names = library[form]?.[role] ?? [];
  return library.lacks ? names.filter((name) => !library.lacks?.includes(name)) : names;
}

/** The names of a role that take a default of another type, where only some do. */
export function writableWideNames(library: Library, role: Role): readonly string[] | undefined {
  return library.wideningNames?.[role]?.filter((name) => !library.lacks?.includes(name));
}

/** The library's preferred name for a role, in whichever form the installed release has it. */
export function nameOf(library: Library, role: Role): string | undefined {
  return FORMS.flatMap((form) => writableNames(library, form, role))[0];
}

/** Whether an instance stays present, or empty, for as long as it lives. */
export function hasFixedPresence({ isMutable, isLazy, holdsMany }: Library): boolean {
  return !isMutable && !isLazy && !holdsMany;
}

/** Which type argument of one of the library's types is that of its value. */
export function valueIndexIn(library: Library, typeName: string): number {
  return library.valueSecondIn?.includes(typeName) ? 1 : 0;
}

/** What a message calls a value of this type: "Option", "Result" or "Either". */
export function nounFor(library: Library): string {
  return library.holdsError ? library.types[0] : "Option";
}

/** "of" for "Maybe.of". */
export function lastSegmentOf(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
}
