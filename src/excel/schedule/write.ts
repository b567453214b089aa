import type { Block } from "../../reports/schedule/block";
import { type CellStyle, type Position, TOP_LEFT } from "../../reports/sheet";
import { applyStyle, type Encoded, encodeRow, headerOver, writeRows } from "../cells";
import { copyIntoPlace, type DraftOf, makeRoom, publish, withDraft } from "../draft";
import { type Box, boxAddress, type Job, request, stopIfCancelled } from "../request";
import type { Destination, ResultSheet } from "./destination";
import type { Source } from "./source";

// Small enough for the pane to stay responsive, and at 3 bytes a character well under Excel's 5 MB.
const CHARACTERS_PER_REQUEST = 600_000;

const sizeOf = ({ contents }: Encoded) =>
  contents.reduce<number>((sum, content) => sum + (typeof content === "string" ? content.length : 18) + 12, 0);

function styleColumns(sheet: Excel.Worksheet, box: Box, styles: readonly CellStyle[]): void {
  styles.forEach((style, column) => applyStyle(sheet, { ...box, column: box.column + column, columns: 1 }, style));
}

async function fill(draft: DraftOf, block: Block, at: Position, job: Job): Promise<void> {
  const columns = block.headers.length;
  await request((context) => {
    const box = { ...at, rows: 1, columns };
    writeRows(draft(context), box, [
      encodeRow(
        block.headers.map((value) => ({ value })),
        columns,
      ),
    ]);
    styleColumns(draft(context), box, block.styles.map(headerOver));
  });
  for (let done = 0; done < block.rowCount;) {
    stopIfCancelled(job.signal);
    job.report("Writing", done / block.rowCount);
    const rows: Encoded[] = [];
    for (let size = 0; size < CHARACTERS_PER_REQUEST && done + rows.length < block.rowCount;) {
      rows.push(encodeRow(block.rowAt(done + rows.length), columns));
      size += sizeOf(rows[rows.length - 1]);
    }
    const box = { ...at, row: at.row + 1 + done, rows: rows.length, columns };
    await request((context) => {
      const sheet = draft(context);
      writeRows(sheet, box, rows);
      styleColumns(sheet, box, block.styles);
    });
    done += rows.length;
  }
}

export interface Written {
  readonly message: string;
  readonly resultSheet?: ResultSheet;
}

/** Drafts the block, lets `verify` object, and then replaces all old results in one step. */
export function writeBlock(
  source: Source,
  block: Block,
  destination: Destination,
  job: Job,
  verify: () => Promise<void>,
): Promise<Written> {
  const size = { rows: block.rowCount + 1, columns: block.headers.length };
  const at = destination.kind === "beside" ? destination.place.box : TOP_LEFT;

  return withDraft(async (draft) => {
    await fill(draft, block, at, job);
    await verify();
    stopIfCancelled(job.signal);

    if (destination.kind === "beside") {
      const { place } = destination;
      const { table, own } = source;
      await copyIntoPlace(draft, place, (context) => {
        if (!table) return;
        // As columns of the table, the results move with their rows when it is sorted.
        const missing = place.box.column + size.columns - (source.box.column + table.columns);
        const { columns } = context.workbook.tables.getItem(table.name);
        for (let added = 0; added < missing; added++) columns.add();
      });
      await makeRoom(place, block.widths, [0]);
      return { message: `${own ? "Updated" : "Written to"} ${boxAddress(place.box)} on "${source.sheetName}".` };
    }

    if (destination.kind === "earlier sheet") {
      const { sheetId, rows, columns } = destination.earlier;
      const place = {
        sheetId,
        box: { ...at, rows: Math.max(rows, size.rows), columns: Math.max(columns, size.columns) },
      };
      await copyIntoPlace(draft, place);
      await makeRoom(place, block.widths, [0]);
      return { message: `Updated the sheet "${destination.sheetName}".`, resultSheet: { sheetId, ...size } };
    }

    await request((context) => draft(context).freezePanes.freezeRows(1));
    const { id: sheetId, name } = await publish(draft, "Schedule results");
    await makeRoom({ sheetId, box: { ...at, ...size } }, block.widths, [0]);
    return {
      message: `Written to the new sheet "${name}", because ${destination.reason}.`,
      resultSheet: { sheetId, ...size },
    };
  });
}
