import { readdirSync, statSync, utimesSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { syncFolder } from "../../scripts/build/sync-folder.js";
import { Project } from "./project.js";

test("the build removes stale files and leaves unchanged ones untouched", () => {
  const dist = new Project({ "same.js": "same", "changed.js": "old", "old/stale.js": "stale" });
  onTestFinished(() => dist.remove());
  utimesSync(dist.path("same.js"), 0, 0);
  const files = { "same.js": "same", "changed.js": "new", "new/added.js": "added" };

  syncFolder(dist.root, new Map(Object.entries(files).map(([at, text]) => [dist.path(at), text])));

  expect(Object.keys(files).map((file) => dist.read(file))).toEqual(Object.values(files));
  expect(readdirSync(dist.path("old"))).toEqual([]);
  expect(statSync(dist.path("same.js")).mtimeMs).toBe(0);
});
