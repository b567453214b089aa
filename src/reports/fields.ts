import { type Assessment, statusIn } from "../calculations/assessment";
import type { Joint } from "../engine/joint";
import type { Kind } from "../engine/steps/definition";
import type { Working } from "../engine/steps/method";
import { type Cell, isBlank, refusal, required } from "../input/cell";
import { didYouMean, findNamed } from "../input/choice";
import { measureOf } from "../input/measures";
import { memoize } from "../input/memoize";
import type { Units } from "../input/units";
import { STATUS_FLAGS } from "./flags";
import { amount, capitalize, withUnit } from "./format";

export interface Field<Subject> {
  readonly name: string;
  readonly meaning: string;
  readonly aliases?: readonly string[];
  readonly kind?: Kind;
  readonly value: (subject: Subject) => number | string;
}

export const field = <Subject>(name: string, kind: Kind | undefined, meaning: string, value: Field<Subject>["value"]) =>
  ({ name, kind, meaning, value }) satisfies Field<Subject>;

export const ASSESSMENT_FIELDS: readonly Field<Assessment>[] = [
  field("status", undefined, "The preload against proof load, in words", statusIn),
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
  field("flag", undefined, "A short mark where a row needs a look", (a) => STATUS_FLAGS[statusIn(a)]),
];

export const NO_LOAD = "No load";

/** A field that is one step of a method. */
export const stepField = <Subject extends { working: Working }>(
  name: string,
  kind: Kind,
  meaning: string,
  symbol: string,
  otherwise = "",
) =>
  field<Subject>(name, kind, meaning, ({ working }) => {
    const value = working.of(symbol);
    return Number.isNaN(value) ? otherwise : value;
  });

export const JOINT_FIELDS: readonly Field<Joint>[] = [
  field("status", undefined, "Whether the joint opens or the bolt passes proof load, cold or hot", (j) => j.status),
  stepField("bolt stiffness", "stiffness", "kb", "kb"),
  stepField("member stiffness", "stiffness", "km", "km"),
  stepField("load factor", "number", "kb / (kb + km)", "C"),
  stepField("settling loss", "force", "Preload lost to embedment", "FZ"),
  stepField("thermal change", "force", "Preload gained (+) or lost (−) with temperature", "Ft"),
  stepField("bolt load", "force", "The force in the bolt under load", "Fb"),
  stepField("clamp left", "force", "The force between the parts under load", "Fc"),
  stepField("separation load", "force", "The load that opens the joint", "P0"),
  stepField("separation factor", "number", "Separation load / load", "n0", NO_LOAD),
  stepField("proof factor", "number", "Proof load / bolt load", "np", NO_LOAD),
  stepField("elongation", "length", "The bolt's stretch at assembly, head and nut included", "ΔL"),
  stepField("turn angle", "angle", "Degrees of elastic turn from zero load to F", "φ"),
];

export function fieldValue<Subject>(of: Field<Subject>, subject: Subject, units: Units): number | string {
  const value = of.value(subject);
  if (typeof value !== "number" || !of.kind) return value;
  // Adding 0 turns -0 into 0.
  return value / measureOf(of.kind, units).factor + 0;
}

export function fieldLabel<Subject>({ name, kind }: Field<Subject>, units: Units): string {
  return withUnit(capitalize(name), measureOf(kind ?? "number", units));
}

/** Some fields as labels and texts, for the pane. */
export const factsOf = <Subject>(
  all: readonly Field<Subject>[],
  names: readonly string[],
  subject: Subject,
  units: Units,
) =>
  names.map((name): [string, string] => {
    const { value, kind = "number" } = all.find((each) => each.name === name)!;
    const shown = value(subject);
    return [capitalize(name), typeof shown === "number" ? amount(shown, measureOf(kind, units)) : shown];
  });

/** A reader for `fields`: names separated by commas, in one cell or several. */
export function fieldsReader<Subject>(all: readonly Field<Subject>[]) {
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
