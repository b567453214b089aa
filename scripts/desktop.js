const { spawnSync } = require("node:child_process");

const hasDesktopExcel = process.platform === "win32" || process.platform === "darwin";

/** Runs npm with these arguments and takes over its exit code. */
function npm(...args) {
  process.exitCode = spawnSync(process.execPath, [process.env.npm_execpath, ...args], { stdio: "inherit" }).status ?? 1;
}

const officeAddinDebugging = (action) =>
  npm(
    "exec",
    "--no",
    "--",
    "office-addin-debugging",
    action,
    "manifest.xml",
    ...(action === "start" ? ["--no-debug"] : []),
  );

module.exports = { hasDesktopExcel, npm, officeAddinDebugging };
