const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

/** One line that is drawn over and over. It shows nothing where the output is not a terminal. */
export class Progress {
  private drawnAt = -Infinity;

  constructor(
    private readonly stream: Pick<
      NodeJS.WriteStream,
      "isTTY" | "columns" | "write"
    > = process.stderr,
  ) {}

  show(text: string): void {
    if (!this.stream.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    // A line that wraps could not be cleared.
    this.stream.write(CLEAR_LINE + text.slice(0, (this.stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawnAt > -Infinity) this.stream.write(CLEAR_LINE);
    this.drawnAt = -Infinity;
  }
}
