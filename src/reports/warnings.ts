import type { NutFactor } from "../engine/conditions";
import type { Target } from "../engine/fastener";
import { STATUS, statusOf } from "../engine/torque";
import { brief } from "../input/number";
import { statusFormula } from "./sheet";

// Every view and sheet takes its warnings about a preload from here.

/** Empty within proof load. `upTo` is for the highest of several bolts. */
export function statusWarning(utilization: number, upTo = ""): string {
  const status = statusOf(utilization);
  return status === STATUS.within ? "" : `⚠ ${status}: ${upTo}${Math.round(utilization * 100)}% of proof load.`;
}

export const statusWarningFormula = (utilization: string, upTo = ""): string =>
  `IF(${statusFormula(utilization)}="${STATUS.within}","","⚠ "&${statusFormula(utilization)}&": ${upTo}"&ROUND(100*${utilization},0)&"% of proof load.")`;

export const lowKText = ({ min }: NutFactor): string =>
  `At the low end of this condition, K ${min}, the same torque takes the bolt past its proof load.`;

export function lowKWarning(utilization: number, K: NutFactor): string {
  const exceeds = (share: number) => statusOf(share) === STATUS.exceeds;
  return K.min && !exceeds(utilization) && exceeds((utilization * K.typical) / K.min) ? lowKText(K) : "";
}

// Nobody aims at so little, and nut factors lie here.
const HIGHEST_USUAL_K = 0.35;

/** For a percentage that was typed as a bare number. */
export function mayBeKWarning(typed: unknown, { share }: Target): string {
  if (share > HIGHEST_USUAL_K || !/^\s*0?[.,]\d+\s*$/.test(String(typed))) return "";
  return `${brief(share)} is taken as a preload of ${brief(share * 100)}%. If it is the nut factor, give it as K, which comes after the percentage.`;
}
