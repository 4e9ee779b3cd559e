import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { rememberBriefly } from "./remember-briefly.js";

export interface Manifest {
  readonly name: string;
  readonly version: string | undefined;
}

function readManifest(folder: string): Manifest | undefined {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "");
    const { name, version } = JSON.parse(text) as Partial<Manifest>;
    return typeof name === "string" ? { name, version } : undefined;
  } catch {
    return undefined;
  }
}

const manifestIn = rememberBriefly(readManifest);

function searchUpwards(
  file: string,
  look: (folder: string) => Manifest | undefined,
): Manifest | undefined {
  for (let inner = file, folder = dirname(file); folder !== inner; folder = dirname(inner)) {
    const manifest = look(folder);
    if (manifest) return manifest;
    inner = folder;
  }
  return undefined;
}

/** The package that a file belongs to: in node_modules, in pnpm's store or in a workspace. */
export function packageOf(file: string): Manifest | undefined {
  return searchUpwards(file, manifestIn);
}

/** The package that `file` gets when it imports `name`. */
export function installedPackage(name: string, file: string): Manifest | undefined {
  return searchUpwards(file, (folder) => manifestIn(join(folder, "node_modules", name)));
}
