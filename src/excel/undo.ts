/** Options that make one `Excel.run` one step of undo; undefined in an Excel that cannot undo an add-in's work. */
export const undoGroup = (): Excel.RunOptions | undefined =>
  Office.context.requirements.isSetSupported("ExcelApi", "1.20") ? { mergeUndoGroup: true } : undefined;

/** Ends a question about overwriting. */
export const undoWarning = (isSmall: boolean): string => (isSmall && undoGroup() ? "" : " This cannot be undone.");
