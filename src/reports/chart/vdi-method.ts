import type { NutFactor } from "../../engine/conditions";
import { type Head, meanBearingDiameter } from "../../engine/heads";
import { STRESS_DIAMETER_FACTOR, type Thread } from "../../engine/threads";
import {
  MU_LIMITS,
  permissiblePreload,
  PITCH_DIAMETER_FACTOR,
  pitchDiameter,
  stressDiameter,
  torqueArms,
} from "../../engine/vdi";
import type { Units } from "../../input/units";
import { withUnit } from "../format";
import { bolt, literal, SHARE_LIMITS, unitsArgument, within } from "../sheet";
import {
  type ChartMethod,
  type ClassColumn,
  figureCell,
  forceScale,
  guarded,
  type ThreadColumn,
  threadColumns,
  torqueScale,
} from "./method";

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
    name: "VDI 2230",
    formula:
      "VDI 2230: T = F × (0.16 P + 0.58 d2 µ + µ DKm/2), where tension and torsion together use the percentage of yield below.",
    share: use,
    shareLabel: "Stress",
    shareMeaning: "of minimum yield strength",
    frictionSymbol: "µ",
    frictionLimits: MU_LIMITS,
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
      `${head === "hex" ? "Hex" : "Socket"} head and medium hole to ISO, or to ASME B18 for inch sizes; the same µ in the thread and under the head.`,
      "These are the greatest values permitted, so take the lowest µ that you expect.",
    ],
  };
}
