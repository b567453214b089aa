import type { NutFactor } from "../engine/conditions";
import type { Grade } from "../engine/grades";
import { conditionInDescription } from "./condition";
import { findGrade, type GradeFinding } from "./grade";
import { memoize } from "./memoize";
import { findPart, type Part } from "./part";
import { without } from "./phrases";
import { type Size, sizeFromNumber, type SizeProblem } from "./size";
import { findSize } from "./size-grammar/find";
import { tokenize, wordSet } from "./text";
import { findUnit, type Unit } from "./units";

/** Everything that one text says about a fastener, from "12" to "DIN 933 M10x35 8.8 ZP". */
export interface Designation {
  readonly size?: Size | SizeProblem;
  readonly grade?: Grade;
  readonly gradeProblem?: GradeFinding["problem"];
  readonly finish?: NutFactor;
  readonly part?: Part;
  /** Only a number, perhaps with its unit. */
  readonly isNumber?: boolean;
}

const DIAMETER_SIGNS = wordSet("ø ⌀ d dia =");

/** A bare number is a diameter in `lengthUnit`. */
export const readDesignation = memoize((value: string | number, lengthUnit: Unit): Designation => {
  if (typeof value === "number") return { size: sizeFromNumber(value, lengthUnit.factor, true), isNumber: true };

  // Square and cubic metres would become M2 and M3.
  const tokens = tokenize(value.replace(/\bm[²³]|[㎡㎥]/gi, " "));
  const [number, ...rest] = tokens.filter(({ text }) => !DIAMETER_SIGNS.has(text));
  const unit = rest.length === 0 ? lengthUnit : rest.length === 1 ? findUnit(rest[0].text) : undefined;
  if (number?.kind === "number" && unit?.quantity === "length") {
    return { size: sizeFromNumber(number.value, unit.factor, rest.length === 0), isNumber: true };
  }

  // The class goes first, so that the 5 of "Grade 5 1/2-13" does not join the size.
  const { grade, problem, matches } = findGrade(tokens);
  const size = findSize(without(tokens, matches));
  return {
    size: size?.found,
    grade,
    gradeProblem: problem,
    finish: conditionInDescription(tokens),
    part: findPart(tokens, size, grade !== undefined),
  };
});
