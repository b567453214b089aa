import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreLocale from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingLocale from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, LocaleType, mergeLocales } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";

export function createGrid(container: string) {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreLocale, drawingLocale) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDrawingPreset(),
    ],
  });
  const workbook = api.createWorkbook({ name: "Sandbox" });
  return { api, workbook, injector: univer.__getInjector() };
}

export type Grid = ReturnType<typeof createGrid>;
export type GridSheet = ReturnType<Grid["workbook"]["getActiveSheet"]>;

const LONGEST_CALCULATION_MS = 600_000;

/** Resolves when every formula has its result. */
export const calculated = ({ api }: Grid): Promise<void> =>
  api.getFormula().onCalculationResultApplied(LONGEST_CALCULATION_MS);
