import { isPlausiblePitch, listedPitches, numberedDiameter, sizeName, standardPitches } from "../engine/threads";
import { listOf } from "./cell";
import { Phrases } from "./phrases";
import { checkSize, DATE_REASON, type Size, type SizeProblem, snapToInchSize, suggestThreads } from "./size";
import { continuesCode, type Token, wordSet } from "./text";

/*
 * metric   = "M" number { ("x" | "-" | space) number [unit] }
 * inch     = diameter [inch mark] [ ("-" | "x" | space) threads per inch ] [series] { "x" length }
 * diameter = "#" number | fraction | whole fraction | decimal | whole
 *
 * A pitch or a series may also be spelled out anywhere else in the text.
 */

interface Candidate {
  /** Undefined for an inch length, which is only stepped over. */
  readonly found?: Size | SizeProblem;
  readonly start: number;
  readonly end: number;
  /** Surely a thread. A lone fraction is not: it may be a length or a wrench size. */
  readonly sure: boolean;
}

const INCH_MARKS = wordSet('" in inch inches zoll');
const LENGTH_WORDS = wordSet("l lg long lang length");
const COUNT_WORDS = wordSet("nut nuts washer washers pcs off");
const NUMBER_SIGNS = wordSet("# no nr number");
const UNIFIED_WORDS = wordSet("un unc unf unef uns unr unrc unrf unjc unjf nc nf tpi");
const OTHER_FORMS = wordSet("npt nptf bsp bspp bspt bsw bsf whitworth acme trapezoidal");
const MONTHS = wordSet("jan feb mar apr may mai jun jul aug sep oct okt nov dec dez");

const SERIES_WORDS = new Phrases<NonNullable<Size["series"]>>([
  ["coarse", "coarse|regelgewinde"],
  ["fine", "fine|fein|feingewinde|ISO 8676|ISO 8765|DIN 960|DIN 961"],
  ["extra fine", "extra fine"],
]);

const SERIES_SUFFIXES = new Map<string, Size["series"]>([
  ...["unc", "unrc", "unjc", "nc"].map((word) => [word, "coarse"] as const),
  ...["unf", "unrf", "unjf", "nf", "mf"].map((word) => [word, "fine"] as const),
  ["unef", "extra fine"],
]);

const isWhole = (token?: Token) => token !== undefined && /^\d+$/.test(token.text);

/** "3/4", where it is a proper fraction of an inch. */
function fractionAt(tokens: readonly Token[], at: number, numerator = tokens[at]?.value): number | undefined {
  if (tokens[at + 1]?.text !== "/" || !isWhole(tokens[at + 2]) || !Number.isInteger(numerator)) return undefined;
  const denominator = tokens[at + 2].value;
  return numerator > 0 && numerator < denominator && 64 % denominator === 0 ? numerator / denominator : undefined;
}

interface Amount {
  readonly value: number;
  readonly form: "whole" | "decimal" | "fraction" | "mixed";
  readonly end: number;
}

function amountAt(tokens: readonly Token[], at: number): Amount | undefined {
  const token = tokens[at];
  if (token?.kind !== "number") return undefined;
  if (!isWhole(token)) {
    // "1.1/8": the point separates the whole from the fraction.
    const [whole, numerator] = token.text.split(".").map(Number);
    const fraction = fractionAt(tokens, at, numerator);
    if (fraction) return { value: whole + fraction, form: "mixed", end: at + 3 };
    return { value: token.value, form: "decimal", end: at + 1 };
  }
  const alone = fractionAt(tokens, at);
  if (alone) return { value: alone, form: "fraction", end: at + 3 };
  const next = tokens[at + 1]?.text === "-" ? at + 2 : at + 1;
  const fraction = token.value <= 7 ? fractionAt(tokens, next) : undefined;
  if (fraction) return { value: token.value + fraction, form: "mixed", end: next + 3 };
  return { value: token.value, form: "whole", end: at + 1 };
}

function metricAt(tokens: readonly Token[], start: number): Candidate | undefined {
  const text = (index: number) => tokens[index]?.text;
  const withM =
    (text(start) === "m" || text(start) === "mf") && (!continuesCode(tokens, start) || text(start - 1) === "x");
  const withUnit = text(start + 1) === "mm" && text(start + 2) === "x" && text(start - 1) !== "x";
  if (!withM && !withUnit) return undefined;
  const at = !withM ? start : text(start + 1) === "-" ? start + 2 : start + 1;
  if (tokens[at]?.kind !== "number") return undefined;

  const nominal = tokens[at].value;
  let end = at + (text(at + 1) === "mm" ? 2 : 1);
  const done = (found: Size | SizeProblem) => ({ found, start, end, sure: withM });
  let pitch: number | undefined;

  for (;;) {
    const joint = text(end) === "x" || text(end) === "-" || text(end) === "," ? text(end) : "";
    const numberAt = (joint ? end + 1 : end) + (text(joint ? end + 1 : end) === "p" ? 1 : 0);
    const number = tokens[numberAt];
    if (number?.kind !== "number") break;
    const after = text(numberAt + 1) === "mm" ? numberAt + 2 : numberAt + 1;
    const isTolerance = /^[gh]x?$/.test(text(after) ?? "");
    const isOther =
      isTolerance || LENGTH_WORDS.has(text(after)) || COUNT_WORDS.has(text(after)) || INCH_MARKS.has(text(after));
    // After a mere space or comma, a whole number is a length or a count.
    const mayBePitch = !isOther && (joint === "x" || joint === "-" || text(numberAt - 1) === "p" || !isWhole(number));
    if (mayBePitch && pitch === undefined && isPlausiblePitch("metric", nominal, number.value)) pitch = number.value;
    else if (mayBePitch && pitch === undefined && number.value < nominal / 3 && (joint === "x" || !isWhole(number))) {
      return done({
        reason: `has neither a pitch nor a length in ${number.text}; ${suggestThreads("metric", nominal)}`,
      });
    } else if (joint !== "x") break;
    end = after;
  }
  if (pitch === undefined && nominal > 6 && !Number.isInteger(nominal)) {
    return done({ reason: `is no metric size; ${suggestThreads("metric", nominal)}` });
  }
  return done({ system: "metric", nominal, pitch });
}

/** The threads per inch that follow a diameter, if they do. */
function threadsAt(tokens: readonly Token[], at: number) {
  const joint = tokens[at]?.text === "-" || tokens[at]?.text === "x" ? tokens[at].text : "";
  const amount = amountAt(tokens, joint ? at + 1 : at);
  // 4-1/2 is the only count with a fraction; "10-32 1/2" is 32 threads and a length.
  if (!amount || amount.form === "fraction" || (amount.form === "mixed" && amount.value !== 4.5)) return undefined;
  const next = tokens[amount.end]?.text;
  if (INCH_MARKS.has(next) || LENGTH_WORDS.has(next) || COUNT_WORDS.has(next) || next === "mm") return undefined;
  return { tpi: amount.value, joint, end: amount.end, labelled: UNIFIED_WORDS.has(next), lengthFollows: next === "x" };
}

function inchAt(tokens: readonly Token[], start: number): Candidate | undefined {
  const text = (index: number) => tokens[index]?.text;
  const signed = NUMBER_SIGNS.has(text(start)) && isWhole(tokens[start + 1]) && text(start + 2) !== "/";
  if (continuesCode(tokens, start) && text(start - 1) !== "x") return undefined;
  if (text(start - 1) === "/" && tokens[start - 2]?.kind === "number") return undefined;
  const amount: Amount | undefined = signed
    ? { value: tokens[start + 1].value, form: "whole", end: start + 2 }
    : amountAt(tokens, start);
  if (!amount) return undefined;

  const marked = INCH_MARKS.has(text(amount.end));
  let end = amount.end + (marked ? 1 : 0);
  const threads = threadsAt(tokens, end);
  const numbered = amount.form === "whole" && !marked ? numberedDiameter(amount.value) : undefined;
  if (signed && !numbered) return undefined;
  // "10-32" is a numbered screw and "1-14" is one inch: only one of the two can have that many threads.
  const isNumbered =
    numbered && (signed || (threads && threads.joint !== "x" && isPlausiblePitch("inch", numbered, threads.tpi)));
  const nominal = isNumbered ? numbered : amount.form === "decimal" ? snapToInchSize(amount.value) : amount.value;

  let size: Size = { system: "inch", nominal };
  let sure = UNIFIED_WORDS.has(text(end));
  const surelyInch = signed || marked || amount.form === "fraction" || amount.form === "mixed";
  if (threads) {
    const { tpi, joint, labelled, lengthFollows } = threads;
    const plausible = nominal < 8 && isPlausiblePitch("inch", nominal, tpi);
    // 1-14 is the one common thread outside the listed series.
    const listed = listedPitches("inch", nominal).includes(tpi) || (nominal === 1 && tpi === 14);
    const isPitch =
      labelled ||
      (joint === "-" ? plausible || surelyInch : listed && (surelyInch || !!isNumbered)) ||
      (lengthFollows && plausible && surelyInch);
    if (isPitch) {
      size = { ...size, pitch: tpi };
      // Bare numbers such as "2-6" in running text are more often a range than an odd thread.
      sure = surelyInch || listed || labelled || (start === 0 && threads.end === tokens.length);
      if (!sure && !lengthFollows) return undefined;
      end = threads.end;
    }
    if (joint === "x" && plausible && !labelled && !lengthFollows && tpi <= 12) {
      size = { ...size, doubt: { number: tpi, takenAs: isPitch ? "pitch" : "length" } };
    }
  }
  if (!surelyInch && !sure && size.pitch === undefined) return undefined;
  if (!sure && (text(start - 1) === "x" || text(start - 1) === "=" || LENGTH_WORDS.has(text(end)))) {
    return { start, end, sure };
  }

  const fraction = nominal % 1;
  const isListed = (inches: number) => listedPitches("inch", inches).includes(size.pitch ?? 0);
  if (amount.form === "mixed" && !isListed(nominal) && isListed(fraction) && text(start + 1) !== "-") {
    const readings = [nominal, fraction].map((inches) => `${sizeName("inch", inches)}-${size.pitch}`);
    return {
      found: { reason: `may be ${listOf(readings)} with a count before it; write one thread` },
      start,
      end,
      sure,
    };
  }
  return { found: size, start, end, sure };
}

/** "pitch 1.25", "1.25 mm pitch", "13 TPI" or "8UN", anywhere in the text. */
function spelledPitches(tokens: readonly Token[], { system, nominal }: Size): number[] {
  return tokens.flatMap((token, index) => {
    if (token.kind !== "number") return [];
    const before = tokens[index - (/^[=:]$/.test(tokens[index - 1]?.text ?? "") ? 2 : 1)]?.text;
    const after = tokens[index + (tokens[index + 1]?.text === "mm" ? 2 : 1)]?.text;
    const named =
      system === "metric"
        ? [before, after].some((word) => word === "pitch" || word === "steigung") || before === "p"
        : after === "tpi" || after === "un" || before === "tpi" || (before === "un" && token.value === 8);
    return named && isPlausiblePitch(system, nominal, token.value) ? [token.value] : [];
  });
}

function withPitchAndSeries(tokens: readonly Token[], size: Size): Size | SizeProblem {
  const spelled = spelledPitches(tokens, size);
  const stated = size.pitch === undefined || (size.doubt && spelled.length > 0) ? [] : [size.pitch];
  const pitches = [...new Set([...stated, ...spelled])];
  if (pitches.length > 1) return { reason: `names the pitches ${listOf(pitches, "and")}; give one` };

  const named = SERIES_WORDS.findAll(tokens).map(({ meaning }) => meaning);
  const series = [...new Set([...named, ...tokens.flatMap(({ text }) => SERIES_SUFFIXES.get(text) ?? [])])];
  if (series.length > 1) return { reason: `names both ${listOf(series, "and")} threads; give one` };

  const doubt = spelled.length > 0 || series.length > 0 ? undefined : size.doubt;
  const checked = checkSize({ ...size, pitch: pitches[0], series: series[0], doubt });
  if ("reason" in checked || checked.pitch === undefined) return checked;
  const { coarse, fine } = standardPitches(size.system, size.nominal);
  const contradicts = series[0] === "coarse" ? fine.includes(checked.pitch) : series[0] && checked.pitch === coarse;
  return contradicts
    ? { reason: `names a ${series[0]} thread with another pitch; ${suggestThreads(size.system, size.nominal)}` }
    : checked;
}

/** "2-Jan" or "1/2/2013": what Excel shows after it took a size for a date. */
function looksLikeDate(tokens: readonly Token[]): boolean {
  const shape = tokens.map(({ kind, text }) => (kind === "number" ? "9" : MONTHS.has(text) ? "M" : text)).join("");
  return /^(9\/9\/9|9[-.]?M(-?9)?|M-?9)$/.test(shape);
}

export interface SizeFinding {
  readonly found: Size | SizeProblem;
  /** The index of the size's first token. */
  readonly start: number;
}

/** The one size among the tokens; undefined where nothing looks like a size. */
export function findSize(tokens: readonly Token[]): SizeFinding | undefined {
  if (looksLikeDate(tokens)) return { found: { reason: DATE_REASON }, start: 0 };

  const candidates: Required<Candidate>[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const candidate = metricAt(tokens, at) ?? inchAt(tokens, at);
    if (!candidate) continue;
    if (candidate.found) candidates.push({ ...candidate, found: candidate.found });
    at = Math.max(at, candidate.end - 1);
  }
  const best = candidates.some(({ sure }) => sure) ? candidates.filter(({ sure }) => sure) : candidates;
  if (best.length === 0) return undefined;

  const { start } = best[0];
  const otherForm = tokens.find(({ text }) => OTHER_FORMS.has(text));
  if (otherForm)
    return {
      start,
      found: {
        reason: `has the thread form ${otherForm.text.toUpperCase()}; only metric and unified threads are covered`,
      },
    };
  const sizes: Size[] = [];
  for (const { found } of best) {
    if ("reason" in found) return { start, found };
    sizes.push(found);
  }
  const names = [...new Set(sizes.map(({ system, nominal }) => sizeName(system, nominal)))];
  if (names.length > 1)
    return { start, found: { reason: `names the sizes ${listOf(names.slice(0, 4), "and")}; give one` } };
  const pitches = [...new Set(sizes.flatMap(({ pitch }) => pitch ?? []))];
  if (pitches.length > 1) return { start, found: { reason: `names the pitches ${listOf(pitches, "and")}; give one` } };
  return { start, found: withPitchAndSeries(tokens, sizes.find(({ pitch }) => pitch !== undefined) ?? sizes[0]) };
}
