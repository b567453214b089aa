import { type Material, MATERIALS, STEEL } from "../engine/materials";
import { type Cell, listOf, refusal, required } from "./cell";
import { findNamed } from "./choice";
import { memoize } from "./memoize";
import { brief, leadingNumber } from "./number";
import { quantityReader } from "./quantity";
import { SI } from "./units";

const WANTED = listOf([...MATERIALS.map(({ name }) => name), 'a modulus with its unit, such as "70 GPa"']);

const readModulus = quantityReader("material", "stress", { min: 500, max: 700_000 });

export const readMaterial = memoize((cell: Cell): Material => {
  if (cell === undefined) return STEEL;
  const value = required("material", cell, WANTED);
  if (leadingNumber(value)?.rest) {
    const modulus = readModulus(value, SI.stress);
    return { name: `E = ${brief(modulus / 1000)} GPa`, modulus };
  }
  const material = findNamed(MATERIALS, value);
  if (!material) throw refusal("material", value, `is unknown; give ${WANTED}`);
  return material;
});
