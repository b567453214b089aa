const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");
const { chromium } = require("playwright-core");

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
// Without a graphics card, drawing through an emulated one is several times slower than drawing directly.
const NO_GPU = ["--disable-gpu", "--disable-software-rasterizer"];

function onPath(...names) {
  const paths = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return paths.find(existsSync);
}

/** The browser in CHROME_PATH, an installed Chrome, Edge or Chromium, or on Linux the one from npm. */
async function findBrowser() {
  const executablePath =
    process.env.CHROME_PATH ?? onPath("chromium-headless-shell", "google-chrome", "chromium", "microsoft-edge");
  if (executablePath) return { executablePath };
  if (process.platform !== "linux") return { channel: process.platform === "win32" ? "msedge" : "chrome" };
  // In this mode the package also unpacks the libraries and fonts that a bare Linux lacks.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  return { executablePath: await require("@sparticuz/chromium").executablePath() };
}

/** Jest's global setup: finds the browser once, so that no two workers unpack it at the same time. */
async function setUp() {
  process.env.TEST_BROWSER ??= JSON.stringify(await findBrowser());
}

async function launch() {
  await setUp();
  return chromium.launch({ ...JSON.parse(process.env.TEST_BROWSER), args: [...QUIET, ...NO_GPU] });
}

module.exports = Object.assign(setUp, { launch });
