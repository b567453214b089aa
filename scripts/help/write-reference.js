const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { extractHelp } = require("./extract");
const { renderReference } = require("./render");

writeFileSync(join(__dirname, "../../docs/functions.md"), renderReference(extractHelp()));
