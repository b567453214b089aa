import { request } from "./request";

const KEY = "boltTorque";

export const readStoredSettings = (): unknown => Office.context.document.settings.get(KEY);

/** The workbook's settings are the document's. Unlike `saveAsync`, this way keeps the undo history, and waits for a cell edit. */
export const storeSettings = (text: string, options?: Excel.RunOptions): Promise<void> =>
  request((context) => void context.workbook.settings.add(KEY, text), options);
