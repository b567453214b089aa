import { permissiblePreload } from "../engine/vdi";
import type { Cell } from "../input/cell";
import { readFastener } from "../input/fastener";
import { readMuThread, readTorqueArms } from "../input/friction";
import { readYieldUse } from "../input/share";
import { readThread } from "../input/thread";
import { readUnits } from "../input/units";

export function vdiPreload(d: Cell, p: Cell, className: Cell, muThread: Cell, use: Cell, unitsCell: Cell): number {
  const units = readUnits(unitsCell);
  const fastener = readFastener(units.length, p, className, d);
  return permissiblePreload(fastener, readMuThread(muThread), readYieldUse(use)) / units.force.factor;
}

export function vdiTorque(
  d: Cell,
  p: Cell,
  className: Cell,
  muThread: Cell,
  muHead: Cell,
  use: Cell,
  head: Cell,
  unitsCell: Cell,
): number {
  const units = readUnits(unitsCell);
  const fastener = readFastener(units.length, p, className, d);
  const preload = permissiblePreload(fastener, readMuThread(muThread), readYieldUse(use));
  return (preload * readTorqueArms(fastener, muThread, muHead, head, units.length).total) / units.torque.factor;
}

export function frictionK(d: Cell, p: Cell, muThread: Cell, muHead: Cell, head: Cell, unitsCell: Cell): number {
  const { length } = readUnits(unitsCell);
  const reading = readThread(d, p, length, undefined);
  return readTorqueArms(reading, muThread, muHead, head, length).total / reading.thread.diameter;
}
