import { isDevDependency } from "../../analysis/libraries/project-options.js";
import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { localCommand } from "../../codemods/host/package-manager.js";
import { modulesNamedIn, nameOf, type SourceFile } from "../project/sources.js";
import { counted } from "../wording.js";
import type { Finding } from "./finding.js";

const TEST_FILE =
  /(^|\/)(tests?|__tests__|__mocks__|e2e|spec|bench)\/|\.(test|spec|stories|bench)\.\w+$/;
/** The compiler erases these. */
const TYPE_IMPORT = /\b(import|export)\s+type\s[^;]*?from\s*["'][^"']+["']/g;

function importsRuntime(file: SourceFile): boolean {
  const modules = modulesNamedIn({ ...file, text: file.text.replace(TYPE_IMPORT, "") });
  return modules.some((it) => it.startsWith(`${PACKAGE_NAME}/runtime`));
}

/** Production code that imports the runtime, which an install without dev dependencies would lack. */
export function runtimeImportFindings(files: readonly SourceFile[]): Finding[] {
  const examples = files
    .filter(
      (file) =>
        !TEST_FILE.test(nameOf(file.path)) &&
        importsRuntime(file) &&
        isDevDependency(PACKAGE_NAME, file.path),
    )
    .map(({ path }) => nameOf(path));
  if (examples.length === 0) return [];
  const eject = localCommand(process.cwd(), [PACKAGE_NAME, "eject", "src/option.ts"]);
  return [
    {
      level: "Warning",
      summary: `the runtime comes from a dev dependency in ${counted(examples.length, "file")} of production code.`,
      examples,
      advice: `Unless it is bundled, that fails in production. Import your own copy, which "${eject}" writes, or move ${PACKAGE_NAME} to "dependencies".`,
    },
  ];
}
