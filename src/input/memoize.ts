import { attempt, InputError, MAX_TEXT_LENGTH } from "./cell";

export const CACHE_LIMIT = 20_000;

type Branch = Map<unknown, unknown>;

/**
 * Remembers a reader's results and refusals, since schedules repeat the same few texts. The cache starts
 * afresh at its limit. Callers pass every argument, so that all keys have the same depth.
 */
export function memoize<Args extends unknown[], Result>(read: (...args: Args) => Result): (...args: Args) => Result {
  let root: Branch = new Map();
  let size = 0;

  function remember(args: Args): Result | InputError {
    const result = attempt(() => read(...args));
    if (args.some((arg) => typeof arg === "string" && arg.length > MAX_TEXT_LENGTH)) return result;
    if (++size > CACHE_LIMIT) [root, size] = [new Map(), 1];
    let branch = root;
    for (const key of args.slice(0, -1)) {
      if (!branch.has(key)) branch.set(key, new Map());
      branch = branch.get(key) as Branch;
    }
    branch.set(args[args.length - 1], result);
    return result;
  }

  return (...args) => {
    let found: unknown = root;
    for (let depth = 0; depth < args.length && found !== undefined; depth++) found = (found as Branch).get(args[depth]);
    const result = found === undefined ? remember(args) : found;
    if (result instanceof InputError) throw result;
    return result as Result;
  };
}
