import type { CellStyle, SheetCell } from "../reports/sheet";
import { type Box, rangeIn } from "./request";

interface Look {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "Left" | "Center" | "Right";
  readonly ruled?: boolean;
  readonly wrap?: boolean;
}

const HEADER = { bold: true, fill: "#DCE6F1", ruled: true, wrap: true };

// Pale fills and dark text, which survive a black-and-white printer.
const LOOKS: Record<CellStyle, Look> = {
  title: { bold: true, size: 16 },
  heading: { bold: true },
  text: {},
  note: { color: "#444444" },
  label: { bold: true },
  input: { fill: "#FFF4CE", align: "Right", ruled: true },
  header: { ...HEADER, align: "Right" },
  textHeader: { ...HEADER, align: "Left" },
  body: { align: "Right", ruled: true },
  result: { bold: true, align: "Right", ruled: true },
  field: { align: "Left", ruled: true },
  status: { align: "Center", ruled: true },
  flag: { bold: true, color: "#A4262C", align: "Left", ruled: true },
};

export const headerOver = (style: CellStyle): CellStyle => (LOOKS[style].align === "Right" ? "header" : "textHeader");

export function applyStyle(sheet: Excel.Worksheet, box: Box, style: CellStyle): void {
  const { bold, size, color, fill, align, ruled, wrap } = LOOKS[style];
  const { format } = rangeIn(sheet, box);
  if (bold) format.font.bold = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = align;
  if (wrap) {
    format.wrapText = true;
    format.verticalAlignment = "Center";
  }
  if (!ruled) return;
  for (const edge of box.rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = "#BFBFBF";
  }
}

/** Excel's width in points for a count of characters in its standard font. */
export const widthInPoints = (characters: number): number => (characters * 7 + 5) * 0.75;

export interface Encoded {
  readonly formats: string[];
  readonly contents: (string | number)[];
}

/** Text goes into cells formatted as text, or Excel would make a date of 1/2-13 and a formula of =A1. */
export function encodeRow(cells: readonly (SheetCell | null)[], width: number): Encoded {
  const row: Encoded = { formats: [], contents: [] };
  for (let column = 0; column < width; column++) {
    const { value = "", formula, format } = cells[column] ?? {};
    const isText = !formula && typeof value === "string" && value !== "";
    row.formats.push(isText ? "@" : (format ?? "General"));
    row.contents.push(formula ?? (isText && /^['=+\-@]/.test(value) ? `'${value}` : value));
  }
  return row;
}

export function writeRows(sheet: Excel.Worksheet, box: Box, rows: readonly Encoded[]): void {
  const range = rangeIn(sheet, box);
  range.numberFormat = rows.map(({ formats }) => formats);
  range.formulas = rows.map(({ contents }) => contents);
}

/** Rectangles of one style, so that a table takes a few format calls and not one per cell. */
export function styleBoxes(rows: readonly (readonly (SheetCell | null)[])[]): { box: Box; style: CellStyle }[] {
  const latest = new Map<string, { box: Box; style: CellStyle }>();
  const boxes: { box: Box; style: CellStyle }[] = [];
  rows.forEach((cells, row) => {
    for (let column = 0, columns = 1; column < cells.length; column += columns) {
      const style = cells[column]?.style;
      for (columns = 1; column + columns < cells.length && cells[column + columns]?.style === style;) columns++;
      if (!style) continue;
      const key = `${style} ${column} ${columns}`;
      const above = latest.get(key);
      if (above && above.box.row + above.box.rows === row) {
        above.box = { ...above.box, rows: above.box.rows + 1 };
      } else {
        boxes.push({ box: { row, column, rows: 1, columns }, style });
        latest.set(key, boxes[boxes.length - 1]);
      }
    }
  });
  return boxes;
}
