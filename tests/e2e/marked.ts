import { readFileSync } from "node:fs";
import { join } from "node:path";

export const fixture = (name) => readFileSync(join(import.meta.dirname, "fixtures", name), "utf8");

/** The reports that `// optional/rule` comments announce for their next lines, as `lint` gives them. */
export function markedReports(name, text = fixture(name)) {
  return text.split("\n").flatMap((line, index) => {
    const rule = /^\s*(?:\/\/|<!--) (optional\/[\w-]+)(?: -->)?$/.exec(line)?.[1];
    return rule ? `${name}:${index + 2} ${rule}` : [];
  });
}
