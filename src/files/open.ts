import { type Book, FileError, type Limits, MEGABYTE } from "./book";
import { readCsv } from "./csv";
import { readXlsx, type XlsxOptions } from "./xlsx";

export const COMMAND_LIMITS: Limits = { unpackedBytes: 400 * MEGABYTE, cells: 20_000_000 };

/** The grid of the sandbox holds every cell in the page. */
export const SANDBOX_LIMITS: Limits = { unpackedBytes: 50 * MEGABYTE, cells: 500_000 };

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ENCRYPTED_STREAM = [..."EncryptedPackage"].flatMap((letter) => [letter.charCodeAt(0), 0]);

const holdsAt = (bytes: Uint8Array, sought: readonly number[], at = 0) =>
  sought.every((byte, index) => bytes[at + index] === byte);

/** The entries of a compound file's directory start at multiples of 128 bytes. */
function isEncrypted(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += 128) if (holdsAt(bytes, ENCRYPTED_STREAM, at)) return true;
  return false;
}

export interface OpenOptions extends XlsxOptions {
  readonly encoding?: string;
}

/** Goes by what the file holds, since exports often have the wrong ending. */
export async function openFile(
  bytes: Uint8Array,
  name: string,
  limits: Limits,
  options: OpenOptions = {},
): Promise<Book> {
  if (holdsAt(bytes, ZIP)) return readXlsx(bytes, limits, options);
  if (holdsAt(bytes, COMPOUND_FILE))
    throw new FileError(
      isEncrypted(bytes)
        ? "is encrypted. Save a copy without its password."
        : "is in the old xls format. Save it as xlsx or CSV.",
    );
  if (bytes.length > 0 && /\.xls[xm]$/i.test(name) && bytes.subarray(0, 512).includes(0))
    throw new FileError("is damaged: it does not start as an xlsx file does.");
  return readCsv(bytes, name, limits, options.encoding);
}
