import type { Option } from "./option.js";
import { requirePresent } from "./require-present.js";
import { Result } from "./result.js";

/** A value, or every reason why there is none. Where a Result stops at an error, `all` goes on. */
export class Validated<T, E> {
  private readonly outcome: { value: T } | { errors: readonly E[] };

  private constructor(outcome: { value: T } | { errors: readonly E[] }) {
    this.outcome = outcome;
  }

  /** A value that passed. */
  static valid<T extends NonNullable<unknown>, E = never>(value: T): Validated<T, E> {
    return new Validated<T, E>({ value: requirePresent(value, "Validated") });
  }

  /** One error. An array counts as one error too. */
  static invalid<E extends NonNullable<unknown>, T = never>(error: E): Validated<T, E> {
    return new Validated<T, E>({ errors: [requirePresent(error, "A Validated's error")] });
  }

  /** The Option's value, or the error that `onEmpty` gives. */
  static fromOption<T, E extends NonNullable<unknown>>(
    option: Option<T>,
    onEmpty: () => E,
  ): Validated<T, E> {
    return option.fold(
      () => Validated.invalid<E, T>(onEmpty()),
      (value) => new Validated<T, E>({ value }),
    );
  }

  /** The Result's value, or its error. */
  static fromResult<T, E>(result: Result<T, E>): Validated<T, E> {
    return result.fold(
      (error) => new Validated<T, E>({ errors: [error] }),
      (value) => new Validated<T, E>({ value }),
    );
  }

  /** A tuple or a record of the values of its parts, or the errors of all of them in order. */
  static all<Parts extends readonly AnyValidated[] | []>(
    parts: Parts,
  ): Validated<ValuesOf<Parts>, ErrorOf<Parts[number]>>;
  static all<Parts extends object & Record<keyof Parts, AnyValidated>>(
    parts: Parts,
  ): Validated<ValuesOf<Parts>, ErrorOf<Parts[keyof Parts]>>;
  static all(parts: object): Validated<unknown, unknown> {
    const isList = Array.isArray(parts);
    // A Set or a Map has no keys of its own, and would pass whatever it holds.
    if (!isList && (typeof parts !== "object" || parts === null || Symbol.iterator in parts)) {
      throw new TypeError("Validated.all takes an array or a record");
    }
    // Each part of this copy is replaced by its value.
    const values = (isList ? [...parts] : { ...parts }) as Record<PropertyKey, unknown>;
    const errors: unknown[] = [];
    for (const key of isList ? parts.keys() : Reflect.ownKeys(values)) {
      const part = values[key] as Validated<unknown, unknown> | undefined;
      if (typeof part?.toResult !== "function") {
        throw new TypeError(`Validated.all: part ${String(key)} is not a Validated`);
      }
      part.fold(
        (found) => found.forEach((error) => errors.push(error)),
        (value) => (values[key] = value),
      );
    }
    return new Validated(errors.length > 0 ? { errors } : { value: values });
  }

  /** Transforms the value. What `mapper` throws is not caught. */
  map<U extends NonNullable<unknown>>(mapper: (value: T) => U): Validated<U, E> {
    const { outcome } = this;
    return "value" in outcome
      ? Validated.valid(mapper(outcome.value))
      : new Validated<U, E>(outcome);
  }

  /** Calls one of the two functions and returns its result untouched. */
  fold<A, B = A>(onInvalid: (errors: E[]) => A, onValid: (value: T) => B): A | B {
    const { outcome } = this;
    return "value" in outcome ? onValid(outcome.value) : onInvalid([...outcome.errors]);
  }

  /** The value, or the list of errors as the Result's one error. */
  toResult(): Result<T, E[]> {
    return this.fold(
      (errors) => Result.err<E[], T>(errors),
      (value) => Result.ok<NonNullable<T>, E[]>(value as NonNullable<T>),
    );
  }
}

// Not Validated<unknown, unknown>: a part written in place, such as `Validated.valid(1)`, would
// take its error type from that, and the errors of the whole would be unknown.
type AnyValidated = Record<keyof Validated<unknown, unknown>, unknown>;
type ValuesOf<Parts> = { -readonly [Key in keyof Parts]: ValueOf<Parts[Key]> };
type ValueOf<Part> = Part extends Validated<infer T, unknown> ? T : never;
type ErrorOf<Part> = Part extends Validated<unknown, infer E> ? E : never;
