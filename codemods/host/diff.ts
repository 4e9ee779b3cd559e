import type * as diff from "diff";
import { relativePath } from "./shown-path.js";
import type { Change } from "./write.js";

/** A unified diff that `git apply` and `patch -p1` accept. It ends in a line break. */
export function diffOf({ path, before, after }: Change): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a dry run needs it
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require("diff") as typeof diff;
  const name = relativePath(path);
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
