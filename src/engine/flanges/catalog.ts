import { inchFraction, makeThread, MM_PER_INCH, standardPitches, type Thread } from "../threads";
import { B16_47_A, B16_47_B, B16_5, type Bolting, CLASS_PRESSURES, EN_1092, SMALL_DN } from "./bolting";
import { EN_BORES, FIRST_CONFIRMED_DN, FLAT_RINGS, WINDINGS } from "./gasket-sizes";

const STANDARDS = {
  "ASME B16.5": B16_5,
  "ASME B16.47 series A": B16_47_A,
  "ASME B16.47 series B": B16_47_B,
  "EN 1092-1": EN_1092,
};

export type FlangeStandard = keyof typeof STANDARDS;

export const FLANGE_STANDARDS = Object.keys(STANDARDS) as FlangeStandard[];

/** Lengths are in mm. */
export interface Flange {
  readonly standard: FlangeStandard;
  readonly system: "class" | "PN";
  readonly rating: number;
  readonly series?: "A" | "B";
  /** NPS, also for a flange that is sized by DN. */
  readonly pipeSize: number;
  /** "NPS 4" or "DN 100" */
  readonly sizeName: string;
  /** "class 300", "class 150 series A" or "PN 16" */
  readonly ratingName: string;
  readonly count: number;
  readonly thread: Thread;
  /** The cold rating in MPa. */
  readonly pressure?: number;
  readonly raisedFace?: number;
  readonly winding?: readonly [inner: number, outer: number];
  readonly sheetBore?: number;
  readonly boreIsUnconfirmed?: boolean;
}

export const npsOfDn = (dn: number): number | undefined =>
  dn < 100 ? SMALL_DN[dn] : dn % 25 === 0 ? dn / 25 : undefined;

export const flangeName = ({ sizeName, ratingName }: Flange): string => `${sizeName}, ${ratingName}`;

function asmeFlange(standard: FlangeStandard, rating: number, [size, count, stud, face]: Bolting[0][0]): Flange {
  const series = (["A", "B"] as const).find((letter) => standard.endsWith(`series ${letter}`));
  // Flange studs are UNC up to 1 in and 8UN above.
  const { eight, coarse } = standardPitches("inch", stud);
  const [, bore, raisedFace = face] = FLAT_RINGS.find((ring) => ring[0] === size) ?? [];
  const winding = series === "B" ? undefined : WINDINGS[rating]?.find((row) => row[0] === size);
  const bar = CLASS_PRESSURES[rating];
  return {
    standard,
    system: "class",
    rating,
    series,
    pipeSize: size,
    sizeName: `NPS ${inchFraction(size)}`,
    ratingName: `class ${rating}${series ? ` series ${series}` : ""}`,
    count,
    thread: makeThread("inch", stud, (eight ?? coarse)!),
    pressure: bar && bar / 10,
    raisedFace: raisedFace && raisedFace * MM_PER_INCH,
    winding: winding && [winding[1], winding[2]],
    sheetBore: bore && bore * MM_PER_INCH,
  };
}

const pnFlange = (standard: FlangeStandard, rating: number, [dn, count, stud, raisedFace]: Bolting[0][0]): Flange => ({
  standard,
  system: "PN",
  rating,
  pipeSize: npsOfDn(dn)!,
  sizeName: `DN ${dn}`,
  ratingName: `PN ${rating}`,
  count,
  thread: makeThread("metric", stud, standardPitches("metric", stud).coarse!),
  pressure: rating / 10,
  raisedFace,
  sheetBore: raisedFace && EN_BORES[dn],
  boreIsUnconfirmed: dn < FIRST_CONFIRMED_DN,
});

export const FLANGES: readonly Flange[] = FLANGE_STANDARDS.flatMap((standard) =>
  Object.entries(STANDARDS[standard]).flatMap(([rating, rows]) =>
    rows.map((row) => (standard === "EN 1092-1" ? pnFlange : asmeFlange)(standard, Number(rating), row)),
  ),
);

/** DN 65 is also made with four holes, which only a stated count can choose. */
export const FOUR_HOLE_FLANGES: readonly Flange[] = FLANGES.filter(
  ({ sizeName, rating }) => sizeName === "DN 65" && (rating === 10 || rating === 16),
).map((flange) => ({ ...flange, count: 4 }));

export const ratingsOf = (standard: FlangeStandard): string[] => [
  ...new Set(FLANGES.filter((flange) => flange.standard === standard).map(({ ratingName }) => ratingName)),
];
