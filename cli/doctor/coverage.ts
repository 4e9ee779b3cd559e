// How many files the rules reach, and why not the others.
import { localCommand } from "../../codemods/host/package-manager.js";
import { PROGRAM } from "../help.js";
import { nameOf, TYPESCRIPT_FILE } from "../project/sources.js";
import { counted } from "../wording.js";
import type { Finding } from "./finding.js";
import type { Cause, Examination, Reach } from "./reach.js";

type Entry<State extends Reach["state"]> = Extract<Reach, { state: State }> & {
  readonly name: string;
};

function filesIn<State extends Reach["state"]>(
  examinations: readonly Examination[],
  state: State,
): Entry<State>[] {
  return examinations
    .flatMap(({ reaches }) =>
      [...reaches].map(([path, reach]) => ({ ...reach, name: nameOf(path) })),
    )
    .filter((it): it is Entry<State> => it.state === state)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function describeCoverage(examination: Examination): string {
  const checked = filesIn([examination], "checked");
  const typed = checked.filter((it) => it.hasTypes).length;
  const ignored = filesIn([examination], "ignored").length;
  const total = counted(examination.reaches.size, "source file");
  const rest = ignored > 0 ? ` The config ignores ${ignored}.` : "";
  return `${examination.linter}: the rules check ${checked.length} of ${total}, ${typed} with types.${rest}`;
}

function explanations(): Record<Cause, readonly [cause: string, advice: string]> {
  const init = localCommand(process.cwd(), [PROGRAM, "init"]);
  return {
    noConfig: ["there is no lint config", `"${init}" writes one.`],
    unmatched: [
      "no `files` pattern of the config matches",
      `Add a pattern with a parser for each kind of file, or ignore them in the config. In an .eslintrc, that goes under "overrides".`,
    ],
    rulesOff: [
      "none of the plugin's rules is on",
      `Add one of the presets. "${init}" prints the lines to add.`,
    ],
    parseError: [
      "the parser failed",
      "Each needs a parser for its language and, with types, a tsconfig that includes it.",
    ],
    linterFailed: ["the linter does not run", "Mend that, and run doctor again."],
  };
}

function uncheckedFiles(examinations: readonly Examination[]): Finding[] {
  const unchecked = filesIn(examinations, "unchecked");
  return Object.entries(explanations()).flatMap(([cause, [text, advice]]) => {
    const files = unchecked.filter((it) => it.cause === cause);
    if (files.length === 0) return [];
    const details = [...new Set(files.map(({ detail }) => detail))];
    // A cause that they all share is said once.
    const shared = details.length === 1 ? details[0] : undefined;
    return {
      level: "Problem",
      summary: `${counted(files.length, "file")} not checked, because ${text}.`,
      examples: files.map(({ name, detail }) => (detail && !shared ? `${name}: ${detail}` : name)),
      advice: shared ? `${shared}\n${advice}` : advice,
    };
  });
}

export function coverageFindings(examinations: readonly Examination[]): Finding[] {
  const findings = uncheckedFiles(examinations);
  const checked = filesIn(examinations, "checked");
  if (checked.length === 0 && findings.length === 0) {
    const examples = filesIn(examinations, "ignored").map(({ name }) => name);
    findings.push({
      level: "Problem",
      summary: "the config ignores every file.",
      examples,
      advice: "Narrow its ignore patterns.",
    });
  }
  const unresolved = checked.flatMap(({ name, unresolved }) =>
    unresolved.map((it) => `${name} imports ${it}`),
  );
  if (unresolved.length > 0) {
    findings.push({
      level: "Problem",
      summary: `${counted(unresolved.length, "import")} cannot be resolved.`,
      examples: unresolved,
      advice: "The rules do not see an Option that comes from there.",
    });
  }
  const untyped = checked.filter(({ name, hasTypes }) => !hasTypes && TYPESCRIPT_FILE.test(name));
  if (untyped.length > 0) {
    findings.push({
      level: "Warning",
      summary: `${counted(untyped.length, "TypeScript file")} checked without types.`,
      examples: untyped.map(({ name }) => name),
      advice:
        "The rules miss an Option that an imported function returns. Types need ESLint, a tsconfig that includes the file, and `parserOptions.projectService` (`project` before typescript-eslint 8).",
    });
  }
  return findings;
}
