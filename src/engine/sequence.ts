export const BOLT_COUNT_LIMITS = { min: 3, max: 200 } as const;

/**
 * The cross pattern for bolts numbered clockwise from 1. An even circle takes each bolt of the half-size
 * pattern and then its opposite, which gives the customary flange orders. An odd circle is walked as a star.
 */
export function crossPattern(count: number): number[] {
  if (count % 2 === 0) return crossPattern(count / 2).flatMap((bolt) => [bolt, bolt + count / 2]);
  return Array.from({ length: count }, (_, step) => (((step * (count - 1)) / 2) % count) + 1);
}
