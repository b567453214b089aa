import { useMemo } from "react";
import { FLANGE_RATINGS, FLANGES } from "../../engine/flanges";
import { crossPattern } from "../../engine/sequence";
import { inchFraction } from "../../engine/threads";
import { writeToNewSheet } from "../../excel/write-plan";
import { noteOnK } from "../../input/friction";
import { amount, figure } from "../../reports/format";
import { describeOrder, FLANGE_NOTE, procedureSheet, readProcedureForm } from "../../reports/procedure";
import { ActionButton, ActionStatus, useWriting } from "../components/action";
import { binder, ClassField, ConditionField, SelectField, TextField, ThreadField } from "../components/fields";
import { Facts, More, NO_RESULT, Notes, Row, Warnings } from "../components/layout";
import { useSettings, useUnits } from "../settings/store";
import { drawBoltCircle } from "./bolt-circle";

const PIPE_SIZES = [...new Set(FLANGES.map(({ pipeSize }) => inchFraction(pipeSize)))];

export function ProcedureView() {
  const [form, update] = useSettings("procedure");
  const { units } = useUnits();
  const action = useWriting();
  const { result, errors } = readProcedureForm(form, units);
  const bind = binder(form, update, errors);
  const count = result?.order.length;
  const picture = useMemo(() => (count ? drawBoltCircle(crossPattern(count)) : ""), [count]);

  return (
    <>
      <SelectField
        label="Start from"
        options={{ count: "A bolt count", flange: "An ASME B16.5 flange" }}
        {...bind("source")}
      />
      {form.source === "count" ? (
        <Row key="count">
          <TextField label="Bolts" {...bind("count")} />
          <ThreadField {...bind("size")} />
          <ClassField label="Class" {...bind("class")} />
          <TextField label="% of proof load" {...bind("pct")} />
          <SelectField
            label="Head"
            options={{ hex: "Hex", "heavy hex": "Heavy hex", socket: "Socket" }}
            {...bind("drive")}
          />
          <SelectField label="Turn the" options={{ nut: "Nut", head: "Head" }} {...bind("turned")} />
        </Row>
      ) : (
        <Row key="flange">
          <SelectField label="Pipe size (NPS)" options={PIPE_SIZES} {...bind("pipeSize")} />
          <SelectField label="Pressure class" options={FLANGE_RATINGS.map(String)} {...bind("rating")} />
          <ClassField label="Stud class" {...bind("studClass", "class")} />
          <TextField label="% of proof load" {...bind("studPct", "pct")} />
        </Row>
      )}
      <Row>
        <ConditionField label="Condition" {...bind("K")} />
        <TextField wide label="Passes (%)" {...bind("passes")} />
      </Row>
      <More title="Wording on the sheet">
        <TextField label="Joint name" {...bind("title")} />
        <TextField label="Lubricant product" {...bind("lubricant")} />
        <TextField label="Washers" {...bind("washers")} />
      </More>

      {result ? (
        <section aria-label="Result" className="stack">
          <h2>
            {count} × {result.fastener.thread.name}, {result.fastener.grade.name}
          </h2>
          <Warnings items={result.warnings} />
          <div role="status">
            <Facts
              items={result.passes.map(({ name, pattern, share, torque }) => [
                `${name}, ${pattern.toLowerCase()}, ${figure(share * 100, 0)}%`,
                amount(torque, units.torque),
              ])}
            />
          </div>
          <img className="circle" src={picture} alt={describeOrder(result.order)} />
          <Notes
            items={[
              `${describeOrder(result.order)}.`,
              ...(result.flange ? [FLANGE_NOTE] : []),
              ...result.fastener.assumptions,
              ...result.fastener.notes,
              noteOnK(result.K, result.fastener.grade),
            ]}
          />
        </section>
      ) : (
        NO_RESULT
      )}
      <ActionButton
        primary
        action={action}
        work={result && (() => writeToNewSheet((origin) => procedureSheet(result, origin), picture.split(",")[1]))}
      >
        Write procedure sheet
      </ActionButton>
      <ActionStatus action={action} />
    </>
  );
}
