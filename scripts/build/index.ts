import { join } from "node:path";
import { TEMPLATES_FILE } from "../../cli/templates.js";
import { compileCommonJs, compileRuntimeAsEsm } from "./compile.js";
import { createTemplates } from "./eject-templates.js";
import { syncFolder } from "./sync-folder.js";

const ROOT = join(__dirname, "../..");
const RUNTIME = join(ROOT, "runtime");
const DIST = join(ROOT, "dist");

async function build(): Promise<void> {
  const files = new Map([
    ...compileCommonJs(join(ROOT, "tsconfig.json")),
    ...compileRuntimeAsEsm(RUNTIME, join(DIST, "runtime")),
    [join(DIST, "cli", TEMPLATES_FILE), JSON.stringify(await createTemplates(RUNTIME))],
  ]);
  syncFolder(DIST, files);
}

void build();
