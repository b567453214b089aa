import { type Role, ROLES } from "../../input/schedule/headers";
import { columnAt, type Columns, type Layout } from "../../input/schedule/layout";
import { ALL_UNITS, findUnit, type Units } from "../../input/units";
import { columnLetters } from "../../reports/sheet";
import { SelectField } from "../components/fields";
import { More, Row } from "../components/layout";
import type { Opened } from "./run";

const LABELS: Record<Role, string> = {
  size: "Size",
  description: "Description",
  pitch: "Pitch",
  class: "Class",
  K: "K or lubricant",
  finish: "Finish",
  percent: "Percent",
  torque: "Existing torque",
};

const TORQUE_UNITS = ALL_UNITS.filter(({ quantity }) => quantity === "torque").map(({ symbol }) => symbol);
const HEADER_ROW_CHOICES = 30;
const UNDECIDED = "?";
const NONE = "none";

interface Props {
  readonly opened: Opened;
  readonly problems: Layout["problems"];
  readonly undecided: boolean;
  readonly units: Units;
  readonly onColumns: (columns: Columns, settled: Role) => void;
  readonly onHeaderRow: (row: number) => void;
}

/** Which column is taken for what, and in which unit. */
export function ColumnChoices({
  opened: { source, columns },
  problems,
  undecided,
  units,
  onColumns,
  onHeaderRow,
}: Props) {
  const { rows, headerRow, box, own } = source;
  const headers = rows[headerRow];
  const isOwn = (index: number) => own && index >= own.start && index < own.start + own.count;
  const choices = headers.flatMap((header, index) =>
    isOwn(index) ? [] : [[`c${index}`, `${columnLetters(box.column + index)}: ${String(header).slice(0, 40)}`]],
  );

  function choose(role: Role, choice: string) {
    const index = Number(choice.slice(1));
    const others = Object.entries(columns).filter(([other, column]) => other !== role && column.index !== index);
    onColumns(
      { ...Object.fromEntries(others), ...(choice !== NONE && { [role]: columnAt(rows, headerRow, index, role) }) },
      role,
    );
  }
  const amend = (role: Role, change: object) =>
    onColumns({ ...columns, [role]: { ...columns[role], ...change } }, role);

  const detail: Partial<Record<Role, string>> = {
    size: `bare numbers in ${(columns.size?.unit ?? units.length).symbol}`,
    percent: `of ${columns.percent?.basis ?? "proof"} load`,
    torque: `in ${(columns.torque?.unit ?? units.torque).symbol}`,
  };

  return (
    <>
      <ul className="taken">
        {ROLES.map((role) => {
          const column = columns[role];
          return (
            column && (
              <li key={role}>
                <b>{LABELS[role]}:</b> column {columnLetters(box.column + column.index)}, “{column.header.slice(0, 40)}”
                {detail[role] && `, ${detail[role]}`}
              </li>
            )
          );
        })}
      </ul>
      <More title="Change columns and units" open={undecided}>
        <Row>
          {ROLES.map((role) => (
            <SelectField<string>
              key={role}
              wide
              label={`${LABELS[role]} column`}
              options={Object.fromEntries([
                ...(problems[role] ? [[UNDECIDED, "Choose…"]] : []),
                [NONE, "None"],
                ...choices,
              ])}
              value={problems[role] ? UNDECIDED : columns[role] ? `c${columns[role].index}` : NONE}
              error={problems[role] && `is in doubt: the list ${problems[role].detail.replace(/;.*/, "")}`}
              onChange={(choice) => choose(role, choice)}
            />
          ))}
          {columns.size && (
            <SelectField<string>
              label="Bare sizes in"
              options={["mm", "in"]}
              value={(columns.size.unit ?? units.length).symbol}
              onChange={(symbol) => amend("size", { unit: findUnit(symbol) })}
            />
          )}
          {columns.percent && (
            <SelectField
              label="Percent of"
              options={{ proof: "Proof load", yield: "Yield load" }}
              value={columns.percent.basis ?? "proof"}
              onChange={(basis) => amend("percent", { basis })}
            />
          )}
          {columns.torque && (
            <SelectField<string>
              label="Existing torque in"
              options={TORQUE_UNITS}
              value={(columns.torque.unit ?? units.torque).symbol}
              onChange={(symbol) => amend("torque", { unit: findUnit(symbol) })}
            />
          )}
          <SelectField<string>
            label="Header row"
            options={rows
              .slice(0, Math.max(HEADER_ROW_CHOICES, headerRow + 1))
              .map((_, index) => String(box.row + index + 1))}
            value={String(box.row + headerRow + 1)}
            onChange={(row) => onHeaderRow(Number(row) - box.row - 1)}
          />
        </Row>
      </More>
    </>
  );
}
