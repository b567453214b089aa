const { hasDesktopExcel, npm, officeAddinDebugging } = require("./desktop");

// Microsoft's sideloading tool requires an ES module, which older Node cannot do.
if (hasDesktopExcel && !process.features.require_module) {
  console.error(`Sideloading needs Node 20.19, 22.12 or later, and this is ${process.version}.`);
  process.exitCode = 1;
} else if (hasDesktopExcel) officeAddinDebugging("start");
else npm("run", "--silent", "sandbox", "--", ...process.argv.slice(2));
