import type { Target } from "../../engine/fastener";
import { attempt, type Cell, type CellError, InputError, isBlank, listOf, MAX_TEXT_LENGTH, quote } from "../cell";
import { readK } from "../condition";
import { readDesignation } from "../designation";
import { readGrade } from "../grade";
import { readTorque } from "../quantity";
import { readTarget } from "../share";
import { findUnit, SI, type Unit } from "../units";
import { type Heading, readHeader, type Role, ROLES } from "./headers";

const MAX_SCHEDULE_ROWS = 250_000;

export type ScheduleCell = Cell | CellError;
export type ScheduleRow = readonly ScheduleCell[];

export interface Column {
  readonly index: number;
  readonly header: string;
  /** The unit of the column's bare numbers. */
  readonly unit?: Unit;
  readonly basis?: Target["basis"];
}

export type Columns = Partial<Record<Role, Column>>;

export interface Layout {
  readonly headerRow: number;
  readonly columns: Columns;
  /** Roles that the headers leave in doubt. */
  readonly problems: Partial<Record<Role, InputError>>;
}

/** In a schedule, 0 is blank: older Excel sends it for an empty cell. */
export const isEmpty = (cell: ScheduleCell): boolean =>
  cell === 0 || cell === "0" || (!(cell instanceof InputError) && isBlank(cell));

export const headingOf = (cell: ScheduleCell): Heading | undefined =>
  typeof cell === "string" && cell.length <= 80 ? readHeader(cell).heading : undefined;

const HEADER_SEARCH_ROWS = 50;
const SAMPLE_ROWS = 200;

/** The row that names most roles, a size or a description among them. Title blocks name fewer. */
export function findHeaderRow(rows: readonly ScheduleRow[]): number | undefined {
  let best: { index: number; score: number } | undefined;
  for (let index = 0, seen = 0; index < rows.length && seen < HEADER_SEARCH_ROWS; index++) {
    const filled = rows[index].filter((cell) => !isEmpty(cell));
    if (filled.length === 0) continue;
    seen++;
    const headings = filled.flatMap((cell) => headingOf(cell) ?? []);
    const leads = headings.filter(({ role }) => role === "size" || role === "description");
    // A data row may hold a header's word, such as "Bolt", but it holds a size too.
    if (leads.length === 0 || (leads.every(({ vague }) => vague) && filled.some(namesSize))) continue;
    const score = new Set(headings.map(({ role }) => role)).size * 1000 + filled.length;
    if (!best || score > best.score) best = { index, score };
  }
  return best?.index;
}

function namesSize(cell: ScheduleCell): boolean {
  if (typeof cell !== "string" || cell.length > MAX_TEXT_LENGTH) return false;
  const { size, isNumber } = readDesignation(cell, SI.length);
  return size !== undefined && !isNumber;
}

const reads = (read: (cell: Cell) => unknown) => (cell: ScheduleCell) =>
  !(cell instanceof InputError) && !(attempt(() => read(cell)) instanceof InputError);

const CONFIRMS: Record<Role, (cell: ScheduleCell) => boolean> = {
  size: namesSize,
  description: namesSize,
  pitch: (cell) => /^\s*\d[\d.,]*\s*$/.test(String(cell)),
  class: reads(readGrade),
  K: reads(readK),
  finish: reads(readK),
  percent: reads(readTarget),
  torque: reads((cell) => readTorque(cell, SI.torque)),
};

export const unitIn = (cell: ScheduleCell) =>
  typeof cell === "string" && cell.length <= 20 ? findUnit(cell.replace(/[()[\]]/g, "")) : undefined;

/** A column in a role, with the unit or basis that its header, or a row of units under that, gives. */
export function columnAt(rows: readonly ScheduleRow[], headerRow: number, index: number, role: Role): Column {
  const header = String(rows[headerRow][index] ?? "").trim();
  const { unit: inHeader, basis } = readHeader(header.slice(0, MAX_TEXT_LENGTH));
  const unit = inHeader ?? unitIn(rows[headerRow + 1]?.[index]);
  // "Size (M)" names the thread's M, not metres.
  const unitFits =
    role === "torque" ? unit?.quantity === "torque" : role === "size" && /^(mm|in)$/.test(unit?.symbol ?? "");
  return { index, header, unit: unitFits ? unit : undefined, basis };
}

function unitProblem({ header, unit }: Column): InputError | undefined {
  const { unit: anyUnit, strangeRemark } = readHeader(header);
  if (unit || !(anyUnit || strangeRemark)) return undefined;
  return new InputError(
    "range",
    `has the header ${quote(header)}, which names no unit of torque; write one such as (N·m) or (ft-lb)`,
  );
}

export function layoutAt(rows: readonly ScheduleRow[], headerRow: number): Layout {
  const headers = rows[headerRow];
  const sample = rows.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
  const columns: Columns = {};
  const problems: Layout["problems"] = {};
  for (const role of ROLES) {
    const named = headers.flatMap((cell, index) => (headingOf(cell)?.role === role ? [index] : []));
    const clear = named.filter((index) => !headingOf(headers[index])?.vague);
    const confirmed = () => named.filter((index) => sample.some((row) => CONFIRMS[role](row[index])));
    const candidates = (clear.length > 0 ? clear : confirmed()).map((index) => columnAt(rows, headerRow, index, role));
    if (candidates.length > 1) {
      const names = listOf(
        candidates.slice(0, 4).map(({ header }) => quote(header)),
        "and",
      );
      problems[role] = new InputError("range", `has ${names} for the ${role}; keep one, or choose in the pane`);
    } else if (candidates.length === 1) {
      const problem = role === "torque" && unitProblem(candidates[0]);
      if (problem) problems[role] = problem;
      else columns[role] = candidates[0];
    }
  }
  return { headerRow, columns, problems };
}

export function checkRowLimit(rowCount: number): void {
  if (rowCount <= MAX_SCHEDULE_ROWS) return;
  const [rows, limit] = [rowCount, MAX_SCHEDULE_ROWS].map((count) => count.toLocaleString("en-US"));
  throw new InputError("range", `has ${rows} rows; the limit is ${limit}, so take it in parts`);
}

/** The layout of a schedule whose headers leave no doubt. */
export function readLayout(rows: readonly ScheduleRow[]): Layout {
  checkRowLimit(rows.length);
  const headerRow = findHeaderRow(rows);
  const layout = headerRow === undefined ? undefined : layoutAt(rows, headerRow);
  const [problem] = Object.values(layout?.problems ?? {});
  if (problem) throw problem;
  if (layout?.columns.size || layout?.columns.description) return layout;
  throw new InputError("range", 'has no header such as "Size" or "Description" near its top; include the header row');
}
