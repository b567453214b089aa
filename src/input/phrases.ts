import { continuesCode, type Token, tokenize, wordSet } from "./text";

export interface Match<T> {
  readonly meaning: T;
  readonly start: number;
  /** The index after the last token. */
  readonly end: number;
}

interface Branch<T> {
  meaning?: T;
  readonly next: Map<string, Branch<T>>;
}

const SEPARATORS = wordSet("- , . _ : ( )");

/** Finds known phrases among tokens, whatever the spacing and punctuation inside them. */
export class Phrases<T> {
  private readonly root: Branch<T> = { next: new Map() };

  /** Each entry is a meaning and its spellings, as a list or separated by `|`. */
  constructor(entries: Iterable<readonly [T, string | readonly string[]]>) {
    for (const [meaning, spellings] of entries) {
      for (const spelling of typeof spellings === "string" ? spellings.split("|") : spellings) {
        let branch = this.root;
        for (const { text } of tokenize(spelling).filter((token) => !SEPARATORS.has(token.text))) {
          if (!branch.next.has(text)) branch.next.set(text, { next: new Map() });
          branch = branch.next.get(text)!;
        }
        branch.meaning = meaning;
      }
    }
  }

  /** The longest phrases from left to right. None starts or ends inside a code, so "A2" is not in "A286". */
  findAll(tokens: readonly Token[], accept: (match: Match<T>) => boolean = () => true): Match<T>[] {
    const matches: Match<T>[] = [];
    for (let start = 0; start < tokens.length; start++) {
      if (!this.root.next.has(tokens[start].text) || continuesCode(tokens, start)) continue;
      let longest: Match<T> | undefined;
      let branch: Branch<T> | undefined = this.root;
      for (let index = start; branch && index < tokens.length; index++) {
        if (SEPARATORS.has(tokens[index].text)) continue;
        branch = branch.next.get(tokens[index].text);
        if (branch?.meaning === undefined || continuesCode(tokens, index + 1)) continue;
        const match = { meaning: branch.meaning, start, end: index + 1 };
        if (accept(match)) longest = match;
      }
      if (longest) {
        matches.push(longest);
        start = longest.end - 1;
      }
    }
    return matches;
  }
}

const GAP: Token = { kind: "mark", text: "|", value: NaN, glued: false };

/** The tokens with the matched ones blanked out, so that no second reader takes them. */
export const without = (tokens: readonly Token[], matches: readonly Match<unknown>[]): Token[] =>
  tokens.map((token, index) => (matches.some(({ start, end }) => index >= start && index < end) ? GAP : token));
