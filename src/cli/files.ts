import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A mistake in how the command was used, shown without a stack trace. */
export class UsageError extends Error {}

// This file runs from build/lib/cli.
const PACKAGE_ROOT = join(__dirname, "..", "..", "..");

export const packageVersion = (): string =>
  JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version;

function built(folder: string, file: string): string {
  const path = join(PACKAGE_ROOT, folder);
  if (!existsSync(join(path, file)))
    throw new UsageError('The add-in is not built. Run "npm run build" in its folder.');
  return path;
}

export const addInFolder = (): string => built("dist", "manifest.xml");

export const sandboxFolder = (): string => built(join("build", "sandbox"), "index.html");

export const officeJsFolder = (): string => join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
