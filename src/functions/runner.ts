import { type Cell, CellError, InputError, isBlank } from "../input/cell";
import { readUnits, type Units } from "../input/units";
import { type Field, fieldLabel, fieldValue } from "../reports/fields";
import type { Grid, Value } from "../reports/grid";
import { type Argument, cellsOf, isGiven, oneCellOf, spill, toCell } from "./boundary";

const MAX_RESULT_CELLS = 2_000_000;

export function checkResultSize(cells: number, argument: string): void {
  if (cells <= MAX_RESULT_CELLS) return;
  const [asked, limit] = [cells, MAX_RESULT_CELLS].map((count) => count.toLocaleString("en-US"));
  throw new InputError(argument, `would give ${asked} results; the limit is ${limit}`);
}

/** Arguments by the names that messages use, in the order that the calculation takes them. */
export type Arguments = Record<string, Argument>;

const shapeOf = (matrix: unknown[][]) => `${matrix.length}×${matrix[0].length}`;

/** One cell repeats, equal shapes pair up, and a column against a row gives a grid. */
function commonShape(names: string[], ranges: unknown[][][]): [rows: number, columns: number] {
  let [rows, columns] = [1, 1];
  ranges.forEach((range, index) => {
    for (let earlier = 0; earlier < index; earlier++) {
      const other = ranges[earlier];
      const sameShape = other.length === range.length && other[0].length === range[0].length;
      const crosses = (other.length === 1 && range[0].length === 1) || (other[0].length === 1 && range.length === 1);
      if (sameShape || crosses) continue;
      const shapes = `is ${shapeOf(other)} and ${names[index]} is ${shapeOf(range)}`;
      throw new InputError(names[earlier], `${shapes}; give ranges of one shape, or a column and a row`);
    }
    [rows, columns] = [Math.max(rows, range.length), Math.max(columns, range[0].length)];
  });
  checkResultSize(rows * columns, names[0]);
  return [rows, columns];
}

type Outcome<T> = T | InputError | "";

/** Calls `calculate` for each combination of cells. A blank d gives "", so formulas can be filled past the data. */
function broadcast<T>(args: Arguments, calculate: (...cells: Cell[]) => T): Outcome<T>[][] {
  const cells: (Cell | CellError)[] = [];
  const ranges: unknown[][][] = [];
  const names: string[] = [];
  const slots: number[] = [];
  let sizeSlot = -1;
  let sizeIsRange = false;
  let fixedError: CellError | undefined;

  for (const name in args) {
    const argument = args[name];
    const isRange = isGiven(argument) && (argument.length > 1 || argument[0].length > 1);
    if (name === "d") {
      sizeSlot = cells.length;
      sizeIsRange = isRange;
    }
    if (isRange) {
      ranges.push(argument);
      names.push(name);
      slots.push(cells.length);
    }
    const cell = isGiven(argument) && !isRange ? toCell(argument[0][0], name) : undefined;
    if (cell instanceof CellError) fixedError ??= cell;
    cells.push(cell);
  }

  const [rows, columns] = ranges.length > 0 ? commonShape(names, ranges) : [1, 1];
  const result = new Array<Outcome<T>[]>(rows);
  for (let row = 0; row < rows; row++) {
    const line = new Array<Outcome<T>>(columns);
    for (let column = 0; column < columns; column++) {
      let passedIn = fixedError;
      for (let index = 0; index < ranges.length; index++) {
        const source = ranges[index][ranges[index].length > 1 ? row : 0];
        const cell = toCell(source[source.length > 1 ? column : 0], names[index]);
        if (cell instanceof CellError) passedIn ??= cell;
        cells[slots[index]] = cell;
      }
      const size = sizeSlot < 0 ? undefined : (cells[sizeSlot] as Cell);
      // Older Excel sends a blank as 0.
      const sizeIsBlank = size !== undefined && (isBlank(size) || (size === 0 && sizeIsRange));
      line[column] = sizeIsBlank ? "" : (passedIn ?? outcomeOf(calculate, cells as Cell[]));
    }
    result[row] = line;
  }
  return result;
}

function outcomeOf<T>(calculate: (...cells: Cell[]) => T, cells: Cell[]): T | InputError {
  try {
    return calculate(...cells);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** One result for each combination of cells. */
export const eachCell = (args: Arguments, calculate: (...cells: Cell[]) => number | string): unknown[][] =>
  spill(() => broadcast(args, calculate));

function rowsOf(outcomes: Outcome<Value[]>[][], width: number): Grid {
  const rows: Grid = [];
  for (const line of outcomes) {
    for (const outcome of line) rows.push(Array.isArray(outcome) ? outcome : Array<Value>(width).fill(outcome));
  }
  return rows;
}

/** One row of `width` results for each combination of cells. */
export const eachRow = (args: Arguments, width: number, calculate: (...cells: Cell[]) => Value[]): unknown[][] =>
  spill(() => rowsOf(broadcast(args, calculate), width));

/** One block for each cell of the single argument, side by side. */
export function eachBlock(name: string, argument: Argument, calculate: (cell: Cell) => Grid): unknown[][] {
  return spill(() => {
    checkResultSize(isGiven(argument) ? argument.length * argument[0].length * 1000 : 0, name);
    const blocks = broadcast({ [name]: argument }, calculate)
      .flat()
      .map((outcome) => (Array.isArray(outcome) ? outcome : [[outcome]]));
    const height = Math.max(...blocks.map((block) => block.length));
    return Array.from({ length: height }, (_, row) => blocks.flatMap((block) => block[row] ?? block[0].map(() => "")));
  });
}

export interface Report<Subject> {
  readonly defaults: readonly Field<Subject>[];
  readonly readFields: (cells: readonly Cell[]) => readonly Field<Subject>[];
  readonly calculate: (units: Units, ...cells: Cell[]) => Subject;
}

/** A header and a row per fastener; with `fields`, those columns alone. One field keeps the arguments' shape. */
export function eachReport<Subject>(
  report: Report<Subject>,
  args: Arguments,
  fields: Argument,
  units: Argument,
): unknown[][] {
  return spill(() => {
    const chosen = isGiven(fields) ? report.readFields(cellsOf(fields, "fields")) : report.defaults;
    const outcomes = broadcast({ units, ...args }, (unitsCell, ...cells) => {
      const rowUnits = readUnits(unitsCell);
      const subject = report.calculate(rowUnits, ...cells);
      return chosen.map((field) => fieldValue(field, subject, rowUnits));
    });
    if (chosen.length === 1)
      return outcomes.map((line) => line.map((outcome) => (Array.isArray(outcome) ? outcome[0] : outcome)));
    const rows = rowsOf(outcomes, chosen.length);
    if (isGiven(fields)) return rows;
    const headerUnits = readUnits(oneCellOf(units, "units"));
    return [chosen.map((field) => fieldLabel(field, headerUnits)), ...rows];
  });
}
