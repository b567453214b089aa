import { request } from "./request";

const DRAFT_PREFIX = "~Bolt draft ";

// A co-author's draft may be in use. One of this age is not.
const ABANDONED_AFTER_MS = 60 * 60_000;

const ownDrafts = new Set<string>();

export const sheetNames = () =>
  request((context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    return () => sheets.items.map(({ name }) => name);
  });

/** A sheet that cannot be removed now goes when the cell edit ends. */
export async function discard(name: string, options?: Excel.RunOptions): Promise<void> {
  await request((context) => context.workbook.worksheets.getItem(name).delete(), options).catch(
    (error: { code?: string }) => {
      if (!options && error.code !== "ItemNotFound") void discard(name, { delayForCellEdit: true });
    },
  );
}

const isLeftOver = (name: string) =>
  ownDrafts.has(name) ||
  (name.startsWith(DRAFT_PREFIX) && Date.now() - parseInt(name.slice(DRAFT_PREFIX.length), 36) > ABANDONED_AFTER_MS);

/** Runs `work` with the name of a hidden sheet that does not calculate, and removes it unless `work` has renamed it. */
export async function withDraft<T>(work: (draft: string) => Promise<T>): Promise<T> {
  for (const leftover of (await sheetNames()).filter(isLeftOver)) await discard(leftover);
  const name = DRAFT_PREFIX + Date.now().toString(36);
  ownDrafts.add(name);
  try {
    await request((context) => {
      const sheet = context.workbook.worksheets.add(name);
      sheet.visibility = "Hidden";
      sheet.enableCalculation = false;
    });
    return await work(name);
  } finally {
    await discard(name);
  }
}
