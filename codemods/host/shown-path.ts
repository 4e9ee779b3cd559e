import { relative, sep } from "node:path";

/** An absolute path from the current folder, with forward slashes. */
export function relativePath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/") || ".";
}

/** An absolute path as messages show it: from the current folder, unless it is far outside. */
export function shownPath(path: string): string {
  const shown = relativePath(path);
  return shown.startsWith("../../") ? path : shown;
}
