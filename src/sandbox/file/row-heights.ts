import { cellKey, placeOf } from "../../files/book";
import type { Sheet } from "../../files/library";

const STANDARD = { size: 11, width: 9, height: 18 };
const LINE_PER_SIZE = 1.35;
const MAX_HEIGHT = 409;

/** In points, for the rows that a spreadsheet would fit to a large font or a wrapped text. A file has no height for them. */
export function fittedHeights({ cells, columns, merges = [] }: Sheet): Map<number, { height: number }> {
  const merged = new Set(merges.map(({ startRow, startCol }) => cellKey(startRow, startCol)));
  const heights = new Map<number, { height: number }>();
  cells?.forEach(({ style, value }, key) => {
    if (!style || typeof value !== "string") return;
    const [row, column] = placeOf(key);
    const size = style.font?.size ?? STANDARD.size;
    const width = ((columns?.[column]?.width || STANDARD.width) * STANDARD.size) / size;
    const lines =
      style.alignment?.wrapText && !merged.has(key)
        ? value.split("\n").reduce((sum, line) => sum + Math.ceil((line.length || 1) / width), 0)
        : 1;
    const height = Math.min(MAX_HEIGHT, lines * size * LINE_PER_SIZE);
    if (height > (heights.get(row)?.height ?? STANDARD.height)) heights.set(row, { height });
  });
  return heights;
}
