// Preloaded into each measured process, and into the workers that it starts.
const { appendFileSync } = require("node:fs");

process.on("exit", () => {
  appendFileSync(process.env.BENCH_MEMORY_LOG, `${process.resourceUsage().maxRSS}\n`);
});
