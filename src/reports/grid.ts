import type { InputError } from "../input/cell";

/** A result in one cell. A refusal becomes an Excel error. */
export type Value = number | string | InputError;

export type Grid = Value[][];
