import { type Cell, InputError } from "../input/cell";
import { checkRowLimit, type ScheduleRow } from "../input/schedule/layout";
import { readUnits } from "../input/units";
import { chartGrid } from "../reports/chart/grid";
import { readAssessmentFields } from "../reports/fields";
import { SCHEDULE_FIELDS, scheduleGrid } from "../reports/schedule/grid";
import { type Argument, cellsOf, isGiven, listIn, oneCellOf, spill, toCell } from "./boundary";
import { checkResultSize } from "./broadcast";

/**
 * A torque chart with headers: a row per size, and for each class its preload and a torque per K.
 * @customfunction TABLE
 * @param sizes A range of sizes, a series ("metric coarse", "metric fine", "UNC", "UNF", "8UN") or a span ("M6-M24").
 * @param classes One class or a range of classes.
 * @param [K] One nut factor or condition, or a range of them. Default 0.20, plain dry.
 * @param [pct] Preload as a share of proof load: 75%, 0.75 or "50% yield". Default 75%.
 * @param [units] Units of bare numbers and results: "US", one unit such as "kN" or "in-lb", or a list. Default mm, N, N·m, MPa.
 * @remarks A dash stands where a class does not exist in a size.
 * @example =BOLT.TABLE("M10-M16","10.9",0.16) → row 3, column 3: 100.8 N·m
 */
export function TABLE(
  sizes: unknown[][],
  classes: unknown[][],
  K?: unknown[][],
  pct?: unknown[][],
  units?: unknown[][],
): unknown[][] {
  return spill(() => {
    const [sizeCells, classCells, KCells] = [listIn(sizes, "sizes"), listIn(classes, "classes"), listIn(K, "K")];
    checkResultSize(sizeCells.length * classCells.length * (KCells.length + 1), "sizes");
    return chartGrid(sizeCells, classCells, KCells, oneCellOf(pct, "pct"), readUnits(oneCellOf(units, "units")));
  });
}

/**
 * A torque or a reason for every row of a fastener schedule, to stand beside it.
 * @customfunction SCHEDULE
 * @param range The schedule with its header row, up to 250,000 rows.
 * @param [fields] Columns to return. Default: thread, class, K, target preload, target torque, utilization, status, note.
 * @param [class_] The class for rows that lack one. No default.
 * @param [pct] The share of proof load for rows that lack one. Default 75% if there is no such column.
 * @param [K] The nut factor or condition for rows that lack one. Default 0.20 if there is no such column.
 * @param [units] Units of bare numbers and results: "US", one unit such as "kN" or "in-lb", or a list. Default mm, N, N·m, MPa.
 * @remarks Columns are found by their headers, in English or German. The result has one row per row of the range, with labels on the header row. It takes the fields of CHECK. A row with an existing torque is audited.
 * @example =BOLT.SCHEDULE({"Size","Class","Lubricant";"M12","10.9","oiled"}) → row 2, column 5: 100.8 N·m
 */
export function SCHEDULE(
  range: unknown[][],
  fields?: unknown[][],
  class_?: unknown[][],
  pct?: unknown[][],
  K?: unknown[][],
  units?: unknown[][],
): unknown[][] {
  return spill(() => {
    if (!isGiven(range)) throw new InputError("range", "is missing; give the schedule with its header row");
    checkRowLimit(range.length);
    const chosen = isGiven(fields) ? readAssessmentFields(cellsOf(fields, "fields")) : SCHEDULE_FIELDS;
    const [classAt, pctAt, KAt] = [perRow(class_, "class", range), perRow(pct, "pct", range), perRow(K, "K", range)];
    const fallbacksAt = (row: number) => ({ class: classAt(row), pct: pctAt(row), K: KAt(row) });
    return scheduleGrid(range.map(toScheduleRow), chosen, fallbacksAt, readUnits(oneCellOf(units, "units")));
  });
}

/** A fallback is one cell, or a column as tall as the schedule. */
function perRow(argument: Argument, name: string, range: unknown[][]): (row: number) => Cell {
  const cells = cellsOf(argument, name);
  if (cells.length === 1) return () => cells[0];
  if (cells.length === range.length && argument?.length === range.length) return (row) => cells[row];
  throw new InputError(
    name,
    `has ${cells.length} cells and range has ${range.length} rows; give one cell or a column as tall as range`,
  );
}

function toScheduleRow(row: unknown[]): ScheduleRow {
  const isPlain = row.every((raw) => raw === null || typeof raw !== "object");
  return isPlain ? (row as Cell[]) : row.map((raw) => toCell(raw, "range"));
}
