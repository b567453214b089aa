import { type Proof, prove } from "../../calculations/proof";
import { attempt, InputError } from "../../input/cell";
import { jointReader, namesRunDown, transposed } from "../../input/joint/table";
import type { ScheduleRow } from "../../input/schedule/cells";
import { sentence } from "../../input/schedule/readings";
import type { Units } from "../../input/units";
import { type Field, fieldLabel, fieldValue } from "../fields";
import type { Grid, Value } from "../grid";
import { NOT_CALCULATED } from "../schedule/grid";

/** Labels where the names are, and results where the joints are. */
export function proofGrid(table: readonly ScheduleRow[], fields: readonly Field<Proof>[], units: Units): Grid {
  const runsDown = namesRunDown(table);
  const rows = runsDown ? transposed(table) : table;
  const read = jointReader(rows, units);
  const grid = rows.map((row, index): Value[] => {
    if (index === 0) return fields.map((field) => fieldLabel(field, units));
    const proof = attempt(() => {
      const given = read(row);
      return given && prove(given);
    });
    if (proof instanceof InputError)
      return fields.map(({ name }) => (name === "status" ? NOT_CALCULATED : name === "note" ? sentence(proof) : proof));
    return fields.map((field) => (proof ? fieldValue(field, proof, units) : ""));
  });
  return runsDown ? transposed(grid) : grid;
}
