import { STATUS, statusOf } from "../../engine/torque";
import { pitchDiameter } from "../../engine/vdi";
import { describeK } from "../../input/condition";
import { noteOnK } from "../../input/friction";
import { brief } from "../../input/number";
import { nominal88Notes } from "../form";
import { amount, percent } from "../format";
import { diameterIn, fastenerSteps, headFactor, targetStep, torqueStep } from "../steps";
import { lowKWarning, mayBeKWarning } from "../warnings";
import type { Calculation } from "./calculator";

export function calculationSteps({ fastener, K, target, friction, assessment, form, units }: Calculation): string[] {
  const { preload, torque, utilization } = assessment;
  const { thread } = fastener;
  const length = (mm: number) => brief(mm / units.length.factor);
  const steps = fastenerSteps(fastener, units);

  if (friction) {
    const { muThread, muHead, bearingDiameter, use } = friction;
    const numbers = `(0.16 × ${length(thread.pitch)} + 0.58 × ${length(pitchDiameter(thread))} × ${muThread} + ${muHead} × ${length(bearingDiameter)}/2) / ${length(thread.diameter)}`;
    steps.push(`K = (0.16 P + 0.58 d2 µG + µK DKm/2) / d = ${numbers} = ${brief(K.typical)}.`);
    if (form.direction === "share") {
      const strength = amount(fastener.yield, units.stress);
      steps.push(
        `Preload F = As × ${percent(use)} × ${strength}${headFactor(fastener)} / √(1 + 3 [1.5 d2/ds (P/(π d2) + 1.155 µG)]²) = ${amount(preload, units.force)}.`,
      );
    }
  } else {
    steps.push(`K = ${describeK(K)}.`, ...(target ? [targetStep(fastener, target, units)] : []));
  }
  steps.push(
    form.direction === "torque"
      ? `Preload F = T / (K × d) = ${amount(torque, units.torque)} / (${brief(K.typical)} × ${diameterIn(fastener, units)}) = ${amount(preload, units.force)}.`
      : torqueStep(fastener, preload, K.typical, units),
    `Stress = F / As = ${amount(preload / thread.stressArea, units.stress)}; F / proof load = ${percent(utilization)}.`,
  );
  return steps;
}

export function calculationWarnings({ K, friction, assessment, form, target }: Calculation): string[] {
  return [
    target ? mayBeKWarning(form.pct, target) : "",
    lowKWarning(assessment.utilization, K),
    friction && statusOf(friction.use) === STATUS.exceeds
      ? "Tension and torsion together pass the yield strength."
      : "",
  ].filter(Boolean);
}

export function calculationNotes({ fastener, friction, K }: Calculation): string[] {
  const ofK = friction ? [] : [noteOnK(K, fastener.grade), ...nominal88Notes([fastener])];
  return [...fastener.assumptions, ...fastener.notes, ...ofK].filter(Boolean);
}
