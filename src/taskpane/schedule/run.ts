import type { Place } from "../../excel/read";
import { type Job, WorkbookError } from "../../excel/request";
import { chooseDestination, type ResultSheet } from "../../excel/schedule/destination";
import { readSource, type Source } from "../../excel/schedule/source";
import { writeBlock } from "../../excel/schedule/write";
import { audits, blockBeside, blockWithInputs } from "../../reports/schedule/block";
import { resultColumns } from "../../reports/schedule/columns";
import type { Output } from "../../reports/sheet";
import { Question } from "../components/action";
import type { Settings } from "../settings/format";
import { analyse, type Choices } from "./analysis";

/** A schedule that the pane has read, and what it takes each column for. */
export interface Opened {
  readonly selection: Place;
  /** Counted from the first row read, where the user has set it. */
  readonly chosenHeaderRow?: number;
  readonly source: Source;
}

export interface RunRequest {
  readonly opened: Opened;
  readonly choices: Choices;
  readonly resultSheets: Settings["schedule"]["resultSheets"];
  readonly output: Output;
  readonly onRead: (source: Source) => void;
  readonly onResultSheet: (key: string, sheet: ResultSheet) => void;
  readonly overwrite?: boolean;
  readonly manyFormulas?: boolean;
}

/** From here on, the pane advises values. */
const MANY_FORMULA_ROWS = 300;

const headersOf = ({ rows, headerRow }: Source) => (rows[headerRow] ?? []).map((header) => String(header).trim());

const keyOf = (source: Source) => [source.sheetId, ...headersOf(source).filter(Boolean)].join("|");

function sameInputs(one: Source, other: Source): boolean {
  const sameRow = (row: Source["rows"][number], at: number) =>
    row.every((cell, index) => cell === other.rows[at][index]);
  return one.box.row === other.box.row && one.rows.length === other.rows.length && one.rows.every(sameRow);
}

/** Reads the schedule afresh, since it may have been edited or sorted, and writes its results. */
export async function runSchedule(run: RunRequest, job: Job): Promise<string> {
  const { opened, choices, output } = run;
  const again = (change: Partial<RunRequest>) => (nextJob: Job) => runSchedule({ ...run, ...change }, nextJob);
  const read = (label: string) =>
    readSource(opened.selection, { ...job, report: (_, share) => job.report(label, share) }, opened.chosenHeaderRow);

  const source = await read("Reading");
  if (choices.unnamed.length > 0 && keyOf(source) !== keyOf(opened.source)) {
    throw new WorkbookError("The schedule's columns have changed. Read the selection again.");
  }
  run.onRead(source);
  const analysis = await analyse(source, choices, job);

  const calculated = analysis.summary.rows.calculated.length;
  if (output !== "values" && calculated > MANY_FORMULA_ROWS && !run.manyFormulas) {
    throw new Question(
      `${calculated.toLocaleString("en-US")} rows take thousands of formulas, which can make Excel slow. Values are advised.`,
      [
        { label: "Write values", work: again({ output: "values" }) },
        { label: "Write formulas", work: again({ manyFormulas: true }) },
      ],
    );
  }

  const key = keyOf(source);
  const earlier = run.resultSheets.find((sheet) => sheet.key === key);
  const width = resultColumns(audits(analysis), analysis.units).headers.length;
  const destination = await chooseDestination(source, width, earlier);
  if (destination.kind !== "new sheet" && destination.occupied && !run.overwrite) {
    throw new Question(
      `${destination.occupied} holds content that Bolt Torque did not write. Overwrite it where results go?`,
      [{ label: "Overwrite", work: again({ overwrite: true }) }],
    );
  }

  const block =
    destination.kind === "beside"
      ? blockBeside(analysis, output, destination.place.box.column)
      : blockWithInputs(analysis, output);
  const { message, resultSheet } = await writeBlock(source, block, destination, job, async () => {
    // A sort or a filter during a long run would put torques beside the wrong bolts.
    const now = await read("Checking");
    const samePlace = JSON.stringify(await chooseDestination(now, width, earlier)) === JSON.stringify(destination);
    if (!samePlace || !sameInputs(source, now))
      throw new WorkbookError("The sheet changed during the run. Run it again.");
  });
  if (resultSheet) run.onResultSheet(key, resultSheet);
  return message;
}
