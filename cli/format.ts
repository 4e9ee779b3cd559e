import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { CommandError, messageOf } from "./command-error.js";

export type Format = "TypeScript" | "ES module" | "CommonJS";

export const EXTENSIONS = ".ts, .mts, .cts, .js, .mjs or .cjs";

/** How the compiler or Node will read a file of this name in this place. */
export function formatOf(file: string): Format {
  if (/\.d\.[cm]?ts$/.test(file)) {
    throw new CommandError(`${file}: a declaration file cannot hold code. Drop the ".d".`);
  }
  switch (extname(file)) {
    case ".ts":
    case ".mts":
    case ".cts":
      return "TypeScript";
    case ".mjs":
      return "ES module";
    case ".cjs":
      return "CommonJS";
    case ".js":
      return packageTypeOf(dirname(resolve(file))) === "module" ? "ES module" : "CommonJS";
    default:
      throw new CommandError(`${file}: the name must end in ${EXTENSIONS}.`);
  }
}

function packageTypeOf(folder: string): unknown {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) {
    const parent = dirname(folder);
    return parent === folder ? undefined : packageTypeOf(parent);
  }
  try {
    const text = readFileSync(manifest, "utf8").replace(/^\uFEFF/, "");
    return (JSON.parse(text) as { type?: unknown }).type;
  } catch (error) {
    throw new CommandError(
      `${manifest} decides whether a .js file is an ES module, and cannot be read: ` +
        `${messageOf(error)}. Mend it, or eject a .mjs or .cjs file.`,
    );
  }
}
