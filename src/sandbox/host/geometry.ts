// Cells and pixels, counted from the corner of A1.
import type { GridSheet } from "../grid";

const sizesOf = (sheet: GridSheet) => {
  const inner = sheet.getSheet();
  return {
    row: (row: number) => (inner.getRowRawVisible(row) ? inner.getRowHeight(row) : 0),
    column: (column: number) => (inner.getColumnManager().getColumn(column)?.hd ? 0 : inner.getColumnWidth(column)),
  };
};

export function pointAt(
  sheet: GridSheet,
  at: { row: number; column: number; rowOffset?: number; columnOffset?: number },
) {
  const sizes = sizesOf(sheet);
  let [left, top] = [at.columnOffset ?? 0, at.rowOffset ?? 0];
  for (let column = 0; column < at.column; column++) left += sizes.column(column);
  for (let row = 0; row < at.row; row++) top += sizes.row(row);
  return { left, top };
}

/** The row or column that holds a pixel. */
export function indexAt(sheet: GridSheet, axis: "row" | "column", pixel: number): number {
  const size = sizesOf(sheet)[axis];
  let index = 0;
  for (let end = size(0); end <= pixel; end += size(index)) index++;
  return index;
}
