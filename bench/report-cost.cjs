// Preloaded into each measured process, and into the workers that it starts.
const { appendFileSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

process.on("exit", () => {
  // A thread would report the whole process again.
  if (!isMainThread) return;
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const cost = { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  appendFileSync(process.env.BENCH_COST_LOG, `${JSON.stringify(cost)}\n`);
});
