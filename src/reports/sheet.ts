import type { Target } from "../engine/fastener";
import { STATUS, STATUS_LIMITS } from "../engine/torque";
import { capitalize } from "./format";
import { wrapText } from "./looks";

export type CellStyle =
  | "title"
  | "heading"
  | "text"
  | "note"
  | "wrapped"
  | "warning"
  | "longField"
  | "verdict"
  | "label"
  | "input"
  | "header"
  | "textHeader"
  | "body"
  | "result"
  | "field"
  | "status"
  | "flag";

export interface SheetCell {
  /** What the cell shows. With a formula, it is the expected result. */
  readonly value: string | number;
  readonly formula?: string;
  readonly format?: string;
  readonly style?: CellStyle;
  /** What may be typed into a shaded cell. */
  readonly accepts?: Accepts;
  /** The columns that the cell is merged across. */
  readonly span?: number;
  /** Lines to keep free for a formula whose text may grow. */
  readonly lines?: number;
}

/** Limits, or choices. An open list only suggests. */
export type Accepts =
  { readonly min: number; readonly max: number } | { readonly list: readonly string[]; readonly open?: boolean };

/** What Excel says to a value that a cell does not accept. */
export const refusalOf = (accepts: Accepts): string =>
  "min" in accepts ? `Give a number from ${accepts.min} to ${accepts.max}.` : "Choose from the list.";

/** As many of the choices as Excel's 255 characters take. */
export function listSource(list: readonly string[]): string {
  const source = list.filter((choice) => !choice.includes(",")).join(",");
  return source.length <= 255 ? source : source.slice(0, source.lastIndexOf(",", 255));
}

/** Zero-based. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** Straight lines, in rows that are kept free. */
export interface PlannedChart {
  readonly title: string;
  readonly row: number;
  readonly rows: number;
  readonly xTitle: string;
  readonly yTitle: string;
  /** Each has its x values down a column from its position, and its y values in the next column. */
  readonly series: readonly (Position & { readonly name: string; readonly points: number })[];
}

/** A bolt circle, in cells that are kept free up to the last column. */
export interface PlannedPicture extends Position {
  readonly rows: number;
  readonly description: string;
  readonly order: readonly number[];
}

/** A finished block of cells as data. Row and column numbers count from its top left corner. */
export interface SheetPlan {
  readonly name: string;
  readonly rows: readonly (readonly (SheetCell | null)[])[];
  /** In characters; there is one for every column. */
  readonly widths: readonly number[];
  /** Rows that stay in view and repeat on each printed page. */
  readonly frozenRows?: number;
  /** Columns with a line down their left side. */
  readonly dividers?: { readonly columns: readonly number[]; readonly row: number; readonly rows: number };
  /** Stands at the foot of each printed page. */
  readonly footer?: string;
  readonly landscape?: boolean;
  readonly onePage?: boolean;
  /** The rows that start a page. */
  readonly pageBreaks?: readonly number[];
  readonly pictures?: readonly PlannedPicture[];
  readonly chart?: PlannedChart;
  /** Cells to turn into an Excel table, header row included. */
  readonly table?: Position & { readonly rows: number; readonly columns: number };
}

/** Formulas hold addresses, so a plan is made for the place where it goes. */
export type Planner = (origin: Position) => SheetPlan;

export const TOP_LEFT: Position = { row: 0, column: 0 };

export const OUTPUTS = ["values", "live", "plain"] as const;
export type Output = (typeof OUTPUTS)[number];

/** One result in the three kinds of output. */
export interface Variants extends Omit<SheetCell, "formula"> {
  readonly live?: string;
  readonly plain?: string;
}

export function inOutput({ live, plain, ...cell }: Variants, output: Output): SheetCell {
  const formula = output === "live" ? live : output === "plain" ? plain : undefined;
  return formula ? { ...cell, formula: `=${formula}` } : cell;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export const address = ({ row, column }: Position): string => `${columnLetters(column)}${row + 1}`;

/** A value as it is written inside a formula. */
export function literal(value: string | number | boolean): string {
  if (typeof value === "string") return `"${value.replace(/"/g, '""')}"`;
  return typeof value === "number" ? String(Number(value.toPrecision(15))).toUpperCase() : String(value).toUpperCase();
}

/** A call of a BOLT function; `undefined` leaves an argument out. */
export const bolt = (name: string, ...args: (string | undefined)[]): string =>
  `BOLT.${name}(${args.join(",").replace(/,+$/, "")})`;

/** The `units` argument of a BOLT call, which SI does without. */
export const unitsArgument = (unitsText: string) => (unitsText === "SI" ? undefined : literal(unitsText));

/** The `pct` argument of a BOLT call, for a share in a cell or a literal. */
export const pctArgument = (share: string, basis?: Target["basis"]) =>
  basis === "yield" ? `${share}&" yield"` : share;

export const SHARE_LIMITS = { min: 0.01, max: 1 };

/** Two conditions for an AND. */
export const within = (ref: string, { min, max }: { min: number; max: number }) => `${ref}>=${min},${ref}<=${max}`;

/** `*factor` or `/divisor`, whichever reads better; nothing for 1. */
export function scaledBy(factor: number): string {
  const divisor = Number((1 / factor).toPrecision(12));
  if (divisor === 1) return "";
  return Number.isInteger(divisor) ? `/${divisor}` : `*${literal(factor)}`;
}

export function statusFormula(utilization: string): string {
  const share = `ROUND(${utilization},9)`;
  const { exceeds, near, low } = STATUS_LIMITS;
  return `IF(${share}>${exceeds},"${STATUS.exceeds}",IF(${share}>${near},"${STATUS.near}",IF(${share}<${low},"${STATUS.low}","${STATUS.within}")))`;
}

export const DISCLAIMER = "An estimate, and no substitute for a joint design or the maker's figure.";

/** In a footer, & starts a code. */
export const footerText = (text: string): string => `&8 ${text.slice(0, 200).replace(/&/g, "&&")}`;

export const PAGE_NUMBER = "&8 Page &P of &N";

export const styled = (value: string | number, style?: CellStyle, format?: string): SheetCell => ({
  value,
  style,
  format,
});

/** A header stands over its column's cells: left over text, right over numbers. `kinds` has a t or an n per column. */
export const headerCells = (kinds: string, ...labels: string[]): SheetCell[] =>
  labels.map((label, column) => styled(label, kinds[column] === "t" ? "textHeader" : "header"));

/** Collects rows from top to bottom and knows their addresses. */
export class SheetBuilder {
  readonly rows: (SheetCell | null)[][] = [];

  constructor(
    private readonly origin: Position,
    readonly widths: readonly number[],
  ) {}

  /** The number of the row that is added next. */
  get next(): number {
    return this.rows.length;
  }

  add(...cells: (SheetCell | null)[]): number {
    return this.rows.push(cells) - 1;
  }

  /** `$` marks as in Excel: "both" is $B$2, "row" is B$2 and "column" is $B2. */
  ref(row: number, column: number, fixed?: "both" | "row" | "column"): string {
    const mark = (part: string) => (fixed === "both" || fixed === part ? "$" : "");
    return `${mark("column")}${columnLetters(this.origin.column + column)}${mark("row")}${this.origin.row + row + 1}`;
  }

  /** Text in as many rows as it needs to stay inside the block's width, so that nothing is cut off in print. */
  paragraph(text: string, style: CellStyle = "note", label?: string): void {
    const width = this.widths.slice(label ? 1 : 0).reduce((sum, each) => sum + each);
    wrapText(text, width).forEach((line, index) =>
      this.add(...(label ? [index === 0 ? styled(capitalize(label), "label") : null] : []), styled(line, style)),
    );
  }

  heading(text: string): void {
    this.add();
    this.add(styled(text, "heading"));
  }

  plan(name: string, more: Partial<SheetPlan> = {}): SheetPlan {
    return { name, rows: this.rows, widths: this.widths, ...more };
  }
}
