import { ImageSourceType } from "@univerjs/presets";
import type { Grid, GridSheet } from "../grid";
import { type Area, Cells, MAX_COLUMNS, MAX_ROWS, overlaps } from "./cells";
import { check } from "./errors";
import { PIXELS_PER_POINT } from "./format";
import { Range } from "./range";

let tableCount = 0;

/** Univer's core has no tables, so the host only keeps their names and areas. */
export class Table {
  readonly name = `Table${++tableCount}`;

  constructor(
    private readonly worksheet: Worksheet,
    public area: Area,
  ) {}

  getRange() {
    return new Range(this.worksheet, this.area);
  }

  readonly columns = {
    add: () => {
      const added = { ...this.area, column: this.area.column + this.area.columns, columns: 1 };
      this.worksheet.checkUnprotected();
      check(!this.worksheet.cells.used(added), "ApiNotFound", "The sandbox cannot shift cells for a table column.");
      this.area = { ...this.area, columns: this.area.columns + 1 };
      this.worksheet.cells.write({ ...added, rows: 1 }, [[`Column${this.area.columns}`]]);
      return {};
    },
  };
}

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
  private shownPictures = 0;

  /** Recorded only, since the sandbox does not print. */
  readonly pageLayout = {
    orientation: "Portrait",
    zoom: {},
    titleRows: "",
    setPrintTitleRows(rows: string) {
      this.titleRows = rows;
    },
  };

  readonly freezePanes = { freezeRows: (count: number) => void this.sheet.setFrozenRows(count) };

  readonly shapes = {
    addImage: (png: string) => {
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
  ) {
    this.cells = new Cells(grid, sheet);
    // Arial 10 is about as wide as Excel's standard font.
    sheet.setDefaultStyle({ ff: "Arial", fs: 10 });
  }

  checkUnprotected(): void {
    check(!this.protection.protected, "AccessDenied", "The sheet is protected.");
  }

  get id() {
    return this.sheet.getSheetId();
  }

  get name() {
    return this.sheet.getSheetName();
  }

  set name(name: string) {
    checkSheetName(this.grid, name);
    this.sheet.setName(name);
  }

  set visibility(visibility: string) {
    if (visibility !== "Visible") this.sheet.hideSheet();
    else if (this.sheet.isSheetHidden()) this.sheet.showSheet();
  }

  /** showGridlines, as office.js sends it. */
  set gridlines(show: boolean) {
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
    check(!this.sheet.isSheetHidden(), "InvalidOperation", "A hidden sheet cannot be activated.");
    this.sheet.activate();
    // Univer places pictures only on the sheet in view.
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
    this.grid.workbook.deleteSheet(this.sheet);
  }
}
