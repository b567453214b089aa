import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import type { Area, Cells } from "./cells";
import { check } from "./errors";

export const PIXELS_PER_POINT = 4 / 3;

const HORIZONTAL = { Left: HorizontalAlign.LEFT, Center: HorizontalAlign.CENTER, Right: HorizontalAlign.RIGHT };

/** Excel.RangeFormat. `guard` throws where the sheet is protected. */
export function rangeFormat(cells: Cells, area: Area, guard: () => void) {
  const { sheet } = cells;
  function style(change: IStyleData, where = area) {
    guard();
    cells.style(where, () => change);
  }
  function resize(apply: () => unknown) {
    guard();
    cells.reach(area);
    apply();
  }

  function border(edge: string) {
    check(edge === "EdgeBottom" || edge === "InsideHorizontal", "ApiNotFound", `The sandbox has no border ${edge}.`);
    const rows = edge === "EdgeBottom" ? { row: area.row + area.rows - 1, rows: 1 } : { rows: area.rows - 1 };
    const draw = (rgb: string) => style({ bd: { b: { s: BorderStyleTypes.THIN, cl: { rgb } } } }, { ...area, ...rows });
    return {
      set style(value: string) {
        check(value === "Continuous", "ApiNotFound", `The sandbox has no border style ${value}.`);
        draw("#000000");
      },
      set color(rgb: string) {
        draw(rgb);
      },
    };
  }

  return {
    font: {
      set bold(value: boolean) {
        style({ bl: value ? BooleanNumber.TRUE : BooleanNumber.FALSE });
      },
      set size(fs: number) {
        style({ fs });
      },
      set color(rgb: string) {
        style({ cl: { rgb } });
      },
    },
    fill: {
      set color(rgb: string) {
        style({ bg: { rgb } });
      },
    },
    borders: { getItem: border },
    set horizontalAlignment(value: keyof typeof HORIZONTAL) {
      check(value in HORIZONTAL, "ApiNotFound", `The sandbox has no alignment ${value}.`);
      style({ ht: HORIZONTAL[value] });
    },
    set verticalAlignment(value: string) {
      check(value === "Center", "ApiNotFound", `The sandbox has no alignment ${value}.`);
      style({ vt: VerticalAlign.MIDDLE });
    },
    set wrapText(value: boolean) {
      style({ tb: value ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW });
    },
    get columnWidth() {
      return sheet.getSheet().getColumnWidth(area.column) / PIXELS_PER_POINT;
    },
    set columnWidth(points: number) {
      resize(() => sheet.setColumnWidths(area.column, area.columns, points * PIXELS_PER_POINT));
    },
    set rowHeight(points: number) {
      resize(() => sheet.setRowHeightsForced(area.row, area.rows, points * PIXELS_PER_POINT));
    },
    // Univer measures only the sheet in view, so the height is estimated from the length of the text.
    autofitRows() {
      const styles = cells.sheet.getWorkbook().getStyles();
      const heights = cells.map(area, (cell) => ({
        text: String(cell?.v ?? cell?.f?.replace(/&IF\(.*?,|[$"]/g, "") ?? ""),
        style: styles.getStyleByCell(cell),
      }));
      heights.forEach((line, down) => {
        const needed = line.map(({ text, style: cellStyle }, across) => {
          const lines =
            cellStyle?.tb === WrapStrategy.WRAP
              ? Math.ceil((text.length * 8.5) / sheet.getSheet().getColumnWidth(area.column + across))
              : 1;
          return Math.max(1, lines) * (cellStyle?.fs ?? 10) * 1.6 + 8;
        });
        resize(() => sheet.setRowHeightsForced(area.row + down, 1, Math.max(...needed)));
      });
    },
  };
}
