import * as fs from "node:fs";
import { dirname, join } from "node:path";

/**
 * Makes `folder` hold exactly `files`. Unchanged files are not touched, so a test or an editor
 * that is reading them carries on, and a file whose source is gone never reaches the tarball.
 */
export function syncFolder(folder: string, files: ReadonlyMap<string, string>): void {
  for (const [path, text] of files) {
    if (!fs.existsSync(path) || fs.readFileSync(path, "utf8") !== text) {
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(path, text);
    }
    if (text.startsWith("#!")) fs.chmodSync(path, 0o755);
  }
  for (const entry of fs.readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !files.has(path)) fs.rmSync(path, { force: true });
  }
}
