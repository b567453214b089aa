import { customGrade, type Grade, GRADES } from "../engine/grades";
import { type Cell, listOf, refusal, required } from "./cell";
import { didYouMean } from "./choice";
import { CONDITION_WORDS } from "./condition";
import { memoize } from "./memoize";
import { brief, leadingNumber, settle } from "./number";
import { type Match, Phrases, without } from "./phrases";
import { continuesCode, spell, type Token, tokenize, wordSet } from "./text";
import { findUnit } from "./units";

type Mention =
  | { kind: "grade"; grade: Grade }
  /** A specification or alloy that narrows the choice but names no strength. */
  | { kind: "family"; choices: readonly Grade[]; stainless?: boolean }
  /** The nut's grade or a standard's number, which says nothing about the bolt's strength. */
  | { kind: "aside" };

const NAMES = GRADES.map(({ name }) => name);

const family = (pattern: RegExp, stainless?: boolean): Mention => ({
  kind: "family",
  choices: GRADES.filter(({ name }) => pattern.test(name)),
  stainless,
});

const NUT_GRADES = "2H 2HM 2 4 7 7M 8 8M 8A 8MA 16 A C DH".split(" ");

const MENTIONS = new Phrases<Mention>([
  ...GRADES.map((grade) => [{ kind: "grade", grade }, [grade.name, ...(grade.aliases ?? [])]] as const),
  ...["A193", "A320", "A354", "F1554", "F3125"].map((spec) => [family(new RegExp(`^${spec}`)), spec] as const),
  [family(/^F593/, true), "F593"],
  [family(/B8 /, true), "B8|A193 B8|A193 grade B8"],
  [family(/B8M/, true), "B8M|A193 B8M|A193 grade B8M"],
  [family(/^A2-|B8 |F593 [A-D]/, true), "A2|V2A|304|304L|SS304|304SS|18-8|18/8"],
  [family(/^A4-|B8M|F593 [E-H]/, true), "A4|V4A|316|316L|SS316|316SS"],
  [family(/^A[24]-|B8|F593/, true), "stainless|SS|inox|Edelstahl"],
  [
    { kind: "family", choices: [] },
    "brass|bronze|nylon|plastic|titanium|Ti|aluminium|aluminum|Messing|Titan|Inconel|Monel|duplex|A286|A453|A325M|A490M|L7M|L43",
  ],
  [
    { kind: "aside" },
    [
      ...["A194", "A563"].flatMap((spec) => [
        spec,
        ...NUT_GRADES.flatMap((nut) => [`${spec} ${nut}`, `${spec} grade ${nut}`]),
      ]),
      ...[
        "2H",
        "2HM",
        "grade 2H",
        "F436",
        "type 1",
        "type 3",
        "ISO 898-1",
        "ISO 898",
        "ISO 3506-1",
        "ISO 3506",
        "J429",
      ],
      ...["class 2A", "class 3A", "product grade A", "product grade B", "product grade C"],
    ],
  ],
]);

const BEFORE_OTHER_NUMBER = wordSet("x m p l = ø st # $ no item pos rev section");
const AFTER_OTHER_NUMBER = wordSet('mm cm in inch " long lg pcs kg nm kn');

/** "M12x40x8.8": no metric bolt is 8.8, 10.9 or 12.9 mm long. */
const isClassAfterX = (tokens: readonly Token[], at: number) =>
  tokens[at - 1]?.text === "x" &&
  [8.8, 10.9, 12.9].includes(tokens[at].value) &&
  tokens.slice(0, at).some(({ text }, index) => text === "m" && tokens[index + 1].kind === "number");

/** Rules out numbers that belong to something else: "x 4.8", "A2, 70 mm", "SAE 1/2-13". */
function standsAlone(tokens: readonly Token[], { meaning, start, end }: Match<Mention>): boolean {
  const next = tokens[end];
  const isLabelled = tokens[start].kind === "number" && BEFORE_OTHER_NUMBER.has(tokens[start - 1]?.text);
  if (isLabelled && !isClassAfterX(tokens, start)) return false;
  if (tokens[end - 1].kind === "number" && AFTER_OTHER_NUMBER.has(next?.text)) return false;
  const isSae = meaning.kind === "grade" && meaning.grade.standard === "SAE J429";
  return !(isSae && next?.glued && "-/".includes(next.text) && tokens[end + 1]?.kind === "number");
}

/** What a text says about strength: a class, a reason why it names none, or nothing. */
export interface GradeFinding {
  readonly grade?: Grade;
  readonly problem?: { readonly text: string; readonly reason: string; readonly stainless?: boolean };
  readonly matches: readonly Match<unknown>[];
}

/** A class that the catalog lacks, as in "M12x40 10.8" or "Grade 9". */
function unknownClassIn(tokens: readonly Token[]): string | undefined {
  for (const [start, token] of tokens.entries()) {
    const end = start + 1;
    if ((token.text === "grade" || token.text === "class") && tokens[end] && tokens[end].kind !== "mark") {
      let last = end + 1;
      while (continuesCode(tokens, last)) last++;
      return spell(tokens.slice(start, last));
    }
    const looksLikeClass = /^(0?[3-9]|0?1[0-4])\.[689]$/.test(token.text) && !continuesCode(tokens, start);
    if (looksLikeClass && standsAlone(tokens, { meaning: { kind: "aside" }, start, end })) return token.text;
  }
  return undefined;
}

const WANTED = 'a class such as 8.8, A2-70, "Grade 5" or B7, or a strength such as "600 MPa"';

function unknownReason(text: string | number): string {
  const code = String(text).replace(/^\s*(class|grade|cl|gr)\.?\s*(?=\d+[.,]\d)/i, "");
  return `is unknown; ${didYouMean(code, NAMES) ?? `give ${WANTED}`}`;
}

export function findGrade(tokens: readonly Token[]): GradeFinding {
  const matches = MENTIONS.findAll(tokens, (match) => standsAlone(tokens, match));
  const grades = [...new Set(matches.flatMap(({ meaning }) => (meaning.kind === "grade" ? [meaning.grade] : [])))];
  const [grade] = grades;
  if (grades.length > 1) {
    const names = grades.map(({ name }) => name);
    return { matches, problem: { text: names.join("/"), reason: `names ${listOf(names, "and")}; give one class` } };
  }
  for (const { meaning, start, end } of matches) {
    if (meaning.kind !== "family" || meaning.choices.includes(grade)) continue;
    const text = spell(tokens.slice(start, end)).toUpperCase();
    const choices = [...meaning.choices.slice(0, 8).map(({ name }) => name), 'a strength such as "450 MPa"'];
    const reason = grade
      ? `names both ${text} and ${grade.name}, which do not go together; give one class`
      : `names no strength that the catalog knows; give ${listOf(choices)}`;
    return { matches, problem: { text, reason, stainless: meaning.stainless && !grade } };
  }
  const unknown = grade ? undefined : unknownClassIn(without(tokens, matches));
  return { matches, grade, problem: unknown ? { text: unknown, reason: unknownReason(unknown) } : undefined };
}

const FILLERS = wordSet(
  "grade class astm asme sae iso din en property strength fk gute festigkeitsklasse material alloy bolt bolts stud studs nut nuts w hv",
);

function customClass(value: string | number): Grade | undefined {
  const written = leadingNumber(value);
  const unit = written?.rest ? findUnit(written.rest) : undefined;
  if (!written || unit?.quantity !== "stress") return undefined;
  const fits = (reading: number) => reading * unit.factor >= 10 && reading * unit.factor <= 2500;
  const strength = settle("class", value, written, fits);
  if (!fits(strength)) throw refusal("class", value, "is outside 10 to 2500 MPa; check its unit");
  return customGrade(`${brief(strength, 12)} ${unit.symbol}`, strength * unit.factor);
}

export const readGrade = memoize((cell: Cell): Grade => {
  const value = required("class", cell, WANTED);
  const custom = customClass(value);
  if (custom) return custom;

  let tokens = tokenize(String(value));
  if (tokens.length === 1 && tokens[0].kind === "number" && !/^0/.test(tokens[0].text)) {
    // A number alone is a class ("8.80") or an SAE grade ("5").
    const number = tokens[0].value;
    tokens = tokenize(NAMES.includes(`Grade ${number}`) ? `Grade ${number}` : String(number));
  }
  const { grade, problem, matches } = findGrade(tokens);
  if (problem) throw refusal("class", value, problem.reason);
  const rest = without(tokens, [...matches, ...CONDITION_WORDS.findAll(tokens)]);
  const allKnown = rest.every(({ kind, text }) => (kind === "mark" ? text !== "?" : FILLERS.has(text)));
  if (grade && allKnown) return grade;
  throw refusal("class", value, grade ? `is unknown; did you mean ${grade.name}?` : unknownReason(value));
});
