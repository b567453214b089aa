import { targetPreload } from "../engine/fastener";
import { preloadBand } from "../engine/scatter";
import { leverLength, nutFactorFrom, preloadFrom, torqueFor } from "../engine/torque";
import { type Cell, InputError, refusal } from "../input/cell";
import { readCondition, readOptionalCondition } from "../input/condition";
import { readFastener } from "../input/fastener";
import { nutFactorOn } from "../input/friction";
import { brief } from "../input/number";
import { numberReader, quantityReader, readForce, readTorque } from "../input/quantity";
import { readScatter, readTarget } from "../input/share";
import { readDiameter, readThread } from "../input/thread";
import { readUnits, type Unit } from "../input/units";

// A calculation takes one cell per argument, as typed, and answers in the caller's units.

export function torque(d: Cell, p: Cell, className: Cell, pct: Cell, K: Cell, unitsCell: Cell): number {
  const units = readUnits(unitsCell);
  const fastener = readFastener(units.length, p, className, d);
  const force = targetPreload(fastener, readTarget(pct));
  return (
    torqueFor(force, nutFactorOn(readOptionalCondition(K), fastener).typical, fastener.thread.diameter) /
    units.torque.factor
  );
}

export function clampLoad(d: Cell, p: Cell, className: Cell, pct: Cell, unitsCell: Cell): number {
  const units = readUnits(unitsCell);
  return targetPreload(readFastener(units.length, p, className, d), readTarget(pct)) / units.force.factor;
}

/** Only a friction coefficient needs more of d than its diameter. */
function readK(K: Cell, d: Cell, lengthUnit: Unit): number {
  const condition = readCondition(K);
  return ("mu" in condition ? nutFactorOn(condition, readThread(d, undefined, lengthUnit, undefined)) : condition)
    .typical;
}

export function preload(T: Cell, K: Cell, d: Cell, unitsCell: Cell): number {
  const units = readUnits(unitsCell);
  return (
    preloadFrom(readTorque(T, units.torque), readK(K, d, units.length), readDiameter(d, units.length)) /
    units.force.factor
  );
}

export function torqueForPreload(F: Cell, K: Cell, d: Cell, unitsCell: Cell): number {
  const units = readUnits(unitsCell);
  return (
    torqueFor(readForce(F, units.force), readK(K, d, units.length), readDiameter(d, units.length)) / units.torque.factor
  );
}

export function measuredK(T: Cell, F: Cell, d: Cell, unitsCell: Cell): number {
  const units = readUnits(unitsCell);
  const K = nutFactorFrom(readTorque(T, units.torque), readForce(F, units.force), readDiameter(d, units.length));
  if (K >= 0.01 && K <= 1) return K;
  throw new InputError("T", `and F give K = ${brief(K, 3)}, which no bolt shows; check their units`);
}

const readPrevailing = quantityReader("prevailing", "torque", { min: 0, max: 1e10, optional: true });

export function preloadRange(T: Cell, K: Cell, d: Cell, scatter: Cell, prevailing: Cell, unitsCell: Cell): number[] {
  const units = readUnits(unitsCell);
  const effective = readTorque(T, units.torque) - readPrevailing(prevailing, units.torque);
  if (effective <= 0) throw refusal("prevailing", prevailing, "uses up the whole torque; it must be below T");
  const nominal = preloadFrom(effective, readK(K, d, units.length), readDiameter(d, units.length));
  return preloadBand(nominal / units.force.factor, readScatter(scatter));
}

const readLength = quantityReader("length", "length", { min: 25, max: 5000 });
const readExtension = quantityReader("extension", "length", { min: 0, max: 5000 });
const readAngle = numberReader("angle", {
  min: -360,
  max: 360,
  wanted: "degrees, 0 for in line",
  label: /\s*(°|deg\w*)$/i,
});

export function wrenchSetting(T: Cell, length: Cell, extension: Cell, angle: Cell, unitsCell: Cell): number {
  const units = readUnits(unitsCell);
  const wanted = readTorque(T, units.torque);
  const handle = readLength(length, units.length);
  const lever = leverLength(handle, readExtension(extension, units.length), readAngle(angle || 0));
  if (lever < handle / 100)
    throw refusal("extension", extension, "reaches back to the hand; it must be shorter than the wrench");
  return (wanted * handle) / lever / units.torque.factor;
}
