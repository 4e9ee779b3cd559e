import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { COMPANIONS, type Templates } from "../../cli/templates.js";
import { stripTypes } from "./compile.js";

// The compiler drops blank lines but keeps comments.
const BLANK_LINE = "// (blank line)";

/** Each runtime module as a part of one file, in TypeScript and in readable JavaScript. */
export async function createTemplates(runtime: string): Promise<Templates> {
  const entries = ["option", "require-present", ...COMPANIONS].map(async (name) => {
    const file = join(runtime, `${name}.ts`);
    const source = readFileSync(file, "utf8").replaceAll("\r\n", "\n");
    const typescript = withoutModuleLinks(source);
    const javascript = withoutModuleLinks(await toReadableJavaScript(source, file));
    return [name, { typescript, javascript }];
  });
  return Object.fromEntries(await Promise.all(entries)) as Templates;
}

async function toReadableJavaScript(source: string, file: string): Promise<string> {
  const marked = withoutOverloads(source).replaceAll("\n\n", `\n${BLANK_LINE}\n`);
  const code = stripTypes(marked).replaceAll(BLANK_LINE, "");
  return format(code, { ...(await resolveConfig(file)), parser: "babel" });
}

/** In one file nothing is imported, and only the classes are exported. */
function withoutModuleLinks(source: string): string {
  return source.replace(/^import .*\n+/gm, "").replace(/^export (?!class )/gm, "");
}

/** Leaves an overload's doc comment to the implementation. The compiler would drop it. */
function withoutOverloads(source: string): string {
  const overloads = ts
    .createSourceFile("module.ts", source, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isClassDeclaration)
    .flatMap((declaration) => declaration.members.filter(ts.isMethodDeclaration))
    .filter((method) => method.body === undefined);
  return overloads.reduceRight(
    (text, overload) => text.slice(0, overload.getStart()) + text.slice(overload.end).trimStart(),
    source,
  );
}
