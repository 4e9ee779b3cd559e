/** Computes a value once an object, and keeps it no longer than the object lives. */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = compute(key);
    values.set(key, value);
    return value;
  };
}

/** {@link memoize} for a question about one thing in one file. */
export function memoizeInFile<File extends object, Key, Value>(
  compute: (file: File, key: Key) => Value,
): (file: File, key: Key) => Value {
  const valuesIn = memoize<File, Map<Key, Value>>(() => new Map());
  return (file, key) => {
    const values = valuesIn(file);
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as Value;
    const value = compute(file, key);
    values.set(key, value);
    return value;
  };
}

const DEEPEST_RECURSION = 100;

/**
 * {@link memoizeInFile} for a question that asks itself. One that comes back to its own key gets
 * `onCycle`. A long line of them is unwound and answered from its far end, which spares the stack.
 */
export function memoizeRecursive<File extends object, Key, Value>(
  onCycle: Value,
  compute: (file: File, key: Key) => Value,
): (file: File, key: Key) => Value {
  const valuesIn = memoize<File, Map<Key, Value>>(() => new Map());
  let depth = 0;

  class Postponed {
    constructor(readonly key: Key) {}
  }

  function answer(file: File, key: Key): void {
    const values = valuesIn(file).set(key, onCycle);
    depth++;
    try {
      values.set(key, compute(file, key));
    } catch (error) {
      if (depth > 1) values.delete(key);
      throw error;
    } finally {
      depth--;
    }
  }

  function answerFromFarEnd(file: File, key: Key): void {
    const waiting = [key];
    while (waiting.length > 0) {
      try {
        answer(file, waiting.at(-1) as Key);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        waiting.push(error.key);
      }
    }
  }

  return (file, key) => {
    const values = valuesIn(file);
    if (!values.has(key)) {
      if (depth >= DEEPEST_RECURSION) throw new Postponed(key);
      (depth === 0 ? answerFromFarEnd : answer)(file, key);
    }
    return values.get(key) as Value;
  };
}
