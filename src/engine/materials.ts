export interface Material {
  readonly name: string;
  /** MPa */
  readonly modulus: number;
  /** Per kelvin; unknown for a material given by its modulus alone. */
  readonly expansion?: number;
  readonly aliases?: readonly string[];
}

// Typical values at room temperature. The moduli of steel, aluminium, copper and grey iron are Shigley's.
export const STEEL = { name: "steel", modulus: 207_000, expansion: 11.5e-6, aliases: ["carbon steel", "Stahl"] };
export const STAINLESS = {
  name: "stainless steel",
  modulus: 193_000,
  expansion: 16.5e-6,
  aliases: ["stainless", "Edelstahl"],
};

export const MATERIALS: readonly Material[] = [
  STEEL,
  STAINLESS,
  { name: "aluminium", modulus: 71_000, expansion: 23e-6, aliases: ["aluminum", "alu"] },
  {
    name: "grey cast iron",
    modulus: 100_000,
    expansion: 10.5e-6,
    aliases: ["cast iron", "gray cast iron", "grey iron", "gray iron", "Grauguss"],
  },
  { name: "copper", modulus: 119_000, expansion: 17e-6, aliases: ["Kupfer"] },
  { name: "brass", modulus: 106_000, expansion: 19e-6, aliases: ["Messing"] },
  { name: "titanium", modulus: 114_000, expansion: 8.6e-6, aliases: ["Titan"] },
];

/** VDI 2230 guide values for embedment of steel under axial load, in µm. */
export const ROUGHNESS_BANDS = [
  { name: "Rz under 10 µm", thread: 3, bearingFace: 2.5, innerFace: 1.5 },
  { name: "Rz 10 to 40 µm", thread: 3, bearingFace: 3, innerFace: 2 },
  { name: "Rz 40 to 160 µm", thread: 3, bearingFace: 4, innerFace: 3 },
] as const;

/** The embedment in µm of the thread, the faces under head and nut, and the faces between clamped parts. */
export const embedment = (band: (typeof ROUGHNESS_BANDS)[number], innerFaces: number): number =>
  band.thread + 2 * band.bearingFace + innerFaces * band.innerFace;
