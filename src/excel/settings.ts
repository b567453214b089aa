const KEY = "boltTorque";

export const readStoredSettings = (): unknown => Office.context.document.settings.get(KEY);

/** Resolves to whether the workbook took the settings. */
export function storeSettings(text: string): Promise<boolean> {
  const { settings } = Office.context.document;
  settings.set(KEY, text);
  return new Promise((resolve) =>
    settings.saveAsync(({ status }) => resolve(status === Office.AsyncResultStatus.Succeeded)),
  );
}
