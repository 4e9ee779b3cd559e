import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as prettier from "prettier";
import { foldersFrom } from "../../analysis/source-files.js";
import type { Warn } from "./asked-option.js";
import { causeOf, type Change } from "./write.js";

/** The Prettier that the file's project has installed, 2 or 3. */
function prettierFor(path: string): typeof prettier | undefined {
  const requireThere = createRequire(path);
  try {
    requireThere.resolve("prettier");
  } catch {
    return undefined;
  }
  return requireThere("prettier") as typeof prettier;
}

async function formattedText({ path, before, after }: Change): Promise<string> {
  const formatter = prettierFor(path);
  if (!formatter) return after;
  const ignorePath = foldersFrom(dirname(path))
    .map((folder) => join(folder, ".prettierignore"))
    .find((file) => existsSync(file));
  if ((await formatter.getFileInfo(path, { ignorePath })).ignored) return after;
  const config = await formatter.resolveConfig(path, { editorconfig: true });
  const options = { ...config, filepath: path };
  return (await formatter.check(before, options)) ? formatter.format(after, options) : after;
}

/**
 * The change as the project's Prettier would lay it out. A file that was not formatted before is
 * not formatted now, since that would bury the rewrite in the diff.
 */
export async function formatted(change: Change, warn: Warn): Promise<Change> {
  try {
    return { ...change, after: await formattedText(change) };
  } catch (error) {
    const [cause] = causeOf(error).split("\n");
    warn(`not formatted, because Prettier failed: ${cause}`, change.path);
    return change;
  }
}
