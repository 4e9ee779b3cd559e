import { Option } from "./option.js";
import { requirePresent } from "./require-present.js";

/** A last-in, first-out stack whose look-ups return an Option. */
export class OStack<T extends NonNullable<unknown>> {
  private readonly items: T[] = [];

  /** Starts with `items` pushed in order. */
  constructor(items: Iterable<T> = []) {
    for (const item of items) this.push(item);
  }

  get size(): number {
    return this.items.length;
  }

  /** Puts an item on top. */
  push(item: T): void {
    this.items.push(requirePresent(item, "OStack"));
  }

  /** Takes the top item off. */
  pop(): Option<T> {
    return Option.ofNullable(this.items.pop());
  }

  /** The top item, which stays. */
  peek(): Option<T> {
    return Option.ofNullable(this.items[this.items.length - 1]);
  }

  /** Yields the items from bottom to top. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }
}

/** A first-in, first-out queue whose look-ups return an Option, in amortised constant time. */
export class OQueue<T extends NonNullable<unknown>> {
  // Two stacks, because Array's shift moves every item. Here an item moves once.
  private back: T[] = [];
  private reversedFront: T[] = [];

  /** Starts with `items` added in order. */
  constructor(items: Iterable<T> = []) {
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.reversedFront.length + this.back.length;
  }

  /** Puts an item at the back. */
  add(item: T): void {
    this.back.push(requirePresent(item, "OQueue"));
  }

  /** Takes the front item out. */
  remove(): Option<T> {
    if (this.reversedFront.length === 0) {
      this.reversedFront = this.back.reverse();
      this.back = [];
    }
    return Option.ofNullable(this.reversedFront.pop());
  }

  /** The front item, which stays. */
  peek(): Option<T> {
    return Option.ofNullable(this.reversedFront[this.reversedFront.length - 1] ?? this.back[0]);
  }

  /** Yields the items that the queue holds now, from front to back. */
  [Symbol.iterator](): IterableIterator<T> {
    return [...this.reversedFront].reverse().concat(this.back).values();
  }
}

/** A Map whose `get` returns an Option. Neither a key nor a value may be null or undefined. */
export class OMap<K extends NonNullable<unknown>, V extends NonNullable<unknown>> {
  private readonly items = new Map<K, V>();

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    for (const [key, value] of new Map(entries ?? [])) this.set(key, value);
  }

  get size(): number {
    return this.items.size;
  }

  get(key: K): Option<V> {
    return Option.ofNullable(this.items.get(key));
  }

  has(key: K): boolean {
    return this.items.has(key);
  }

  set(key: K, value: V): this {
    this.items.set(requirePresent(key, "An OMap key"), requirePresent(value, "OMap"));
    return this;
  }

  delete(key: K): boolean {
    return this.items.delete(key);
  }

  clear(): void {
    this.items.clear();
  }

  forEach(action: (value: V, key: K, map: OMap<K, V>) => void, thisArg?: unknown): void {
    this.items.forEach((value, key) => action.call(thisArg, value, key, this));
  }

  keys(): IterableIterator<K> {
    return this.items.keys();
  }

  values(): IterableIterator<V> {
    return this.items.values();
  }

  entries(): IterableIterator<[K, V]> {
    return this.items.entries();
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }
}

/** An immutable Set with at least one item. What could leave it with none returns an Option. */
export class NonEmptySet<T extends NonNullable<unknown>> {
  private readonly items = new Set<T>();

  private constructor(items: Iterable<T>) {
    for (const item of items) this.items.add(requirePresent(item, "NonEmptySet"));
  }

  static of<T extends NonNullable<unknown>>(first: T, ...rest: T[]): NonEmptySet<T> {
    return new NonEmptySet([first, ...rest]);
  }

  /** The set of `items`, or empty if there are none. */
  static from<T extends NonNullable<unknown>>(items: Iterable<T>): Option<NonEmptySet<T>> {
    return Option.of(new NonEmptySet(items)).filter((set) => set.size > 0);
  }

  get size(): number {
    return this.items.size;
  }

  /** The item that came first. */
  head(): T {
    const [first] = this.items;
    return first as T;
  }

  has(item: T): boolean {
    return this.items.has(item);
  }

  /** The set of what `mapper` gives for each item. */
  map<U extends NonNullable<unknown>>(mapper: (item: T) => U): NonEmptySet<U> {
    return new NonEmptySet([...this].map((item) => mapper(item)));
  }

  /** These items, then those of `other`. */
  union<U extends NonNullable<unknown> = T>(other: Iterable<U>): NonEmptySet<T | U> {
    return new NonEmptySet<T | U>([...this, ...other]);
  }

  /** The items that pass the test, or empty if none does. A type guard narrows them. */
  filter<U extends T>(predicate: (item: T) => item is U): Option<NonEmptySet<U>>;
  filter(predicate: (item: T) => unknown): Option<NonEmptySet<T>>;
  filter(predicate: (item: T) => unknown): Option<NonEmptySet<T>> {
    return NonEmptySet.from([...this].filter((item) => predicate(item)));
  }

  /** The items that are also in `other`, or empty if none is. */
  intersection(other: Iterable<T>): Option<NonEmptySet<T>> {
    const wanted = new Set(other);
    return this.filter((item) => wanted.has(item));
  }

  /** Yields the items in the order they came. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }
}
