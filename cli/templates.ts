import { readFileSync } from "node:fs";
import { join } from "node:path";

export const COMPANIONS = ["collections", "result", "validated", "lazy", "value"] as const;
export type Companion = (typeof COMPANIONS)[number];

export type Language = "typescript" | "javascript";

/** The text of each runtime module without its imports, by the module's name. */
export type Templates = Record<"option" | "require-present" | Companion, Record<Language, string>>;

/** The build writes it, so that ejecting JavaScript needs no compiler. */
export const TEMPLATES_FILE = "templates.json";

export function readTemplates(): Templates {
  return JSON.parse(readFileSync(join(__dirname, TEMPLATES_FILE), "utf8")) as Templates;
}
