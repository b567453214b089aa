import { ImageSourceType } from "@univerjs/presets";
import type { Grid, GridSheet } from "../grid";
import type { Application } from "./application";
import { type Area, Cells, MAX_COLUMNS, MAX_ROWS, overlaps } from "./cells";
import { check } from "./errors";
import { PIXELS_PER_POINT } from "./format";
import { Range } from "./range";
import { Rules } from "./rules";
import { Table } from "./table";

interface Picture {
  readonly png: string;
  altTextDescription: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

export function checkSheetName(grid: Grid, name: string): void {
  check(
    /^[^[\]:*?/\\]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name),
    "InvalidArgument",
    `"${name}" is no valid sheet name.`,
  );
  const taken = grid.workbook.getSheets().some((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase());
  check(!taken, "ItemAlreadyExists", `A sheet named "${name}" exists.`);
}

/** Excel.Worksheet, as far as the add-in uses it. */
export class Worksheet {
  readonly cells: Cells;
  readonly protection = { protected: false };
  readonly pictures: Picture[] = [];
  readonly rules = new Rules();
  private shownPictures = 0;

  /** Recorded only, since the sandbox does not print. */
  readonly pageLayout = {
    orientation: "Portrait",
    zoom: {},
    titleRows: "",
    headersFooters: { defaultForAllPages: { leftFooter: "", rightFooter: "" } },
    setPrintTitleRows(rows: string) {
      this.titleRows = rows;
    },
  };

  readonly freezePanes = {
    freezeRows: (count: number) => {
      this.checkInView();
      this.sheet.setFrozenRows(count);
    },
  };

  /** It covers a fixed area, and a sort moves nothing outside it. */
  readonly autoFilter = {
    area: undefined as Area | undefined,
    getRangeOrNullObject: () => (this.autoFilter.area ? new Range(this, this.autoFilter.area) : null),
    remove: () => void (this.autoFilter.area = undefined),
    apply: ({ area }: Range) => void (this.autoFilter.area ??= area),
  };

  readonly shapes = {
    addImage: (png: string) => {
      // Its place and size follow in the same request.
      setTimeout(() => this.showPictures());
      check(atob(png).startsWith("\x89PNG"), "InvalidArgument", "The image is no base64 PNG.");
      return this.pictures[
        this.pictures.push({ png, altTextDescription: "", left: 0, top: 0, width: 100, height: 100 }) - 1
      ];
    },
  };

  readonly tables = {
    items: [] as Table[],
    add: ({ area }: Range) => {
      check(
        !this.tables.items.some((table) => overlaps(table.area, area)),
        "InvalidOperation",
        "Tables cannot overlap.",
      );
      return this.tables.items[this.tables.items.push(new Table(this, area)) - 1];
    },
  };

  constructor(
    private readonly grid: Grid,
    private readonly sheet: GridSheet,
    readonly application: Application,
  ) {
    this.cells = new Cells(grid, sheet);
    // Arial 10 is about as wide as Excel's standard font.
    sheet.setDefaultStyle({ ff: "Arial", fs: 10 });
  }

  checkUnprotected(): void {
    check(!this.protection.protected, "AccessDenied", "The sheet is protected.");
  }

  private checkInView(): void {
    check(!this.sheet.isSheetHidden() && this.application.hasFocus, "GeneralException", "The sheet is not in view.");
  }

  set enableCalculation(enabled: boolean) {
    this.cells.calculates = enabled;
    if (enabled && this.application.calculationMode === "Automatic") this.calculate();
  }

  calculate(): void {
    this.cells.calculate();
  }

  get id() {
    return this.sheet.getSheetId();
  }

  get name() {
    return this.sheet.getSheetName();
  }

  set name(name: string) {
    checkSheetName(this.grid, name);
    const isActive = this.grid.workbook.getActiveSheet().getSheetId() === this.id;
    check(!(this.application.isOnTheWeb && isActive), "GeneralException", "Excel asks about the new name.");
    this.application.clearUndo("Worksheet.name");
    this.sheet.setName(name);
  }

  set visibility(visibility: string) {
    this.application.clearUndo("Worksheet.visibility");
    if (visibility !== "Visible") this.sheet.hideSheet();
    else if (this.sheet.isSheetHidden()) {
      // Univer goes to a sheet that it shows, and Excel does not.
      const active = this.grid.workbook.getActiveSheet();
      this.sheet.showSheet();
      this.grid.workbook.setActiveSheet(active);
    }
  }

  /** showGridlines, as office.js sends it. */
  set gridlines(show: boolean) {
    this.checkInView();
    this.sheet.setHiddenGridlines(!show);
  }

  getRange(address?: string | null) {
    check(!address, "ApiNotFound", "The sandbox finds ranges by their indexes only.");
    return this.getRangeByIndexes(0, 0, MAX_ROWS, MAX_COLUMNS);
  }

  getRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    return new Range(this, { row, column, rows, columns });
  }

  activate(): void {
    this.checkInView();
    this.sheet.activate();
    this.showPictures();
  }

  /** Univer places pictures only on the sheet in view. */
  private showPictures(): void {
    if (this.grid.workbook.getActiveSheet().getSheetId() !== this.id) return;
    for (const picture of this.pictures.slice(this.shownPictures)) void this.show(picture);
    this.shownPictures = this.pictures.length;
  }

  private async show({ png, left, top, width, height }: Picture): Promise<void> {
    const image = await this.sheet
      .newOverGridImage()
      .setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64)
      .setColumn(0)
      .setRow(0)
      .setColumnOffset(left * PIXELS_PER_POINT)
      .setRowOffset(top * PIXELS_PER_POINT)
      .setWidth(width * PIXELS_PER_POINT)
      .setHeight(height * PIXELS_PER_POINT)
      .buildAsync();
    this.sheet.insertImages([image]);
  }

  delete(): void {
    this.application.clearUndo("Worksheet.delete");
    this.grid.workbook.deleteSheet(this.sheet);
  }
}
