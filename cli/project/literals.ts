// Prints the values of a config as a person would write them, in JavaScript or in JSON.
import { indented } from "../wording.js";

/** Source text to print as it is, such as `tseslint.parser`. */
export class Code {
  constructor(readonly text: string) {}
}

const WIDTH = 80;

/** Leaves out properties that are undefined. `column` is where the first line will start. */
export function literalOf(value: unknown, language: "js" | "json", column = 0): string {
  if (value instanceof Code) return value.text;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isArray = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, it]) => it !== undefined)
    .map(([key, it]) => {
      const isBare = language === "js" && /^\w+$/.test(key);
      const label = isArray ? "" : `${isBare ? key : JSON.stringify(key)}: `;
      return label + literalOf(it, language, column + 2);
    });
  const [open, close] = isArray ? "[]" : "{}";
  const inner = parts.join(", ");
  if (!inner.includes("\n") && column + inner.length <= WIDTH) {
    return isArray || !inner ? `${open}${inner}${close}` : `{ ${inner} }`;
  }
  return `${open}\n${indented(parts.join(",\n"))}${language === "js" ? "," : ""}\n${close}`;
}
