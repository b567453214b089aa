const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { DOMParser } = require("@xmldom/xmldom");
const { version } = require("../../package.json");

const ROOT = join(__dirname, "../..");
const ORIGIN = "https://localhost:3000/";

const text = readFileSync(join(ROOT, "dist/manifest.xml"), "utf8");
const manifest = new DOMParser().parseFromString(text, "text/xml");

const all = (name, within = manifest) => Array.from(within.getElementsByTagNameNS("*", name));
const childNames = (element) => Array.from(element.childNodes).flatMap(({ localName }) => localName ?? []);
const valueOf = (element) => element.getAttribute("DefaultValue");
const fileAt = (url) => join(ROOT, "dist", url.slice(ORIGIN.length));

const resources = new Map(
  all("*", all("Resources")[0])
    .filter((element) => element.hasAttribute("id"))
    .map((element) => [element.getAttribute("id"), valueOf(element)]),
);
const references = all("*").filter((element) => element.hasAttribute("resid"));
const resolve = (element) => resources.get(element.getAttribute("resid"));

test("the manifest in the repository is the built one, at the package's version", () => {
  expect(readFileSync(join(ROOT, "manifest.xml"), "utf8")).toBe(text);
  expect(all("Version")[0].textContent).toBe(`${version}.0`);
});

test("every address in the manifest is a file in dist", () => {
  const urls = all("*")
    .map(valueOf)
    .filter((value) => value?.includes("://"));
  expect(urls.length).toBeGreaterThan(8);
  expect(urls.filter((url) => !url.startsWith(ORIGIN) || !existsSync(fileAt(url)))).toEqual([]);
});

test("every resource is defined, used and within Office's lengths", () => {
  expect(new Set(references.map((element) => element.getAttribute("resid")))).toEqual(new Set(resources.keys()));
  const longest = (texts) => Math.max(...texts.map(({ length }) => length));
  const strings = (group) => all("String", all(group)[0]).map(valueOf);
  expect(longest([...resources.keys()])).toBeLessThanOrEqual(32);
  expect(longest([...strings("ShortStrings"), valueOf(all("DisplayName")[0])])).toBeLessThanOrEqual(125);
  expect(longest([...strings("LongStrings"), valueOf(all("Description")[0])])).toBeLessThanOrEqual(250);
});

test("each icon is a PNG of the size that its place asks for", () => {
  const icons = [
    [valueOf(all("IconUrl")[0]), 32],
    [valueOf(all("HighResolutionIconUrl")[0]), 64],
    ...references
      .filter((element) => element.hasAttribute("size"))
      .map((image) => [resolve(image), Number(image.getAttribute("size"))]),
  ];
  expect(new Set(icons.map(([, size]) => size))).toEqual(new Set([16, 32, 64, 80]));
  for (const [url, size] of icons) {
    const png = readFileSync(fileAt(url));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  }
});

test("one long-lived runtime serves the functions, the button and the pane", () => {
  expect(childNames(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childNames(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  const [runtime, ...others] = all("Runtime");
  expect([runtime.getAttribute("lifetime"), others]).toEqual(["long", []]);
  const sharers = [all("FunctionFile")[0], ...["Page", "Action"].map((name) => all("SourceLocation", all(name)[0])[0])];
  for (const sharer of sharers) expect(sharer.getAttribute("resid")).toBe(runtime.getAttribute("resid"));

  const page = readFileSync(fileAt(resolve(runtime)), "utf8");
  expect(page).toMatch(/<head>[^]*appsforoffice\.microsoft\.com[^]*<\/head>[^]*functions\.js[^]*taskpane\.js/);
});

test("the add-in keeps the id and the namespace that workbooks know it by", () => {
  expect([all("Id")[0].textContent, resolve(all("Namespace")[0])]).toEqual([
    "f16511b3-5643-4bf9-ae69-e83a9d73401d",
    "BOLT",
  ]);
});
