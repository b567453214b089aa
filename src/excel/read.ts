import { type Box, type Job, loadBox, loadUsedBox, rangeOn, request, stopIfCancelled, WorkbookError } from "./request";

export type CellValue = string | number | boolean;

export interface Place {
  readonly sheetId: string;
  readonly box: Box;
}

export const readSelection = (): Promise<Place> =>
  request((context) => {
    const selection = context.workbook.getSelectedRange();
    const sheet = selection.worksheet.load("id");
    const box = loadBox(selection);
    return () => ({ sheetId: sheet.id, box: box() });
  });

export const usedPart = ({ sheetId, box }: Place): Promise<Box | undefined> =>
  request((context) => loadUsedBox(rangeOn(context, sheetId, box)));

/** What stands in the way of writing to a place. */
export const inspect = ({ sheetId, box }: Place) =>
  request((context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId).load("name");
    const protection = sheet.protection.load("protected");
    const range = rangeOn(context, sheetId, box).load("rowHidden");
    const used = loadUsedBox(range);
    // rowHidden is null where only some rows are hidden. Writes over filtered rows land in the wrong cells.
    return () => ({
      sheetName: sheet.name,
      isProtected: protection.protected,
      hasHiddenRows: range.rowHidden !== false,
      occupied: used(),
    });
  });

// 8,000 cells of 500 characters stay under the 5 MB that Excel on the web allows.
const CELLS_PER_READ = 8000;

export async function readValues({ sheetId, box }: Place, job?: Job): Promise<CellValue[][]> {
  const values: CellValue[][] = [];
  let step = Math.max(1, Math.floor(CELLS_PER_READ / box.columns));
  while (values.length < box.rows) {
    if (job) stopIfCancelled(job.signal);
    job?.report("Reading", values.length / box.rows);
    const chunk = { ...box, row: box.row + values.length, rows: Math.min(step, box.rows - values.length) };
    try {
      const read = await request((context) => {
        const range = rangeOn(context, sheetId, chunk).load("values");
        return () => range.values as CellValue[][];
      });
      for (const row of read) values.push(row);
    } catch (error) {
      if ((error as { code?: string }).code !== "ResponsePayloadSizeLimitExceeded" || step === 1) throw error;
      step = Math.ceil(step / 4);
    }
  }
  return values;
}

/** The filled cells of the selection, row by row. */
export async function readSelectedCells(limit: number): Promise<CellValue[]> {
  const selection = await readSelection();
  const box = await usedPart(selection);
  if (!box) throw new WorkbookError("The selection is empty. Select the cells that hold the sizes.");
  if (box.rows * box.columns > limit)
    throw new WorkbookError(`The selection has more than ${limit} cells. Select fewer.`);
  return (await readValues({ ...selection, box })).flat().filter((value) => value !== "");
}

export const showPlace = ({ sheetId, box }: Place): Promise<void> =>
  request((context) => {
    context.workbook.worksheets.getItem(sheetId).activate();
    rangeOn(context, sheetId, box).select();
  });
