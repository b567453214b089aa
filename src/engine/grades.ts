import { MM_PER_INCH, type ThreadSystem } from "./threads";

export const MPA_PER_KSI = 6.894757293168361;

/** Minimum strengths in MPa, for diameters up to and including `upTo` mm. */
export interface Band {
  readonly upTo: number;
  readonly proof?: number;
  readonly yield: number;
  readonly tensile?: number;
  readonly note?: string;
}

export interface Grade {
  readonly name: string;
  readonly standard: string;
  /** The system that the standard is written for. A custom strength has none. */
  readonly system?: ThreadSystem;
  /** Refused on threads of the other system. */
  readonly ownSystemOnly?: boolean;
  /** The smallest diameter in mm. */
  readonly from: number;
  readonly bands: readonly Band[];
  /** The side on which sizes outside the bands borrow the nearest band. */
  readonly borrows?: "below" | "above";
  /** Pressure bolting, which is threaded 8UN above 1 in. */
  readonly eightThread?: boolean;
  readonly stainless?: boolean;
  readonly note?: string;
  /** Other spellings; `grade` and `class` stand for their abbreviations too. */
  readonly aliases?: readonly string[];
}

/** Largest diameter, proof (0 where the standard has none), yield, tensile, note. */
type Row = [number, number, number, number, string?];

function bands(rows: Row[], mmPerUnit: number, mpaPerUnit: number): Band[] {
  return rows.map(([upTo, proof, yieldStrength, tensile, note]) => ({
    upTo: upTo * mmPerUnit,
    proof: proof ? proof * mpaPerUnit : undefined,
    yield: yieldStrength * mpaPerUnit,
    tensile: tensile * mpaPerUnit,
    note,
  }));
}

function metric(standard: string, name: string, rows: Row[], more: Partial<Grade>): Grade {
  return { name, standard, system: "metric", from: 1.6, bands: bands(rows, 1, 1), borrows: "above", ...more };
}

function inch(standard: string, name: string, from: number, rows: Row[], more: Partial<Grade> = {}): Grade {
  const converted = bands(rows, MM_PER_INCH, MPA_PER_KSI);
  return { name, standard, system: "inch", from: from * MM_PER_INCH, bands: converted, ...more };
}

const steel = (name: string, rows: Row[], more?: Partial<Grade>) =>
  metric("ISO 898-1", name, rows, { ownSystemOnly: true, ...more });

const austenitic = (name: string, yieldStrength: number, tensile: number) =>
  metric("ISO 3506-1", name, [[39, 0, yieldStrength, tensile]], { stainless: true });

const sae = (grade: number, rows: Row[]) =>
  inch("SAE J429", `Grade ${grade}`, 0.25, rows, {
    ownSystemOnly: true,
    borrows: "below",
    aliases: [`SAE ${grade}`, `J429 ${grade}`, `SAE J429 ${grade}`, `G${grade}`],
  });

function astm(spec: string, grade: string, from: number, rows: Row[], more: Partial<Grade> = {}): Grade {
  const aliases = [`${spec} grade ${grade}`, ...(more.aliases ?? [])];
  return inch(`ASTM ${spec}`, `${spec} ${grade}`.trim(), from, rows, {
    ...more,
    aliases: grade ? aliases : more.aliases,
  });
}

const stud = (spec: string, grade: string, rows: Row[]) =>
  astm(spec, grade, 0, rows, { eightThread: true, stainless: grade.startsWith("B8"), aliases: [grade] });

const f593 = (mark: string, alloy: string, from: number, row: Row) =>
  astm("F593", mark, from, [row], { stainless: true, aliases: [`F593 ${mark} ${alloy}`, `F593 ${alloy}`] });

const STRUCTURAL = "Structural rules do not accept a calculated torque without verification on site.";

// prettier-ignore
export const GRADES: readonly Grade[] = [
  steel("4.6", [[39, 225, 240, 400]]),
  steel("4.8", [[39, 310, 340, 420]]),
  steel("5.6", [[39, 280, 300, 500]]),
  steel("5.8", [[39, 380, 420, 520]]),
  steel("6.8", [[39, 440, 480, 600]]),
  steel("8.8", [[16, 580, 640, 800], [39, 600, 660, 830]]),
  steel("8.8 nominal", [[16, 600, 640, 800, "8.8 nominal uses 600 MPa; ISO 898-1 gives 580 MPa up to M16."], [39, 600, 660, 830]]),
  steel("9.8", [[16, 650, 720, 900]], { borrows: undefined }),
  steel("10.9", [[39, 830, 940, 1040]]),
  steel("12.9", [[39, 970, 1100, 1220]]),

  austenitic("A2-50", 210, 500), austenitic("A2-70", 450, 700), austenitic("A2-80", 600, 800),
  austenitic("A4-50", 210, 500), austenitic("A4-70", 450, 700), austenitic("A4-80", 600, 800),
  austenitic("A4-100", 800, 1000),

  sae(1, [[1.5, 33, 36, 60]]),
  sae(2, [[0.75, 55, 57, 74, "Grade 2 bolts longer than 6 in have the strengths of Grade 1."], [1.5, 33, 36, 60]]),
  sae(4, [[1.5, 65, 100, 115]]),
  sae(5, [[1, 85, 92, 120], [1.5, 74, 81, 105]]),
  sae(5.2, [[1, 85, 92, 120]]),
  sae(7, [[1.5, 105, 115, 133]]),
  sae(8, [[1.5, 120, 130, 150]]),
  sae(8.2, [[1, 120, 130, 150]]),

  astm("A307", "", 0.25, [[4, 33, 36, 60]], {
    note: "A307 sets no proof or yield strength; those of SAE Grade 1 are used.",
    aliases: ["A307 A", "A307 B", "A307 grade A", "A307 grade B"],
  }),
  astm("A325", "", 0.5, [[1, 85, 92, 120], [1.5, 74, 81, 105, "Above 1 in, A325 has the lower strengths from before F3125; write F3125 A325 for newer bolts."]],
    { note: STRUCTURAL, aliases: ["A325 before F3125"] }),
  astm("F3125", "A325", 0.5, [[1.5, 85, 92, 120]], { note: STRUCTURAL }),
  astm("F3125", "A490", 0.5, [[1.5, 120, 130, 150]], { note: STRUCTURAL, aliases: ["A490"] }),
  astm("A354", "BC", 0.25, [[2.5, 105, 109, 125], [4, 95, 99, 115]]),
  astm("A354", "BD", 0.25, [[2.5, 120, 130, 150], [4, 120, 130, 150, "Older editions of A354 are weaker above 2-1/2 in; write A354 BD older for those."]]),
  astm("A354", "BD older", 0.25, [[2.5, 120, 130, 150], [4, 105, 115, 140]], { aliases: ["A354 BD older editions"] }),
  astm("A449", "", 0.25, [[1, 85, 92, 120], [1.5, 74, 81, 105], [3, 55, 58, 90]]),
  astm("A574", "", 0.06, [[0.5, 140, 153, 180], [4, 135, 153, 170]]),
  astm("F1554", "36", 0.25, [[4, 0, 36, 58]]),
  astm("F1554", "55", 0.25, [[4, 0, 55, 75]]),
  astm("F1554", "105", 0.25, [[3, 0, 105, 125]]),

  stud("A193", "B7", [[2.5, 0, 105, 125], [4, 0, 95, 115], [7, 0, 75, 100]]),
  stud("A193", "B7M", [[4, 0, 80, 100], [7, 0, 75, 100]]),
  stud("A193", "B16", [[2.5, 0, 105, 125], [4, 0, 95, 110], [8, 0, 85, 100]]),
  stud("A193", "B8 class 1", [[8, 0, 30, 75]]),
  stud("A193", "B8M class 1", [[8, 0, 30, 75]]),
  stud("A193", "B8 class 2", [[0.75, 0, 100, 125], [1, 0, 80, 115], [1.25, 0, 65, 105], [1.5, 0, 50, 100]]),
  stud("A193", "B8M class 2", [[0.75, 0, 95, 110], [1, 0, 80, 100], [1.25, 0, 65, 95], [1.5, 0, 50, 90]]),
  stud("A320", "L7", [[2.5, 0, 105, 125]]),

  f593("A", "304 AF", 0.25, [1.5, 0, 20, 65]), f593("B", "304 A", 0.25, [1.5, 0, 30, 75]),
  f593("C", "304 CW1", 0.25, [0.625, 0, 65, 100]), f593("D", "304 CW2", 0.75, [1.5, 0, 45, 85]),
  f593("E", "316 AF", 0.25, [1.5, 0, 20, 65]), f593("F", "316 A", 0.25, [1.5, 0, 30, 75]),
  f593("G", "316 CW1", 0.25, [0.625, 0, 65, 100]), f593("H", "316 CW2", 0.75, [1.5, 0, 45, 85]),
];

/** A class of one stated strength, which serves as both proof and yield strength. */
export function customGrade(name: string, strength: number): Grade {
  const band = { upTo: Infinity, proof: strength, yield: strength };
  return { name, standard: "custom", from: 0, bands: [band], note: `${name} serves as both proof and yield strength.` };
}
