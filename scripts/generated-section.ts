import { format } from "prettier";

export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const lines = [header, header.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A Markdown page with `content` between `<!-- begin NAME -->` and `<!-- end NAME -->`. */
export async function withSection(page: string, name: string, content: string): Promise<string> {
  const [begin, end] = [`<!-- begin ${name} -->`, `<!-- end ${name} -->`];
  const [from, to] = [page.indexOf(begin), page.indexOf(end)];
  if (from < 0 || to < from) throw new Error(`The page lacks ${begin} and, after it, ${end}.`);
  const formatted = await format(content, { parser: "markdown" });
  return `${page.slice(0, from)}${begin}\n\n${formatted}\n${page.slice(to)}`;
}
