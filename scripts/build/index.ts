import { join, relative } from "node:path";
import { TEMPLATES_FILE } from "../../cli/templates.js";
import { bundle } from "./bundle.js";
import { compileCommonJs, compileRuntimeAsEsm } from "./compile.js";
import { createTemplates } from "./eject-templates.js";
import { syncFolder } from "./sync-folder.js";

const ROOT = join(__dirname, "../..");
const RUNTIME = join(ROOT, "runtime");
const DIST = join(ROOT, "dist");

const BUNDLES = ["rules/index.ts", "cli/main.ts", "codemods/null-to-option/transform.ts"];

function isInBundle(path: string): boolean {
  return /^(analysis|cli|codemods|rewriting|rules)\b.*\.js$/.test(relative(DIST, path));
}

async function build(): Promise<void> {
  const compiled = [...compileCommonJs(join(ROOT, "tsconfig.json"))];
  const files = new Map([
    ...compiled.filter(([path]) => !isInBundle(path)),
    ...bundle(ROOT, BUNDLES, DIST),
    ...compileRuntimeAsEsm(RUNTIME, join(DIST, "runtime")),
    [join(DIST, "cli", TEMPLATES_FILE), JSON.stringify(await createTemplates(RUNTIME))],
  ]);
  syncFolder(DIST, files);
}

void build();
