import type { Grade } from "../engine/grades";
import {
  isPlausiblePitch,
  makeThread,
  MM_PER_INCH,
  nearestStandardSize,
  sizeName,
  standardPitches,
  type Thread,
} from "../engine/threads";
import { type Cell, isBlank, listOf, refusal, required } from "./cell";
import { type Designation, readDesignation } from "./designation";
import { memoize } from "./memoize";
import { leadingNumber } from "./number";
import { diameterOf, type Size, suggestThreads } from "./size";
import { compact } from "./text";
import type { Unit } from "./units";

const WANTED = "a diameter or a thread such as M12, M12x1.25, 1/2-13 or #10-32";

export const readSized = memoize((d: Cell, lengthUnit: Unit): Designation & { size: Size } => {
  const designation = readDesignation(required("d", d, WANTED), lengthUnit);
  const { size } = designation;
  if (!size) throw refusal("d", d, `names no size; give ${WANTED}`);
  if ("reason" in size) throw refusal("d", d, size.reason);
  return { ...designation, size };
});

export const readDiameter = (d: Cell, lengthUnit: Unit): number => diameterOf(readSized(d, lengthUnit).size);

const SERIES_IN_P = new Map<string, Size["series"]>([
  ["coarse", "coarse"],
  ["unc", "coarse"],
  ["fine", "fine"],
  ["unf", "fine"],
  ["unef", "extra fine"],
]);

/** For a bare 12.7 or 0.5 that was meant as an inch size. */
function inchHint({ system, nominal, bare }: Size): string | undefined {
  const inches = nearestStandardSize("inch", nominal / MM_PER_INCH);
  if (system === "inch" || !bare || standardPitches("metric", nominal).coarse) return undefined;
  if (Math.abs(inches * MM_PER_INCH - nominal) < 0.06) return suggestThreads("inch", inches);
  return nominal <= 4 ? `for inches write "${nominal} in"` : undefined;
}

function pitchOfSeries(d: Cell, size: Size, series: Size["series"], grade?: Grade): number {
  const { system, nominal } = size;
  const { coarse, fine, extraFine, eight } = standardPitches(system, nominal);
  const usual = (grade?.eightThread ? eight : undefined) ?? coarse ?? eight ?? fine[0];
  const choices = series === "fine" ? fine : [series === "coarse" ? coarse : series ? extraFine : usual];
  if (choices.length > 1) throw refusal("d", d, `has the fine pitches ${listOf(fine, "and")}; give one of them`);
  if (choices[0] !== undefined) return choices[0];
  const advice = inchHint(size) ?? suggestThreads(system, nominal);
  throw refusal("d", d, `has no standard ${series ? `${series} ` : ""}pitch, so it needs one; ${advice}`);
}

function pitchInP(d: Cell, p: Cell, size: Size): number {
  const wanted = size.system === "metric" ? "a pitch in mm" : "threads per inch";
  const value = required("p", p, wanted);
  const series = SERIES_IN_P.get(compact(String(value)));
  if (series === "fine" && size.pitch && standardPitches(size.system, size.nominal).fine.includes(size.pitch))
    return size.pitch;
  if (series) return pitchOfSeries(d, size, series);

  const written = leadingNumber(value);
  const unitFits = (size.system === "metric" ? /^(mm)?$/ : /^(tpi|un[cfs]?)?$/).test(written?.rest ?? "?");
  if (written && unitFits && isPlausiblePitch(size.system, size.nominal, written.readings[0]))
    return written.readings[0];
  const advice = inchHint(size) ?? suggestThreads(size.system, size.nominal);
  throw refusal("p", value, `does not fit ${sizeName(size.system, size.nominal)}, which takes ${wanted}; ${advice}`);
}

export interface ThreadReading {
  readonly thread: Thread;
  /** No pitch was given, so the standard one applies. */
  readonly standardPitch: boolean;
  /** Choices that the reader made and the user may not expect. */
  readonly assumptions: readonly string[];
}

/** The class decides the standard pitch: A193 and A320 studs are 8UN above 1 in. */
export const readThread = memoize((d: Cell, p: Cell, lengthUnit: Unit, grade: Grade | undefined): ThreadReading => {
  const { size } = readSized(d, lengthUnit);
  const { system, nominal, doubt } = size;
  const given = isBlank(p) || p === 0 || p === "0" ? undefined : pitchInP(d, p, size);
  const inD =
    size.pitch ?? (size.series && !(given && size.series === "fine") ? pitchOfSeries(d, size, size.series) : undefined);
  const { coarse, eight } = standardPitches(system, nominal);
  if (given !== undefined && (inD === undefined ? size.series && given === coarse : given !== inD)) {
    throw refusal(
      "p",
      p,
      `contradicts the ${inD === undefined ? "fine thread" : `pitch ${inD}`} in the size; change one of them`,
    );
  }
  const pitch = given ?? inD ?? pitchOfSeries(d, size, undefined, grade);
  const thread = makeThread(system, nominal, pitch);
  const standardPitch = given === undefined && inD === undefined;

  const assumptions: string[] = [];
  if (doubt && given === undefined) {
    const name = sizeName(system, nominal);
    const usual = pitchOfSeries(d, size, undefined, grade);
    const asLength = `${name}-${usual} x ${doubt.number}`;
    if (doubt.takenAs === "length") {
      assumptions.push(`${doubt.number} read as the length; for threads per inch write ${name}-${doubt.number}.`);
    } else if (grade?.eightThread && pitch > usual) {
      // Pressure studs are hardly ever fine, and the fine reading would give the higher torque.
      throw refusal(
        "d",
        d,
        `may have ${pitch} threads per inch or be ${pitch} in long; write ${name}-${pitch} or ${asLength}`,
      );
    } else if (pitch !== usual) {
      assumptions.push(`${pitch} read as threads per inch; if it is the length, write ${asLength}.`);
    }
  }
  if (standardPitch && pitch === eight && pitch !== coarse) assumptions.push("8UN thread assumed.");
  return { thread, standardPitch, assumptions };
});
