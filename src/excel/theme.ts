/** Whether Office is dark; undefined where it does not say, as on the web. */
export function officeIsDark(): boolean | undefined {
  try {
    const background = /^#?([\da-f]{2})/i.exec(Office.context.officeTheme.bodyBackgroundColor);
    return background ? parseInt(background[1], 16) < 0x80 : undefined;
  } catch {
    return undefined;
  }
}
