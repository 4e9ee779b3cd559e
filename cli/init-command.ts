import { existsSync } from "node:fs";
import { packageJsonIn } from "../analysis/libraries/packages.js";
import { installCommand, localCommand } from "../codemods/host/package-manager.js";
import { CommandError, UsageError } from "./command-error.js";
import { type Command, EXIT } from "./command.js";
import { PROGRAM } from "./help.js";
import { missingPackages } from "./init/missing-packages.js";
import { planFor } from "./init/plan.js";
import { setUp } from "./init/set-up.js";
import { type Survey, survey } from "./init/survey.js";
import { LATEST } from "./project/dependencies.js";
import { describeUse } from "./project/option-types.js";
import { counted, indented } from "./wording.js";

export const command: Command = {
  usage: "",
  description: `Looks at the project in the current folder, and writes a lint config that works
there. Where one exists, it prints the lines to add and changes nothing.

It installs nothing, and prints the command for any package that is missing.`,
  flags: {},
  example: "",
  run({ positionals: [surplus] }) {
    if (surplus !== undefined)
      throw new UsageError(`init works in the current folder: unexpected "${surplus}".`);
    const root = process.cwd();
    if (!packageJsonIn(root)) {
      throw new CommandError(
        existsSync("package.json")
          ? "package.json is not valid JSON."
          : `There is no package.json in ${root}. Run init in the root of your project.`,
      );
    }
    const project = survey(root);
    const plan = planFor(project);
    const paragraphs = [
      summaryOf(project),
      ...setUp(project, plan),
      ...plan.notes,
      ...nextStepsIn(project),
    ];
    console.log(paragraphs.join("\n\n"));
    return EXIT.done;
  },
};

function summaryOf({
  linter,
  eslint,
  hasTypeScript,
  typescript,
  packages,
  components,
  libraries,
}: Survey): string {
  const withVersion = (name: string, version?: string): string =>
    version && version !== LATEST ? `${name} ${version}` : name;
  const found = [
    hasTypeScript ? withVersion("TypeScript", typescript) : "JavaScript",
    ...components.map((it) => (it === "vue" ? "Vue" : "Svelte")),
    ...(packages.length > 0 ? [counted(packages.length, "package")] : []),
    ...(linter === "oxlint" ? ["oxlint"] : eslint ? [withVersion("ESLint", eslint)] : []),
    ...libraries.map(describeUse),
  ];
  return `Found ${found.join(", ")}.`;
}

function nextStepsIn(project: Survey): string[] {
  const { root, linter, config, eslint } = project;
  const { packages, note } = missingPackages(project);
  const needsVariable = config?.style === "eslintrc" && eslint?.startsWith("9.");
  const commands = [
    ...(packages.length > 0 ? [installCommand(root, packages)] : []),
    `${needsVariable ? "ESLINT_USE_FLAT_CONFIG=false " : ""}${localCommand(root, [linter, "."])}`,
    localCommand(root, [PROGRAM, "doctor"]),
  ];
  const install = packages.length > 0 ? "install what is missing, " : "";
  return [
    ...(note ? [note] : []),
    `Next, ${install}lint, and see what the rules reach:`,
    indented(commands.join("\n"), "    "),
  ];
}
