import { type Job, stopIfCancelled } from "../../excel/request";
import type { Source } from "../../excel/schedule/source";
import type { Columns } from "../../input/schedule/layout";
import { type RowReading, rowReader } from "../../input/schedule/rows";
import type { Units } from "../../input/units";
import { orOmitted } from "../../reports/form";
import type { ReadSchedule } from "../../reports/schedule/block";
import { Summary } from "../../reports/schedule/summary";
import type { Settings } from "../settings/format";

export type Choices = Pick<Settings["schedule"], "class" | "pct" | "K" | "classes" | "conditions">;

export interface Analysis extends ReadSchedule {
  readonly summary: Summary;
}

const SLICE_MS = 25;

/** Reads every row, in slices that leave the pane responsive. */
export async function analyse(
  source: Source,
  columns: Columns,
  choices: Choices,
  units: Units,
  job: Job,
): Promise<Analysis> {
  const { rows, headerRow, box } = source;
  const layout = { headerRow, columns };
  const read = rowReader(layout, units, choices);
  const fallbacks = { class: orOmitted(choices.class), pct: orOmitted(choices.pct), K: orOmitted(choices.K) };
  const readings: RowReading[] = [];
  const summary = new Summary();

  let sliceEnd = performance.now() + SLICE_MS;
  for (let index = 0; index < rows.length; index++) {
    readings.push(read(rows[index], index, fallbacks));
    summary.add(readings[index], index);
    if (index % 32 > 0 || performance.now() < sliceEnd) continue;
    job.report("Calculating", index / rows.length);
    await new Promise((resolve) => setTimeout(resolve));
    stopIfCancelled(job.signal);
    sliceEnd = performance.now() + SLICE_MS;
  }
  return { rows, layout, readings, units, origin: box, summary };
}
