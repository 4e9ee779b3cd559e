import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.js";

/** The code blocks of a page in docs/, so that tests run what the reader copies. */
export class Page {
  readonly #blocks = new Map();

  constructor(name) {
    const text = readFileSync(join(ROOT, "docs", name), "utf8");
    let heading;
    for (const [, title, code] of text.matchAll(/^#+ (.*)$|^```\w*\n([^]*?)^```/gm)) {
      if (title) heading = title;
      else this.#blocks.set(heading, [...(this.#blocks.get(heading) ?? []), code]);
    }
  }

  /** Hands out the blocks under a heading, which must be as many as the caller runs. */
  take(heading, count) {
    const blocks = this.#blocks.get(heading) ?? [];
    if (blocks.length !== count) throw new Error(`"${heading}" has ${blocks.length} code blocks`);
    this.#blocks.delete(heading);
    return blocks;
  }

  /** The headings whose blocks no test has asked for. */
  untaken() {
    return [...this.#blocks.keys()];
  }
}
