import { joint, readDeltaT, readGrip, readLoad, readSettling, readShank } from "../calculations/joint";
import { caveatsOn, type Joint } from "../engine/joint";
import { readFastener } from "../input/fastener";
import { readMaterial } from "../input/material";
import { readForce } from "../input/quantity";
import type { Units } from "../input/units";
import { FormReader, type Outcome } from "./form";
import { StepSheet } from "./method/sheet";
import { DISCLAIMER, type Position, type SheetPlan, styled } from "./sheet";

export type JointForm = Readonly<
  Record<"size" | "class" | "preload" | "grip" | "load" | "material" | "shank" | "settling" | "deltaT", string>
>;

export function readJointForm(form: JointForm, units: Units): Outcome<Joint> {
  const reader = new FormReader({ d: "size", F: "preload" });
  reader.read(() => readFastener(units.length, undefined, form.class, form.size));
  reader.read(() => readForce(form.preload, units.force));
  reader.read(() => readGrip(form.grip, units.length));
  reader.read(() => readLoad(form.load, units.force));
  reader.read(() => readMaterial(form.material));
  reader.read(() => readShank(form.shank, units.length));
  reader.read(() => readSettling(form.settling, units.length));
  reader.read(() => readDeltaT(form.deltaT, units.temperature));
  return reader.finish(() => joint({ ...form, d: form.size, F: form.preload }, units));
}

export const NOT_CHECKED =
  "Not checked: scatter, thread stripping, fatigue, eccentric or transverse load, and pressure under the head. The VDI 2230 proof covers those.";

export const jointNotes = ({ input: { fastener, deltaT } }: Joint): string[] => [
  ...fastener.notes,
  ...caveatsOn(fastener, deltaT > 0),
  NOT_CHECKED,
];

/** A calculation sheet in plain formulas, so that a checker without the add-in can follow and change it. */
export function jointSheet(result: Joint, units: Units, origin: Position): SheetPlan {
  const { fastener, material } = result.input;
  const { thread, grade } = fastener;
  const sheet = new StepSheet(result.working, units, origin);
  const { builder } = sheet;
  builder.add(styled("Bolted joint calculation", "title"));
  builder.paragraph(
    `${thread.name}, class ${grade.name}, clamping ${material.name}. A concentric through-bolted joint by Shigley's method.`,
    "text",
  );
  builder.add();
  sheet.verdict(result.status, () => result.statusRules.map((rules) => sheet.firstOf(rules)).join("&"));
  sheet.inputs((symbol) => {
    if (result.working.method.definitionOf(symbol).range) return "Given";
    return /^[Eα]P$/.test(symbol)
      ? material.name
      : /^[Eα]S$/.test(symbol)
        ? "Typical value"
        : `${thread.name}, ${grade.standard}`;
  });
  sheet.steps();
  builder.add();
  for (const note of [...fastener.notes, ...caveatsOn(fastener, true), NOT_CHECKED, DISCLAIMER])
    builder.paragraph(note);
  return sheet.finish().plan("Joint calculation", { onePage: true });
}
