import type { Fastener } from "./fastener";
import { type Material, STAINLESS, STEEL } from "./materials";
import { STATUS, statusOf } from "./torque";

/** A concentric through-bolted joint, in N, mm and kelvin. */
export interface JointInput {
  readonly fastener: Fastener;
  readonly preload: number;
  readonly grip: number;
  readonly load: number;
  readonly material: Material;
  readonly shank: number;
  readonly settling: number;
  readonly deltaT: number;
}

export const JOINT_STATUS = {
  closed: "Joint stays closed",
  opens: "Joint opens",
  exceeds: STATUS.exceeds,
  both: "Joint opens and exceeds proof load",
} as const;

export const boltMaterial = ({ grade }: Fastener) =>
  grade.elasticity ?? (grade.metal === "stainless" ? STAINLESS : STEEL);

/** Shigley: kb = Ad · At · E / (Ad · lt + At · ld) */
function stiffnessOfBolt({ fastener, grip, shank }: JointInput): number {
  const { diameter, stressArea } = fastener.thread;
  const shankArea = (Math.PI / 4) * diameter ** 2;
  return (shankArea * stressArea * boltMaterial(fastener).modulus) / (shankArea * (grip - shank) + stressArea * shank);
}

/** Shigley: two 30° frusta of one material, each starting from a bearing face of 1.5 d. */
function stiffnessOfMembers({ fastener, grip, material }: JointInput): number {
  const d = fastener.thread.diameter;
  const spread = 0.5774 * grip;
  return (0.5774 * Math.PI * material.modulus * d) / (2 * Math.log((5 * (spread + 0.5 * d)) / (spread + 2.5 * d)));
}

export function analyseJoint(input: JointInput) {
  const { fastener, preload, grip, load, material, settling, deltaT } = input;
  const boltStiffness = stiffnessOfBolt(input);
  const memberStiffness = stiffnessOfMembers(input);
  const loadFactor = boltStiffness / (boltStiffness + memberStiffness);
  const seriesStiffness = loadFactor * memberStiffness;

  const settlingLoss = settling * seriesStiffness;
  // NASA TM-106943, equation 10.
  const mismatch = deltaT === 0 ? 0 : deltaT * (material.expansion! - boltMaterial(fastener).expansion);
  const thermalChange = seriesStiffness * grip * mismatch;
  const preloadLeft = Math.max(0, preload - settlingLoss + thermalChange);

  const separationLoad = preloadLeft / (1 - loadFactor);
  const opens = load >= separationLoad;
  // Once the faces part, the bolt carries the whole load.
  const boltLoad = opens ? load : preloadLeft + loadFactor * load;
  const exceeds = statusOf(Math.max(preload, boltLoad) / fastener.proofLoad) === STATUS.exceeds;

  return {
    input,
    status: JOINT_STATUS[opens ? (exceeds ? "both" : "opens") : exceeds ? "exceeds" : "closed"],
    boltStiffness,
    memberStiffness,
    loadFactor,
    settlingLoss,
    thermalChange,
    preloadLeft,
    boltLoad,
    clampLeft: boltLoad - load,
    separationLoad,
    separationFactor: load > 0 ? separationLoad / load : undefined,
    proofFactor: boltLoad > 0 ? fastener.proofLoad / boltLoad : undefined,
    elongation: preload / boltStiffness,
    turnAngle: (360 * preload) / seriesStiffness / fastener.thread.pitch,
  };
}

export type Joint = ReturnType<typeof analyseJoint>;
