const { execFile } = require("node:child_process");
const { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { startServer } = require("../../build/lib/cli/server");
const { bin, version } = require("../../package.json");

const COMMAND = join(__dirname, "../..", bin["bolt-torque"]);

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "bolt-torque-"))));
afterEach(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [COMMAND, ...args], { cwd: folder, timeout: 20_000 }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );

/** One line of explanation, and no stack trace. */
const refusal = (pattern) => ({
  code: 1,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^bolt-torque: .*${pattern.source}.*\n$`)),
});

const readSite = (name) => readFileSync(join(folder, "site", name), "utf8");

test("--help and --version", async () => {
  expect((await run("--help")).stdout).toMatch(/bolt-torque site DIR --url[^]*--port N/);
  expect((await run("--version")).stdout).toBe(`${version}\n`);
});

test.each([
  [["--port", "abc"], /--port takes a number/],
  [["--colour"], /Unknown option '--colour'/],
  [["serve"], /"serve" is no command/],
  [["site", "site"], /Usage: bolt-torque site DIR --url/],
  [["site", "site", "--url", "http://example.com"], /needs an HTTPS address/],
  [["site", "site", "--url", "example.com/bolt"], /needs an HTTPS address/],
  [["site", "site", "--url", "https://example.com/?a=1"], /must not hold a query/],
])("%j is refused in plain words, and nothing is written", async (args, message) => {
  expect(await run(...args)).toEqual(refusal(message));
  expect(readdirSync(folder)).toEqual([]);
});

test("a port in use is named", async () => {
  const server = await startServer(0);
  const { port } = server.address();
  const outcome = await run("--port", String(port));
  server.close();
  expect(outcome).toEqual(refusal(new RegExp(`Port ${port} is in use`)));
});

test("the site holds the add-in for its address and nothing of the sandbox", async () => {
  expect((await run("site", "site", "--url", "https://example.com/r&d/")).stdout).toContain(
    "https://example.com/r&d/manifest.xml",
  );
  const files = readdirSync(join(folder, "site"), { recursive: true }).filter((name) => /\.(?!png)/.test(name));
  expect(files).toEqual(expect.arrayContaining(["functions.js", "help.html", "taskpane.html", "taskpane.js"]));
  for (const name of files)
    expect([name, /localhost|univer|parent\.sandbox|OSF\.DDA/.test(readSite(name))]).toEqual([name, false]);
  expect(readSite("manifest.xml")).toContain('DefaultValue="https://example.com/r&amp;d/taskpane.html"');
  expect(JSON.parse(readSite("functions.json")).functions[0].helpUrl).toBe("https://example.com/r&d/help.html#torque");
});

test("an earlier site is replaced, and a folder with anything else is left alone", async () => {
  await run("site", "site", "--url", "https://example.com/old");
  expect((await run("site", "site", "--url", "https://example.com/new")).code).toBe(0);
  writeFileSync(join(folder, "site/assets/logo.png"), "mine");
  expect(await run("site", "site", "--url", "https://example.com/newer")).toEqual(refusal(/something else.*logo\.png/));
  expect(readSite("manifest.xml")).toContain("https://example.com/new/help.html");

  mkdirSync(join(folder, "other"));
  writeFileSync(join(folder, "other/manifest.xml"), "<Id>another add-in</Id>");
  expect(await run("site", "other", "--url", "https://example.com")).toEqual(refusal(/something else/));
  expect(await run("site", "other/manifest.xml", "--url", "https://example.com")).toEqual(refusal(/is a file/));
  expect(readFileSync(join(folder, "other/manifest.xml"), "utf8")).toBe("<Id>another add-in</Id>");
});
