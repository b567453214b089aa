import { compact } from "../text";
import { type Columns, headingOf, isEmpty, type ScheduleCell, type ScheduleRow, unitIn } from "./layout";
import { ROLES } from "./headers";

const TOTAL = /^\s*(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|gesamtsumme|zwischensumme)\b/i;

export const isTotalRow = (row: ScheduleRow): boolean =>
  row.some((cell) => typeof cell === "string" && TOTAL.test(cell));

export const filledCells = (row: ScheduleRow): number =>
  row.reduce<number>((count, cell) => count + (isEmpty(cell) ? 0 : 1), 0);

/** Whether a row below the header is a header too, and whether it keeps the same columns. */
export function laterHeader(row: ScheduleRow, columns: Columns): "same" | "other" | undefined {
  const inPlace = ROLES.filter((role) => {
    const column = columns[role];
    return column && compact(String(row[column.index] ?? "").slice(0, 200)) === compact(column.header);
  });
  if (inPlace.length === Object.keys(columns).length) return "same";
  const headings = row.flatMap((cell) => headingOf(cell) ?? []);
  const leads = headings.some(({ role, vague }) => !vague && (role === "size" || role === "description"));
  return leads && headings.length > 1 ? "other" : undefined;
}

/** A row under the header that holds only units and the like: "[mm]", "ft-lb", "%", "pcs" or a dash. */
export function isUnitsRow(row: ScheduleRow): boolean {
  const isLabel = (cell: ScheduleCell) => /^\s*([([][^\d]{0,20}[)\]]|[-–—%]|pcs\.?|ea|stk\.?)\s*$/i.test(String(cell));
  return row.every((cell) => isEmpty(cell) || unitIn(cell) || isLabel(cell));
}
