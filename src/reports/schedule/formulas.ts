import { STATUS } from "../../engine/torque";
import { NAME_KINDS } from "../../input/schedule/names";
import type { BoltRow } from "../../input/schedule/readings";
import { bolt, literal, scaledBy, statusFormula } from "../sheet";
import type { ReadSchedule } from "./block";
import { FLAGS } from "./columns";

type Formulas = Partial<Record<string, string>>;
type Result = (field: string) => string;

const flagOf = (result: Result) =>
  `IFERROR(IF(${result("status")}="${STATUS.exceeds}","${FLAGS.overloaded}",""),"${FLAGS.failed}")`;

export function liveFormulas(
  { aliases, fallbacks, unitsText }: ReadSchedule,
  fields: readonly string[],
  header: string,
  row: string,
  result: Result,
): Formulas {
  const pairs = NAME_KINDS.flatMap((kind) => aliases[kind]).filter(({ value }) => value.trim());
  const names =
    pairs.length > 0
      ? `{${pairs.map(({ text, value }) => `${literal(text)},${literal(value)}`).join(";")}}`
      : undefined;
  const rest = [fallbacks.class, fallbacks.pct, fallbacks.K, unitsText].map((text) =>
    text ? literal(text) : undefined,
  );
  const calls = fields.map((field) => [field, bolt("SCHEDULEROW", header, row, literal(field), ...rest, names)]);
  return { ...Object.fromEntries(calls), flag: flagOf(result) };
}

/** Arithmetic that works without the add-in, as long as the inputs are `unchanged`. */
export function plainFormulas(
  { units }: ReadSchedule,
  { fastener, K, target, torque, unaudited }: BoltRow,
  unchanged: string,
  result: Result,
): Formulas {
  const lever = `${result("K")}*${literal(fastener.thread.diameter)}`;
  const preload =
    torque === undefined ? result("target preload") : `${literal(torque / units.force.factor)}/(${lever})`;
  return {
    K: `IF(${unchanged},${literal(K.typical)},NA())`,
    "proof load": `IF(${unchanged},${literal(fastener.proofLoad / units.force.factor)},NA())`,
    "target preload": `${literal((target.share * fastener[target.basis]) / fastener.proof)}*${result("proof load")}`,
    "target torque": `${lever}*${result("target preload")}${scaledBy(units.force.factor / units.torque.factor)}`,
    ...(!unaudited && {
      preload,
      utilization: `${preload}/${result("proof load")}`,
      status: statusFormula(result("utilization")),
    }),
    flag: flagOf(result),
  };
}
