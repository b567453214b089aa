import type { ScheduleRow } from "../../input/schedule/cells";
import type { Layout } from "../../input/schedule/layout";
import type { Aliases } from "../../input/schedule/names";
import type { Fallbacks, RowReading } from "../../input/schedule/readings";
import type { Units } from "../../input/units";
import { address, columnLetters, literal, type CellStyle, type Output, type Position, type SheetCell } from "../sheet";
import { resultColumns } from "./columns";
import { liveFormulas, plainFormulas } from "./formulas";

/** A header and rows in columns of one style each. Rows are made on demand, since there may be 250,000. */
export interface Block {
  readonly headers: readonly string[];
  readonly widths: readonly number[];
  readonly styles: readonly CellStyle[];
  readonly rowCount: number;
  readonly rowAt: (index: number) => SheetCell[];
}

export interface ReadSchedule {
  readonly rows: readonly ScheduleRow[];
  /** -1 for a list without a header. */
  readonly headerRow: number;
  /** One for each header in the range. */
  readonly layouts: readonly Layout[];
  /** The number of the list's own columns. */
  readonly width: number;
  readonly usesRowsAbove: boolean;
  readonly readings: readonly RowReading[];
  readonly fallbacks: Fallbacks;
  readonly aliases: Aliases;
  readonly units: Units;
  readonly unitsText: string;
  /** Where the schedule's first row and column lie in its sheet. */
  readonly origin: Position;
}

export const audits = ({ layouts }: ReadSchedule): boolean => layouts.some((layout) => layout.with.torque);

/** The results alone, with the header at `at` and the list's first column at `left`. */
function results(schedule: ReadSchedule, output: Output, at: Position, left: number): Block {
  const { rows, headerRow, readings, units, width, layouts } = schedule;
  const { names, cells, ...look } = resultColumns(audits(schedule), units);
  const [first, last] = [left, left + width - 1].map(columnLetters);
  const read = layouts[0].columns.filter(({ role, index }) => role !== "ignore" && index < width);
  return {
    ...look,
    rowCount: rows.length - headerRow - 1,
    rowAt(index) {
      const reading = readings[headerRow + 1 + index];
      if (output === "values" || reading.kind !== "bolt") return cells(reading);
      const row = at.row + 1 + index;
      const result = (field: string) => address({ row, column: at.column + names.indexOf(field) });
      const header = `$${first}$${at.row + 1}:$${last}${schedule.usesRowsAbove ? row + 1 : `$${at.row + 1}`}`;
      if (output === "live")
        return cells(
          reading,
          liveFormulas(schedule, names.slice(1), header, `$${first}${row + 1}:$${last}${row + 1}`, result),
        );
      const same = read.map(
        (column) =>
          `LEFT(${address({ row, column: left + column.index })},200)=${literal(String(rows[headerRow + 1 + index][column.index] ?? "").slice(0, 200))}`,
      );
      return cells(reading, plainFormulas(schedule, reading, `AND(${same.join(",")})`, result));
    },
  };
}

export function blockBeside(schedule: ReadSchedule, output: Output, column: number): Block {
  const { origin, headerRow } = schedule;
  return results(schedule, output, { row: origin.row + headerRow, column }, origin.column);
}

export const SOURCE_ROW_HEADER = "Source row";

/** For a sheet of its own. It holds a copy of the inputs, so that sorting the source cannot mismatch the rows. */
export function blockWithInputs(schedule: ReadSchedule, output: Output): Block {
  const { rows, headerRow, origin, width } = schedule;
  const copied = schedule.layouts[0].columns.slice(0, width);
  const own = results(schedule, output, { row: 0, column: width + 1 }, 1);
  return {
    headers: [SOURCE_ROW_HEADER, ...copied.map(({ header }) => header), ...own.headers],
    widths: [9, ...copied.map(({ role }) => (role === "description" ? 36 : 14)), ...own.widths],
    styles: ["body", ...copied.map((): CellStyle => "field"), ...own.styles],
    rowCount: own.rowCount,
    rowAt(index) {
      const source = headerRow + 1 + index;
      const inputs = copied.map((column) => {
        const cell = rows[source][column.index];
        return { value: typeof cell === "number" ? cell : String(cell ?? "") };
      });
      return [{ value: origin.row + source + 1 }, ...inputs, ...own.rowAt(index)];
    },
  };
}
