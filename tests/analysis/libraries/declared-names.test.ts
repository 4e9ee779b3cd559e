import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { FORMS, lastSegmentOf } from "../../../analysis/libraries/library.js";
import { LIBRARIES } from "../../../analysis/libraries/table.js";
import { DECLARATIONS, IGNORED_EVERYWHERE } from "./support/ignored-names.js";
import { labelOf, ROOT } from "./support/running.js";

// A new release may add a way to make, test or unwrap an Option. This fails until the name has a
// role in the library's row, or a reason to be ignored.

const PATH = join(ROOT, "tests/declared-names.ts").replaceAll("\\", "/");
const entries = Object.values(DECLARATIONS);
const source = entries
  .map(({ module, types }, index) => {
    const tuple = types.join(", ").replace(/\bLIB\b/g, `lib${index}`);
    return `import * as lib${index} from "${module}"; type Types${index} = [${tuple}];`;
  })
  .join("\n");

const options = {
  module: ts.ModuleKind.Preserve,
  strict: true,
  types: [],
  lib: ["lib.es2022.d.ts"],
};
const host = ts.createCompilerHost(options);
const { getSourceFile } = host;
host.getSourceFile = (path, ...rest) =>
  path === PATH
    ? ts.createSourceFile(path, source, ts.ScriptTarget.Latest)
    : getSourceFile(path, ...rest);
const program = ts.createProgram([PATH], options, host);
const checker = program.getTypeChecker();
const aliases = program.getSourceFile(PATH).statements.filter(ts.isTypeAliasDeclaration);

/** The public exports, static members and instance members of an entry's types. */
function namesDeclaredBy(entry) {
  const isPublic = ({ name, valueDeclaration: it }) =>
    !/^(__|~|fantasy-land)/.test(name) &&
    !(it && ts.getCombinedModifierFlags(it) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const names = aliases[entries.indexOf(entry)].type.elements
    .map((node) => checker.getTypeFromTypeNode(node))
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .flatMap((type) => type.getProperties().filter(isPublic))
    .map(({ name }) => name);
  return [...new Set(names)];
}

const ROWS = LIBRARIES.filter(({ standsForNull, lacks }) => standsForNull && !lacks);

describe.each(ROWS.map((row) => [labelOf(row), row]))("%s", (label, row) => {
  const entry = DECLARATIONS[label];
  const declared = namesDeclaredBy(entry);
  const withRole = FORMS.flatMap((form) => Object.values(row[form] ?? {}).flat()).map(
    lastSegmentOf,
  );
  const ignored = Object.values(entry.ignored ?? {}).flatMap((names) => names.split(/\s+/));

  it("gives each declared name a role, or ignores it", () => {
    const known = [...withRole, ...ignored, ...IGNORED_EVERYWHERE, row.tag?.property];
    expect(declared.length).toBeGreaterThan(10);
    expect(declared.filter((name) => !known.includes(name))).toEqual([]);
  });

  it("ignores only names that are declared, and have no role", () => {
    expect(ignored.filter((name) => !declared.includes(name) || withRole.includes(name))).toEqual(
      [],
    );
  });
});
