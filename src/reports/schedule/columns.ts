import { STATUS } from "../../engine/torque";
import { InputError } from "../../input/cell";
import type { RowReading } from "../../input/schedule/readings";
import type { Units } from "../../input/units";
import { fieldLabel, readAssessmentFields } from "../fields";
import { numberFormat, PERCENT_FORMAT } from "../format";
import type { CellStyle, SheetCell } from "../sheet";
import { NOT_A_BOLT, NOT_AUDITED, NOT_CALCULATED, rowValues } from "./grid";

/** Marks the headers of the pane's own columns, so that a later run finds them wherever they have moved. */
const OWN_PREFIX = "BT: ";

export const isOwnHeader = (cell: unknown): boolean => typeof cell === "string" && cell.startsWith(OWN_PREFIX);

export const STATUS_HEADER = `${OWN_PREFIX}Status`;

const STATUSES = new Set<unknown>([...Object.values(STATUS), NOT_A_BOLT, NOT_AUDITED, NOT_CALCULATED]);

/** Whether a status cell was written by a run. A formula there may show an error. */
export const isOwnStatus = (cell: unknown): boolean => STATUSES.has(cell) || String(cell).startsWith("#");

export const FLAGS = { overloaded: "⚠ OVERLOAD", failed: "⚠ FIX" } as const;

const WIDTHS: Record<string, number> = { thread: 14, class: 11, K: 7, status: 21, note: 80 };
const FORMATS: Record<string, string> = { K: "0.00#", utilization: PERCENT_FORMAT };
const STYLES: Record<string, CellStyle> = {
  flag: "flag",
  thread: "field",
  class: "field",
  "target torque": "result",
  status: "status",
  note: "field",
};

/** The columns that the pane writes beside a schedule: a flag for problem rows, then the fields. */
export function resultColumns(audits: boolean, units: Units) {
  const audit = audits ? "preload, " : "";
  const fields = readAssessmentFields([
    `thread, class, K, proof load, target preload, target torque, ${audit}utilization, status, note`,
  ]);
  const names = ["flag", ...fields.map(({ name }) => name)];
  const statusAt = names.indexOf("status") - 1;

  function cells(reading: RowReading, formulas: Partial<Record<string, string>> = {}): SheetCell[] {
    const values = rowValues(reading, fields, units);
    const flag = reading.kind === "failed" ? FLAGS.failed : values[statusAt] === STATUS.exceeds ? FLAGS.overloaded : "";
    return [flag, ...values].map((result, index) => {
      const name = names[index];
      const value = result instanceof InputError ? "" : result;
      const format = typeof value === "number" ? (FORMATS[name] ?? numberFormat(value)) : undefined;
      return { value, format, formula: formulas[name] && `=${formulas[name]}` };
    });
  }

  return {
    names,
    headers: ["Check", ...fields.map((field) => fieldLabel(field, units))].map((label) => OWN_PREFIX + label),
    widths: names.map((name) => WIDTHS[name] ?? 14),
    styles: names.map((name) => STYLES[name] ?? "body"),
    cells,
  };
}
