import { MPA_PER_KSI } from "../grades";
import { MM_PER_INCH } from "../threads";
import type { Kind } from "./definition";

/** The units that an empirical formula names, so that it holds on a sheet in inches too. T0 is the room at assembly. */
export const CONSTANTS: Readonly<Partial<Record<string, readonly [value: number, kind: Kind]>>> = {
  mm: [1, "length"],
  µm: [0.001, "length"],
  inch: [MM_PER_INCH, "length"],
  MPa: [1, "stress"],
  ksi: [MPA_PER_KSI, "stress"],
  kelvin: [1, "temperature"],
  T0: [20, "celsius"],
};

const TOKEN = /\d+(?:\.\d+)?|\p{L}[\p{L}\d′″]*\(?|[<>]=|\S/gu;

/** Rewrites an expression token by token. A function's token ends with its bracket. */
export const mapTokens = (expression: string, map: (token: string) => string): string => expression.replace(TOKEN, map);

export const isSymbol = (token: string): boolean => /^\p{L}[^(]*$/u.test(token) && token !== "π" && !CONSTANTS[token];

export const symbolsIn = (expression: string): string[] => (expression.match(TOKEN) ?? []).filter(isSymbol);

/** A condition gives 1 or 0. */
export type Compiled = (values: readonly number[]) => number;

type Operator = (a: Compiled, b: Compiled) => Compiled;

// From the weakest to the strongest, as in Excel.
const LEVELS: Partial<Record<string, Operator>>[] = [
  {
    "<": (a, b) => (v) => +(a(v) < b(v)),
    ">": (a, b) => (v) => +(a(v) > b(v)),
    "<=": (a, b) => (v) => +(a(v) <= b(v)),
    ">=": (a, b) => (v) => +(a(v) >= b(v)),
    "=": (a, b) => (v) => +(a(v) === b(v)),
  },
  { "+": (a, b) => (v) => a(v) + b(v), "-": (a, b) => (v) => a(v) - b(v) },
  { "*": (a, b) => (v) => a(v) * b(v), "/": (a, b) => (v) => a(v) / b(v) },
  { "^": (a, b) => (v) => power(a(v), b(v)) },
];

const power = (base: number, exponent: number) => (exponent === 2 ? base * base : base ** exponent);

const folded =
  (operator: Operator) =>
  (...operands: Compiled[]) =>
    operands.reduce(operator);

const FUNCTIONS: Partial<Record<string, (...operands: Compiled[]) => Compiled>> = {
  "sqrt(": (a) => (v) => Math.sqrt(a(v)),
  "ln(": (a) => (v) => Math.log(a(v)),
  "abs(": (a) => (v) => Math.abs(a(v)),
  "if(": (test, yes, no) => (v) => (test(v) ? yes(v) : no(v)),
  "min(": folded((a, b) => (v) => Math.min(a(v), b(v))),
  "max(": folded((a, b) => (v) => Math.max(a(v), b(v))),
  "and(": folded((a, b) => (v) => a(v) && b(v)),
  "or(": folded((a, b) => (v) => a(v) || b(v)),
};

/** Turns an expression into closures over the values at `slots`. A mistake in it throws. */
export function compile(expression: string, slots: ReadonlyMap<string, number>): Compiled {
  const tokens = expression.match(TOKEN) ?? [];
  let at = 0;

  function fail(what: string): never {
    throw new Error(`The formula "${expression}" ${what}.`);
  }

  function closed<T>(inner: T): T {
    return tokens[at++] === ")" ? inner : fail("lacks a bracket");
  }

  function operand(): Compiled {
    const token = tokens[at++] ?? fail("ends early");
    if (token === "(") return closed(level(0));
    if (token === "-") {
      const negated = operand();
      return (v) => -negated(v);
    }
    const call = FUNCTIONS[token];
    if (call) {
      const operands = [level(0)];
      while (tokens[at] === ",") operands.push((at++, level(0)));
      return closed(call(...operands));
    }
    const constant = token === "π" ? Math.PI : (CONSTANTS[token]?.[0] ?? Number(token));
    if (!Number.isNaN(constant)) return () => constant;
    const slot = slots.get(token) ?? fail(`uses ${token}, which is not defined before it`);
    return (v) => v[slot];
  }

  function level(depth: number): Compiled {
    if (depth === LEVELS.length) return operand();
    let left = level(depth + 1);
    for (let operator; (operator = LEVELS[depth][tokens[at]]);) left = operator(left, (at++, level(depth + 1)));
    return left;
  }

  const whole = level(0);
  return at === tokens.length ? whole : fail(`has a stray ${tokens[at]}`);
}
