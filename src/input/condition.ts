import { type ConditionName, CONDITIONS, DEFAULT_CONDITION, K_LIMITS, type NutFactor } from "../engine/conditions";
import { type Cell, listOf, refusal, required } from "./cell";
import { didYouMean } from "./choice";
import { memoize } from "./memoize";
import { leadingNumber } from "./number";
import { Phrases, without } from "./phrases";
import { type Token, tokenize } from "./text";

/** `certain` words mean the same inside a part description; "oil" there may be an oil pump. */
const WORDS = {
  plain: { loose: "plain|bare|uncoated|unplated|as received|self colour|blank|unbehandelt" },
  rough: { loose: "rough|rau" },
  zinc: {
    certain:
      "zinc|zn|zp|bzp|yzp|electro galvanized|electro galvanised|electrogalvanized|verzinkt|galvanisch verzinkt|galv verzinkt|vz",
  },
  hotDip: { certain: "hdg|hot dip|hot dipped|hot dip zinc|galvanized|galvanised|galv|feuerverzinkt|tzn" },
  stainless: { certain: "stainless|edelstahl|rostfrei|inox", loose: "ss" },
  cadmium: { certain: "cadmium|cad plated|kadmiert", loose: "cad" },
  phosphate: { certain: "phosphate|phosphated|phosphatiert|zinc phosphate", loose: "phos" },
  otherFinish: { certain: "zinc flake|zinc nickel|zn ni|zinc iron|zinklamelle|mechanically galvanized|mech galv" },
  dry: {
    loose:
      "dry|unlubricated|unlubed|non lubricated|not lubricated|no lubricant|no lubrication|no lube|no oil|trocken|ungeschmiert",
  },
  oil: { certain: "oiled|geölt|geoelt|and oil|& oil", loose: "oil|machine oil|engine oil|motor oil|öl|oel" },
  grease: { certain: "lubricated|lubed|greased|geschmiert|gefettet", loose: "lube|lubricant|grease|fett" },
  threadlocker: {
    loose: "threadlocker|thread locker|threadlock|thread lock|thread locking compound|schraubensicherung",
  },
  antiSeize: {
    loose: "anti seize|antiseize|nickel anti seize|nickel antiseize|anti seize nickel|unspecified or nickel",
  },
  copper: {
    loose: "copper anti seize|copper antiseize|anti seize copper|copper based|copper paste|copper grease|kupferpaste",
  },
  wax: { certain: "waxed|gewachst|ptfe coated", loose: "wax|ptfe|wachs|wax or ptfe" },
  moly: { loose: "moly|mos2|molybdenum|molybdenum disulfide|molybdenum disulphide|molybdänsulfid" },
  filler: {
    loose:
      "plated|plating|coated|steel|finish|light|lightly|leicht|and|with|und|mit|paste|compound|based|clear|yellow|bright|thread|threads",
  },
} as const;

type Word = keyof typeof WORDS;

const spellings = (...kinds: string[]) =>
  Object.entries(WORDS).flatMap(([word, lists]) =>
    Object.entries(lists).flatMap(([kind, list]) =>
      kinds.includes(kind) ? [[word as Word, list as string] as const] : [],
    ),
  );

export const CONDITION_WORDS = new Phrases<Word>(spellings("certain", "loose"));
const DESCRIPTION_WORDS = new Phrases<Word>([
  ...spellings("certain"),
  ["dry", "non lubricated|not lubricated|not oiled|unlubricated"],
]);

const LUBRICANTS: Partial<Record<Word, ConditionName>> = {
  moly: "moly paste",
  copper: "copper anti-seize",
  antiSeize: "anti-seize",
  wax: "wax or PTFE",
  threadlocker: "threadlocker",
  oil: "light oil",
  grease: "lubricated",
};

const FINISHES: Partial<Record<Word, ConditionName>> = {
  zinc: "zinc plated dry",
  hotDip: "hot-dip galvanized dry",
  stainless: "stainless dry",
  cadmium: "cadmium plated",
  rough: "rough dry",
};

/** The conditions that the words allow. More than one is a contradiction. */
function conditionsOf(found: readonly Word[]): ConditionName[] {
  const words = new Set(found);
  // The particular word decides over the general one: "moly anti-seize", "lubricated with oil".
  if (words.has("moly") || words.has("copper")) words.delete("antiSeize");
  if (found.some((word) => word !== "grease" && LUBRICANTS[word])) words.delete("grease");

  const lubricants = [...words].flatMap((word) => LUBRICANTS[word] ?? []);
  if (lubricants.length > 0 && words.has("dry")) return ["plain dry", ...lubricants];
  if (lubricants.length === 1 && words.has("wax") && words.has("hotDip")) return ["hot-dip galvanized waxed"];
  if (lubricants.length === 1 && words.has("oil") && words.has("phosphate")) return ["phosphate and oil"];
  if (lubricants.length > 0) return lubricants;

  if (words.has("otherFinish") || words.has("phosphate")) return [];
  const finishes = [...words].flatMap((word) => FINISHES[word] ?? []);
  return finishes.length === 0 && (words.has("dry") || words.has("plain")) ? ["plain dry"] : finishes;
}

/** The one surface condition that a part description states, if it does. */
export function conditionInDescription(tokens: readonly Token[]): NutFactor | undefined {
  const names = conditionsOf(DESCRIPTION_WORDS.findAll(tokens).map(({ meaning }) => meaning));
  return names.length === 1 ? CONDITIONS[names[0]] : undefined;
}

/** Whether the text says that there is no lubricant, and nothing about the finish. */
export const saysOnlyDry = memoize((text: string): boolean =>
  CONDITION_WORDS.findAll(tokenize(text)).every(({ meaning }) => meaning === "dry" || meaning === "filler"),
);

const WANTED = `a number from ${K_LIMITS.min} to ${K_LIMITS.max} or a condition such as "light oil"`;

function parseNutFactor(argument: string, cell: Cell): NutFactor {
  const value = required(argument, cell, WANTED);
  const written = leadingNumber(typeof value === "string" ? value.replace(/^\s*k\s*[=:]?\s*(?=[\d.,])/i, "") : value);
  const tokens = tokenize(written ? written.rest : String(value));
  const matches = CONDITION_WORDS.findAll(tokens);
  const allKnown = without(tokens, matches).every(({ kind, text }) => kind === "mark" && !"?%".includes(text));

  if (written && allKnown) {
    const [typical] = written.readings;
    if (typical >= K_LIMITS.min && typical <= K_LIMITS.max) return { typical };
    throw refusal(argument, value, `is out of range; give ${WANTED}`);
  }
  const names = allKnown ? conditionsOf(matches.map(({ meaning }) => meaning)) : [];
  if (names.length === 1) return CONDITIONS[names[0]];
  if (names.length > 1) throw refusal(argument, value, `may be ${listOf(names)}; give one of them`);
  const advice = didYouMean(value, Object.keys(CONDITIONS)) ?? `brands and codes are not guessed, so give ${WANTED}`;
  throw refusal(argument, value, `is unknown; ${advice}`);
}

export const readK = memoize((cell: Cell) => parseNutFactor("K", cell));

export const readCondition = memoize((cell: Cell) => parseNutFactor("condition", cell));

export const readOptionalK = (cell: Cell): NutFactor => (cell === undefined ? DEFAULT_CONDITION : readK(cell));

export const describeK = ({ typical, name }: NutFactor): string => (name ? `${typical} (${name})` : String(typical));
