import { K_LIMITS } from "../../engine/conditions";
import { MM_PER_INCH } from "../../engine/threads";
import { STATUS } from "../../engine/torque";
import { attempt, type Cell, InputError } from "../../input/cell";
import { readK } from "../../input/condition";
import { readFastener } from "../../input/fastener";
import { readGrade } from "../../input/grade";
import type { Role } from "../../input/schedule/headers";
import { type Columns, isEmpty, type ScheduleRow } from "../../input/schedule/layout";
import type { BoltRow } from "../../input/schedule/rows";
import { readTarget } from "../../input/share";
import type { Units } from "../../input/units";
import { bolt, literal, pctArgument, scaledBy, statusFormula, within } from "../sheet";
import { FLAGS } from "./columns";

/** One schedule row and where its cells are. */
export interface RowContext {
  readonly reading: BoltRow;
  readonly row: ScheduleRow;
  readonly columns: Columns;
  readonly units: Units;
  /** The address of the row's input cell in a role. */
  readonly input: (role: Role) => string;
  /** The address of the row's result cell for a field. */
  readonly result: (field: string) => string;
}

type Formulas = Partial<Record<string, string>>;

const MAX_TEXT_IN_FORMULA = 255;

const cellOf = ({ row, columns }: RowContext, role: Role) =>
  columns[role] ? (row[columns[role].index] as Cell) : undefined;

function gives<T>(read: () => T, isRight: (value: T) => boolean): boolean {
  const value = attempt(read);
  return !(value instanceof InputError) && isRight(value);
}

/** `value` as long as the input cell stays as it is, and `otherwise` once somebody edits it. */
function whileUnchanged(context: RowContext, role: Role, value: string, otherwise = context.input(role)): string {
  const cell = cellOf(context, role);
  if (cell === undefined || String(cell).length > MAX_TEXT_IN_FORMULA) return value;
  return `IF(${context.input(role)}=${literal(cell ?? "")},${value},${otherwise})`;
}

function verdicts({ result, columns }: RowContext): Formulas {
  return {
    utilization: `${result(columns.torque ? "preload" : "target preload")}/${result("proof load")}`,
    status: statusFormula(result("utilization")),
    flag: `IFERROR(IF(${result("status")}="${STATUS.exceeds}","${FLAGS.overloaded}",""),"${FLAGS.failed}")`,
  };
}

/** The row's d, p and class as arguments: its own cells wherever a function reads them as the pane did. */
function fastenerArguments(context: RowContext): [string, string | undefined, string | undefined] {
  const { reading, columns, units, input } = context;
  const { thread, grade } = reading.fastener;
  const [d, p, className] = [reading.sizeRole, "pitch" as const, "class" as const].map((role) => cellOf(context, role));
  const readsSame = (classCell: Cell) =>
    gives(
      () => readFastener(columns.size?.unit ?? units.length, p, classCell, d),
      (fastener) => fastener.thread.name === thread.name && fastener.grade.name === grade.name,
    );
  const pitch = columns.pitch && input("pitch");
  if (!columns.class && readsSame(undefined)) return [input(reading.sizeRole), pitch, undefined];
  const ownClass = gives(
    () => readGrade(className),
    ({ name }) => name === grade.name,
  );
  return [
    readsSame(grade.name) ? input(reading.sizeRole) : whileUnchanged(context, reading.sizeRole, literal(thread.name)),
    pitch,
    ownClass ? input("class") : whileUnchanged(context, "class", literal(grade.name)),
  ];
}

/** BOLT formulas over the input cells. None takes another's result, since chained calls are slow in Excel. */
export function liveFormulas(context: RowContext): Formulas {
  const { reading, columns, units, input, result } = context;
  const { K, target } = reading;
  const [d, p, className] = fastenerArguments(context);
  const unitsWith = (torque = units.torque) =>
    literal([columns.size?.unit ?? units.length, units.force, torque].map(({ symbol }) => symbol).join(", "));

  const conditionRole = columns.K && (!columns.finish || !isEmpty(cellOf(context, "K"))) ? "K" : "finish";
  const ownK = gives(
    () => readK(cellOf(context, conditionRole)),
    ({ typical }) => typical === K.typical,
  );
  const ofRole = ownK ? input(conditionRole) : whileUnchanged(context, conditionRole, literal(K.typical));
  const factor = conditionRole === "finish" && columns.K ? whileUnchanged(context, "K", ofRole) : ofRole;

  const suffix = columns.percent?.basis === "yield" ? " yield" : "";
  const share = columns.percent ? pctArgument(input("percent"), columns.percent.basis) : "";
  const ownShare = gives(
    () => readTarget(`${cellOf(context, "percent")}${suffix}`),
    (read) => read.share === target.share && read.basis === target.basis,
  );
  const stated = literal(target.basis === "yield" ? `${target.share} yield` : target.share);
  const pct = ownShare ? share : whileUnchanged(context, "percent", stated, share);

  // CHECK needs a torque and a K, which do not affect how the fastener is read.
  const asRead = (field: string) => bolt("CHECK", "1", "0.2", d, p, className, literal(field), unitsWith());
  const audited = () => bolt("PRELOAD", input("torque"), factor, d, unitsWith(columns.torque?.unit));
  return {
    thread: asRead("thread"),
    class: asRead("class"),
    K: bolt("NUTFACTOR", factor),
    "proof load": bolt("PROOFLOAD", d, p, className, unitsWith()),
    "target preload": bolt("CLAMPLOAD", d, p, className, pct, unitsWith()),
    "target torque": bolt("TORQUE", d, p, className, pct, factor, unitsWith()),
    preload:
      columns.torque &&
      `IF(OR(TRIM(${input("torque")})="",TRIM(${input("torque")})="0"),${result("target preload")},${audited()})`,
    ...verdicts(context),
  };
}

/** Arithmetic that works without the add-in. Text cannot be read there, so an edited text gives #N/A. */
export function plainFormulas(context: RowContext): Formulas {
  const { reading, columns, units, input, result } = context;
  const { fastener, K, target, torque } = reading;
  const { thread } = fastener;

  /** The number in the input cell where it lies within limits, or else what the pane read there. */
  const numberOr = (role: Role, check: (ref: string) => string, scale: (ref: string) => string, read: string) => {
    if (!columns[role]) return read;
    const typed = `IF(AND(ISNUMBER(${input(role)}),${check(input(role))}),${scale(input(role))},NA())`;
    const cell = cellOf(context, role);
    return typeof cell === "number" && cell !== 0 && !(role === "K" && reading.unknownCondition)
      ? typed
      : whileUnchanged(context, role, read, typed);
  };
  const textGuard = (roles: Role[], formula: string) =>
    roles.reduce((inner, role) => whileUnchanged(context, role, inner, "NA()"), formula);

  const area =
    thread.system === "metric" ? literal(thread.stressArea) : `${literal(thread.stressArea / MM_PER_INCH ** 2)}*25.4^2`;
  const share = numberOr(
    "percent",
    (ref) => `${ref}>=0.01,${ref}<=100,OR(${ref}<=1,${ref}>=5)`,
    (ref) => `IF(${ref}>1,${ref}/100,${ref})`,
    literal(target.share),
  );
  const toYield = target.basis === "yield" ? `*${literal(fastener.yield)}/${literal(fastener.proof)}` : "";
  const lever = `${result("K")}*${literal(thread.diameter)}`;
  const torqueUnit = columns.torque?.unit ?? units.torque;
  const toPreload = (value: string) => `${value}/(${lever})${scaledBy(torqueUnit.factor / units.force.factor)}`;
  const existing = torque === undefined ? result("target preload") : toPreload(literal(torque / torqueUnit.factor));
  return {
    K: textGuard(
      ["finish"],
      numberOr(
        "K",
        (ref) => within(ref, K_LIMITS),
        (ref) => ref,
        literal(K.typical),
      ),
    ),
    "proof load": textGuard(
      ["class", "pitch", "size", "description"],
      `${area}*${literal(fastener.proof)}${scaledBy(1 / units.force.factor)}`,
    ),
    "target preload": `${share}*${result("proof load")}${toYield}`,
    "target torque": `${lever}*${result("target preload")}${scaledBy(units.force.factor / units.torque.factor)}`,
    preload: columns.torque && numberOr("torque", (ref) => `${ref}>0`, toPreload, existing),
    ...verdicts(context),
  };
}
