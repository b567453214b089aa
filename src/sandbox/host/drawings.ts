import { ImageSourceType } from "@univerjs/presets";
import type { Grid, GridSheet } from "../grid";
import type { Area, Cells } from "./cells";
import { Chart } from "./chart";
import { check } from "./errors";
import { PIXELS_PER_POINT } from "./format";

export interface Picture {
  readonly png: string;
  altTextDescription: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The pictures and charts of a sheet. */
export class Drawings {
  readonly pictures: Picture[] = [];
  readonly charts: Chart[] = [];
  private readonly shown = new Map<Picture | Chart, { png: string; id?: string }>();

  constructor(
    private readonly grid: Grid,
    private readonly sheet: GridSheet,
    private readonly cells: Cells,
  ) {}

  addImage(png: string): Picture {
    // Its place and size follow in the same request.
    setTimeout(() => this.show());
    check(atob(png).startsWith("\x89PNG"), "InvalidArgument", "The image is no base64 PNG.");
    return this.pictures[
      this.pictures.push({ png, altTextDescription: "", left: 0, top: 0, width: 100, height: 100 }) - 1
    ];
  }

  addChart(type: string, source: Area): Chart {
    setTimeout(() => this.show());
    if (this.charts.length === 0)
      this.grid.api.getFormula().calculationResultApplied(() => setTimeout(() => this.show()));
    return this.charts[this.charts.push(new Chart(type, source)) - 1];
  }

  private get isInView(): boolean {
    return this.grid.workbook.getActiveSheet().getSheetId() === this.sheet.getSheetId();
  }

  /** Univer places pictures only on the sheet in view. */
  show(): void {
    if (!this.isInView) return;
    for (const picture of this.pictures) void this.place(picture, picture.png);
    for (const chart of this.charts) void this.place(chart, chart.draw(this.cells));
  }

  private async place(drawing: Picture | Chart, png: string): Promise<void> {
    const state = this.shown.get(drawing) ?? { png: "" };
    if (state.png === png) return;
    this.shown.set(drawing, Object.assign(state, { png }));
    const image = await this.sheet
      .newOverGridImage()
      .setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64)
      .setColumn(0)
      .setRow(0)
      .setColumnOffset(drawing.left * PIXELS_PER_POINT)
      .setRowOffset(drawing.top * PIXELS_PER_POINT)
      .setWidth(drawing.width * PIXELS_PER_POINT)
      .setHeight(drawing.height * PIXELS_PER_POINT)
      .buildAsync();
    if (!this.isInView) return void (state.png = "");
    const earlier = state.id && this.sheet.getImageById(state.id);
    if (earlier) earlier.remove();
    state.id = image.drawingId;
    this.sheet.insertImages([image]);
  }
}
