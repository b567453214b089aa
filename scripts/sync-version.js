// Excel refreshes its cached functions only when the manifest's version rises, so that follows the package's.
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { version } = require("../package.json");

const MANIFEST = join(__dirname, "../manifest.xml");

const versionedManifest = () =>
  readFileSync(MANIFEST, "utf8").replace(/<Version>.*<\/Version>/, `<Version>${version.split(/[-+]/)[0]}.0</Version>`);

if (require.main === module) writeFileSync(MANIFEST, versionedManifest());

module.exports = { versionedManifest };
