const { hasDesktopExcel, officeAddinDebugging } = require("./desktop");

if (hasDesktopExcel) officeAddinDebugging("stop");
else console.log("Nothing is sideloaded on this system. Ctrl+C stops the sandbox.");
