import { type Job, stopIfCancelled } from "../../excel/request";
import type { Source } from "../../excel/schedule/source";
import { type Alias, namesFrom } from "../../input/schedule/names";
import { ScheduleReader } from "../../input/schedule/reader";
import type { RowReading } from "../../input/schedule/readings";
import { readUnits } from "../../input/units";
import { orOmitted } from "../../reports/form";
import type { ReadSchedule } from "../../reports/schedule/block";
import { Summary } from "../../reports/schedule/summary";
import type { Settings } from "../settings/format";

export type Choices = Pick<
  Settings["schedule"],
  "class" | "pct" | "K" | "classes" | "conditions" | "parts" | "headers"
> & {
  /** Roles for columns that have no header of their own, which hold for this list alone. */
  readonly unnamed: readonly Alias[];
  readonly unitsText: string;
};

export interface Analysis extends ReadSchedule {
  readonly source: Source;
  readonly summary: Summary;
}

const SLICE_MS = 25;

/** Reads every row, in slices that leave the pane responsive. */
export async function analyse(source: Source, choices: Choices, job: Job): Promise<Analysis> {
  const { rows, headerRow, box, own } = source;
  const { classes, conditions, parts, unitsText } = choices;
  const units = readUnits(unitsText);
  const aliases = { classes, conditions, parts, headers: [...choices.headers, ...choices.unnamed] };
  const reader = new ScheduleReader(rows, { units, names: namesFrom(aliases), headerRow });
  const fallbacks = { class: orOmitted(choices.class), pct: orOmitted(choices.pct), K: orOmitted(choices.K) };
  const readings: RowReading[] = [];
  const summary = new Summary();

  let sliceEnd = performance.now() + SLICE_MS;
  for (let index = 0; index < rows.length; index++) {
    readings.push(reader.read(index, fallbacks));
    summary.add(readings[index], index);
    if (index % 32 > 0 || performance.now() < sliceEnd) continue;
    job.report("Calculating", index / rows.length);
    await new Promise((resolve) => setTimeout(resolve));
    stopIfCancelled(job.signal);
    sliceEnd = performance.now() + SLICE_MS;
  }
  const { layouts, usesRowsAbove } = reader;
  const width = own?.start ?? box.columns;
  return {
    source,
    rows,
    headerRow,
    layouts,
    width,
    usesRowsAbove,
    readings,
    fallbacks,
    aliases,
    units,
    unitsText,
    origin: box,
    summary,
  };
}
