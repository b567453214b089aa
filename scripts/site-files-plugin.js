// A webpack plugin for the files beside the bundles: manifest, icons, help, and the finished functions.json.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Compilation, sources } = require("webpack");
const { extractHelp, parameterName } = require("./help/extract");
const { anchorOf, renderPage } = require("./help/render");
const { versionedManifest } = require("./sync-version");

const ASSETS = join(__dirname, "../assets");

function finishMetadata(json, helpPage) {
  const metadata = JSON.parse(json);
  // Perpetual Excel knows only the first flag, and both together crash Excel 2021.
  metadata.allowErrorForDataTypeAny = true;
  delete metadata.allowCustomDataForDataTypeAny;
  for (const entry of metadata.functions) {
    entry.helpUrl = `${helpPage}#${anchorOf(entry.name)}`;
    for (const parameter of entry.parameters) parameter.name = parameterName(parameter.name);
  }
  return JSON.stringify(metadata, null, 1);
}

function addFiles(compilation) {
  const emit = (name, content) => compilation.emitAsset(name, new sources.RawSource(content));
  const manifest = versionedManifest();
  const help = extractHelp();
  emit("manifest.xml", manifest);
  emit("help.json", JSON.stringify(help));
  emit("help.html", renderPage(help));
  for (const icon of readdirSync(ASSETS).filter((name) => name.endsWith(".png")))
    emit(`assets/${icon}`, readFileSync(join(ASSETS, icon)));

  const [, helpPage] = /<SupportUrl DefaultValue="(.+?)"/.exec(manifest);
  compilation.updateAsset(
    "functions.json",
    (source) => new sources.RawSource(finishMetadata(source.source(), helpPage)),
  );
}

const siteFilesPlugin = (compiler) =>
  compiler.hooks.thisCompilation.tap("SiteFiles", (compilation) =>
    compilation.hooks.processAssets.tap({ name: "SiteFiles", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () =>
      addFiles(compilation),
    ),
  );

module.exports = { finishMetadata, siteFilesPlugin };
