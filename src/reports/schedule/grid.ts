import { assess, type Assessment } from "../../calculations/assessment";
import { readLayout, type ScheduleRow } from "../../input/schedule/layout";
import { type BoltRow, type Fallbacks, type RowReading, rowReader } from "../../input/schedule/rows";
import { NO_ALIASES } from "../../input/schedule/values";
import type { Units } from "../../input/units";
import { type Field, fieldLabel, fieldValue, readAssessmentFields } from "../fields";
import type { Grid, Value } from "../grid";

export const NOT_CALCULATED = "Not calculated";
export const NOT_A_BOLT = "Not a bolt";

export const SCHEDULE_FIELDS = readAssessmentFields([
  "thread, class, K, target preload, target torque, utilization, status, note",
]);

export const assessRow = ({ fastener, K, target, torque, note }: BoltRow): Assessment =>
  assess(fastener, K.typical, target, torque, note);

/** One row's results, the same for the function and the pane. */
export function rowValues(reading: RowReading, fields: readonly Field<Assessment>[], units: Units): Value[] {
  if (reading.kind === "bolt") {
    const assessment = assessRow(reading);
    return fields.map((field) => fieldValue(field, assessment, units));
  }
  return fields.map(({ name }) => {
    if (reading.kind === "skip") return "";
    if (name === "note") return reading.note;
    if (name === "status") return reading.kind === "part" ? NOT_A_BOLT : NOT_CALCULATED;
    if (reading.kind === "part") return "";
    if (name === "thread") return reading.thread ?? "";
    return name === "class" ? (reading.className ?? "") : reading.error;
  });
}

export function scheduleGrid(
  rows: readonly ScheduleRow[],
  fields: readonly Field<Assessment>[],
  fallbacksAt: (row: number) => Fallbacks,
  units: Units,
): Grid {
  const layout = readLayout(rows);
  const read = rowReader(layout, units, NO_ALIASES);
  return rows.map((row, index) =>
    index === layout.headerRow
      ? fields.map((field) => fieldLabel(field, units))
      : rowValues(read(row, index, fallbacksAt(index)), fields, units),
  );
}
