import { K_LIMITS, type NutFactor } from "../../engine/conditions";
import { type Fastener, type Target, targetPreload } from "../../engine/fastener";
import { type Head, meanBearingDiameter } from "../../engine/heads";
import { STRESS_DIAMETER_FACTOR, type Thread } from "../../engine/threads";
import { torqueFor } from "../../engine/torque";
import {
  MU_LIMITS,
  permissiblePreload,
  PITCH_DIAMETER_FACTOR,
  pitchDiameter,
  stressDiameter,
  torqueArms,
} from "../../engine/vdi";
import type { Units } from "../../input/units";
import { numberFormat, withUnit } from "../format";
import { bolt, literal, scaledBy, type Variants } from "../sheet";

/** The addresses that a formula in one cell of the table can use. */
export interface Refs {
  readonly thread: string;
  readonly class: string;
  readonly share: string;
  readonly friction: (index: number) => string;
  /** A working column of this row, by its key. */
  readonly of: (key: string) => string;
}

export interface ThreadColumn {
  readonly key: string;
  readonly header: string;
  readonly cell: (thread: Thread, refs: Refs) => Variants | undefined;
}

export interface ClassColumn {
  readonly key: string;
  readonly header: string;
  /** The index of the K or µ that the column depends on. */
  readonly friction?: number;
  readonly isTorque?: boolean;
  readonly cell: (fastener: Fastener, refs: Refs) => Variants | undefined;
}

/** How a table calculates. Working columns appear only with plain formulas, which need them. */
export interface ChartMethod {
  readonly formula: string;
  readonly share: number;
  readonly shareLabel: string;
  readonly shareMeaning: string;
  readonly frictionSymbol: string;
  readonly frictions: readonly NutFactor[];
  readonly threadWorkings: readonly ThreadColumn[];
  readonly strength: (fastener: Fastener) => number;
  readonly strengthLabel: string;
  readonly results: readonly ClassColumn[];
  readonly notes: readonly string[];
}

export const figureCell = (value: number, formulas: Pick<Variants, "live" | "plain"> = {}): Variants => ({
  value,
  format: numberFormat(value),
  ...formulas,
});

// A blank or mistyped input must not give a number.
const guarded = (checks: string[], formula: string) => `IF(AND(${checks.join(",")}),${formula},NA())`;
const within = (ref: string, { min, max }: { min: number; max: number }) => `${ref}>=${min},${ref}<=${max}`;
const SHARE_LIMITS = { min: 0.01, max: 1 };

function threadColumns({ length, area }: Units): ThreadColumn[] {
  const inLength = (mm: number): Variants => ({ value: mm / length.factor, format: "0.0###" });
  return [
    { key: "d", header: withUnit("Diameter d", length), cell: (thread) => inLength(thread.diameter) },
    { key: "P", header: withUnit("Pitch P", length), cell: (thread) => inLength(thread.pitch) },
    {
      key: "As",
      header: withUnit("Stress area As", area),
      cell: (thread, { of }) => {
        const exact = `PI()/4*(${of("d")}-${STRESS_DIAMETER_FACTOR[thread.system]}*${of("P")})^2`;
        const digits = 2 - Math.floor(Math.log10(thread.stressArea));
        const rounded = `ROUND(${exact}${scaledBy(area.factor)},${digits})${scaledBy(1 / area.factor)}`;
        return figureCell(thread.stressArea / area.factor, { plain: thread.system === "metric" ? rounded : exact });
      },
    },
  ];
}

const forceScale = ({ area, stress, force }: Units) => scaledBy((area.factor * stress.factor) / force.factor);
const torqueScale = ({ force, length, torque }: Units) => scaledBy((force.factor * length.factor) / torque.factor);
const unitsArgument = (unitsText: string) => (unitsText === "SI" ? undefined : literal(unitsText));

export function nutFactorMethod(target: Target, frictions: NutFactor[], units: Units, unitsText: string): ChartMethod {
  const pct = ({ share }: Refs) => (target.basis === "yield" ? `${share}&" yield"` : share);
  const preload: ClassColumn = {
    key: "F",
    header: withUnit("Preload", units.force),
    cell: (fastener, refs) =>
      figureCell(targetPreload(fastener, target) / units.force.factor, {
        live: bolt("CLAMPLOAD", refs.thread, undefined, refs.class, pct(refs), unitsArgument(unitsText)),
        plain: guarded(
          [within(refs.share, SHARE_LIMITS)],
          `${refs.share}*${refs.of("As")}*${refs.of("S")}${forceScale(units)}`,
        ),
      }),
  };
  const torques = frictions.map(({ typical }, index): ClassColumn => ({
    key: `T${index}`,
    header: withUnit("Torque", units.torque),
    friction: index,
    isTorque: true,
    cell: (fastener, refs) =>
      figureCell(torqueFor(targetPreload(fastener, target), typical, fastener.thread.diameter) / units.torque.factor, {
        live: bolt(
          "TORQUE",
          refs.thread,
          undefined,
          refs.class,
          pct(refs),
          refs.friction(index),
          unitsArgument(unitsText),
        ),
        plain: guarded(
          [within(refs.friction(index), K_LIMITS)],
          `${refs.friction(index)}*${refs.of("F")}*${refs.of("d")}${torqueScale(units)}`,
        ),
      }),
  }));
  return {
    formula: `Torque T = K × F × d. Preload F = share × stress area × ${target.basis} strength.`,
    share: target.share,
    shareLabel: "Preload",
    shareMeaning: `of ${target.basis} load`,
    frictionSymbol: "K",
    frictions,
    threadWorkings: threadColumns(units),
    strength: (fastener) => fastener[target.basis],
    strengthLabel: target.basis === "proof" ? "Proof strength" : "Yield strength",
    results: [preload, ...torques],
    notes: ["K is a starting point from published charts. With a torque wrench, preload scatters by about ±25%."],
  };
}

export function vdiMethod(
  use: number,
  frictions: NutFactor[],
  head: Head,
  units: Units,
  unitsText: string,
): ChartMethod {
  const { length } = units;
  const diameter = (
    key: string,
    label: string,
    mm: (thread: Thread) => number,
    factor: (thread: Thread) => number,
  ): ThreadColumn => ({
    key,
    header: withUnit(label, length),
    cell: (thread, { of }) => ({
      value: mm(thread) / length.factor,
      format: "0.000",
      plain: `${of("d")}-${factor(thread)}*${of("P")}`,
    }),
  });
  const bearing: ThreadColumn = {
    key: "DKm",
    header: withUnit("Bearing DKm", length),
    cell: (thread) => {
      const mean = meanBearingDiameter(thread, head);
      return mean ? { value: mean / length.factor, format: "0.000" } : undefined;
    },
  };
  const results = frictions.flatMap(({ typical: mu }, index): ClassColumn[] => [
    {
      key: `F${index}`,
      header: withUnit("Preload", units.force),
      friction: index,
      cell: (fastener, { of, share, friction, ...refs }) =>
        figureCell(permissiblePreload(fastener, mu, use) / units.force.factor, {
          live: bolt(
            "VDIPRELOAD",
            refs.thread,
            undefined,
            refs.class,
            friction(index),
            share,
            unitsArgument(unitsText),
          ),
          plain: guarded(
            [within(share, SHARE_LIMITS), within(friction(index), MU_LIMITS)],
            `${of("As")}*${share}*${of("S")}/SQRT(1+3*(1.5*${of("d2")}/${of("ds")}*(${of("P")}/(PI()*${of("d2")})+1.155*${friction(index)}))^2)${forceScale(units)}`,
          ),
        }),
    },
    {
      key: `T${index}`,
      header: withUnit("Torque", units.torque),
      friction: index,
      isTorque: true,
      cell: (fastener, { of, share, friction, ...refs }) => {
        const mean = meanBearingDiameter(fastener.thread, head);
        if (!mean) return undefined;
        const torque = permissiblePreload(fastener, mu, use) * torqueArms(fastener.thread, mu, mu, mean).total;
        return figureCell(torque / units.torque.factor, {
          live: bolt(
            "VDITORQUE",
            refs.thread,
            undefined,
            refs.class,
            friction(index),
            undefined,
            share,
            literal(head),
            unitsArgument(unitsText),
          ),
          plain: `${of(`F${index}`)}*(0.16*${of("P")}+0.58*${of("d2")}*${friction(index)}+${friction(index)}*${of("DKm")}/2)${torqueScale(units)}`,
        });
      },
    },
  ]);
  return {
    formula:
      "VDI 2230: T = F × (0.16 P + 0.58 d2 µ + µ DKm/2), where tension and torsion together use the share of yield below.",
    share: use,
    shareLabel: "Stress",
    shareMeaning: "of minimum yield strength",
    frictionSymbol: "µ",
    frictions,
    threadWorkings: [
      ...threadColumns(units),
      diameter("d2", "Pitch diameter d2", pitchDiameter, () => PITCH_DIAMETER_FACTOR),
      diameter("ds", "Stress diameter ds", stressDiameter, ({ system }) => STRESS_DIAMETER_FACTOR[system]),
      bearing,
    ],
    strength: (fastener) => fastener.yield,
    strengthLabel: "Yield strength",
    results,
    notes: [
      `${head === "hex" ? "Hex head to ISO 4014/4017" : "Socket head to ISO 4762"}, medium hole to ISO 273, the same µ in the thread and under the head.`,
      "These are the greatest values permitted, so take the lowest µ that you expect.",
    ],
  };
}
