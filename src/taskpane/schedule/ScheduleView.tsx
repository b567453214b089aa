import { useEffect, useState } from "react";
import { type Place, readSelection, showPlace } from "../../excel/read";
import { boxAddress, type Job, WorkbookError } from "../../excel/request";
import { readSource } from "../../excel/schedule/source";
import { readK } from "../../input/condition";
import { readGrade } from "../../input/grade";
import { type Layout, layoutAt } from "../../input/schedule/layout";
import { readTarget } from "../../input/share";
import type { Units } from "../../input/units";
import { FormReader } from "../../reports/form";
import { ActionButton, ActionStatus, useAction } from "../components/action";
import { binder, ClassField, ConditionField, SelectField, TextField } from "../components/fields";
import { Notice, Row } from "../components/layout";
import { OUTPUT_LABELS } from "../components/method";
import { useSettings, useUnits } from "../settings/store";
import { analyse, type Analysis, type Choices } from "./analysis";
import { ColumnChoices } from "./ColumnChoices";
import { RowCounts, RowPreview } from "./Findings";
import { type Opened, type RunRequest, runSchedule } from "./run";
import { Unknowns } from "./Unknowns";

const OUTPUT_HINTS = {
  values: "Fixed numbers. Write again after the schedule changes.",
  live: "Follows the input cells. Needs the add-in.",
  plain: "Works without the add-in. Follows numbers; an edited text gives #N/A.",
};

/** The latest finished analysis; a newer change cancels the one under way. */
function useAnalysis(
  opened: Opened | undefined,
  { class: className, pct, K, classes, conditions }: Choices,
  units: Units,
) {
  const [analysis, setAnalysis] = useState<Analysis>();
  useEffect(() => {
    if (!opened) return;
    const controller = new AbortController();
    const job = { signal: controller.signal, report: () => {} };
    analyse(opened.source, opened.columns, { class: className, pct, K, classes, conditions }, units, job).then(
      setAnalysis,
      (error) => {
        if (!(error instanceof WorkbookError)) throw error;
      },
    );
    return () => controller.abort();
  }, [opened, className, pct, K, classes, conditions, units]);
  return opened && analysis?.layout.columns === opened.columns ? analysis : undefined;
}

function fallbackErrors(settings: Choices) {
  const reader = new FormReader();
  for (const [text, read] of [
    [settings.class, readGrade],
    [settings.pct, readTarget],
    [settings.K, readK],
  ] as const) {
    if (text.trim()) reader.read(() => read(text));
  }
  return reader.errors;
}

export function ScheduleView() {
  const [settings, update] = useSettings("schedule");
  const { units } = useUnits();
  const [opened, setOpened] = useState<Opened>();
  const [problems, setProblems] = useState<Layout["problems"]>({});
  const reading = useAction();
  const writing = useAction();

  const ready =
    opened && Object.keys(problems).length === 0 && (opened.columns.size || opened.columns.description)
      ? opened
      : undefined;
  const analysis = useAnalysis(ready, settings, units);
  const errors = fallbackErrors(settings);
  const bind = binder(settings, update, errors);

  async function open(job: Job, selection: Place, chosenHeaderRow?: number) {
    const source = await readSource(selection, job, chosenHeaderRow);
    const layout = layoutAt(source.rows, source.headerRow);
    setOpened({ selection, chosenHeaderRow, source, columns: layout.columns });
    setProblems(layout.problems);
    writing.dismiss();
  }

  const run: RunRequest | undefined = ready && {
    opened: ready,
    settings,
    units,
    output: settings.output,
    onRead: (source) => setOpened((current) => current && { ...current, source }),
    onResultSheet: (key, sheet) =>
      update({ resultSheets: [...settings.resultSheets.filter((other) => other.key !== key), { ...sheet, key }] }),
  };

  function showRow(index: number) {
    const { sheetId, box } = opened!.source;
    void reading.run(() => showPlace({ sheetId, box: { ...box, row: box.row + index, rows: 1 } }));
  }

  return (
    <>
      {!opened && (
        <p>
          Select a fastener schedule with its header, its whole columns, or one cell in it. Your cells are read and
          never written.
        </p>
      )}
      <ActionButton primary={!opened} action={reading} work={async (job) => open(job, await readSelection())}>
        Read selection
      </ActionButton>
      <ActionStatus action={reading} />

      {opened && (
        <>
          <h2>
            {opened.source.sheetName}, {boxAddress(opened.source.box)}
          </h2>
          <ColumnChoices
            opened={opened}
            problems={problems}
            undecided={!ready}
            units={units}
            onHeaderRow={(row) => reading.run((job) => open(job, opened.selection, row))}
            onColumns={(columns, settled) => {
              setOpened({ ...opened, columns });
              setProblems(Object.fromEntries(Object.entries(problems).filter(([role]) => role !== settled)));
            }}
          />
          {!ready && (
            <Notice tone="warning">Choose a size or description column, and settle any column that is in doubt.</Notice>
          )}
          {ready && !analysis && <p className="note">Calculating…</p>}
          {analysis && <RowPreview analysis={analysis} />}
          {analysis && <RowCounts analysis={analysis} onShow={showRow} />}

          <h2>For rows that lack a value</h2>
          <Row>
            <ClassField label="Fallback class" noneLabel="None" {...bind("class")} />
            <TextField
              label="Fallback percent"
              placeholder={opened.columns.percent ? "none" : "75%"}
              {...bind("pct")}
            />
            <ConditionField
              label="Fallback condition"
              noneLabel={opened.columns.K || opened.columns.finish ? "None" : "Default: plain dry"}
              {...bind("K")}
            />
          </Row>
        </>
      )}

      <Unknowns
        title="Unknown lubricants"
        placeholder="K or condition"
        read={readK}
        found={analysis?.summary.unknowns("conditions") ?? []}
        aliases={settings.conditions}
        onChange={(conditions) => update({ conditions })}
      />
      <Unknowns
        title="Unknown classes"
        placeholder="Class or strength"
        read={readGrade}
        found={analysis?.summary.unknowns("classes") ?? []}
        aliases={settings.classes}
        onChange={(classes) => update({ classes })}
      />

      {opened && (
        <>
          <SelectField
            label="Output"
            options={OUTPUT_LABELS}
            hint={OUTPUT_HINTS[settings.output]}
            {...bind("output")}
          />
          <ActionButton
            primary
            action={writing}
            work={run && Object.keys(errors).length === 0 ? (job) => runSchedule(run, job) : undefined}
          >
            Write results
          </ActionButton>
          <ActionStatus action={writing} />
        </>
      )}
    </>
  );
}
