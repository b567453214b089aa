import type { NutFactor } from "../../engine/conditions";
import type { Target } from "../../engine/fastener";
import type { Grade } from "../../engine/grades";
import { attempt, type Cell, CellError, InputError, required } from "../cell";
import { type Designation, readDesignation } from "../designation";
import { fastenerIn, type FastenerReading } from "../fastener";
import { memoize } from "../memoize";
import { BOLT } from "../part";
import { readTorque } from "../quantity";
import { readThread } from "../thread";
import type { Units } from "../units";
import { type Role, ROLES } from "./headers";
import { type Column, isEmpty, type Layout, type ScheduleRow } from "./layout";
import { filledCells, isTotalRow, isUnitsRow, laterHeader } from "./row-kind";
import { type Aliases, classResolver, conditionResolver, type Resolved, targetResolver } from "./values";

/** What fills a row that lacks a value; `undefined` where there is nothing. */
export interface Fallbacks {
  readonly class?: Cell;
  readonly pct?: Cell;
  readonly K?: Cell;
}

interface Unknowns {
  readonly unknownClass?: string;
  readonly unknownCondition?: string;
}

export interface BoltRow extends Unknowns {
  readonly kind: "bolt";
  readonly fastener: FastenerReading;
  readonly K: NutFactor;
  readonly target: Target;
  /** The row's existing torque in N·mm. */
  readonly torque?: number;
  readonly sizeRole: "size" | "description";
  readonly assumed: boolean;
  readonly note: string;
}

export interface FailedRow extends Unknowns {
  readonly kind: "failed";
  readonly error: InputError;
  readonly thread?: string;
  readonly className?: string;
  readonly note: string;
}

export type RowReading =
  BoltRow | FailedRow | { readonly kind: "part"; readonly note: string } | { readonly kind: "skip" };

const SKIP: RowReading = { kind: "skip" };
const NOTHING: Designation = {};

const LABELS: Record<string, string> = { d: "Size", p: "Pitch", class: "Class", pct: "Percent", T: "Torque" };

const sentence = ({ argument, detail }: InputError) =>
  `${LABELS[argument] ?? argument[0].toUpperCase() + argument.slice(1)} ${detail}${detail.endsWith("?") ? "" : "."}`;

const failed = (error: InputError): FailedRow => ({ kind: "failed", error, note: sentence(error) });

const BLANK_SIZE = failed(new InputError("d", "is blank"));

const join = (note: string, more?: string) => (more ? (note ? `${note} ${more}` : more) : note);

/** A reader for the rows of one schedule, to be called from top to bottom. */
export function rowReader(
  { headerRow, columns }: Pick<Layout, "headerRow" | "columns">,
  units: Units,
  aliases: Aliases,
) {
  const used = ROLES.flatMap((role) => (columns[role] ? [{ role, index: columns[role].index }] : []));
  const lengthUnit = columns.size?.unit ?? units.length;
  const torqueUnit = columns.torque?.unit ?? units.torque;
  const torqueUnitNote = columns.torque?.unit ? undefined : `Torque read as ${torqueUnit.symbol}.`;
  const resolveClass = classResolver(aliases);
  const resolveK = conditionResolver(aliases, columns.K !== undefined || columns.finish !== undefined);
  const resolveTarget = targetResolver(columns.percent !== undefined, columns.percent?.basis ?? "proof");

  const describe = memoize((role: Role, cell: Cell): { designation: Designation | InputError } => ({
    designation: attempt(() => readDesignation(required(role, cell, "a size"), lengthUnit)),
  }));
  const resolveFastener = memoize((grade: Grade | undefined, p: Cell, d: Cell) => ({
    thread: attempt(() => readThread(d, p, lengthUnit, grade).thread.name),
    fastener: grade && attempt(() => fastenerIn(grade, d, p, lengthUnit)),
  }));

  function cellIn(row: ScheduleRow, column?: Column): Cell {
    const cell = column ? row[column.index] : null;
    return isEmpty(cell) ? null : (cell as Cell);
  }

  /** Set by a second header with other columns; the rows under it would be misread. */
  let underOtherHeader: FailedRow | undefined;

  function withoutSize(row: ScheduleRow, index: number, text: Cell, { part, grade }: Designation): RowReading {
    const filled = filledCells(row);
    if (filled === 0 || isTotalRow(row)) return SKIP;
    const header = laterHeader(row, columns);
    if (header) {
      const reason = `is under a second header with other columns, in row ${index + 1} of the range; take that list by itself`;
      underOtherHeader = header === "other" ? failed(new InputError("row", reason)) : undefined;
      return SKIP;
    }
    if (underOtherHeader) return underOtherHeader;
    const fromSizeColumn = cellIn(row, columns.size) !== null;
    const looksLikeItem = /\d/.test(String(text)) && part === BOLT;
    if (filled === 1 && !looksLikeItem) return SKIP;
    if (text === null) return BLANK_SIZE;
    const hasBoltData =
      grade || [columns.class, columns.K, columns.torque].some((column) => cellIn(row, column) !== null);
    if (part ? part !== BOLT : !fromSizeColumn && !hasBoltData)
      return { kind: "part", note: `Read as ${part ?? "another part"}.` };
    return failed(attempt(() => readThread(text, null, lengthUnit, undefined)) as InputError);
  }

  return (row: ScheduleRow, index: number, fallbacks: Fallbacks): RowReading => {
    if (index <= headerRow || (index === headerRow + 1 && isUnitsRow(row))) return SKIP;
    for (const { role, index: column } of used) {
      const cell = row[column];
      if (cell instanceof CellError) return isTotalRow(row) ? SKIP : failed(new CellError(role, cell.code));
    }
    const sizeCell = cellIn(row, columns.size);
    const descriptionCell = cellIn(row, columns.description);
    const inSize = sizeCell === null ? NOTHING : describe("size", sizeCell).designation;
    const inText = descriptionCell === null ? NOTHING : describe("description", descriptionCell).designation;
    if (inSize instanceof InputError) return failed(inSize);
    if (inText instanceof InputError) return failed(inText);

    // A number alone in a description is an item or a part number, not a diameter.
    const inDescription = inText.isNumber ? NOTHING : inText;
    const d = sizeCell ?? descriptionCell;
    const lead = sizeCell === null ? inDescription : inSize;
    if (sizeCell === null && inText.isNumber && filledCells(row) > 1 && !isTotalRow(row)) {
      return failed(new InputError("description", `${d} is only a number; write a size such as M12`));
    }
    if (!lead.size) return withoutSize(row, index, d, lead);
    if (underOtherHeader) return underOtherHeader;
    if (lead.part && lead.part !== BOLT) return { kind: "part", note: `Read as ${lead.part}.` };

    const named = inSize.grade || inSize.gradeProblem ? inSize : inDescription;
    const grade = resolveClass(cellIn(row, columns.class), named.grade, named.gradeProblem, fallbacks.class);
    const K = resolveK(
      cellIn(row, columns.K),
      cellIn(row, columns.finish),
      inSize.finish ?? inDescription.finish,
      fallbacks.K,
    );
    const target = resolveTarget(cellIn(row, columns.percent), fallbacks.pct);
    const torqueCell = cellIn(row, columns.torque);
    const torque = torqueCell === null ? undefined : attempt(() => readTorque(torqueCell, torqueUnit));
    const pitch = cellIn(row, columns.pitch) ?? (sizeCell === null ? null : pitchInDescription(inSize, inDescription));
    const { thread, fastener } = resolveFastener(grade.value instanceof InputError ? undefined : grade.value, pitch, d);

    if (
      !fastener ||
      fastener instanceof InputError ||
      K.value instanceof InputError ||
      target.value instanceof InputError ||
      torque instanceof InputError
    ) {
      if (lead.isNumber && isTotalRow(row)) return SKIP;
      const errors = [fastener ?? thread, grade.value, K.value, target.value, torque].filter(
        (value) => value instanceof InputError,
      );
      return {
        kind: "failed",
        error: errors[0],
        thread: typeof thread === "string" ? thread : undefined,
        className: grade.value instanceof InputError ? undefined : grade.value.name,
        note: errors.map(sentence).join(" "),
        unknownClass: grade.unknown,
        unknownCondition: K.unknown,
      };
    }
    if (lead.isNumber && isTotalRow(row) && cellIn(row, columns.class) === null) return SKIP;

    const resolved: Resolved<unknown>[] = [grade, K, target];
    let note = sizeCell === null ? "" : disagreement(inSize, inDescription);
    for (const value of resolved) note = join(note, value.note);
    if (torque !== undefined && !/[a-z]/i.test(String(torqueCell))) note = join(note, torqueUnitNote);
    return {
      kind: "bolt",
      fastener,
      K: K.value,
      target: target.value,
      torque,
      sizeRole: sizeCell === null ? "description" : "size",
      assumed: grade.assumed || K.assumed || target.assumed || fastener.assumptions.length > 0,
      note: join(note, fastener.note),
      unknownClass: grade.unknown,
      unknownCondition: K.unknown,
    };
  };
}

const sizeOf = ({ size }: Designation) => (size && !("reason" in size) ? size : undefined);

/** A size column of "M12" beside a description of "M12x1.25" is the fine thread. */
function pitchInDescription(inSize: Designation, inDescription: Designation): number | null {
  const [own, described] = [sizeOf(inSize), sizeOf(inDescription)];
  const sameSize = own && described && own.system === described.system && own.nominal === described.nominal;
  return sameSize && own.pitch === undefined && !own.series && !described.doubt ? (described.pitch ?? null) : null;
}

function disagreement(inSize: Designation, inDescription: Designation): string {
  const [own, described] = [sizeOf(inSize), sizeOf(inDescription)];
  if (inDescription.part?.startsWith("a ")) return `The description names ${inDescription.part}.`;
  return own && described && own.nominal !== described.nominal && inDescription.part === BOLT
    ? "The description names another size; the size column is used."
    : "";
}
