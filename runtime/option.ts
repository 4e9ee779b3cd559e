/**
 * A value that may be absent. Null and undefined are both absent, every other value (0, "",
 * false, NaN) is present, and an Option never holds an absent value.
 */
export class Option<T> {
  // Every step allocates, even an empty one: with no shared instance and a single shape, an
  // optimising engine removes the allocations of a whole chain.
  private constructor(value: T | null | undefined) {
    (this as Slot<T>).value = value ?? undefined;
  }

  /** Wraps a value that is known to be present. Throws a TypeError on null or undefined. */
  static of<T extends NonNullable<unknown>>(value: T): Option<T> {
    if (value === null || value === undefined) {
      throw new TypeError(`Option.of(${value}): use Option.ofNullable`);
    }
    return new Option(value);
  }

  /** Wraps a value that may be null or undefined. */
  static ofNullable<T>(value: T | null | undefined): Option<NonNullable<T>> {
    return new Option(value as NonNullable<T>);
  }

  /** An Option with no value. */
  static empty<T = never>(): Option<T> {
    return new Option<T>(undefined);
  }

  /** All the values, or empty if any Option is. Stops at the first empty one. */
  static sequence<T>(options: Iterable<Option<T>>): Option<T[]> {
    return Option.traverse(options, (option) => option);
  }

  /** The value that `mapper` gives for each item, or empty. Stops at the first empty result. */
  static traverse<T, U>(items: Iterable<T>, mapper: (item: T) => Option<U>): Option<U[]> {
    const values: U[] = [];
    for (const item of items) {
      const value = mapper(item).orElse(undefined);
      if (value === undefined) return Option.empty();
      values.push(value);
    }
    return new Option(values);
  }

  /** The values of the present Options, in order. */
  static collectPresent<T>(options: Iterable<Option<T>>): T[] {
    const values: T[] = [];
    for (const option of options) option.ifPresent((value) => values.push(value));
    return values;
  }

  /** Whether there is a value. */
  isPresent(): boolean {
    return contentOf(this) !== undefined;
  }

  /** Whether there is no value. */
  isEmpty(): boolean {
    return contentOf(this) === undefined;
  }

  /** Whether both are empty, or both hold values that `eq` (by default `Object.is`) accepts. */
  equals<U = T>(other: Option<U>, eq: (left: T, right: U) => boolean = Object.is): boolean {
    const left = contentOf(this);
    const right = other.orElse(undefined);
    if (left === undefined) return right === undefined;
    return right !== undefined && eq(left, right);
  }

  /** Transforms the value. A null or undefined result gives an empty Option. */
  map<U>(mapper: (value: T) => U | null | undefined): Option<NonNullable<U>> {
    const value = contentOf(this);
    return new Option((value === undefined ? undefined : mapper(value)) as NonNullable<U>);
  }

  /** Transforms the value with a function that itself returns an Option. */
  flatMap<U>(mapper: (value: T) => Option<U>): Option<U> {
    const value = contentOf(this);
    return new Option<U>(value === undefined ? undefined : mapper(value).orElse(undefined));
  }

  /** Keeps the value only if it passes the test. A type guard narrows it. */
  filter<U extends T>(predicate: (value: T) => value is U): Option<U>;
  filter(predicate: (value: T) => unknown): Option<T>;
  filter(predicate: (value: T) => unknown): Option<T> {
    const value = contentOf(this);
    return new Option(value !== undefined && predicate(value) ? value : undefined);
  }

  /** This value if there is one, otherwise the Option that `supplier` gives. */
  or<U = T>(supplier: () => Option<U>): Option<T | U> {
    const value = contentOf(this);
    return new Option<T | U>(value === undefined ? supplier().orElse(undefined) : value);
  }

  /** Runs `action` on the value, if there is one, and lets the chain go on. */
  peek(action: (value: T) => void): Option<T> {
    this.ifPresent(action);
    return this;
  }

  /** Both values as a pair, or empty if either is absent. */
  zip<U>(other: Option<U>): Option<[T, U]> {
    return this.zipWith(other, (left, right): [T, U] => [left, right]);
  }

  /** Combines both values. Empty if either of them, or the result, is absent. */
  zipWith<U, R>(
    other: Option<U>,
    combine: (left: T, right: U) => R | null | undefined,
  ): Option<NonNullable<R>> {
    return this.flatMap((left) => other.map((right) => combine(left, right)));
  }

  /** The value. Throws an error named `NoSuchElementError` when there is none. */
  get(): T {
    return this.orElseThrow();
  }

  /** The value, or `fallback`, which may be of another type. */
  orElse(fallback: T): T;
  orElse<U = T>(fallback: T | U): T | U;
  orElse<U = T>(fallback: T | U): T | U {
    const value = contentOf(this);
    return value === undefined ? fallback : value;
  }

  /** The value, or what `supplier` gives. It runs only when there is no value. */
  orElseGet(supplier: () => T): T;
  orElseGet<U = T>(supplier: () => U): T | U;
  orElseGet<U = T>(supplier: () => U): T | U {
    const value = contentOf(this);
    return value === undefined ? supplier() : value;
  }

  /** The value. When there is none, throws what `supplier` gives, or a `NoSuchElementError`. */
  orElseThrow(supplier: () => unknown = noSuchElement): T {
    const value = contentOf(this);
    if (value === undefined) throw supplier();
    return value;
  }

  /** Calls one of the two functions and returns its result untouched, null included. */
  fold<A, B = A>(onEmpty: () => A, onPresent: (value: T) => B): A | B {
    const value = contentOf(this);
    return value === undefined ? onEmpty() : onPresent(value);
  }

  /** Runs `action` on the value, if there is one. */
  ifPresent(action: (value: T) => void): void {
    const value = contentOf(this);
    if (value !== undefined) action(value);
  }

  /** Runs `action` on the value, or `emptyAction` when there is none. */
  ifPresentOrElse(action: (value: T) => void, emptyAction: () => void): void {
    this.fold(emptyAction, action);
  }

  /** Yields the value once, or nothing. */
  *[Symbol.iterator](): IterableIterator<T> {
    const value = contentOf(this);
    if (value !== undefined) yield value;
  }

  /** `Option[1]` or `Option.empty`. */
  toString(): string {
    return this.map((value) => `Option[${String(value)}]`).orElse("Option.empty");
  }

  /** The value or null, so that `JSON.stringify` writes an Option as a nullable value. */
  toJSON(): T | null;
  toJSON(key: string): unknown;
  toJSON(key?: string): unknown {
    const value = this.orElse(null) as { toJSON?: unknown } | null;
    // JSON.stringify, which passes a key, calls only one toJSON a value: a Date would become {}.
    return key !== undefined && typeof value?.toJSON === "function" ? value.toJSON(key) : value;
  }
}

// The one field is left out of the class's type. The compiler would keep two copies of a class
// with a private field apart, and a #private one is hidden from console.log and test runners.
interface Slot<T> {
  value?: T | undefined;
}

function contentOf<T>(option: Option<T>): T | undefined {
  return (option as Slot<T>).value;
}

function noSuchElement(): Error {
  return Object.assign(new Error("No value present"), { name: "NoSuchElementError" });
}
