import { existsSync, realpathSync } from "node:fs";
import { CommandError, UsageError } from "./command-error.js";
import { type Command, EXIT } from "./command.js";
import { coverageFindings, describeCoverage } from "./doctor/coverage.js";
import { examine } from "./doctor/examine.js";
import { describeFinding } from "./doctor/finding.js";
import { examineOptions } from "./doctor/options.js";
import { runtimeImportFindings } from "./doctor/runtime-imports.js";
import { isProgramCode, lintableFilesAt } from "./project/sources.js";

export const command: Command = {
  usage: "[PATH]",
  description: `Says what the rules really see in PATH, by default the current folder: how many
source files they check, how many with types, and which Option types they know.
It runs your linter's parser on each file, and changes nothing.

It exits with 1 if a file goes unchecked, or has an import that does not
resolve. Files that Git or your lint config ignores do not count.`,
  flags: {},
  example: "src",
  async run({ positionals: [path = ".", surplus] }) {
    if (surplus !== undefined)
      throw new UsageError(`doctor takes one path: unexpected "${surplus}".`);
    if (!existsSync(path)) throw new CommandError(`${path} does not exist.`);
    const target = realpathSync(path);
    const files = lintableFilesAt(target).filter((it) => it.path === target || isProgramCode(it));
    if (files.length === 0) {
      console.log(`There are no source files in ${target} yet, so there is nothing to check.`);
      return EXIT.done;
    }
    const examinations = await examine(files.map((it) => it.path));
    const options = examineOptions(files, examinations);
    const findings = [
      ...coverageFindings(examinations),
      ...options.findings,
      ...runtimeImportFindings(files),
    ];
    const hasProblem = findings.some(({ level }) => level === "Problem");
    const paragraphs = [
      examinations.map(describeCoverage).join("\n"),
      options.description,
      ...findings.map(describeFinding),
      hasProblem ? "Some code goes unchecked." : "No code goes unchecked.",
    ];
    console.log(paragraphs.join("\n\n"));
    return hasProblem ? EXIT.finding : EXIT.done;
  },
};
