// The add-in's settings in a file. A download keeps them in the document's custom properties.
import type { Book } from "../../files/book";

const FORMAT_VERSION = 1;
const PREFIX = "BoltTorque.";

/** What Office allows in one property. */
const PIECE = /.{1,255}/g;

type Settings = Record<string, string>;

export function settingsAsProperties(settings: Settings): Record<string, string | number> {
  const pieces = encodeURIComponent(JSON.stringify(settings)).match(PIECE)!;
  return Object.fromEntries([
    [`${PREFIX}Format`, FORMAT_VERSION],
    ...pieces.map((piece, index) => [PREFIX + index, piece]),
  ]);
}

function fromProperties(properties: Record<string, unknown>): Settings | undefined {
  let text = "";
  for (let index = 0; PREFIX + index in properties; index++) text += properties[PREFIX + index];
  try {
    return properties[`${PREFIX}Format`] === FORMAT_VERSION ? JSON.parse(decodeURIComponent(text)) : undefined;
  } catch {
    return undefined;
  }
}

/** Those that Excel stored come first, since Excel leaves the properties of an earlier download as they were. */
export function settingsIn(
  { addInParts = [], properties }: Book,
  addInId: string,
): { settings: Settings; isLost: boolean } {
  const stored = addInParts
    .filter((xml) => xml.toLowerCase().includes(addInId.toLowerCase()))
    .flatMap((xml) => [...new DOMParser().parseFromString(xml, "text/xml").getElementsByTagNameNS("*", "property")])
    .map((property) => [property.getAttribute("name"), property.getAttribute("value")]);
  if (stored.length > 0) return { settings: Object.fromEntries(stored), isLost: false };
  const custom = properties?.custom ?? {};
  const settings = fromProperties(custom);
  return { settings: settings ?? {}, isLost: !settings && `${PREFIX}Format` in custom };
}
