/** Caches a look at a folder. An editor process outlives installs and renames, so not for long. */
export function rememberBriefly<Value>(
  look: (folder: string) => Value,
  freshForMs = 2_000,
): (folder: string) => Value {
  const values = new Map<string, Value>();
  let clearedAt = 0;
  return (folder) => {
    if (Date.now() - clearedAt > freshForMs) {
      values.clear();
      clearedAt = Date.now();
    }
    if (values.has(folder)) return values.get(folder) as Value;
    const value = look(folder);
    values.set(folder, value);
    return value;
  };
}
