import type { Pretension } from "../engine/steelwork/pretension";
import type { Cells } from "../input/cell";
import { pretensionNote, readPretension } from "../input/steelwork";
import type { Units } from "../input/units";

export interface PretensionResult extends Pretension {
  readonly note: string;
}

export function pretension(cells: Cells<"d" | "class" | "code">, units: Units): PretensionResult {
  const found = readPretension(units, cells.code, cells.class, cells.d);
  return { ...found, note: pretensionNote(found, units) };
}
