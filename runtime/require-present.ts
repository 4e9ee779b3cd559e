/** Returns the value, or throws the TypeError that keeps null and undefined out of `holder`. */
export function requirePresent<T>(value: T | null | undefined, holder: string): T {
  if (value === null || value === undefined) throw new TypeError(`${holder} cannot hold ${value}`);
  return value;
}
