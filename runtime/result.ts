import { Option } from "./option.js";
import { requirePresent } from "./require-present.js";

/** A value, or the reason why there is none. Neither may be null or undefined. */
export class Result<T, E> {
  private readonly outcome: { value: T } | { error: E };

  private constructor(outcome: { value: T } | { error: E }) {
    this.outcome = outcome;
  }

  /** A success. */
  static ok<T extends NonNullable<unknown>, E = never>(value: T): Result<T, E> {
    return new Result<T, E>({ value: requirePresent(value, "Result") });
  }

  /** A failure. */
  static err<E extends NonNullable<unknown>, T = never>(error: E): Result<T, E> {
    return new Result<T, E>({ error: requirePresent(error, "A Result's error") });
  }

  /** What `action` returns, or what it throws. A promise is a value: it is not awaited. */
  static try<T extends NonNullable<unknown>>(action: () => T): Result<T, unknown> {
    let value: T;
    try {
      value = action();
    } catch (error) {
      return Result.err(error as NonNullable<unknown>);
    }
    return Result.ok(value);
  }

  /** The Option's value, or the error that `onEmpty` gives. */
  static fromOption<T, E extends NonNullable<unknown>>(
    option: Option<T>,
    onEmpty: () => E,
  ): Result<T, E> {
    return option.fold(
      () => Result.err<E, T>(onEmpty()),
      (value) => new Result<T, E>({ value }),
    );
  }

  /** All the values, or the first error, at which it stops. */
  static sequence<T, E>(results: Iterable<Result<T, E>>): Result<T[], E> {
    return Result.traverse(results, (result) => result);
  }

  /** The value that `mapper` gives for each item, or the first error, at which it stops. */
  static traverse<T, U, E>(items: Iterable<T>, mapper: (item: T) => Result<U, E>): Result<U[], E> {
    const values: U[] = [];
    for (const item of items) {
      const result = mapper(item);
      if (result.isError()) return new Result<U[], E>({ error: result.getError() });
      values.push(result.get());
    }
    return Result.ok(values);
  }

  /** Whether there is a value. */
  isOk(): boolean {
    return "value" in this.outcome;
  }

  /** Whether there is an error. */
  isError(): boolean {
    return "error" in this.outcome;
  }

  /** The value. On a failure, throws a `NoSuchElementError` whose `cause` is the error. */
  get(): T {
    return this.orElseThrow((error) => wrongOutcome("No value present", error));
  }

  /** The error. On a success, throws a `NoSuchElementError` whose `cause` is the value. */
  getError(): E {
    if ("error" in this.outcome) return this.outcome.error;
    throw wrongOutcome("No error present", this.outcome.value);
  }

  /** Transforms the value. What `mapper` throws is not caught. */
  map<U extends NonNullable<unknown>>(mapper: (value: T) => U): Result<U, E> {
    return this.flatMap((value) => Result.ok(mapper(value)));
  }

  /** Transforms the error. */
  mapError<F extends NonNullable<unknown>>(mapper: (error: E) => F): Result<T, F> {
    const { outcome } = this;
    return "error" in outcome ? Result.err(mapper(outcome.error)) : new Result<T, F>(outcome);
  }

  /** Transforms the value with a function that can itself fail. */
  flatMap<U, F = E>(mapper: (value: T) => Result<U, F>): Result<U, E | F> {
    const { outcome } = this;
    return "value" in outcome ? mapper(outcome.value) : new Result<U, E>(outcome);
  }

  /** Turns a value that fails the test into the error that `onRejected` gives. */
  filter<U extends T, F extends NonNullable<unknown>>(
    predicate: (value: T) => value is U,
    onRejected: (value: T) => F,
  ): Result<U, E | F>;
  filter<F extends NonNullable<unknown>>(
    predicate: (value: T) => unknown,
    onRejected: (value: T) => F,
  ): Result<T, E | F>;
  filter<F extends NonNullable<unknown>>(
    predicate: (value: T) => unknown,
    onRejected: (value: T) => F,
  ): Result<T, E | F> {
    return this.flatMap<T, E | F>((value) =>
      predicate(value) ? this : Result.err(onRejected(value)),
    );
  }

  /** Turns an error into the value that `mapper` gives. */
  recover<U extends NonNullable<unknown>>(mapper: (error: E) => U): Result<T | U, never> {
    return new Result<T | U, never>({ value: requirePresent(this.orElseGet(mapper), "Result") });
  }

  /** Calls one of the two functions and returns its result untouched. */
  fold<A, B = A>(onError: (error: E) => A, onOk: (value: T) => B): A | B {
    return "error" in this.outcome ? onError(this.outcome.error) : onOk(this.outcome.value);
  }

  /** The value, or `fallback`, which may be of another type. */
  orElse(fallback: T): T;
  orElse<U = T>(fallback: T | U): T | U;
  orElse<U = T>(fallback: T | U): T | U {
    return "value" in this.outcome ? this.outcome.value : fallback;
  }

  /** The value, or what `supplier` makes of the error. */
  orElseGet(supplier: (error: E) => T): T;
  orElseGet<U = T>(supplier: (error: E) => U): T | U;
  orElseGet<U = T>(supplier: (error: E) => U): T | U {
    return "value" in this.outcome ? this.outcome.value : supplier(this.outcome.error);
  }

  /** The value. On a failure, throws what `supplier` makes of the error, or the error itself. */
  orElseThrow(supplier: (error: E) => unknown = (error) => error): T {
    if ("value" in this.outcome) return this.outcome.value;
    throw supplier(this.outcome.error);
  }

  /** The value as an Option. The error is dropped. */
  toOption(): Option<T> {
    return Option.ofNullable(this.orElse(undefined));
  }
}

function wrongOutcome(message: string, cause: unknown): Error {
  return Object.assign(new Error(message), { name: "NoSuchElementError", cause });
}
