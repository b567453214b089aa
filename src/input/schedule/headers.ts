import type { Target } from "../../engine/fastener";
import { memoize } from "../memoize";
import { basisNamed } from "../share";
import { compact, normalize, wordSet } from "../text";
import { findUnit, type Unit } from "../units";

export const ROLES = ["size", "description", "pitch", "class", "K", "finish", "percent", "torque"] as const;
export type Role = (typeof ROLES)[number];

export interface Heading {
  readonly role: Role;
  /** The word is often used for something else, so the column's contents have to confirm it. */
  readonly vague: boolean;
}

// Headers without their units, spaces and filler words.
const NAMES: Record<Role, { clear: string; vague?: string }> = {
  size: {
    clear:
      "size thread threadsize dia diam diameter d ø diameterlength dialength sizelength sizexlength diaxlength " +
      "threadxlength gewinde gewindegrosse grosse groesse abmessung abmessungen durchmesser nenndurchmesser",
  },
  description: {
    clear:
      "description desc descr designation itemdescription partdescription materialdescription bezeichnung beschreibung benennung kurztext",
    vague:
      "bolt bolts fastener fasteners screw screws stud studs schraube schrauben name partname itemname part item type artikel teil",
  },
  pitch: { clear: "pitch threadpitch tpi threadsperinch pitchtpi steigung gewindesteigung", vague: "p" },
  class: {
    clear:
      "class grade propertyclass strengthclass strengthgrade materialgrade gradeclass classgrade festigkeitsklasse klasse gute guete fk",
    vague: "material spec specification materialspec strength festigkeit werkstoff",
  },
  K: {
    clear:
      "k kfactor kvalue nutfactor nutfactork knutfactor torquecoefficient lubricant lubricanttype lubricantused threadlubricant lube " +
      "lubetype lubrication klube klubricant schmierung schmierstoff schmiermittel schmierzustand kfaktor kwert",
    vague: "condition threadcondition zustand",
  },
  finish: {
    clear: "finish coating plating surfacefinish surfacetreatment oberflache oberflaeche beschichtung",
    vague: "surface",
  },
  percent: { clear: "pct percent percentage prozent", vague: "utilization utilisation ausnutzung auslastung" },
  torque: {
    clear:
      "torque torquevalue torquesetting torquespec drehmoment anzugsmoment anzugsdrehmoment anziehmoment anziehdrehmoment",
    vague: "ma",
  },
};

const HEADINGS = new Map<string, Heading>(
  ROLES.flatMap((role) =>
    Object.entries(NAMES[role]).flatMap(([kind, names]) =>
      names.split(" ").map((name) => [name, { role, vague: kind === "vague" }] as const),
    ),
  ),
);

const FILLERS = wordSet(
  "bolt bolts stud studs screw fastener schrauben nominal nom of or the tightening existing specified spec'd final applied " +
    "target current required recommended assembly installation actual",
);

const PERCENT_SIGN = /%|\b(pct|percent|percentage|prozent)\b/;
const PRELOAD_WORDS =
  /^(target)?(preload|clamp(load)?|load|utili[sz]ation|vorspannung|vorspannkraft|ausnutzung)?(in|as)?/;
const TORQUE_REMARKS = /^(dry|wet|lubricated|oiled|max|min|final|nominal|nom|target|existing|ref|trocken)?$/;

/** The header up to a unit at its end, and that unit: "Torque (ft-lb)", "Dia [in]", "Drehmoment in Nm". */
function splitUnit(header: string): { name: string; unit?: Unit; remarks: string[] } {
  const asides = [...header.matchAll(/[([{]([^)\]}]*)[)\]}]/g)].flatMap((match) => match[1].split(/[,;]/));
  const remarks = asides.filter((aside) => !findUnit(aside));
  const name = header.replace(/[([{][^)\]}]*[)\]}]/g, " ").trim();
  const bracketed = asides.map(findUnit).find(Boolean);
  if (bracketed) return { name, unit: bracketed, remarks };
  for (const { index } of name.matchAll(/[ ,/_:-]+/g)) {
    const unit = findUnit(name.slice(index).replace(/^[ ,/_:-]+/, ""));
    if (unit?.quantity === "torque" || unit?.quantity === "length") {
      return { name: name.slice(0, index).replace(/ in$/, ""), unit, remarks };
    }
  }
  return { name, remarks };
}

export interface Header {
  readonly heading?: Heading;
  readonly unit?: Unit;
  readonly basis?: Target["basis"];
  /** Text in brackets that is neither a unit nor a known remark. */
  readonly strangeRemark?: string;
}

export const readHeader = memoize((text: string): Header => {
  const header = normalize(text);
  if (PERCENT_SIGN.test(header)) {
    const words = compact(header.replace(PERCENT_SIGN, "")).replace(/^bolt/, "").replace(PRELOAD_WORDS, "");
    const basis = basisNamed(words);
    return basis || !words ? { heading: { role: "percent", vague: false }, basis } : {};
  }
  const { name, unit, remarks } = splitUnit(header);
  const words = name.split(/[^\p{L}\d']+/u).filter(Boolean);
  const core = words.filter((word) => !FILLERS.has(word)).join("");
  const heading = HEADINGS.get((core || words.join("")).replace(/^schrauben(?=.)/, ""));
  return { heading, unit, strangeRemark: remarks.find((remark) => !TORQUE_REMARKS.test(compact(remark))) };
});
