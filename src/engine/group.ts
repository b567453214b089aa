export type Vector = readonly [x: number, y: number, z: number];

export interface GroupBolt {
  readonly x: number;
  readonly y: number;
  /** Its area, or 1 where all are alike. */
  readonly weight: number;
}

/** The loads on one bolt. */
export interface BoltLoad {
  readonly tension: number;
  readonly shearX: number;
  readonly shearY: number;
}

/**
 * The elastic method for a rigid plate on bolts in the xy plane, in N and mm. +z pulls, and moments follow the right
 * hand. `at` is where the force acts, the centroid by default. Undefined where the pattern cannot carry the moments.
 */
export function groupLoads(
  bolts: readonly GroupBolt[],
  force: Vector,
  moment: Vector,
  at?: Vector,
): BoltLoad[] | undefined {
  const total = (term: (bolt: GroupBolt) => number) => bolts.reduce((sum, bolt) => sum + bolt.weight * term(bolt), 0);
  const W = total(() => 1);
  const [xc, yc] = [total(({ x }) => x) / W, total(({ y }) => y) / W];
  const Ix = total(({ y }) => (y - yc) ** 2);
  const Iy = total(({ x }) => (x - xc) ** 2);
  const Ixy = total(({ x, y }) => (x - xc) * (y - yc));
  const [J, D] = [Ix + Iy, Ix * Iy - Ixy ** 2];

  const [Fx, Fy, Fz] = force;
  const [ex, ey, ez] = at ? [at[0] - xc, at[1] - yc, at[2]] : [0, 0, 0];
  const Mx = moment[0] + ey * Fz - ez * Fy;
  const My = moment[1] + ez * Fx - ex * Fz;
  const Mz = moment[2] + ex * Fy - ey * Fx;

  const negligible = 1e-6 * (Math.hypot(Mx, My, Mz) + Math.hypot(...force) * Math.max(1, Math.sqrt(J / W)));
  const isPoint = J <= 1e-12 * W;
  const isLine = D <= 1e-9 * J ** 2;
  if (isPoint && Math.hypot(Mx, My, Mz) > negligible) return undefined;
  // The moment about the line of the bolts.
  if (!isPoint && isLine && Math.abs(Mx * Math.sqrt(Iy / J) + My * (Ixy < 0 ? -1 : 1) * Math.sqrt(Ix / J)) > negligible)
    return undefined;

  const [perY, perX] = isPoint
    ? [0, 0]
    : isLine
      ? [Mx / J, My / J]
      : [(Mx * Iy + My * Ixy) / D, (My * Ix + Mx * Ixy) / D];
  const twist = isPoint ? 0 : Mz / J;
  return bolts.map(({ x, y, weight }) => ({
    tension: weight * (Fz / W + perY * (y - yc) - perX * (x - xc)),
    shearX: weight * (Fx / W - twist * (y - yc)),
    shearY: weight * (Fy / W + twist * (x - xc)),
  }));
}
