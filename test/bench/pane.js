// The Schedule view on a long list, from reading the selection to the written results.
const { withSandbox } = require("../support/sandbox");
const { schedule } = require("./workloads");

/**
 * Excel is a process of its own, but the sandbox shares the pane's thread. So only the pane's tasks count: its
 * own, and its timers, through which Excel's replies arrive.
 */
function watchLongTasks() {
  const timerStarts = [];
  const { setTimeout } = window;
  window.setTimeout = (run, delay) => setTimeout(() => (timerStarts.push(performance.now()), run()), delay);
  // The browser reports no shorter task.
  window.longestTask = 50;
  new PerformanceObserver((tasks) => {
    for (const { name, startTime, duration } of tasks.getEntries()) {
      const ranTimer = timerStarts.some((time) => time >= startTime && time < startTime + duration - 1);
      if (ranTimer || name === "self" || name === "multiple-contexts")
        window.longestTask = Math.max(window.longestTask, duration);
    }
  }).observe({ type: "longtask" });
}

const runOn = (rows) =>
  withSandbox(async (sandbox) => {
    await sandbox.addSheet("Bolts", schedule(rows));
    await sandbox.tab("Schedule");
    await sandbox.frame.evaluate(watchLongTasks);
    await sandbox.act("Read selection", 600_000);
    const outcome = await sandbox.act("Write results", 600_000);
    if (!outcome.startsWith("Written to")) throw new Error(outcome);
    const { requests, largestPayload } = await sandbox.run(({ host: { requests, largestPayload } }) => ({
      requests,
      largestPayload,
    }));
    return { requests, largestPayload, longestTask: await sandbox.frame.evaluate(() => window.longestTask) };
  });

module.exports = async (report) => {
  const { requests, largestPayload, longestTask } = await runOn(100_000);
  const work = "The pane on 100,000 rows";
  report({ work: `${work}, requests`, own: requests / 100, unit: "per 1,000 rows", limit: 5 });
  report({ work: `${work}, largest request or reply`, own: largestPayload / 1e6, unit: "MB", limit: 5 });
  report({ work: `${work}, longest block`, own: longestTask, unit: "ms", limit: 200 });
};
