import { Phrases } from "./phrases";
import type { SizeFinding } from "./size-grammar/find";
import { type Token, wordSet } from "./text";

/** "bolt", or the name of another kind of part with its article. */
export type Part = string;

export const BOLT = "bolt";

// A thing yields to a bolt word anywhere near it: "M12 bolt bearing housing" is a bolt.
const THING = "another part";

const PARTS = new Phrases<Part>([
  [
    BOLT,
    "bolt|bolts|screw|screws|capscrew|capscrews|stud|studs|studbolt|studbolts|rod|rods|HHCS|SHCS|BHCS|FHCS|HCS|schraube|bolzen|" +
      "ISO 4014|ISO 4017|ISO 4762|ISO 8676|ISO 8765|DIN 912|DIN 931|DIN 933|DIN 960|DIN 961|bolt set|washer head|washer faced",
  ],
  [
    "a nut",
    "nut|nuts|locknut|locknuts|nyloc|nylock|wingnut|rivnut|mutter|ISO 4032|ISO 4035|ISO 7040|DIN 934|DIN 439|DIN 985",
  ],
  ["a washer", "washer|washers|lockwasher|scheibe|federring|ISO 7089|ISO 7090|ISO 7093|DIN 125|DIN 127|DIN 9021"],
  [
    "a set screw",
    "set screw|set screws|setscrew|setscrews|screw set|grub screw|grub screws|grub|gewindestift|madenschraube|" +
      "ISO 4026|ISO 4027|ISO 4028|ISO 4029|DIN 913|DIN 914|DIN 915|DIN 916",
  ],
  [
    "a self-tapping or wood screw",
    "wood screw|wood screws|lag screw|lag bolt|sheet metal screw|tapping screw|tapping screws|self drilling screw|holzschraube|blechschraube",
  ],
  ["an insert", "insert|inserts|helicoil|gewindeeinsatz"],
  ["a spacer", "spacer|spacers|standoff|standoffs"],
  [
    THING,
    "pin|pins|dowel|rivet|rivets|retainer|retainers|bearing|bearings|sensor|switch|switches|connector|cable|gland|plug|nipple|" +
      "fitting|gasket|seal|o ring|belt|pipe|tube|hose|valve|tap|drill|bit|wrench|spanner|screwdriver|key|hole|holes|stift|niet|dichtung|lager",
  ],
  ["", "screw size|bolt size|nylon insert"],
]);

// These have sizes of their own. Beside a real thread they only say where the bolt goes.
const STOCK = wordSet(
  "plate plates sheet shim angle beam channel bar flange flanges elbow tee reducer blech platte flansch rohr",
);

const AND = wordSet("and & + und");

// What follows these words goes with the part and is not the part: "stud w/ 2 nuts", "retainer for screws".
const COMPANIONS = wordSet("with w incl includes including for and & + mit fur inkl und");

/** German names the kind of part at the end of a compound: "Sechskantmutter". */
function splitCompound(token: Token): Token {
  const ending = /(schraube|mutter|scheibe|bolzen)n?$/.exec(token.text)?.[1];
  return ending && !/^(maden|holz|blech)/.test(token.text) ? { ...token, text: ending } : token;
}

/**
 * The kind of part that a description names; undefined where it names none. A class makes a bolt of
 * "Bearing cap M12x40 10.9".
 */
export function findPart(tokens: readonly Token[], size: SizeFinding | undefined, hasClass: boolean): Part | undefined {
  const all = PARTS.findAll(tokens.map(splitCompound)).filter(({ meaning }) => meaning);
  if (all.length === 0)
    return size && !size.sure && !hasClass && tokens.some(({ text }) => STOCK.has(text)) ? THING : undefined;
  const companion = tokens.findIndex(({ text }, index) => index > all[0].start && COMPANIONS.has(text));
  const own = all.filter(({ start }) => companion < 0 || start < companion);
  const hardware = own.filter(({ meaning }) => meaning !== THING);
  if (hardware.length === 0) return hasClass && size?.sure ? undefined : THING;
  // "Nut and bolt" is a set, whichever comes first.
  if (
    AND.has(tokens[companion]?.text) &&
    all.some(({ meaning, start }) => meaning === BOLT && start === companion + 1) &&
    /nut|washer/.test(hardware[0].meaning)
  )
    return BOLT;

  // The last noun of the first phrase names the part: "bolt washer", "lock nut, for bolt".
  const [first] = hardware;
  const phraseEnd = tokens.findIndex(
    ({ text }, index) => index >= first.end && (text === "," || text === "(" || index === size?.start),
  );
  return hardware.filter(({ start }) => phraseEnd < 0 || start < phraseEnd).pop()!.meaning;
}
