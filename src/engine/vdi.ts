import type { Fastener } from "./fastener";
import { STRESS_DIAMETER_FACTOR, type Thread } from "./threads";

export const DEFAULT_YIELD_USE = 0.9;
export const MU_LIMITS = { min: 0.02, max: 0.6 } as const;

/** VDI 2230 friction classes, as guidance for choosing µ. */
export const FRICTION_CLASSES = [
  { name: "A", range: "0.04–0.10", surfaces: "solid lubricant or wax" },
  { name: "B", range: "0.08–0.16", surfaces: "oil, grease or paste, on hot-dip zinc and stainless too" },
  {
    name: "C",
    range: "0.14–0.24",
    surfaces: "light oil on bare or phosphated steel, dry zinc, adhesive, waxed stainless",
  },
  { name: "D", range: "0.20–0.35", surfaces: "oiled stainless, dry Zn or Zn/Fe, dry hot-dip zinc" },
  { name: "E", range: "0.30 and up", surfaces: "dry stainless, Zn/Ni, aluminium or magnesium" },
] as const;

/** d2 = d − factor · P */
export const PITCH_DIAMETER_FACTOR = 0.649519;

export const pitchDiameter = (thread: Thread): number => thread.diameter - PITCH_DIAMETER_FACTOR * thread.pitch;

export const stressDiameter = (thread: Thread): number =>
  thread.diameter - STRESS_DIAMETER_FACTOR[thread.system] * thread.pitch;

/** VDI 2230: FM = As · ν · Rp0.2 / √(1 + 3 · [1.5 · (d2/ds) · (P/(π · d2) + 1.155 · µG)]²) */
export function permissiblePreload(fastener: Fastener, muThread: number, use: number): number {
  const { thread } = fastener;
  const d2 = pitchDiameter(thread);
  const torsion = 1.5 * (d2 / stressDiameter(thread)) * (thread.pitch / (Math.PI * d2) + 1.155 * muThread);
  return (thread.stressArea * use * fastener.yield * fastener.loadability) / Math.sqrt(1 + 3 * torsion * torsion);
}

/** Torque per unit of preload in mm, and where it goes. */
export interface TorqueArms {
  readonly stretch: number;
  readonly thread: number;
  readonly head: number;
  readonly total: number;
}

/** VDI 2230: MA = FM · (0.16 · P + 0.58 · d2 · µG + µK · DKm/2) */
export function torqueArms(of: Thread, muThread: number, muHead: number, bearingDiameter: number): TorqueArms {
  const stretch = 0.16 * of.pitch;
  const thread = 0.58 * pitchDiameter(of) * muThread;
  const head = (muHead * bearingDiameter) / 2;
  return { stretch, thread, head, total: stretch + thread + head };
}
