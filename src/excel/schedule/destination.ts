import { SOURCE_ROW_HEADER } from "../../reports/schedule/block";
import { inspect, type Place, readValues, usedPart } from "../read";
import { boxAddress, fitsOnSheet, request, SHEET_LIMITS, WorkbookError } from "../request";
import type { Source } from "./source";

/** A results sheet that an earlier run made, and how much of it that run filled. */
export interface ResultSheet {
  readonly sheetId: string;
  readonly rows: number;
  readonly columns: number;
}

export type Destination =
  /** `occupied` names cells in the place that hold something of the user's. */
  | { readonly kind: "beside"; readonly place: Place; readonly occupied?: string }
  | {
      readonly kind: "earlier sheet";
      readonly earlier: ResultSheet;
      readonly sheetName: string;
      readonly occupied?: string;
    }
  | { readonly kind: "new sheet"; readonly reason: string };

/** Results that exist already have to be updated where they are, or they would go stale. */
function refuseIfBlocked({ sheetName, isProtected, hasHiddenRows }: Awaited<ReturnType<typeof inspect>>): void {
  const remedy = isProtected ? "Unprotect the sheet" : "Clear the filter or show the hidden rows";
  if (isProtected || hasHiddenRows)
    throw new WorkbookError(`The earlier results on "${sheetName}" cannot be updated. ${remedy}, then run again.`);
}

async function earlierSheet(earlier: ResultSheet): Promise<Destination | undefined> {
  const { sheetId, rows, columns } = earlier;
  const exists = await request((context) => {
    const sheets = context.workbook.worksheets.load("items/id");
    return () => sheets.items.some(({ id }) => id === sheetId);
  });
  const at = (size: { rows: number; columns: number }) => ({ sheetId, box: { row: 0, column: 0, ...size } });
  if (!exists || (await readValues(at({ rows: 1, columns: 1 })))[0][0] !== SOURCE_ROW_HEADER) return undefined;
  const state = await inspect(at({ rows, columns }));
  refuseIfBlocked(state);
  const used = await usedPart(at(SHEET_LIMITS));
  const grown = used && (used.rows > rows || used.columns > columns);
  return {
    kind: "earlier sheet",
    earlier,
    sheetName: state.sheetName,
    occupied: grown ? `${boxAddress(used)} on "${state.sheetName}"` : undefined,
  };
}

/** Where `width` result columns go. */
export async function chooseDestination(source: Source, width: number, earlier?: ResultSheet): Promise<Destination> {
  const { sheetId, box, headerRow, own } = source;
  const column = box.column + (own?.start ?? box.columns);
  const place = {
    sheetId,
    box: { row: box.row + headerRow, column, rows: box.rows - headerRow, columns: Math.max(width, own?.count ?? 0) },
  };

  if (headerRow < 0 && !earlier) return { kind: "new sheet", reason: "the list has no header row" };
  if (own) {
    const state = await inspect(place);
    refuseIfBlocked(state);
    const added =
      width > own.count &&
      (await usedPart({ sheetId, box: { ...place.box, column: column + own.count, columns: width - own.count } }));
    if (added)
      throw new WorkbookError(
        `The results need one more column, and ${boxAddress(added)} is in the way. Insert an empty column there.`,
      );
    return {
      kind: "beside",
      place,
      occupied: own.holdsOtherContent ? `${boxAddress(place.box)} on "${state.sheetName}"` : undefined,
    };
  }

  const reused = earlier && (await earlierSheet(earlier));
  if (reused) return reused;
  const state = fitsOnSheet(place.box) ? await inspect(place) : undefined;
  if (!state || state.occupied) return { kind: "new sheet", reason: "there is no room beside the schedule" };
  if (state.isProtected) return { kind: "new sheet", reason: "the schedule's sheet is protected" };
  if (state.hasHiddenRows) return { kind: "new sheet", reason: "some rows are filtered or hidden" };
  return { kind: "beside", place };
}
