import { type Role, ROLES } from "../../input/schedule/headers";
import type { Layout, ScheduleRow } from "../../input/schedule/layout";
import type { RowReading } from "../../input/schedule/rows";
import type { Units } from "../../input/units";
import { address, type CellStyle, type Output, type Position, type SheetCell } from "../sheet";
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
  readonly layout: Pick<Layout, "headerRow" | "columns">;
  readonly readings: readonly RowReading[];
  readonly units: Units;
  /** Where the schedule's first row and column lie in its sheet. */
  readonly origin: Position;
}

/** The results alone, with the header at `at`. `inputColumn` is the sheet column that formulas read for a role. */
function results(schedule: ReadSchedule, output: Output, at: Position, inputColumn: (role: Role) => number): Block {
  const { rows, layout, readings, units } = schedule;
  const { columns, headerRow } = layout;
  const { names, cells, ...look } = resultColumns(columns, units);
  return {
    ...look,
    rowCount: rows.length - headerRow - 1,
    rowAt(index) {
      const reading = readings[headerRow + 1 + index];
      if (output === "values" || reading.kind !== "bolt") return cells(reading);
      const row = at.row + 1 + index;
      const formulas = (output === "live" ? liveFormulas : plainFormulas)({
        reading,
        row: rows[headerRow + 1 + index],
        columns,
        units,
        input: (role) => (columns[role] ? address({ row, column: inputColumn(role) }) : ""),
        result: (field) => address({ row, column: at.column + names.indexOf(field) }),
      });
      return cells(reading, formulas);
    },
  };
}

export function blockBeside(schedule: ReadSchedule, output: Output, column: number): Block {
  const { origin, layout } = schedule;
  const at = { row: origin.row + layout.headerRow, column };
  return results(schedule, output, at, (role) => origin.column + layout.columns[role]!.index);
}

export const SOURCE_ROW_HEADER = "Source row";

/** For a sheet of its own. It holds a copy of the inputs, so that sorting the source cannot mismatch the rows. */
export function blockWithInputs(schedule: ReadSchedule, output: Output): Block {
  const { rows, layout, origin } = schedule;
  const copied = ROLES.flatMap((role) => (layout.columns[role] ? [{ role, ...layout.columns[role] }] : [])).sort(
    (a, b) => a.index - b.index,
  );
  const own = results(
    schedule,
    output,
    { row: 0, column: copied.length + 1 },
    (role) => 1 + copied.findIndex((column) => column.role === role),
  );
  return {
    headers: [SOURCE_ROW_HEADER, ...copied.map(({ header }) => header), ...own.headers],
    widths: [9, ...copied.map(({ role }) => (role === "description" ? 36 : 14)), ...own.widths],
    styles: ["body", ...copied.map((): CellStyle => "field"), ...own.styles],
    rowCount: own.rowCount,
    rowAt(index) {
      const source = layout.headerRow + 1 + index;
      const inputs = copied.map((column) => {
        const cell = rows[source][column.index];
        return { value: typeof cell === "number" ? cell : String(cell ?? "") };
      });
      return [{ value: origin.row + source + 1 }, ...inputs, ...own.rowAt(index)];
    },
  };
}
