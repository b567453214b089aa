// What lies under a metric head or nut, in mm by nominal diameter.

/** ISO 7089: thickness and outside diameter. */
// prettier-ignore
export const WASHERS: Partial<Record<number, readonly [number, number]>> = {
  1.6: [0.3, 4], 2: [0.3, 5], 2.5: [0.5, 6], 3: [0.5, 7], 3.5: [0.5, 8], 4: [0.8, 9], 5: [1, 10], 6: [1.6, 12],
  8: [1.6, 16], 10: [2, 20], 12: [2.5, 24], 14: [2.5, 28], 16: [3, 30], 18: [3, 34], 20: [3, 37], 22: [3, 39],
  24: [4, 44], 27: [4, 50], 30: [4, 56], 33: [5, 60], 36: [5, 66], 42: [8, 78], 48: [8, 92], 56: [10, 105],
  64: [10, 115],
};

/** ISO 4032: the largest countersink of a nut. */
// prettier-ignore
export const NUT_COUNTERSINKS: Partial<Record<number, number>> = {
  1.6: 1.84, 2: 2.3, 2.5: 2.9, 3: 3.45, 3.5: 4, 4: 4.6, 5: 5.75, 6: 6.75, 8: 8.75, 10: 10.8, 12: 13, 14: 15.1,
  16: 17.3, 18: 19.5, 20: 21.6, 22: 23.7, 24: 25.9, 27: 29.1, 30: 32.4, 33: 35.6, 36: 38.9, 39: 42.1, 42: 45.4,
  45: 48.6, 48: 51.8, 52: 56.2, 56: 60.5, 60: 64.8, 64: 69.1,
};

/** ISO 10642: the outside of a countersunk head. */
// prettier-ignore
export const COUNTERSUNK_HEADS: Partial<Record<number, number>> = {
  2: 3.9, 2.5: 4.9, 3: 6, 4: 8, 5: 10, 6: 12, 8: 16, 10: 20.5, 12: 25, 14: 28.4, 16: 31, 20: 38,
};
