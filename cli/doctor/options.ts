// Which Option types the rules recognise, and what the project should do about the others.
import type { Library } from "../../analysis/libraries/library.js";
import { settingsFor } from "../../analysis/libraries/look-alikes.js";
import { tableFor } from "../../analysis/libraries/settings.js";
import { checksResults, LIBRARIES } from "../../analysis/libraries/table.js";
import { literalOf } from "../project/literals.js";
import {
  describeUse,
  librariesUsedBy,
  type OwnOption,
  ownOptionsIn,
} from "../project/option-types.js";
import { nameOf, type SourceFile } from "../project/sources.js";
import { counted, indented } from "../wording.js";
import type { Finding } from "./finding.js";
import type { Examination } from "./reach.js";

/** The rows of all the settings in use. */
function tableOf(examinations: readonly Examination[]): readonly Library[] {
  const tables = examinations.flatMap(({ settings }) =>
    settings.map(({ value, cwd }) => tableFor(value, cwd)),
  );
  return [...new Set([...tables.flat(), ...LIBRARIES])];
}

function describeOwn({ library, file }: OwnOption): string {
  const origin = library.isUndeclared
    ? "recognised by its methods"
    : library.isOwn
      ? "from settings.optional"
      : "an ejected copy";
  return `${library.types[0]} in ${nameOf(file.path)}, ${origin}`;
}

function lookAlikeFinding({ library, file }: OwnOption): Finding {
  const settings = { optional: { types: [settingsFor(library, nameOf(file.path))] } };
  return {
    level: "Warning",
    summary: `the class ${library.name} in ${nameOf(file.path)} looks like an Option, but is not declared.`,
    advice: `The rules check it, but offer no fixes. To get those, add this to your config:\n${indented(`settings: ${literalOf(settings, "js")},`)}`,
  };
}

export function examineOptions(
  files: readonly SourceFile[],
  examinations: readonly Examination[],
): { description: string; findings: Finding[] } {
  const table = tableOf(examinations);
  const uses = librariesUsedBy(files, table);
  const own = [...new Map(ownOptionsIn(files, table).map((it) => [describeOwn(it), it]))];
  const isChecked = ({ hasOption }: (typeof uses)[number]): boolean =>
    hasOption || checksResults(table);
  const lines = [
    ...uses
      .filter(isChecked)
      .map((use) => `${describeUse(use)}, imported by ${counted(use.files.length, "file")}`),
    ...own.map(([description]) => description),
  ];
  const findings = own
    .filter(([, { library }]) => library.isUndeclared)
    .map(([, it]) => lookAlikeFinding(it));
  const withResults = checksResults(table) ? [] : uses.filter((it) => it.usesResult);
  if (withResults.length > 0) {
    findings.push({
      level: "Warning",
      summary: "the Result types of these libraries are not checked.",
      examples: withResults.map(describeUse),
      advice:
        "To check them, add this to your config:\n  settings: { optional: { results: true } },",
    });
  }
  const description =
    lines.length > 0
      ? `Recognised types:\n${indented(lines.join("\n"), "    ")}`
      : "No Option type was found, so most rules have nothing to check yet. If you have one of your own, declare it in settings.optional.types.";
  return { description, findings };
}
