import { PACKAGE_NAME } from "../../analysis/libraries/rows/bundled.js";
import { Code, literalOf } from "../project/literals.js";
import { indented } from "../wording.js";
import { ignoredGlobs } from "./globs.js";
import type { Plan } from "./plan.js";
import type { Component, Survey } from "./survey.js";

/** One part of a flat config. The config is a plain array, which ESLint 8.57, 9 and 10 all read. */
interface Entry {
  readonly comment?: string;
  readonly value: unknown;
  /** The variable that it needs, and the package that this comes from. */
  readonly imports?: readonly [name: string, from: string];
}

const JAVASCRIPT = "**/*.{js,jsx,mjs,cjs}";
const TYPESCRIPT = "**/*.{ts,tsx,mts,cts}";

function parserOf({ parser: { name } }: Survey): { parser: Code; imports: Entry["imports"] } {
  return name === "typescript-eslint"
    ? { parser: new Code("tseslint.parser"), imports: ["tseslint", name] }
    : { parser: new Code("tsParser"), imports: ["tsParser", name] };
}

function typeOptionsOf({ types }: Plan, isCommonJs: boolean): object | undefined {
  return (
    types && {
      ...types,
      tsconfigRootDir: new Code(isCommonJs ? "__dirname" : "import.meta.dirname"),
    }
  );
}

function presetEntries({ preset, settings }: Plan): Entry[] {
  const value = new Code(`optional.configs["flat/${preset}"]`);
  return [
    { value, imports: ["optional", PACKAGE_NAME] },
    ...(settings ? [{ value: { settings } }] : []),
  ];
}

function typeScriptEntry(survey: Survey, plan: Plan, isCommonJs: boolean): Entry {
  const { parser, imports } = parserOf(survey);
  const files = [TYPESCRIPT, ...(plan.typesJavaScript ? [JAVASCRIPT] : [])];
  return {
    value: { files, languageOptions: { parser, parserOptions: typeOptionsOf(plan, isCommonJs) } },
    imports,
  };
}

function componentEntry(survey: Survey, plan: Plan, kind: Component, isCommonJs: boolean): Entry {
  const parserOptions = survey.hasTypeScript
    ? { parser: parserOf(survey).parser, ...typeOptionsOf(plan, isCommonJs) }
    : undefined;
  const name = `${kind}Parser`;
  return {
    value: { files: [`**/*.${kind}`], languageOptions: { parser: new Code(name), parserOptions } },
    imports: [name, `${kind}-eslint-parser`],
  };
}

function untypedEntries({ types, untypedGlobs }: Plan): Entry[] {
  if (!types || untypedGlobs.length === 0) return [];
  const parserOptions = { ["project" in types ? "project" : "projectService"]: false };
  const comment = "No tsconfig includes these files, so they are checked without types.";
  // A pattern that ends in `/**` adds no files to the lint: it only applies to those of the others.
  return [{ comment, value: { files: untypedGlobs, languageOptions: { parserOptions } } }];
}

function importLines(entries: readonly Entry[], isCommonJs: boolean): string[] {
  return entries
    .flatMap(({ imports }) => (imports ? [imports] : []))
    .map(([name, from]) =>
      isCommonJs ? `const ${name} = require("${from}");` : `import ${name} from "${from}";`,
    );
}

function entryLines(entries: readonly Entry[]): string {
  return entries
    .map(({ comment, value }) => `${comment ? `// ${comment}\n` : ""}${literalOf(value, "js")},`)
    .join("\n");
}

/** A whole eslint.config.mjs. */
export function flatConfigFor(survey: Survey, plan: Plan): string {
  const jsx = {
    files: [JAVASCRIPT],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  };
  const entries = [
    { value: { ignores: ignoredGlobs(survey) } },
    ...presetEntries(plan),
    ...(plan.typesJavaScript ? [] : [{ value: jsx }]),
    ...(survey.hasTypeScript ? [typeScriptEntry(survey, plan, false)] : []),
    ...survey.components.map((kind) => componentEntry(survey, plan, kind, false)),
    ...untypedEntries(plan),
  ];
  return `${importLines(entries, false).join("\n")}\n\nexport default [\n${indented(entryLines(entries))}\n];\n`;
}

/** What a flat config lacks, going by its text. Parsers and types that it sets up are left alone. */
export function flatAdditionsFor(
  survey: Survey,
  plan: Plan,
  existing: string,
): { imports: string; entries: string } {
  const isCommonJs = /\bmodule\.exports\b/.test(existing);
  const hasTypes = /\bprojectService\b|\bproject\s*:|TypeChecked\b/.test(existing);
  const hasParser = /typescript-eslint|eslint-config-(next|typescript)/.test(existing);
  const addsTypes = plan.types !== undefined && !hasTypes;
  const components = survey.components.filter((kind) => !existing.includes(kind));
  const typesOnly = (glob: string): Entry => ({
    value: { files: [glob], languageOptions: { parserOptions: typeOptionsOf(plan, isCommonJs) } },
  });
  const needsParser = survey.hasTypeScript && (!hasParser || components.length > 0);
  const entries = [
    ...presetEntries(plan),
    ...(needsParser
      ? [typeScriptEntry(survey, hasTypes ? { ...plan, types: undefined } : plan, isCommonJs)]
      : []),
    ...(addsTypes && !needsParser ? [typesOnly(TYPESCRIPT)] : []),
    ...survey.components.flatMap((kind) => {
      if (components.includes(kind)) return componentEntry(survey, plan, kind, isCommonJs);
      return addsTypes ? typesOnly(`**/*.${kind}`) : [];
    }),
    ...(addsTypes ? untypedEntries(plan) : []),
  ];
  const isNew = ({ imports }: Entry): boolean =>
    !imports || !new RegExp(`\\b(import|const)\\s+(\\* as )?${imports[0]}\\b`).test(existing);
  return {
    imports: importLines(entries.filter(isNew), isCommonJs).join("\n"),
    entries: entryLines(entries),
  };
}
