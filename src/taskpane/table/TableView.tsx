import { useState } from "react";
import { SERIES, SERIES_NAMES, type SeriesName } from "../../engine/threads";
import { type CellValue, readSelectedCells } from "../../excel/read";
import { writeAtSelection, writeToNewSheet } from "../../excel/write-plan";
import { type ChartForm, type ChartSpec, MAX_CHART_SIZES, readChartForm } from "../../reports/chart/form";
import { chartSheet, HEADER_ROWS } from "../../reports/chart/sheet";
import { chartWarnings } from "../../reports/chart/warnings";
import { capitalize, figure } from "../../reports/format";
import { TOP_LEFT } from "../../reports/sheet";
import { mayBeKWarning } from "../../reports/warnings";
import { ActionButton, ActionStatus, useAction, useWriting } from "../components/action";
import { binder, CLASS_OPTIONS, CONDITION_LABELS, optionList, SelectField, TextField } from "../components/fields";
import { NO_RESULT, Notice, PreviewTable, Row, Warnings } from "../components/layout";
import { FrictionGuide, METHOD_LABELS, OUTPUT_LABELS } from "../components/method";
import { useSettings, useUnits } from "../settings/store";
import { PickList } from "./PickList";

const SIZE_SOURCES = {
  ...Object.fromEntries(SERIES_NAMES.map((name) => [name, capitalize(name)])),
  selection: "Selected cells",
};

/** A usual span and usual classes for each series. */
const STARTS: Record<SeriesName, [from: string, to: string, classes: string[]]> = {
  "metric coarse": ["M6x1", "M24x3", ["8.8", "10.9"]],
  "metric fine": ["M8x1", "M24x2", ["8.8", "10.9"]],
  UNC: ["1/4-20 UNC", "1-8 UNC", ["Grade 5", "Grade 8"]],
  UNF: ["1/4-28 UNF", "1-12 UNF", ["Grade 5", "Grade 8"]],
  "8UN": ["1-8 UNC", "2-8 UN", ["A193 B7"]],
};

const PREVIEW_ROWS = 6;

function Preview({ spec }: { spec: ChartSpec }) {
  const { rows, frozenRows = 0 } = chartSheet(
    { ...spec, output: "values", rows: spec.rows.slice(0, PREVIEW_ROWS) },
    TOP_LEFT,
  );
  const texts = rows.map((cells) =>
    cells.map((cell) => (typeof cell?.value === "number" ? figure(cell.value) : (cell?.value ?? ""))),
  );
  const [classes, frictions, headers] = texts.slice(frozenRows - HEADER_ROWS);
  const shown = Math.min(PREVIEW_ROWS, spec.rows.length);
  return (
    <>
      <h2>
        Preview: {shown} of {spec.rows.length} sizes
      </h2>
      <PreviewTable
        label="Table preview"
        headers={headers.map((header, column) =>
          column > 0 && classes[column]
            ? [classes[column], frictions[column].split(",")[0], header].join("\n")
            : header,
        )}
        rows={texts.slice(frozenRows, frozenRows + shown)}
      />
    </>
  );
}

function warningsOf(spec: ChartSpec, { method, pct }: ChartForm): string[] {
  const { warning, lowK } = chartWarnings(spec);
  const mayBeK = method === "nut factor" ? mayBeKWarning(pct, { share: spec.method.share, basis: "proof" }) : "";
  return [mayBeK, ...[warning, ...lowK].map(({ value }) => String(value))];
}

export function TableView() {
  const [form, update] = useSettings("table");
  const { unitsText } = useUnits();
  const [selectedSizes, setSelectedSizes] = useState<CellValue[]>([]);
  const reading = useAction();
  const writing = useWriting();
  const { result, errors } = readChartForm(form, selectedSizes, unitsText);
  const bind = binder(form, update, errors);
  const names = SERIES[form.series].map(({ name }) => name);

  async function takeSelection() {
    const cells = await readSelectedCells(MAX_CHART_SIZES);
    setSelectedSizes(cells);
    return `Took ${cells.length} ${cells.length === 1 ? "size" : "sizes"} from the selection.`;
  }

  function chooseSizes(choice: string) {
    if (choice === "selection") {
      update({ source: "selection" });
      return void reading.run(takeSelection);
    }
    const series = choice as SeriesName;
    const spans = [
      ...form.spans.filter((span) => span.series !== form.series),
      { series: form.series, from: form.from, to: form.to },
    ];
    const [from, to, usual] = STARTS[series];
    const [was, is] = [form.series, series].map((name) => `${SERIES[name][0].system}Classes` as const);
    const classes = was === is ? form.classes : form[is].length > 0 ? form[is] : usual;
    update({
      source: "series",
      from,
      to,
      ...spans.find((span) => span.series === series),
      series,
      spans,
      classes,
      [was]: form.classes,
    });
  }

  const write = form.destination === "sheet" ? writeToNewSheet : writeAtSelection;
  return (
    <>
      <Row>
        <SelectField<string>
          wide
          label="Sizes"
          options={SIZE_SOURCES}
          value={form.source === "series" ? form.series : "selection"}
          onChange={chooseSizes}
        />
        <SelectField wide label="Method" options={METHOD_LABELS} {...bind("method")} />
      </Row>
      {form.source === "series" ? (
        <Row>
          <SelectField label="From" options={names} {...bind("from")} />
          <SelectField label="To" options={names} {...bind("to")} />
          <SelectField
            wide
            label="In between"
            options={{ preferred: "Preferred sizes", all: "Every size" }}
            {...bind("sizes", "span")}
          />
        </Row>
      ) : (
        <>
          <ActionButton action={reading} work={takeSelection}>
            Take sizes from the selection
          </ActionButton>
          <ActionStatus action={reading} />
          {errors.sizes && (
            <Notice tone="bad">
              {selectedSizes.length > 0 ? `Size ${errors.sizes}` : "Select the cells that hold the sizes."}
            </Notice>
          )}
        </>
      )}
      <PickList
        label="Classes"
        noun="class"
        picked={form.classes}
        onChange={(classes) => update({ classes })}
        error={errors.classes}
      >
        {CLASS_OPTIONS}
      </PickList>
      {form.method === "VDI 2230" ? (
        <>
          <Row>
            <TextField label="Friction µ" placeholder="0.10; 0.14" {...bind("frictions")} />
            <TextField label="% of yield" {...bind("use")} />
            <SelectField label="Head" options={{ hex: "Hex", socket: "Socket" }} {...bind("head")} />
          </Row>
          <FrictionGuide />
        </>
      ) : (
        <>
          <PickList
            label="Conditions"
            noun="condition"
            picked={form.conditions}
            onChange={(conditions) => update({ conditions })}
            error={errors.conditions}
          >
            {optionList(CONDITION_LABELS)}
          </PickList>
          <Row>
            <TextField label="Own K values" placeholder="0.13; 0.17" {...bind("ownK", "K")} />
            <TextField label="% of proof load" {...bind("pct")} />
          </Row>
        </>
      )}

      {result && <Warnings items={warningsOf(result, form)} />}
      {result ? <Preview spec={result} /> : NO_RESULT}

      <SelectField label="Output" options={OUTPUT_LABELS} hint={OUTPUT_HINTS[form.output]} {...bind("output")} />
      <SelectField
        label="Write to"
        options={{ sheet: "A new sheet", selection: "The selection" }}
        {...bind("destination")}
      />
      <ActionButton primary action={writing} work={result && (() => write((origin) => chartSheet(result, origin)))}>
        Write table
      </ActionButton>
      <ActionStatus action={writing} />
    </>
  );
}

const OUTPUT_HINTS = {
  values: "Fixed numbers that open anywhere.",
  live: "Follows the percentage and friction cells. Needs the add-in.",
  plain: "Follows the percentage and friction cells, without the add-in.",
};
