import { createHash } from "node:crypto";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The workers of one run start within this time of each other. */
const SAME_RUN_MS = 10_000;

const said = new Set<string>();

/** Whether this worker knows that a message has been given. */
export function wasMentioned(message: string): boolean {
  return said.has(message);
}

/** True the first time that any worker of this run asks about a message. */
export function isFirstMention(message: string): boolean {
  if (said.has(message)) return false;
  said.add(message);
  const isWorker = process.send !== undefined && /[\\/]Worker\.js$/.test(process.argv[1] ?? "");
  if (!isWorker) return true;

  // Workers share nothing but their parent and the file system.
  const digest = createHash("sha256").update(message).digest("hex").slice(0, 16);
  const marker = join(tmpdir(), `null-to-option-${process.ppid}-${digest}`);
  try {
    // An earlier run may have had the same process id.
    const writtenAt = statSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (writtenAt < performance.timeOrigin - SAME_RUN_MS) rmSync(marker);
    writeFileSync(marker, "", { flag: "wx" });
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EEXIST";
  }
}
