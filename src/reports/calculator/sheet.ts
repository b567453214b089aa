import { markingOf } from "../../engine/grades";
import { statusOf } from "../../engine/torque";
import { noteOnK } from "../../input/friction";
import { leadingNumber } from "../../input/number";
import type { Unit } from "../../input/units";
import { numberFormat, PERCENT_FORMAT } from "../format";
import {
  bolt,
  DISCLAIMER,
  literal,
  pctArgument,
  type Position,
  scaledBy,
  SheetBuilder,
  type SheetCell,
  type SheetPlan,
  statusFormula,
  styled,
  unitsArgument,
} from "../sheet";
import type { Calculation } from "./calculator";

interface Input {
  readonly label: string;
  readonly value: string | number;
  readonly format?: string;
  readonly unit?: string;
}

/** The inputs as they were read, by their names in the formulas. */
function inputsOf({ form, fastener, K, target, friction, assessment, units }: Calculation): Record<string, Input> {
  const measured = (label: string, value: number, unit: Unit): Input => ({
    label,
    value: Number((value / unit.factor).toPrecision(12)),
    format: "#,##0.0##",
    unit: unit.symbol,
  });
  const share = (label: string, value: number, unit: string): Input => ({
    label,
    value: Number(value.toPrecision(12)),
    format: PERCENT_FORMAT,
    unit,
  });
  const given = {
    torque: () => measured("Torque", assessment.torque, units.torque),
    preload: () => measured("Preload", assessment.preload, units.force),
    share: () =>
      friction
        ? share("Share", friction.use, "of yield strength")
        : share("Share", target!.share, `of ${target!.basis} load`),
  }[form.direction]();
  return {
    d: { label: "Thread", value: fastener.thread.name },
    class: { label: "Class", value: markingOf(fastener.grade) },
    ...(friction
      ? {
          muThread: { label: "µ in the thread", value: friction.muThread },
          muHead: { label: "µ under the head", value: friction.muHead },
          head: leadingNumber(form.head)
            ? measured("Bearing diameter", friction.bearingDiameter, units.length)
            : { label: "Head", value: form.head },
        }
      : { K: { label: "K or condition", value: K.name ?? K.typical } }),
    given,
  };
}

/** The formulas for torque and preload. Each reads the inputs, so no BOLT call waits for another. */
function formulasOf({ form, friction, target, unitsText }: Calculation, at: (input: string) => string) {
  const units = unitsArgument(unitsText);
  const [d, className, given] = [at("d"), at("class"), at("given")];
  const proofLoad = bolt("PROOFLOAD", d, undefined, className, units);
  const stressArea = bolt("STRESSAREA", d, undefined, units);
  if (friction) {
    const use = form.direction === "share" ? given : undefined;
    const preload = bolt("VDIPRELOAD", d, undefined, className, at("muThread"), use, units);
    const torque = bolt("VDITORQUE", d, undefined, className, at("muThread"), at("muHead"), use, at("head"), units);
    const main = {
      share: { torque, preload },
      torque: { preload: `${given}*${preload}/${torque}` },
      preload: { torque: `${given}*${torque}/${preload}` },
    };
    return { torque: given, preload: given, ...main[form.direction], proofLoad, stressArea };
  }
  const pct = pctArgument(given, target?.basis);
  const main = {
    share: {
      torque: bolt("TORQUE", d, undefined, className, pct, at("K"), units),
      preload: bolt("CLAMPLOAD", d, undefined, className, pct, units),
    },
    torque: { preload: bolt("PRELOAD", given, at("K"), d, units) },
    preload: { torque: bolt("TORQUEFOR", given, at("K"), d, units) },
  };
  return { torque: given, preload: given, ...main[form.direction], proofLoad, stressArea };
}

/** One formula for the answer, with the inputs written into it. */
export function calculationFormula(calculation: Calculation): SheetCell {
  const { form, assessment, units } = calculation;
  const inputs = inputsOf(calculation);
  const formulas = formulasOf(calculation, (name) => literal(inputs[name].value));
  const answer = form.direction === "torque" ? "preload" : "torque";
  const unit = answer === "preload" ? units.force : units.torque;
  const value = assessment[answer] / unit.factor;
  return { value, formula: `=${formulas[answer]}`, format: `${numberFormat(value)} "${unit.symbol}"` };
}

export function calculationBlock(calculation: Calculation, origin: Position): SheetPlan {
  const { assessment, fastener, units, friction } = calculation;
  const sheet = new SheetBuilder(origin, [20, 22, 18]);
  sheet.add(styled(friction ? "Bolt torque by VDI 2230" : "Bolt torque, T = K × F × d", "heading"));

  const refs: Record<string, string> = {};
  for (const [name, { label, value, format, unit }] of Object.entries(inputsOf(calculation))) {
    refs[name] = sheet.ref(
      sheet.add(styled(label, "field"), styled(value, "input", format), styled(unit ?? "", "field")),
      1,
    );
  }
  const formulas = formulasOf(calculation, (name) => refs[name]);

  const result = (label: string, cell: SheetCell, unit = "") =>
    sheet.ref(sheet.add(styled(label, "field"), { style: "body", ...cell }, styled(unit, "field")), 1);
  const measured = (label: string, value: number, unit: Unit, formula: string, style?: "result") =>
    result(
      label,
      {
        value: value / unit.factor,
        formula: `=${formula}`,
        format: numberFormat(value / unit.factor),
        style: style ?? "body",
      },
      unit.symbol,
    );

  if (formulas.torque !== refs.given) measured("Torque", assessment.torque, units.torque, formulas.torque, "result");
  const preload =
    formulas.preload === refs.given
      ? refs.given
      : measured("Preload", assessment.preload, units.force, formulas.preload, "result");
  const area = measured("Stress area", fastener.thread.stressArea, units.area, formulas.stressArea);
  const stressScale = scaledBy(units.force.factor / units.area.factor / units.stress.factor);
  measured(
    "Tensile stress",
    assessment.preload / fastener.thread.stressArea,
    units.stress,
    `${preload}/${area}${stressScale}`,
  );
  const proofLoad = measured("Proof load", fastener.proofLoad, units.force, formulas.proofLoad);
  const share = result("Percent of proof", {
    value: assessment.utilization,
    formula: `=${preload}/${proofLoad}`,
    format: PERCENT_FORMAT,
  });
  result("Safety factor", { value: 1 / assessment.utilization, formula: `=${proofLoad}/${preload}`, format: "0.00" });
  result("Status", { value: statusOf(assessment.utilization), formula: `=${statusFormula(share)}`, style: "result" });
  for (const note of [
    ...fastener.notes,
    ...(friction ? [] : [noteOnK(calculation.K, fastener.grade)]),
    DISCLAIMER,
  ].filter(Boolean))
    sheet.paragraph(note);
  return sheet.plan("Bolt calculation");
}
