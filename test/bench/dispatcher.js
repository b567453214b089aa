// Single-cell calls through Microsoft's dispatcher, in the sandbox.
const { withSandbox } = require("../support/sandbox");
const { medians } = require("./measure");
const { bolts } = require("./workloads");

async function dispatchAll({ bridge }, id) {
  const calls = window.benchRows.map(([size, grade, pct, K]) => [
    id,
    [[[size]], null, [[grade]], [[pct]], [[K]], null],
  ]);
  const start = performance.now();
  const results = await bridge.dispatch(calls);
  const time = performance.now() - start;
  if (!results.every(([, succeeded, value]) => succeeded && value[0][0] > 0)) throw new Error(`${id} failed.`);
  return time;
}

module.exports = (report) =>
  withSandbox(async (sandbox) => {
    await sandbox.run((_, rows) => void (window.benchRows = rows), bolts(100_000));
    await sandbox.frame.evaluate(() => window.CustomFunctions.associate("EMPTY", () => [[1]]));
    const [own, reference] = await medians(15, ...["TORQUE", "EMPTY"].map((id) => () => sandbox.run(dispatchAll, id)));
    report({ work: "100,000 dispatched TORQUE calls / empty function", own, reference, unit: "ms", limit: 1.3 });
  });
