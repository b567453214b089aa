// One range formula against hand-written formulas, in the sandbox's grid.
const { withSandbox } = require("../support/sandbox");
const { medians } = require("./measure");
const { bolts, CLASSES, SIZES } = require("./workloads");

const ROWS = 10_000;

// Stress areas and proof strengths of ISO 898-1, and the yield strength of A2-70.
const AREAS = [14.2, 20.1, 36.6, 58, 84.3, 115, 157, 245, 353, 561];
const PROOF_TO_M16 = [580, 830, 970, 225, 450];
const PROOF_ABOVE = [600, 830, 970, 225, 450];

const RANGE_FORMULA = [[`=BOLT.TORQUE(A1:A${ROWS},,B1:B${ROWS},C1:C${ROWS},D1:D${ROWS})`]];
const BY_HAND = Array.from({ length: ROWS }, (_, index) => {
  const row = index + 1;
  const [d, area] = [2, 3].map((column) => `VLOOKUP(A${row},$H$1:$J$10,${column},FALSE)`);
  return [`=D${row}*C${row}*${area}*VLOOKUP(B${row},$L$1:$N$5,IF(${d}>16,3,2),FALSE)*${d}/1000`];
});

/** From entering the formulas until the last row shows its torque. */
async function enter({ grid, host }, [formulas, rows]) {
  const sheet = host.workbook.worksheets.getItem(grid.workbook.getActiveSheet().getSheetId());
  const start = performance.now();
  sheet.getRangeByIndexes(0, 4, formulas.length, 1).formulas = formulas;
  while (typeof sheet.cells.values({ row: rows - 1, column: 4, rows: 1, columns: 1 })[0][0] !== "number") {
    if (performance.now() - start > 300_000) throw new Error("The formulas gave no result.");
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  const time = performance.now() - start;
  const torques = sheet.cells.values({ row: 0, column: 4, rows, columns: 1 });
  return { time, sum: torques.reduce((sum, [torque]) => sum + torque, 0) };
}

module.exports = (report) =>
  withSandbox(async (sandbox) => {
    const sums = [];
    const timeOf = (formulas) => async () => {
      await sandbox.addSheet("Bench", bolts(ROWS));
      await sandbox.put(
        "H1",
        SIZES.map((size, index) => [size, Number(size.slice(1)), AREAS[index]]),
      );
      await sandbox.put(
        "L1",
        CLASSES.map((name, index) => [name, PROOF_TO_M16[index], PROOF_ABOVE[index]]),
      );
      await sandbox.page.waitForTimeout(1500);
      const { time, sum } = await sandbox.run(enter, [formulas, ROWS]);
      sums.push(sum);
      await sandbox.run(({ host }) => host.workbook.worksheets.getItem("Bench").delete());
      return time;
    };
    const [own, reference] = await medians(3, timeOf(RANGE_FORMULA), timeOf(BY_HAND));
    if (!sums.every((sum) => Math.abs(sum / sums[0] - 1) < 1e-9)) throw new Error(`The torques differ: ${sums}.`);
    report({ work: "10,000 grid rows, one range formula / lookup formulas", own, reference, unit: "ms", limit: 0.1 });
  });
