import type { Assessment } from "../calculations/assessment";
import type { Joint } from "../engine/joint";
import { statusOf } from "../engine/torque";
import { type Cell, isBlank, refusal, required } from "../input/cell";
import { didYouMean, findNamed } from "../input/choice";
import { memoize } from "../input/memoize";
import type { Quantity, Units } from "../input/units";
import { STATUS_FLAGS } from "./flags";
import { capitalize, withUnit } from "./format";

export interface Field<Subject> {
  readonly name: string;
  readonly meaning: string;
  readonly aliases?: readonly string[];
  readonly quantity?: Quantity;
  /** A unit that `units` does not change. */
  readonly symbol?: string;
  readonly value: (subject: Subject) => number | string;
}

const field = <Subject>(
  name: string,
  quantity: Quantity | undefined,
  meaning: string,
  value: Field<Subject>["value"],
) => ({ name, quantity, meaning, value }) satisfies Field<Subject>;

export const ASSESSMENT_FIELDS: readonly Field<Assessment>[] = [
  field("status", undefined, "The preload against proof load, in words", (a) => statusOf(a.utilization)),
  field("preload", "force", "The preload that the torque gives", (a) => a.preload),
  field("torque", "torque", "The torque that was checked", (a) => a.torque),
  field("stress", "stress", "Preload / stress area", (a) => a.preload / a.fastener.thread.stressArea),
  {
    ...field<Assessment>("utilization", undefined, "Preload / proof load", (a) => a.utilization),
    aliases: ["utilisation"],
  },
  field("proof load", "force", "Stress area × proof strength", (a) => a.fastener.proofLoad),
  field("safety factor", undefined, "Proof load / preload", (a) => 1 / a.utilization),
  field("target preload", "force", "The preload aimed at", (a) => a.targetPreload),
  field("target torque", "torque", "The torque for the target preload", (a) => a.targetTorque),
  field("thread", undefined, "The thread as it was read", (a) => a.fastener.thread.name),
  field("class", undefined, "The class as it was read", (a) => a.fastener.grade.name),
  field("K", undefined, "The nut factor used", (a) => a.K),
  field("stress area", "area", "The tensile stress area", (a) => a.fastener.thread.stressArea),
  field("note", undefined, "What was assumed, or why a row was not calculated", (a) => a.note),
  field("flag", undefined, "A short mark where a row needs a look", (a) => STATUS_FLAGS[statusOf(a.utilization)]),
];

export const NO_LOAD = "No load";

export const JOINT_FIELDS: readonly Field<Joint>[] = [
  field("status", undefined, "Whether the joint opens or the bolt passes proof load", (j) => j.status),
  field("bolt stiffness", "stiffness", "kb", (j) => j.boltStiffness),
  field("member stiffness", "stiffness", "km", (j) => j.memberStiffness),
  field("load factor", undefined, "kb / (kb + km)", (j) => j.loadFactor),
  field("settling loss", "force", "Preload lost to embedment", (j) => j.settlingLoss),
  field("thermal change", "force", "Preload gained (+) or lost (−) with temperature", (j) => j.thermalChange),
  field("bolt load", "force", "The force in the bolt under load", (j) => j.boltLoad),
  field("clamp left", "force", "The force between the parts under load", (j) => j.clampLeft),
  field("separation load", "force", "The load that opens the joint", (j) => j.separationLoad),
  field("separation factor", undefined, "Separation load / load", (j) => j.separationFactor ?? NO_LOAD),
  field("proof factor", undefined, "Proof load / bolt load", (j) => j.proofFactor ?? NO_LOAD),
  field("elongation", "length", "The bolt's stretch at assembly", (j) => j.elongation),
  {
    ...field<Joint>("turn angle", undefined, "Degrees of elastic turn from zero load to F", (j) => j.turnAngle),
    symbol: "°",
  },
];

export function fieldValue<Subject>(of: Field<Subject>, subject: Subject, units: Units): number | string {
  const value = of.value(subject);
  // Adding 0 turns -0 into 0.
  return typeof value === "number" && of.quantity ? value / units[of.quantity].factor + 0 : value;
}

export function fieldLabel<Subject>({ name, quantity, symbol }: Field<Subject>, units: Units): string {
  if (symbol) return `${capitalize(name)} (${symbol})`;
  return quantity ? withUnit(capitalize(name), units[quantity]) : capitalize(name);
}

/** A reader for `fields`: names separated by commas, in one cell or several. */
function fieldsReader<Subject>(all: readonly Field<Subject>[]) {
  const names = all.map(({ name }) => name);
  const readCell = memoize((cell: Cell) =>
    String(required("fields", cell, "field names"))
      .split(/[,;]/)
      .filter((name) => name.trim())
      .map((name) => {
        const found = findNamed(all, name);
        if (found) return found;
        throw refusal(
          "fields",
          name,
          `is unknown; ${didYouMean(name, names) ?? 'BOLT.LIST("fields") shows the choices'}`,
        );
      }),
  );
  return (cells: readonly Cell[]): readonly Field<Subject>[] => {
    const fields =
      cells.length === 1
        ? readCell(cells[0])
        : cells.filter((cell) => !isBlank(cell) && cell !== 0).flatMap((cell) => readCell(cell));
    if (fields.length === 0) throw refusal("fields", "", 'names no field; give one such as "status"');
    return fields;
  };
}

export const readAssessmentFields = fieldsReader(ASSESSMENT_FIELDS);
export const readJointFields = fieldsReader(JOINT_FIELDS);

export const CHECK_FIELDS = ASSESSMENT_FIELDS.slice(0, 9);
