import type { Fastener } from "../engine/fastener";
import {
  type Code,
  CODES,
  type Pretension,
  pretensionOf,
  SET_K,
  tableOf,
  usualCode,
} from "../engine/steelwork/pretension";
import { sizeName } from "../engine/threads";
import { type Cell, listOf, refusal, required } from "./cell";
import { readFastener } from "./fastener";
import { memoize } from "./memoize";
import { briefly } from "./number";
import { compact } from "./text";
import type { Units } from "./units";

const CODE_NAMES: Record<Code, RegExp> = {
  RCSC: /^(rcsc|aisc(360)?)$/,
  "EN 1090-2": /^(din|bs)?(en)?10902?$/,
  "DASt 024": /^dast(0?24)?$/,
};
const CLASSES: Record<Code, string> = { RCSC: "A325 or A490", "EN 1090-2": "8.8 or 10.9", "DASt 024": "10.9" };

function readCode(cell: Cell): Code {
  const wanted = listOf(CODES.map((code) => `"${code}"`));
  const text = required("code", cell, wanted);
  const code = CODES.find((each) => CODE_NAMES[each].test(compact(String(text))));
  if (!code) throw refusal("code", text, `is unknown; give ${wanted}`);
  return code;
}

export const readPretension = memoize((units: Units, codeCell: Cell, className: Cell, d: Cell): Pretension => {
  const fastener = readFastener(units.length, undefined, className, d);
  const { grade, thread } = fastener;
  const code = codeCell === undefined ? usualCode(grade) : readCode(codeCell);
  const text = `${d} ${className ?? ""}`;
  if (/(?<![a-z])sb\b|15048/i.test(text))
    throw refusal("class", className ?? d, "names an SB set, which is only snugged and not preloaded");
  const table = tableOf(code, fastener);
  if (!table)
    throw refusal(
      "class",
      grade.name,
      `has no preload in ${codeCell ? code : "these codes"}; give ${codeCell ? CLASSES[code] : "A325, A490, 8.8 or 10.9"}, with a full head`,
    );
  const found = pretensionOf(code, fastener, /before/i.test(text));
  if (found) return found;
  throw refusal(
    "d",
    d,
    `is not in the table of ${code}; give ${listOf(table.map(([size]) => sizeName(thread.system, size)))}, with a coarse thread`,
  );
});

const SET = /(?<![a-z])(?:hv|hrc?)(?![a-z])|14399|din ?6914/i;
const HARDNESS = /(?<![x×*m] ?|\d[.,])\b\d{2,3} ?(?:hv|hrc)\b|\b(?:hv ?\d{3}|hrc ?[2-6]\d)\b(?! ?[x×*])/gi;

/** Whether a text names an HV, HR or HRC set, and not a hardness. */
export const namesSet = (text: unknown): boolean =>
  typeof text === "string" && SET.test(text) && SET.test(text.replace(HARDNESS, ""));

/** The code's preload for an ASTM structural bolt, or for one that its text calls a set. */
export const structuralPreload = memoize((fastener: Fastener, isSet: boolean): Pretension | null => {
  const code = usualCode(fastener.grade);
  return ((code === "RCSC" || isSet) && pretensionOf(code, fastener)) || null;
});

export const SET_K_NOTE = `K ${SET_K.typical} is assumed for an HV or HR set as delivered; use its maker's figure.`;

export function leastPreloadNote({ code, preload }: Pretension, { force }: Units): string {
  return `The least preload of ${code} is ${briefly(preload, force)}; tighten by the code's method, and not to this torque.`;
}

const METHODS: Record<Code, string> = {
  RCSC: "RCSC accepts no calculated torque: use turn-of-nut, or a wrench calibrated on site each day.",
  "EN 1090-2":
    "For EN 14399 sets as delivered. The first torque is that of the combined method; the torque method needs the maker's k.",
  "DASt 024":
    "For HV sets of k-class K1 as delivered. The figures are those of DIN 18800-7 and DASt 021; that DASt 024 keeps them is unconfirmed.",
};

export function pretensionNote({ code, olderPreload, fastener }: Pretension, { force }: Units): string {
  const older = olderPreload
    ? ` For a bolt made before F3125 it is ${briefly(olderPreload, force)}; write "A325 before F3125".`
    : "";
  const large =
    code === "DASt 024" && fastener.thread.nominal > 36 ? " Above M36, for hot-dip galvanized sets only." : "";
  return METHODS[code] + older + large;
}
