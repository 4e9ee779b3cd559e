import { relative, sep } from "node:path";
import type * as diff from "diff";
import type { Change } from "./write.js";

/** A path as messages show it: from the current folder, with forward slashes. */
export function shownPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/") || ".";
}

/** A unified diff that `git apply` and `patch -p1` accept. It ends in a line break. */
export function diffOf({ path, before, after }: Change): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a dry run needs it
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require("diff") as typeof diff;
  const name = shownPath(path);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before,
    after,
    undefined,
    undefined,
    options,
  );
}
