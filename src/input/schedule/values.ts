import { DEFAULT_CONDITION, type NutFactor } from "../../engine/conditions";
import { DEFAULT_TARGET, type Target } from "../../engine/fastener";
import type { Grade } from "../../engine/grades";
import { attempt, type Cell, InputError, quote, refusal } from "../cell";
import { describeK, readK, saysOnlyDry } from "../condition";
import type { Designation } from "../designation";
import { gradesAgree } from "../fastener";
import { readGrade } from "../grade";
import { memoize } from "../memoize";
import { describeTarget, readTarget, readTargetOn } from "../share";
import { normalize } from "../text";

/** What a row has for its class, K or percentage, and how it came by it. `null` stands for an empty cell. */
export interface Resolved<T> {
  readonly value: T | InputError;
  readonly note?: string;
  /** The value is a fallback or a default, not the row's own. */
  readonly assumed?: boolean;
  /** Text that the readers do not know, for the user to give a value. */
  readonly unknown?: string;
}

/** The user's values for unknown texts, such as house lubricant codes. */
export interface Aliases {
  readonly classes: readonly Alias[];
  readonly conditions: readonly Alias[];
}

export interface Alias {
  readonly text: string;
  readonly value: string;
}

export const NO_ALIASES: Aliases = { classes: [], conditions: [] };

export const aliasKey = memoize((text: string) => normalize(text));

function aliasLookup<T>(aliases: readonly Alias[], read: (cell: Cell) => T, describe: (value: T) => string) {
  const values = new Map(aliases.filter(({ value }) => value.trim()).map(({ text, value }) => [aliasKey(text), value]));
  return (text: Cell, refused: InputError): Resolved<T> => {
    const unknown = String(text).trim();
    const alias = values.get(aliasKey(unknown));
    if (alias === undefined) return { value: refused, unknown };
    const value = attempt(() => read(alias));
    return {
      value,
      unknown,
      note: value instanceof InputError ? undefined : `${quote(unknown)} taken as ${describe(value)}.`,
    };
  };
}

function assume<T>(read: () => T, describe: (value: T) => string): Resolved<T> {
  const value = attempt(read);
  return value instanceof InputError ? { value } : { value, assumed: true, note: `${describe(value)} assumed.` };
}

const lacking = (argument: string) => ({ value: new InputError(argument, "is blank; fill it in or give a fallback") });

export function classResolver(aliases: Aliases) {
  const describe = ({ name }: Grade) => name;
  const viaAlias = aliasLookup(aliases.classes, readGrade, describe);

  return memoize(
    (cell: Cell, named: Grade | undefined, problem: Designation["gradeProblem"], fallback: Cell): Resolved<Grade> => {
      if (cell !== null) {
        const value = attempt(() => readGrade(cell));
        if (value instanceof InputError) return viaAlias(cell, value);
        const overruled = named && !gradesAgree(value, named);
        return { value, note: overruled ? `The description says ${named.name}; the class column is used.` : undefined };
      }
      if (named) return { value: named };
      const assumed =
        fallback === undefined
          ? lacking("class")
          : assume(
              () => readGrade(fallback),
              (grade) => `Class ${grade.name}`,
            );
      if (!problem) return assumed;
      const aliased = viaAlias(problem.text, refusal("class", problem.text, problem.reason));
      // "Stainless" lacks only its strength, which a stainless fallback supplies. Other unknown text is never replaced.
      const completes = problem.stainless && !(assumed.value instanceof InputError) && assumed.value.stainless;
      return completes && !aliased.note ? assumed : aliased;
    },
  );
}

export function conditionResolver(aliases: Aliases, hasColumn: boolean) {
  const describe = (K: NutFactor) => `K ${describeK(K)}`;
  const viaAlias = aliasLookup(aliases.conditions, readK, describe);

  function read(cell: Cell): Resolved<NutFactor> {
    const value = attempt(() => readK(cell));
    return value instanceof InputError ? viaAlias(cell, value) : { value };
  }

  return memoize(
    (cell: Cell, finishCell: Cell, described: NutFactor | undefined, fallback: Cell): Resolved<NutFactor> => {
      if (cell !== null) {
        const own = read(cell);
        // A lubricant decides over the finish, but "dry" leaves the finish to decide.
        const dry = own.value === DEFAULT_CONDITION && !own.unknown && saysOnlyDry(String(cell));
        if (dry && finishCell !== null) return read(finishCell);
        if (dry && described?.name?.endsWith("dry"))
          return { value: described, note: `${describe(described)} from the description.` };
        if (own.value instanceof InputError || own.unknown || finishCell === null || !own.value.name) return own;
        const together = attempt(() => readK(`${finishCell}, ${cell}`));
        return together instanceof InputError ? own : { value: together };
      }
      if (finishCell !== null) return read(finishCell);
      if (described)
        return { value: described, assumed: true, note: `${describe(described)} assumed from the description.` };
      if (fallback !== undefined) return assume(() => readK(fallback), describe);
      return hasColumn ? lacking("K") : assume<NutFactor>(() => DEFAULT_CONDITION, describe);
    },
  );
}

export function targetResolver(hasColumn: boolean, basis: Target["basis"]) {
  return memoize((cell: Cell, fallback: Cell): Resolved<Target> => {
    if (cell !== null) {
      const value = attempt(() => readTargetOn(cell, basis));
      return {
        value,
        note:
          !(value instanceof InputError) && value.basis === "yield" ? `Target is ${describeTarget(value)}.` : undefined,
      };
    }
    if (fallback !== undefined) return assume(() => readTarget(fallback), describeTarget);
    return hasColumn ? lacking("pct") : assume(() => DEFAULT_TARGET, describeTarget);
  });
}
