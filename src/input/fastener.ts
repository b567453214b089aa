import { describeSizes, type Fastener, makeFastener } from "../engine/fastener";
import type { Grade } from "../engine/grades";
import { type Cell, refusal } from "./cell";
import { readGrade } from "./grade";
import { memoize } from "./memoize";
import { BOLT } from "./part";
import { readSized, readThread, type ThreadReading } from "./thread";
import type { Unit } from "./units";

export interface FastenerReading extends Fastener, ThreadReading {
  /** The assumptions and the notes as one text. */
  readonly note: string;
}

export function whyNotIn({ thread }: Pick<ThreadReading, "thread">, grade: Grade): string {
  if (!grade.ownSystemOnly || grade.system === thread.system) {
    return `is defined ${describeSizes(grade)}, not for ${thread.name}`;
  }
  return grade.system === "inch"
    ? `is an SAE grade for inch threads, not for ${thread.name}; give a metric class such as 8.8 or 10.9`
    : `is an ISO class for metric threads, not for ${thread.name}; give an inch grade such as "Grade 5"`;
}

/** Refuses a nut or a washer, and a bare 2 that the class suggests is in inches. */
export function checkBolt(d: Cell, lengthUnit: Unit, grade: Grade | undefined): void {
  const { size, part } = readSized(d, lengthUnit);
  if (part && part !== BOLT) throw refusal("d", d, `names ${part}, not a bolt; give the bolt's thread`);
  if (size.bare && size.system === "metric" && size.nominal <= 4 && grade?.system === "inch") {
    throw refusal("d", d, `may be mm or inches with ${grade.name}; write "M${size.nominal}" or "${size.nominal} in"`);
  }
}

/** A size in a class that has already been chosen. */
export const fastenerIn = memoize((grade: Grade, d: Cell, p: Cell, lengthUnit: Unit): FastenerReading => {
  checkBolt(d, lengthUnit, grade);
  const reading = readThread(d, p, lengthUnit, grade);
  const fastener = makeFastener(reading.thread, grade);
  if (!fastener) throw refusal("class", grade.name, whyNotIn(reading, grade));
  return { ...fastener, ...reading, note: [...reading.assumptions, ...fastener.notes].join(" ") };
});

/** "8.8 nominal" and "F3125 A325" refine "8.8" and "A325", and a stated strength overrides any class. */
export const gradesAgree = (chosen: Grade, named: Grade): boolean =>
  chosen === named ||
  !chosen.system ||
  chosen.name.startsWith(`${named.name} `) ||
  chosen.name.endsWith(` ${named.name}`);

/** The arguments d, p and class. An omitted class is taken from a designation in d. */
export const readFastener = memoize((lengthUnit: Unit, p: Cell, className: Cell, d: Cell): FastenerReading => {
  const { grade: named, gradeProblem } = readSized(d, lengthUnit);
  if (className === undefined && gradeProblem) throw refusal("class", gradeProblem.text, gradeProblem.reason);
  const grade = className === undefined && named ? named : readGrade(className);
  if (named && !gradesAgree(grade, named)) {
    throw refusal("class", className, `contradicts the class ${named.name} in the designation; change one of them`);
  }
  return fastenerIn(grade, d, p, lengthUnit);
});
