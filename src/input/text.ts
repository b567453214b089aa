const LOOKALIKES: [RegExp, string][] = [
  [/[\u2010-\u2015\u2212]/g, "-"],
  [/[×✕\u0445]/g, "x"],
  [/\u043c/g, "m"],
  [/\u0430/g, "a"],
  [/\u03bc/g, "u"],
  [/[⁄∕]/g, "/"],
  [/[“”„]|′′|''|’’/g, '"'],
  [/ß/g, "ss"],
  [/\s+/g, " "],
];

/** Lower case without accents, with one kind of dash, quote, × and space, and ¼ as 1/4. */
export function normalize(text: string): string {
  const plain = text
    .replace(/(\d)([¼-¾⅐-⅞])/g, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, "");
  return LOOKALIKES.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), plain).trim();
}

/** Letters and digits only, for names that people space and hyphenate as they like. */
export const compact = (text: string): string => normalize(text).replace(/[^a-z0-9]/g, "");

export interface Token {
  readonly kind: "number" | "word" | "mark";
  readonly text: string;
  /** NaN unless the token is a number. */
  readonly value: number;
  /** No space stands before it. */
  readonly glued: boolean;
}

// A decimal, a whole number, an abbreviation with its point, a word, or any other sign.
// The comma in "40,8.8" separates two numbers.
const TOKEN = /\d*\.\d+|\d+,\d+(?!\d|\.\d)|\d+|(?:no|nr|gr|cl|dia)\.|\p{L}+|\S/gu;

// Words that run together for lack of a space: "4xM12", "20xA2", "13UNCx2", "GrB7", "B8MCl2".
const RUN_TOGETHER = /^(?:(x)([abm])|(un[cf]?|mm|in)(x)|(gr)([bl])|(m)(cl))$/;

const ABBREVIATIONS = new Map([
  ["*", "x"],
  ["gr", "grade"],
  ["grd", "grade"],
  ["cl", "class"],
  ["klasse", "class"],
  ["sa", "a"], // ASME's SA-193 is ASTM's A193.
]);

export function tokenize(text: string): Token[] {
  const source = normalize(text);
  const tokens: Token[] = [];
  for (const { 0: match, index } of source.matchAll(TOKEN)) {
    const glued = index > 0 && source[index - 1] !== " ";
    if (/\d/.test(match)) {
      const decimal = match.replace(",", ".");
      tokens.push({ kind: "number", text: decimal, value: Number(decimal), glued });
    } else if (/^[\p{L}*]/u.test(match)) {
      const words = RUN_TOGETHER.exec(match)?.slice(1).filter(Boolean) ?? [match.replace(".", "")];
      words.forEach((word, position) =>
        tokens.push({ kind: "word", text: ABBREVIATIONS.get(word) ?? word, value: NaN, glued: glued || position > 0 }),
      );
    } else {
      tokens.push({ kind: "mark", text: match, value: NaN, glued });
    }
  }
  return tokens;
}

/** Whether the token continues the one before it, as the M in "B8M" does. "Gr8.8" is a label and a code. */
export function continuesCode(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (index === 0 || !token?.glued || token.kind === "mark") return false;
  const before = tokens[index - 1];
  const isTimesSign = before.text === "x" && tokens[index - 2]?.kind === "number";
  return before.kind !== "mark" && !isTimesSign && before.text !== "grade" && before.text !== "class";
}

export const spell = (tokens: readonly Token[]): string =>
  tokens.map(({ text, glued }, index) => (glued || index === 0 ? text : ` ${text}`)).join("");

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));
