const FRESH_FOR_MS = 2_000;

/** Caches a look at a folder. An editor process outlives installs and renames, so not for long. */
export function rememberBriefly<Value>(look: (folder: string) => Value): (folder: string) => Value {
  const values = new Map<string, Value>();
  let clearedAt = 0;
  return (folder) => {
    if (Date.now() - clearedAt > FRESH_FOR_MS) {
      values.clear();
      clearedAt = Date.now();
    }
    if (values.has(folder)) return values.get(folder) as Value;
    const value = look(folder);
    values.set(folder, value);
    return value;
  };
}
