/** A failure with the code that Excel would give. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function check(condition: unknown, code: string, message: string): asserts condition {
  if (!condition) throw new HostError(code, message);
}
