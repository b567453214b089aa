import type { NutFactor } from "../engine/conditions";
import { type Target, targetPreload } from "../engine/fastener";
import type { Flange } from "../engine/flanges";
import { describeWrench, type Drive } from "../engine/heads";
import { crossPattern } from "../engine/sequence";
import { inchFraction } from "../engine/threads";
import { torqueFor } from "../engine/torque";
import { InputError, refusal, required } from "../input/cell";
import { readCondition } from "../input/condition";
import { type FastenerReading, readFastener } from "../input/fastener";
import { readBoltCount, readFlange } from "../input/flange";
import { noteOnK, nutFactorOn } from "../input/friction";
import { brief } from "../input/number";
import { describeTarget, readTarget } from "../input/share";
import type { Units } from "../input/units";
import { FormReader, type Outcome } from "./form";
import { amount, numberFormat, withUnit } from "./format";
import { DISCLAIMER, headerCells, type Position, SheetBuilder, type SheetPlan, styled } from "./sheet";
import { lowKWarning, mayBeKWarning, statusWarning } from "./warnings";

export interface ProcedureForm {
  readonly source: "count" | "flange";
  readonly title: string;
  readonly count: string;
  readonly size: string;
  readonly class: string;
  readonly drive: Drive;
  readonly pct: string;
  readonly pipeSize: string;
  readonly rating: string;
  readonly studClass: string;
  readonly studPct: string;
  readonly K: string;
  readonly lubricant: string;
  readonly turned: "nut" | "head";
  readonly washers: string;
  readonly passes: string;
}

export interface Pass {
  readonly name: string;
  readonly pattern: string;
  readonly share: number;
  /** N·mm */
  readonly torque: number;
}

export interface Procedure {
  readonly form: ProcedureForm;
  readonly units: Units;
  readonly flange?: Flange;
  readonly fastener: FastenerReading;
  readonly K: NutFactor;
  readonly target: Target;
  readonly wrench?: string;
  readonly passes: readonly Pass[];
  readonly order: readonly number[];
  readonly warnings: readonly string[];
}

const MAX_PASSES = 6;

function readPasses(text: string): number[] {
  const wanted = "whole percentages that rise to 100, such as 30, 70, 100";
  const shares = String(required("passes", text, wanted))
    .split(/[\s,;/%]+/)
    .filter(Boolean)
    .map(Number);
  const rises = shares.every((share, index) => Number.isInteger(share) && share > (shares[index - 1] ?? 4));
  if (!rises || shares[shares.length - 1] !== 100) throw refusal("passes", text, `cannot be used; give ${wanted}`);
  if (shares.length > MAX_PASSES)
    throw new InputError("passes", `has ${shares.length} entries; the limit is ${MAX_PASSES}`);
  return shares.map((share) => share / 100);
}

export function readProcedureForm(form: ProcedureForm, units: Units): Outcome<Procedure> {
  const onFlange = form.source === "flange";
  const reader = new FormReader({ d: "size", size: "pipeSize" });
  const flange = onFlange ? reader.read(() => readFlange(form.pipeSize, form.rating)) : undefined;
  const count = onFlange ? flange?.count : reader.read(() => readBoltCount(form.count));
  const size = onFlange ? flange?.thread.name : form.size;
  const fastener =
    size === undefined
      ? undefined
      : reader.read(() => readFastener(units.length, undefined, onFlange ? form.studClass : form.class, size));
  const condition = reader.read(() => readCondition(form.K));
  const target = reader.read(() => readTarget(onFlange ? form.studPct : form.pct));
  const shares = reader.read(() => readPasses(form.passes));

  return reader.finish(() => {
    const { thread } = fastener!;
    const K = nutFactorOn(condition!, fastener!);
    const torque = torqueFor(targetPreload(fastener!, target!), K.typical, thread.diameter);
    const utilization = targetPreload(fastener!, target!) / fastener!.proofLoad;
    const passes = [
      ...shares!.map((share, index) => ({
        name: `Pass ${index + 1}`,
        pattern: "Cross pattern",
        share,
        torque: share * torque,
      })),
      { name: "Check", pattern: "Circular", share: 1, torque },
    ];
    const wrench = describeWrench(thread, onFlange ? "heavy hex" : form.drive);
    return {
      form,
      units,
      flange,
      fastener: fastener!,
      K,
      target: target!,
      wrench,
      passes,
      order: crossPattern(count!),
      warnings: [
        statusWarning(utilization),
        lowKWarning(utilization, K),
        mayBeKWarning(onFlange ? form.studPct : form.pct, target!),
      ].filter(Boolean),
    };
  });
}

export const FLANGE_NOTE =
  "The torque follows from the studs' strength alone. Check that the gasket and the flange allow this preload.";

export const describeOrder = (order: readonly number[]): string =>
  `${order.length} bolts numbered clockwise, tightened in the order ${order.slice(0, 8).join(", ")}${order.length > 8 ? " and so on" : ""}`;

const PICTURE_ROWS = 14;

export function procedureSheet(procedure: Procedure, origin: Position): SheetPlan {
  const { form, units, flange, fastener, K, target, wrench, passes, order } = procedure;
  const sheet = new SheetBuilder(origin, [20, 18, 14, 18, 14]);
  const fact = (label: string, text: string) => sheet.paragraph(text, "text", label);
  const blank = () => Array.from({ length: 4 }, () => styled("", "field"));

  sheet.add(styled("Tightening procedure", "title"));
  if (form.title.trim()) fact("joint", form.title.trim());
  if (flange) fact("flange", `ASME B16.5, NPS ${inchFraction(flange.pipeSize)}, class ${flange.rating}`);
  fact("fastener", `${order.length} × ${fastener.thread.name}, ${fastener.grade.name}`);
  fact("lubricant", [form.lubricant.trim(), K.name, `K = ${brief(K.typical)}`].filter(Boolean).join(", "));
  fact("target preload", `${amount(targetPreload(fastener, target), units.force)}, ${describeTarget(target)}`);
  fact(
    "turn",
    flange || form.turned === "nut" ? "The nut; hold the other end" : "The head; hold the nut, if there is one",
  );
  fact("washers", form.washers.trim() || "Not stated");
  fact("wrench size", wrench ?? "Not in the catalog; measure it");

  for (const warning of procedure.warnings) sheet.paragraph(warning, "warning");

  sheet.heading("Passes");
  sheet.add(...headerCells("ttnnn", "Step", "Pattern", "% of torque", withUnit("Torque", units.torque), "Done"));
  sheet.add(
    styled("Snug", "field"),
    styled("Cross pattern", "field"),
    styled("", "body"),
    styled("by hand", "body"),
    styled("☐", "body"),
  );
  for (const { name, pattern, share, torque } of passes) {
    const value = torque / units.torque.factor;
    sheet.add(
      styled(name, "field"),
      styled(pattern, "field"),
      styled(share, "body", "0%"),
      styled(value, "result", numberFormat(value)),
      styled("☐", "body"),
    );
  }
  sheet.paragraph("Check: go round clockwise at full torque until nothing turns any more.");

  sheet.heading("Cross pattern, bolts numbered clockwise");
  sheet.paragraph(order.join(order.length > 48 ? ", " : " – "), "text");
  const picture = { row: sheet.next, rows: PICTURE_ROWS, description: describeOrder(order) };
  for (let row = 0; row < PICTURE_ROWS; row++) sheet.add();

  for (const label of ["Tool and serial no.", "Calibration due", "Fitter and date", "Signature"]) {
    sheet.add();
    sheet.add(styled(label, "field"), ...blank());
  }
  sheet.add();
  for (const note of [
    ...(flange ? [FLANGE_NOTE] : []),
    ...fastener.assumptions,
    ...fastener.notes,
    noteOnK(K, fastener.grade),
    DISCLAIMER,
  ].filter(Boolean))
    sheet.paragraph(note);
  return sheet.plan("Tightening procedure", { onePage: true, picture });
}
