import { RULES } from "../../rules/catalogue.js";

const OFF: readonly unknown[] = [0, "off", "allow"];

/** Whether a config's `rules` switch on any of the plugin's, under whichever prefix. */
export function hasActiveRule(rules: Readonly<Record<string, unknown>> = {}): boolean {
  return Object.entries(rules).some(([id, entry]) => {
    const name = id.slice(id.lastIndexOf("/") + 1);
    return name !== id && Object.hasOwn(RULES, name) && !OFF.includes([entry].flat()[0]);
  });
}
