import type { Fastener } from "../engine/fastener";
import { attempt, InputError } from "../input/cell";

/** A reason for each field that cannot be used, by the field's key. */
export type FieldErrors = Partial<Record<string, string>>;

export type Outcome<T> =
  { readonly result: T; readonly errors: FieldErrors } | { readonly result?: undefined; readonly errors: FieldErrors };

/** Gathers the refusals of a form, so that every bad field shows its reason at once. */
export class FormReader {
  readonly errors: FieldErrors = {};

  /** `fields` gives the form's key for each argument name that differs from it. */
  constructor(private readonly fields: Record<string, string> = {}) {}

  read<T>(reader: () => T): T | undefined {
    const value = attempt(reader);
    if (!(value instanceof InputError)) return value;
    this.errors[this.fields[value.argument] ?? value.argument] ??= value.detail;
    return undefined;
  }

  /** Builds the result only if every field was read. */
  finish<T>(build: () => T): Outcome<T> {
    const result = Object.keys(this.errors).length > 0 ? undefined : this.read(build);
    return result === undefined ? { errors: this.errors } : { result, errors: this.errors };
  }
}

/** An empty optional field is an omitted argument. */
export const orOmitted = (text: string): string | undefined => text.trim() || undefined;

/** A list as people type it. A comma separates only with a space after it, since it may be a decimal comma. */
export const splitList = (text: string): string[] =>
  text
    .split(/;|,\s|\s+(?=[\d.,])/)
    .map((item) => item.trim())
    .filter(Boolean);

const NOMINAL_88_HINT =
  'Class 8.8 has a proof strength of 580 MPa up to M16. Many calculators use 600 MPa; class "8.8 nominal" matches them.';

/** For results that rest on the proof strength. */
export const nominal88Notes = (fasteners: readonly Fastener[]): string[] =>
  fasteners.some(({ grade, thread }) => grade.name === "8.8" && thread.diameter <= 16) ? [NOMINAL_88_HINT] : [];
