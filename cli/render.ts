import type { Format } from "./format.js";
import { type Companion, readTemplates, type Templates } from "./templates.js";

// "/*!" pins the comment and the blank line after it detaches it, so that it reaches the .d.ts.
const BANNER = `/*! Ejected from eslint-plugin-optional (MIT licence).
 * Keep this comment at the top: the lint rules recognise this copy by its first line.
 */
`;

const EXPORTED_CLASS = /^export (class (\w+))/gm;

/** The text of one file that holds Option and the given companions. */
export function renderRuntime(format: Format, companions: readonly Companion[]): string {
  const templates = readTemplates();
  const language = format === "TypeScript" ? "typescript" : "javascript";
  const modules: (keyof Templates)[] = ["option", ...companions];
  // Validated is written in terms of Result.
  if (modules.includes("validated") && !modules.includes("result")) modules.splice(1, 0, "result");
  if (companions.some((name) => templates[name][language].includes("requirePresent("))) {
    modules.push("require-present");
  }
  const code = modules.map((name) => templates[name][language]).join("\n");
  return `${BANNER}\n${format === "CommonJS" ? toCommonJs(code) : code}`;
}

function toCommonJs(code: string): string {
  const names = [...code.matchAll(EXPORTED_CLASS)].map(([, , name]) => name).join(", ");
  return `"use strict";\n\n${code.replace(EXPORTED_CLASS, "$1")}\nmodule.exports = { ${names} };\n`;
}
