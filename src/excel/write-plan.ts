import { type Planner, type Position, type SheetCell, type SheetPlan, TOP_LEFT } from "../reports/sheet";
import { applyStyle, encodeRow, styleBoxes, widthInPoints, writeRows } from "./cells";
import { copyIntoPlace, type DraftOf, makeRoom, publish, withDraft } from "./draft";
import { inspect, type Place, readSelection } from "./read";
import { type Box, boxAddress, CellsOccupied, fitsOnSheet, rangeIn, rangeOn, request, WorkbookError } from "./request";

const ROWS_PER_REQUEST = 40;
const ROW_HEIGHT = 16;
const TITLE_HEIGHT = 26;

const boxOf = (plan: SheetPlan, origin: Position): Box => ({
  ...origin,
  rows: plan.rows.length,
  columns: plan.widths.length,
});

const headerRowsOf = ({ rows }: SheetPlan) =>
  rows.flatMap((cells, row) =>
    cells.some((cell) => cell?.style === "header" || cell?.style === "title") ? [row] : [],
  );

async function fill(draft: DraftOf, plan: SheetPlan, origin: Position): Promise<void> {
  const columns = plan.widths.length;
  for (let start = 0; start < plan.rows.length; start += ROWS_PER_REQUEST) {
    const rows = plan.rows.slice(start, start + ROWS_PER_REQUEST);
    const top = origin.row + start;
    await request((context) => {
      const sheet = draft(context);
      writeRows(
        sheet,
        { ...origin, row: top, rows: rows.length, columns },
        rows.map((cells) => encodeRow(cells, columns)),
      );
      for (const { box, style } of styleBoxes(rows))
        applyStyle(sheet, { ...box, row: top + box.row, column: origin.column + box.column }, style);
    });
  }
}

function addPicture(sheet: Excel.Worksheet, plan: SheetPlan, png: string): void {
  const { row, rows, description } = plan.picture!;
  // Shapes are placed in points, so the rows above get known heights.
  const box = boxOf(plan, TOP_LEFT);
  rangeIn(sheet, box).format.rowHeight = ROW_HEIGHT;
  rangeIn(sheet, { ...box, rows: 1 }).format.rowHeight = TITLE_HEIGHT;
  const side = rows * ROW_HEIGHT - 8;
  const shape = sheet.shapes.addImage(png);
  shape.altTextDescription = description;
  shape.width = side;
  shape.height = side;
  shape.top = TITLE_HEIGHT + (row - 1) * ROW_HEIGHT + 4;
  shape.left = (plan.widths.reduce((sum, width) => sum + widthInPoints(width), 0) - side) / 2;
}

function setUpPage(sheet: Excel.Worksheet, plan: SheetPlan): void {
  const box = boxOf(plan, TOP_LEFT);
  plan.widths.forEach(
    (width, column) =>
      (rangeIn(sheet, { row: 0, column, rows: 1, columns: 1 }).format.columnWidth = widthInPoints(width)),
  );
  for (const row of headerRowsOf(plan)) rangeIn(sheet, { ...box, row, rows: 1 }).format.autofitRows();
  sheet.showGridlines = false;
  sheet.pageLayout.orientation = plan.landscape ? "Landscape" : "Portrait";
  // One page wide, and as many pages tall as it takes.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: plan.onePage ? 1 : 99 };
  if (plan.frozenRows) {
    sheet.freezePanes.freezeRows(plan.frozenRows);
    sheet.pageLayout.setPrintTitleRows(`$1:$${plan.frozenRows}`);
  }
  if (plan.table) sheet.tables.add(rangeIn(sheet, plan.table), true);
}

/** `png` is the base64 picture for a plan that has room for one. Resolves to a message for the user. */
export function writeToNewSheet(planner: Planner, png?: string): Promise<string> {
  const plan = planner(TOP_LEFT);
  return withDraft(async (draft) => {
    await fill(draft, plan, TOP_LEFT);
    await request((context) => {
      setUpPage(draft(context), plan);
      if (png) addPicture(draft(context), plan, png);
    });
    return `Written to the new sheet "${(await publish(draft, plan.name)).name}".`;
  });
}

/** Runs `write` where nothing is in the way, and otherwise says what is. */
async function writeIfFree(place: Place, write: () => Promise<void>): Promise<string> {
  if (!fitsOnSheet(place.box))
    throw new WorkbookError("There is no room before the edge of the sheet. Select another cell.");
  const { sheetName, isProtected, hasHiddenRows, occupied } = await inspect(place);
  if (isProtected)
    throw new WorkbookError(`The sheet "${sheetName}" is protected. Unprotect it, or write somewhere else.`);
  if (hasHiddenRows)
    throw new WorkbookError("Some of the rows there are filtered or hidden. Show them, or write somewhere else.");
  const where = `${boxAddress(place.box)} on "${sheetName}"`;
  const finish = () => write().then(() => `Written to ${where}.`);
  if (occupied) throw new CellsOccupied(where, finish);
  return finish();
}

export async function writeAtSelection(planner: Planner): Promise<string> {
  const {
    sheetId,
    box: { row, column },
  } = await readSelection();
  const origin = { row, column };
  const plan = planner(origin);
  const place = { sheetId, box: boxOf(plan, origin) };
  return writeIfFree(place, async () => {
    await withDraft(async (draft) => {
      await fill(draft, plan, origin);
      await copyIntoPlace(draft, place);
    });
    await makeRoom(place, plan.widths, headerRowsOf(plan));
  });
}

/** One cell needs no draft, and keeps its font and fill. */
export async function writeFormulaAtSelection(cell: SheetCell): Promise<string> {
  const { sheetId, box } = await readSelection();
  const place = { sheetId, box: { ...box, rows: 1, columns: 1 } };
  return writeIfFree(place, () =>
    request((context) => {
      const range = rangeOn(context, sheetId, place.box);
      range.numberFormat = [[cell.format ?? "General"]];
      range.formulas = [[cell.formula]];
    }),
  );
}
