const { hasDesktopExcel, npm, officeAddinDebugging } = require("./desktop");

if (hasDesktopExcel) officeAddinDebugging("start");
else npm("run", "--silent", "sandbox", "--", ...process.argv.slice(2));
