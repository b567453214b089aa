import { checkRowLimit } from "../../input/schedule/cells";
import { findHeaderRow, isLaterHeader } from "../../input/schedule/header-rows";
import { NO_NAMES } from "../../input/schedule/names";
import { isOwnHeader, isOwnStatus, STATUS_HEADER } from "../../reports/schedule/columns";
import { type CellValue, type Place, readValues, usedPart } from "../read";
import { type Box, type Job, loadBox, loadUsedBox, rangeOn, request, SHEET_LIMITS, WorkbookError } from "../request";

const MAX_COLUMNS = 200;
const ROWS_FOR_HEADER = 100;

/** A schedule as it stands in the workbook. */
export interface Source extends Place {
  readonly sheetName: string;
  readonly table?: { readonly name: string; readonly columns: number };
  /** With the pane's own result columns blanked out. */
  readonly rows: readonly CellValue[][];
  readonly headerRow: number;
  /** The result columns of an earlier run, counted from the source's first column. */
  readonly own?: { readonly start: number; readonly count: number; readonly holdsOtherContent: boolean };
}

const surroundings = ({ sheetId, box }: Place) =>
  request((context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId).load("name");
    const range = rangeOn(context, sheetId, box);
    const tables = range.getTables(false).load("items/name");
    const region = loadBox(range.getSurroundingRegion());
    const used = loadUsedBox(sheet.getRange());
    return () => ({
      sheetName: sheet.name,
      tableNames: tables.items.map(({ name }) => name),
      region: region(),
      used: used(),
    });
  });

const topOf = (sheetId: string, box: Box) =>
  readValues({
    sheetId,
    box: { ...box, rows: Math.min(box.rows, ROWS_FOR_HEADER), columns: Math.min(box.columns, MAX_COLUMNS) },
  });

/** The first run of own headers that is joined to the schedule's headers. */
function findOwnColumns(headers: readonly CellValue[], width: number) {
  const start = headers.findIndex(isOwnHeader);
  if (start < 0 || headers.slice(width, start).includes("")) return undefined;
  const after = headers.findIndex((header, index) => index > start && !isOwnHeader(header));
  const count = (after < 0 ? headers.length : after) - start;
  const rest = headers.slice(start + count);
  const gap = rest.indexOf("");
  if (rest.slice(0, gap < 0 ? undefined : gap).some(isOwnHeader)) {
    throw new WorkbookError(
      'The "BT:" result columns have been split up. Put them side by side again, or delete them.',
    );
  }
  return { start, count };
}

/**
 * Reads the selection, trimmed to what is used. One cell stands for the table or list around it, down to the
 * last used row, since schedules have empty rows.
 */
export async function readSource(selection: Place, job: Job, chosenHeaderRow?: number): Promise<Source> {
  const { sheetId } = selection;
  const { sheetName, tableNames, region, used } = await surroundings(selection);
  const isOneCell = selection.box.rows * selection.box.columns === 1;
  const tableName = tableNames.length === 1 ? tableNames[0] : undefined;

  let box: Box | undefined;
  if (tableName) box = await request((context) => loadBox(context.workbook.tables.getItem(tableName).getRange()));
  else if (!isOneCell) box = await usedPart(selection);
  else box = findHeaderRow(await topOf(sheetId, region), NO_NAMES) === undefined ? used : region;
  if (!box || !used) throw new WorkbookError("The selection is empty. Select the schedule, or one cell in it.");

  const top = await topOf(sheetId, { ...box, columns: Math.max(box.columns, used.column + used.columns - box.column) });
  const width = box.columns;
  const headerRow =
    chosenHeaderRow ??
    findHeaderRow(
      top.map((row) => row.slice(0, width)),
      NO_NAMES,
    ) ??
    -1;
  const own = findOwnColumns(top[headerRow] ?? [], width);
  if (own && tableName && own.start >= width) {
    throw new WorkbookError(
      'The "BT:" result columns lie outside the table and would not sort with it. Delete them, then run again.',
    );
  }
  if (own) box = { ...box, columns: Math.max(width, own.start + own.count) };
  if (box.columns > MAX_COLUMNS)
    throw new WorkbookError(`The schedule has more than ${MAX_COLUMNS} columns. Select the ones that matter.`);

  // Earlier results below the selection must be brought up to date too.
  const growsDown = !tableName && (isOneCell || own !== undefined);
  const filled = growsDown && (await usedPart({ sheetId, box: { ...box, rows: SHEET_LIMITS.rows - box.row } }));
  if (filled) box = { ...box, rows: filled.row + filled.rows - box.row };
  checkRowLimit(box.rows);

  let rows = await readValues({ sheetId, box }, job);
  if (headerRow >= rows.length) throw new WorkbookError("The header row lies below the schedule.");
  if (growsDown) rows = untilNextList(rows, headerRow);
  const table = tableName ? { name: tableName, columns: width } : undefined;
  const source = { sheetId, sheetName, table, box: { ...box, rows: rows.length }, rows, headerRow };
  return own ? { ...source, own: { ...own, holdsOtherContent: blankOut(rows, headerRow, own) } } : source;
}

/** Leaves out a second list with other columns, which can only start after an empty row. */
function untilNextList(rows: CellValue[][], headerRow: number): CellValue[][] {
  let gap = -Infinity;
  for (let index = headerRow + 1; index < rows.length; index++) {
    if (rows[index].every((cell) => cell === "")) gap = index;
    else if (index - gap <= 3 && isLaterHeader(rows[index], NO_NAMES) && rows[index][0] !== rows[headerRow]?.[0])
      return rows.slice(0, gap);
  }
  return rows;
}

/** Empties the own columns in `rows`, and tells whether they held anything that no run wrote. */
function blankOut(rows: CellValue[][], headerRow: number, { start, count }: { start: number; count: number }): boolean {
  const statusColumn = rows[headerRow].indexOf(STATUS_HEADER, start);
  let foreign = false;
  rows.forEach((row, index) => {
    const isResult = index <= headerRow || isOwnStatus(row[statusColumn]) || row[statusColumn] === STATUS_HEADER;
    for (let column = start; column < start + count; column++) {
      foreign ||= !isResult && row[column] !== "";
      row[column] = "";
    }
  });
  return foreign;
}
