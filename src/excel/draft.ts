import { widthInPoints } from "./cells";
import type { Place } from "./read";
import { rangeIn, rangeOn, request } from "./request";

/*
 * Excel does not roll back a failed batch. So everything is first written to a hidden draft sheet, and reaches
 * the user in one step: the draft gets its name, or is copied into place. Until then a failure costs nothing.
 */

const DRAFT_PREFIX = "~Bolt draft ";

export type DraftOf = (context: Excel.RequestContext) => Excel.Worksheet;

const sheetNames = () =>
  request((context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    return () => sheets.items.map(({ name }) => name);
  });

/** A draft that cannot be removed now stays hidden, and the next write removes it. */
async function discard(name: string, options?: Excel.RunOptions): Promise<void> {
  await request((context) => context.workbook.worksheets.getItem(name).delete(), options).catch(
    (error: { code?: string }) => {
      if (!options && error.code !== "ItemNotFound") void discard(name, { delayForCellEdit: true });
    },
  );
}

/** Runs `work` with a draft sheet, and removes the draft unless `work` has published it. */
export async function withDraft<T>(work: (draft: DraftOf) => Promise<T>): Promise<T> {
  const leftovers = (await sheetNames()).filter((name) => name.startsWith(DRAFT_PREFIX));
  for (const leftover of leftovers) await discard(leftover);
  const name = DRAFT_PREFIX + Date.now().toString(36);
  try {
    await request((context) => {
      context.workbook.worksheets.add(name).visibility = "Hidden";
    });
    return await work((context) => context.workbook.worksheets.getItem(name));
  } finally {
    await discard(name);
  }
}

/** Shows the draft as a new sheet, under a name that no other sheet has. */
export async function publish(draft: DraftOf, wantedName: string): Promise<{ id: string; name: string }> {
  const taken = new Set((await sheetNames()).map((name) => name.toLowerCase()));
  let name = wantedName;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wantedName} (${copy})`;
  return request((context) => {
    const sheet = draft(context).load("id");
    sheet.visibility = "Visible";
    sheet.activate();
    // Last, so that the sheet is still a draft if anything before it fails.
    sheet.name = name;
    return () => ({ id: sheet.id, name });
  });
}

/** Copies the draft's cells to the same addresses on another sheet. `prepare` runs in the same request. */
export const copyIntoPlace = (
  draft: DraftOf,
  { sheetId, box }: Place,
  prepare?: (context: Excel.RequestContext) => void,
) =>
  request((context) => {
    prepare?.(context);
    rangeOn(context, sheetId, box).copyFrom(rangeIn(draft(context), box), "All");
  });

/** Widens columns that are too narrow and fits the header rows. The cells are complete without it. */
export async function makeRoom(
  { sheetId, box }: Place,
  widths: readonly number[],
  headerRows: readonly number[],
): Promise<void> {
  const formatAt = (context: Excel.RequestContext, row: number, column: number) =>
    rangeOn(context, sheetId, { row: box.row + row, column: box.column + column, rows: 1, columns: 1 }).format;
  try {
    const present = await request((context) => {
      const formats = widths.map((_, column) => formatAt(context, 0, column).load("columnWidth"));
      return () => formats.map(({ columnWidth }) => columnWidth);
    });
    await request((context) => {
      widths.map(widthInPoints).forEach((width, column) => {
        if (present[column] < width) formatAt(context, 0, column).columnWidth = width;
      });
      for (const row of headerRows)
        rangeOn(context, sheetId, { ...box, row: box.row + row, rows: 1 }).format.autofitRows();
    });
  } catch (error) {
    console.warn("The columns keep their widths.", error);
  }
}
