import { input, result, section } from "../steps/definition";
import { Method } from "../steps/method";
import { BOLT } from "./bolt";

export const STEELWORK_SECTIONS = [
  BOLT,
  section(
    "Structural bolt",
    "RCSC, EN 1090-2, DASt 024",
    input("Fp", "Least preload, from the code's table", "force"),
    input("l", "Bolt length (RCSC), or clamped thickness with washers", "length"),
    result("Fv", "Verification load (RCSC)", "force", "1.05*Fp"),
    result("λ", "What the table of turns goes by", "number", "l/d"),
  ),
];

export const steelworkMethod = new Method(STEELWORK_SECTIONS);
