import { Option } from "./option.js";

/**
 * An Option that is worked out afresh each time it is asked for a value. Nothing is cached, so a
 * test says nothing about the next ask: `toOption` gives an answer that stays.
 */
export class LazyOption<T> {
  private readonly supplier: () => T | null | undefined;

  private constructor(supplier: () => T | null | undefined) {
    this.supplier = supplier;
  }

  /** Does not run `supplier` yet. A null or undefined result means absent. */
  static of<T>(supplier: () => T | null | undefined): LazyOption<NonNullable<T>> {
    // A value passed by mistake would otherwise fail only at the first ask, far from here.
    if (typeof supplier !== "function") throw new TypeError("LazyOption.of takes a function");
    return new LazyOption(supplier as () => NonNullable<T>);
  }

  /** Whether there is a value now. */
  isPresent(): boolean {
    return this.toOption().isPresent();
  }

  /** Whether there is no value now. */
  isEmpty(): boolean {
    return this.toOption().isEmpty();
  }

  /** Whether both are empty now, or hold values that `eq` (by default `Object.is`) accepts. */
  equals<U = T>(other: Option<U> | LazyOption<U>, eq?: (left: T, right: U) => boolean): boolean {
    return this.toOption().equals<U>(Option.ofNullable(other.orElse(undefined)), eq);
  }

  /** Transforms the value at each ask. A null or undefined result means absent. */
  map<U>(mapper: (value: T) => U | null | undefined): LazyOption<NonNullable<U>> {
    return LazyOption.of(() => this.fold(() => undefined, mapper));
  }

  /** Transforms the value at each ask, with a function that returns an Option or a LazyOption. */
  flatMap<U>(mapper: (value: T) => Option<U> | LazyOption<U>): LazyOption<U> {
    return this.map((value) => mapper(value).orElse(undefined));
  }

  /** Keeps the value only if it passes the test at that ask. A type guard narrows it. */
  filter<U extends T>(predicate: (value: T) => value is U): LazyOption<U>;
  filter(predicate: (value: T) => unknown): LazyOption<T>;
  filter(predicate: (value: T) => unknown): LazyOption<T> {
    return this.map((value) => (predicate(value) ? value : undefined));
  }

  /** The value. Throws an error named `NoSuchElementError` when there is none. */
  get(): T {
    return this.toOption().orElseThrow();
  }

  /** The value, or `fallback`, which may be of another type. */
  orElse(fallback: T): T;
  orElse<U = T>(fallback: T | U): T | U;
  orElse<U = T>(fallback: T | U): T | U {
    return this.toOption().orElse(fallback);
  }

  /** The value, or what `supplier` gives. It runs only when there is no value. */
  orElseGet(supplier: () => T): T;
  orElseGet<U = T>(supplier: () => U): T | U;
  orElseGet<U = T>(supplier: () => U): T | U {
    return this.toOption().orElseGet(supplier);
  }

  /** The value. When there is none, throws what `supplier` gives, or a `NoSuchElementError`. */
  orElseThrow(supplier?: () => unknown): T {
    return this.toOption().orElseThrow(supplier);
  }

  /** Calls one of the two functions and returns its result untouched. */
  fold<A, B = A>(onEmpty: () => A, onPresent: (value: T) => B): A | B {
    return this.toOption().fold(onEmpty, onPresent);
  }

  /** Runs `action` on the value, if there is one. */
  ifPresent(action: (value: T) => void): void {
    this.toOption().ifPresent(action);
  }

  /** Runs `action` on the value, or `emptyAction` when there is none. */
  ifPresentOrElse(action: (value: T) => void, emptyAction: () => void): void {
    this.toOption().ifPresentOrElse(action, emptyAction);
  }

  /** Runs the supplier once and gives its answer. */
  toOption(): Option<T> {
    const { supplier } = this;
    return Option.ofNullable(supplier());
  }
}
