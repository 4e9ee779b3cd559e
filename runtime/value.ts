import { Option } from "./option.js";
import { requirePresent } from "./require-present.js";

/** A mutable cell that holds a value or is empty. It never holds null or undefined. */
export class Value<T extends NonNullable<unknown>> {
  private content: T | undefined;
  private readonly listeners = new Set<(current: Option<T>, previous: Option<T>) => void>();

  private constructor(content: T | undefined) {
    this.content = content;
  }

  /** A cell that starts with `value`. */
  static of<T extends NonNullable<unknown>>(value: T): Value<T> {
    return new Value(requirePresent(value, "Value"));
  }

  /** A cell that starts empty. */
  static empty<T extends NonNullable<unknown>>(): Value<T> {
    return new Value<T>(undefined);
  }

  /** Stores `value`. */
  set(value: T): void {
    this.replace(requirePresent(value, "Value"));
  }

  /** Stores `value` unless the cell already holds one. Returns whether it did. */
  setIfEmpty(value: T): boolean {
    requirePresent(value, "Value");
    if (this.content !== undefined) return false;
    this.replace(value);
    return true;
  }

  /** Stores what `updater` makes of the value. An empty cell stays empty. */
  update(updater: (value: T) => T): void {
    if (this.content !== undefined) this.set(updater(this.content));
  }

  /** Stores `value` and returns what the cell held before. */
  getAndSet(value: T): Option<T> {
    const previous = this.toOption();
    this.set(value);
    return previous;
  }

  /** Empties the cell and returns what it held before. */
  getAndUnset(): Option<T> {
    const previous = this.toOption();
    this.replace(undefined);
    return previous;
  }

  /** Calls `onChange` after each change of content, until the returned function is called. */
  listener(onChange: (current: Option<T>, previous: Option<T>) => void): () => void {
    this.listeners.add(onChange);
    return () => {
      this.listeners.delete(onChange);
    };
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
  equals<U extends NonNullable<unknown> = T>(
    other: Option<U> | Value<U>,
    eq?: (left: T, right: U) => boolean,
  ): boolean {
    return this.toOption().equals<U>(Option.ofNullable(other.orElse(undefined)), eq);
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

  /** What the cell holds now. Later changes do not reach the Option. */
  toOption(): Option<T> {
    return Option.ofNullable(this.content);
  }

  private replace(content: T | undefined): void {
    if (Object.is(content, this.content)) return;
    const previous = this.toOption();
    this.content = content;
    const current = this.toOption();
    // A copy, so that a listener added by another does not hear of a change that came before it.
    for (const onChange of [...this.listeners]) {
      if (this.listeners.has(onChange)) onChange(current, previous);
    }
  }
}
