/** "1 file", "1,200 files". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function indented(text: string, by = "  "): string {
  return text.replace(/^(?=.)/gm, by);
}
