/**
 * The engine of Bolt Torque, without Office or the DOM. Inputs are read as the worksheet functions read them,
 * and results are in mm, N, N·m and MPa unless `units` says otherwise. Bad input throws an `InputError`.
 */
import { check as assessTorque } from "./calculations/assessment";
import { vdiPreload, vdiTorque } from "./calculations/friction";
import { joint as analyseJoint } from "./calculations/joint";
import * as nutFactor from "./calculations/nut-factor";
import { InputError } from "./input/cell";
import { namesFrom, NO_NAMES, readAliases } from "./input/schedule/names";
import { readUnits, type Units } from "./input/units";
import { ASSESSMENT_FIELDS, type Field, fieldValue, JOINT_FIELDS, readAssessmentFields } from "./reports/fields";
import { SCHEDULE_FIELDS, scheduleGrid } from "./reports/schedule/grid";

export { InputError };

/** A number, or text such as `"75 ft-lb"`, `"75%"` or `"light oil"`. */
export type Input = number | string;

export interface Bolt {
  /** A diameter, thread or designation: `12`, `"M12x1.25"`, `"1/2-13"`. */
  d: Input;
  /** mm, or threads per inch. Default: the standard pitch. */
  p?: Input;
  /** `8.8`, `"A2-70"`, `"Grade 5"`, `"600 MPa"`. Required unless `d` names it. */
  class?: Input;
  /** `"US"`, one unit, or a list such as `"US, in-lb"`. */
  units?: string;
}

export interface CheckResult {
  status: string;
  preload: number;
  torque: number;
  stress: number;
  /** A share of proof load. */
  utilization: number;
  proofLoad: number;
  safetyFactor: number;
  targetPreload: number;
  targetTorque: number;
  thread: string;
  class: string;
  K: number;
  stressArea: number;
  note: string;
}

export interface JointResult {
  status: string;
  boltStiffness: number;
  memberStiffness: number;
  loadFactor: number;
  settlingLoss: number;
  thermalChange: number;
  boltLoad: number;
  clampLeft: number;
  separationLoad: number;
  separationFactor: number | "No load";
  proofFactor: number | "No load";
  elongation: number;
  /** Degrees. */
  turnAngle: number;
}

function toRecord<Subject>(fields: readonly Field<Subject>[], subject: Subject, units: Units): unknown {
  const camelCase = (name: string) => name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(fields.map((field) => [camelCase(field.name), fieldValue(field, subject, units)]));
}

/** T = K · F · d, for a preload of `pct` of proof load. The defaults are 75% and K = 0.20. */
export const torque = (bolt: Bolt & { pct?: Input; K?: Input }): number =>
  nutFactor.torque(bolt.d, bolt.p, bolt.class, bolt.pct, bolt.K, bolt.units);

/** The target preload, `pct` of proof load. The default is 75%. */
export const clampLoad = (bolt: Bolt & { pct?: Input }): number =>
  nutFactor.clampLoad(bolt.d, bolt.p, bolt.class, bolt.pct, bolt.units);

/** F = T / (K · d) */
export const preload = ({ T, K, d, units }: Pick<Bolt, "d" | "units"> & { T: Input; K: Input }): number =>
  nutFactor.preload(T, K, d, units);

/** What a torque does to a bolt, beside the 75% target. */
export function check(bolt: Bolt & { T: Input; K: Input }): CheckResult {
  const units = readUnits(bolt.units);
  return toRecord(
    ASSESSMENT_FIELDS,
    assessTorque(units, bolt.T, bolt.K, bolt.d, bolt.p, bolt.class),
    units,
  ) as CheckResult;
}

/** The VDI 2230 permissible assembly preload and its torque. `head` is "hex", "socket" or a mean bearing diameter. */
export function vdi(bolt: Bolt & { muThread: Input; muHead?: Input; use?: Input; head?: Input }): {
  preload: number;
  torque: number;
} {
  const { d, p, muThread, muHead, use, head, units } = bolt;
  return {
    preload: vdiPreload(d, p, bolt.class, muThread, use, units),
    torque: vdiTorque(d, p, bolt.class, muThread, muHead, use, head, units),
  };
}

/** A concentric through-bolted joint by Shigley's method, with preload `F` and the axial `load` on one bolt. */
export function joint(
  bolt: Bolt & {
    F: Input;
    grip: Input;
    load: Input;
    material?: Input;
    shank?: Input;
    settling?: Input;
    deltaT?: Input;
  },
): JointResult {
  const { d, p, F, grip, load, material, shank, settling, deltaT } = bolt;
  const units = readUnits(bolt.units);
  return toRecord(
    JOINT_FIELDS,
    analyseJoint(units, d, p, bolt.class, F, grip, load, material, shank, settling, deltaT),
    units,
  ) as JointResult;
}

/**
 * One row of results for each row of a schedule, which includes its header. `class`, `pct` and `K` fill what a row
 * lacks, and `names` holds pairs of a text and its meaning. A row that cannot be read holds an `InputError` in place of each number.
 */
export function schedule(
  rows: readonly (readonly (Input | boolean | null | undefined)[])[],
  options: {
    fields?: string;
    class?: Input;
    pct?: Input;
    K?: Input;
    units?: string;
    names?: readonly (readonly Input[])[];
  } = {},
): (number | string | InputError)[][] {
  const fields = options.fields === undefined ? SCHEDULE_FIELDS : readAssessmentFields([options.fields]);
  const names = options.names?.length ? namesFrom(readAliases(options.names)) : NO_NAMES;
  return scheduleGrid(rows, fields, () => options, { units: readUnits(options.units), names });
}
