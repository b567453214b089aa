import { analyseJoint, type Joint } from "../engine/joint";
import { type Cell, refusal } from "../input/cell";
import { readFastener } from "../input/fastener";
import { readMaterial } from "../input/material";
import { quantityReader, readForce } from "../input/quantity";
import type { Units } from "../input/units";

export const readGrip = quantityReader("grip", "length", { min: 0.1, max: 10_000 });
export const readLoad = quantityReader("load", "force", { min: 0, max: 1e9 });
export const readShank = quantityReader("shank", "length", { min: 0, max: 10_000, optional: true });
// Embedment is some micrometres, so a bare 8 is a slip of the unit.
export const readSettling = quantityReader("settling", "length", { min: 0, max: 0.9, optional: true });
export const readDeltaT = quantityReader("deltaT", "temperature", { min: -300, max: 800, optional: true });

export function joint(
  units: Units,
  ...[d, p, className, F, gripCell, load, materialCell, shankCell, settling, deltaTCell]: Cell[]
): Joint {
  const fastener = readFastener(units.length, p, className, d);
  const preload = readForce(F, units.force);
  const grip = readGrip(gripCell, units.length);
  if (grip < fastener.thread.diameter / 5) {
    throw refusal("grip", gripCell, `is under a fifth of the diameter of ${fastener.thread.name}; check its unit`);
  }
  const shank = readShank(shankCell, units.length);
  if (shank > grip * (1 + 1e-12))
    throw refusal("shank", shankCell, "is longer than the grip; give the unthreaded length inside the grip");
  const material = readMaterial(materialCell);
  const deltaT = readDeltaT(deltaTCell, units.temperature);
  if (deltaT !== 0 && material.expansion === undefined) {
    throw refusal("deltaT", deltaTCell, "needs a named material, since a modulus says nothing of thermal expansion");
  }
  return analyseJoint({
    fastener,
    preload,
    grip,
    load: readLoad(load, units.force),
    material,
    shank,
    settling: readSettling(settling, units.length),
    deltaT,
  });
}
