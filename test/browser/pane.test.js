const axe = require("axe-core");
const { useSandbox } = require("../support/sandbox");
const { MESSY } = require("../support/schedules");

let sandbox;
useSandbox((opened) => (sandbox = opened));

const stored = () => sandbox.run(({ host }) => host.settings.boltTorque);

test("the pane remembers its choices in the workbook", async () => {
  await sandbox.click("Insert formula").then(() => sandbox.click("Cancel"));
  expect(await stored()).toBeUndefined();
  await sandbox.fill({ Thread: "M20" });
  await sandbox.pane.getByRole("button", { name: "Got it" }).click();
  await sandbox.page.waitForFunction("/hintSeen..:true/.test(sandbox.host.settings.boltTorque)");
  await sandbox.reopenPane();
  expect(await sandbox.field("Thread").inputValue()).toBe("M20");
  expect(await sandbox.pane.getByRole("button", { name: "Got it" }).count()).toBe(0);
});

test.each([
  ['{"version":1,"calculate":{"si', /damaged/],
  ['{"version":2,"calculate":[]}', /newer Bolt Torque/],
])("the settings %s are neither fatal nor overwritten", async (text, notice) => {
  await sandbox.run(({ host }, text) => (host.settings = { boltTorque: JSON.stringify(text) }), text);
  await sandbox.reopenPane();
  await sandbox.fill({ Condition: "light oil" });
  expect(await sandbox.pane.getByRole("main").innerText()).toMatch(notice);
  expect(await sandbox.text()).toMatch(/100\.8 N·m/);
  // Longer than the pane waits before it saves.
  await sandbox.page.waitForTimeout(1000);
  expect(await stored()).toBe(JSON.stringify(text));
});

test("a table can be written by keyboard alone, and the outcome is announced", async () => {
  const { keyboard } = sandbox.page;
  await sandbox.pane.getByRole("tab", { name: "Calculate" }).focus();
  await keyboard.press("ArrowRight");
  await keyboard.press("Enter");
  await sandbox.field("Output").waitFor();
  const focused = () => sandbox.frame.evaluate(() => document.activeElement.textContent);
  for (let presses = 0; presses < 30 && (await focused()) !== "Write table"; presses++) await keyboard.press("Tab");
  await keyboard.press("Enter");
  await sandbox.view.getByRole("status").getByText("Written to the new sheet").waitFor();
  expect(await sandbox.sheetNames()).toContain("Torque table");
});

test.each([
  ["light", 300, { colorScheme: "light" }],
  ["dark", 450, { colorScheme: "dark" }],
  ["forced colours", 300, { forcedColors: "active" }],
])(
  "report 15: in %s at %d px, without an Office theme, every view fits and axe-core finds nothing",
  async (name, width, media) => {
    await sandbox.page.emulateMedia(media);
    await sandbox.page.evaluate((width) => (document.getElementById("pane").style.width = `${width}px`), width);
    await sandbox.addSheet("Bolts", MESSY, "B5");
    await sandbox.frame.evaluate(axe.source);

    async function expectClean() {
      await sandbox.frame.evaluate(async () => {
        document.querySelectorAll("details").forEach((details) => (details.open = true));
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      });
      const { violations } = await sandbox.frame.evaluate(() => window.axe.run());
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))).toEqual(
        [],
      );
      expect(await sandbox.frame.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }

    await expectClean();
    await sandbox.fill({ Method: "VDI 2230" });
    await expectClean();
    await sandbox.fill({ Thread: "nothing" });
    await expectClean();
    for (const view of ["Table", "Joint", "Procedure", "Help", "Schedule"]) {
      await sandbox.tab(view);
      if (view === "Schedule") await sandbox.act("Read selection");
      await expectClean();
    }
    const scheme = await sandbox.frame.evaluate(() => getComputedStyle(document.querySelector(".app")).colorScheme);
    expect(scheme === "dark").toBe(name === "dark");
  },
);

test("the help page has an entry for each function, and axe-core finds nothing", async () => {
  await sandbox.page.goto(`${sandbox.page.url()}addin/help.html#vditorque`);
  expect(await sandbox.page.locator(":target").innerText()).toMatch(
    /BOLT\.VDITORQUE\(d, \[p\], class, muThread.*[^]*gives 108 N·m/,
  );
  await sandbox.page.evaluate(axe.source);
  expect((await sandbox.page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
});
