import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { LIBRARIES } from "../../../analysis/libraries/table.js";
import { plugin } from "../../../rules/plugin.js";
import { markdownTable, withSection } from "../../../scripts/generated-section.js";
import { casesFor, preludeOf } from "./support/cases.js";
import { DIALECTS } from "./support/dialects.js";
import { createProject, installed, remedied, ruleOf } from "./support/project.js";
import { labelOf, ROOT } from "./support/running.js";

const LABELS = LIBRARIES.filter((it) => it.package !== plugin.meta.name && !it.lacks).map(labelOf);

/** Each case of each style, as a file of its own. */
function filesFor(library) {
  return DIALECTS.filter((it) => it.library === library).flatMap((dialect, styleIndex) => {
    const isJavaScript = dialect.style === "require";
    const prelude = preludeOf(dialect, isJavaScript);
    return casesFor(dialect)
      .filter(({ needsAnnotations }) => !(isJavaScript && needsAnnotations))
      .map((given, index) => ({
        ...given,
        style: dialect.style,
        hasNoTypes: dialect.hasNoTypes,
        name: `case-${styleIndex}-${index}.${isJavaScript ? "cjs" : "ts"}`,
        prelude,
        text: prelude + given.code,
      }));
  });
}

/** The span, the names that the message gives, and the lines that the remedy changes. */
function summaryOf({ code, prelude, text }, report) {
  const [start, end] = [report.column - 1, report.endColumn - 1];
  const marked = `${code.slice(0, start)}«${code.slice(start, end)}»${code.slice(end)}`;
  const output = remedied(text, report)
    ?.split("\n")
    .filter((it) => !prelude.split("\n").includes(it));
  return [
    `${ruleOf(report)}: ${marked}`,
    ...(report.message.match(/`.*`/) ? [`  says ${report.message.match(/`.*?`/g).join(" ")}`] : []),
    ...(output ? [`  ${report.fix ? "fixes" : "suggests"} ${output.join("\n    ")}`] : []),
  ].join("\n");
}

describe.each(LABELS)("%s", (library) => {
  const files = filesFor(library);
  const { packages = { [library]: library } } = DIALECTS.find((it) => it.library === library);
  let project;

  beforeAll(() => {
    project = createProject(
      Object.fromEntries([
        ...Object.entries(packages).map(([name, real]) => [
          `node_modules/${name}`,
          installed(real),
        ]),
        ...files.map(({ name, text }) => [name, text]),
      ]),
      { paths: { "eslint-plugin-optional/runtime": [join(ROOT, "runtime/option.ts")] } },
    );
    for (const file of files) {
      file.typed = project.lint(file.name, { typed: !file.hasNoTypes });
      file.untyped = project.lint(file.name, { typed: false });
    }
  });

  it.each(["typed", "untyped"])("reports each mistake once, and nothing else, %s", (mode) => {
    const wrong = files
      .filter((file) => file[mode].map(ruleOf).join() !== (file.rule ?? ""))
      .map(
        (file) =>
          `${file.style}: ${file.code} gets [${file[mode].map(ruleOf)}], not [${file.rule ?? ""}]`,
      );
    expect(wrong).toEqual([]);
  });

  it("speaks in the library's words", async () => {
    const lines = files.flatMap((file, index) => {
      const [typed, untyped] = [file.typed, file.untyped].map((reports) =>
        reports.map((report) => summaryOf(file, report)).join("\n"),
      );
      return [
        file.style !== files[index - 1]?.style && `\n# ${file.style}\n`,
        typed,
        untyped !== typed && `(untyped) ${untyped}`,
      ].filter(Boolean);
    });
    const name = library.replace("@", "").replace(/\W/g, "-");
    await expect(`${lines.join("\n").trim()}\n`).toMatchFileSnapshot(`expected/${name}.txt`);
  });

  it("offers only code that compiles", () => {
    const sources = files.filter(({ name }) => name.endsWith(".ts"));
    const outputs = sources.flatMap((file) =>
      [...new Set([...file.typed, ...file.untyped].map((report) => remedied(file.text, report)))]
        .filter(Boolean)
        .map((text, index) => ({ name: `output-${index}-${file.name}`, text })),
    );
    project.write(Object.fromEntries(outputs.map(({ name, text }) => [name, text])));
    const errors = [...sources.filter((it) => !it.isTypeError), ...outputs].flatMap(
      ({ name, text }) =>
        project.typeErrorsIn(name).map((error) => `${text.split("\n").at(-1)}: ${error}`),
    );
    expect(errors).toEqual([]);
  });
});

// The tests above hold every rule to its cases, so the cases say what each rule does.
it("has a current table in docs/libraries.md", async () => {
  const rulesOf = LABELS.map((library) => filesFor(library).map(({ rule }) => rule));
  const rows = Object.keys(plugin.rules)
    .map((rule) => [
      `[${rule}](rules/${rule}.md)`,
      LABELS.filter((_, index) => !rulesOf[index].includes(rule)).join(", "),
    ])
    .filter(([, libraries]) => libraries);
  const page = join(ROOT, "docs/libraries.md");
  const table = markdownTable(["rule", "reports nothing in"], rows);
  await expect(await withSection(readFileSync(page, "utf8"), "rules", table)).toMatchFileSnapshot(
    page,
  );
});
