const { decodeSettings, DEFAULT_SETTINGS, encodeSettings } = require("../../src/taskpane/settings/format");

test("a workbook without settings takes the defaults and may be saved to", () => {
  expect(decodeSettings(null)).toEqual({ settings: DEFAULT_SETTINGS });
});

test.each(["", "{", "[]", "null", "7", '{"general":{}}', '{"version":0}', '{"version":1,"table":[]}'])(
  "%j is damaged",
  (stored) => expect(decodeSettings(stored)).toMatchObject({ settings: DEFAULT_SETTINGS, locked: "damaged" }),
);

test("a newer format is not read, since its values may mean something else", () => {
  expect(decodeSettings('{"version":2,"calculate":{"size":"M20"}}')).toEqual({
    settings: DEFAULT_SETTINGS,
    locked: "newer",
  });
});

test("a damaged value takes its default and leaves the others", () => {
  const { settings, locked } = decodeSettings(
    '{"version":1,"general":{"units":"furlongs"},"schedule":{"K":"0.13","conditions":[{"text":7}]}}',
  );
  expect([settings.general.units, settings.schedule.K, settings.schedule.conditions, locked]).toEqual([
    "kN",
    "0.13",
    [],
    "damaged",
  ]);
});

test("values that this version does not know survive a save", () => {
  const { settings } = decodeSettings('{"version":1,"later":{"a":1},"joint":{"washers":2}}');
  expect(JSON.parse(encodeSettings(settings))).toMatchObject({ version: 1, later: { a: 1 }, joint: { washers: 2 } });
});
