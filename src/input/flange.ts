import { type Flange, FLANGE_RATINGS, FLANGES, PIPE_SIZE_OF_DN } from "../engine/flanges";
import { inchFraction } from "../engine/threads";
import { BOLT_COUNT_LIMITS } from "../engine/sequence";
import { type Cell, listOf, refusal, required } from "./cell";
import { memoize } from "./memoize";
import { leadingNumber } from "./number";
import { numberReader } from "./quantity";
import { normalize } from "./text";

export const readBoltCount = numberReader("count", {
  ...BOLT_COUNT_LIMITS,
  whole: true,
  wanted: `a whole number from ${BOLT_COUNT_LIMITS.min} to ${BOLT_COUNT_LIMITS.max}`,
});

/** The number in a text once its label is taken away; NaN where anything else is left. */
function labelledNumber(text: string, label: RegExp, reading = 0): number {
  const written = leadingNumber(text.replace(label, ""));
  return written && !written.rest ? (written.readings[reading] ?? written.readings[0]) : NaN;
}

export const readFlange = memoize((size: Cell, rating: Cell): Flange => {
  const sizeText = normalize(String(required("size", size, 'a nominal pipe size such as 4, "1-1/2" or "DN 100"')));
  const classes = `class ${listOf(FLANGE_RATINGS)}`;
  const ratingText = normalize(String(required("rating", rating, classes)));

  // "1,500" is a class with a thousands mark.
  const pressureClass = labelledNumber(ratingText, /asme|ansi|class|cl\.?|#|lbs?/g, 1);
  const inClass = FLANGES.filter((flange) => flange.rating === pressureClass);
  if (inClass.length === 0) throw refusal("rating", rating, `is not in the ASME B16.5 catalog; give ${classes}`);

  const pipeSize = sizeText.startsWith("dn")
    ? PIPE_SIZE_OF_DN[labelledNumber(sizeText, /dn/g)]
    : labelledNumber(sizeText, /nps|"|inch|in\.?/g);
  const flange = inClass.find((candidate) => candidate.pipeSize === pipeSize);
  if (flange) return flange;
  const sizes = listOf(inClass.map((candidate) => inchFraction(candidate.pipeSize)));
  throw refusal("size", size, `is not in class ${pressureClass}; give NPS ${sizes}`);
});
