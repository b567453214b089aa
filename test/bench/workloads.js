// Seeded inputs for the benchmark.
const fc = require("fast-check");

const SIZES = ["M5", "M6", "M8", "M10", "M12", "M14", "M16", "M20", "M24", "M30"];
const CLASSES = ["8.8", "10.9", "12.9", "4.6", "A2-70"];
const LUBRICANTS = ["dry", "oiled", "moly paste", "zinc plated", "anti-seize"];
const HEADS = ["Hex bolt", "ISO 4017", "DIN 933", "SHCS"];

/** 10 sizes × 4 heads × 50 lengths */
const DESCRIPTIONS = SIZES.flatMap((size) =>
  HEADS.flatMap((head) => Array.from({ length: 50 }, (_, step) => `${head} ${size} x ${20 + 5 * step}`)),
);

const draw = (values, count, seed) =>
  fc.sample(fc.noBias(fc.nat(values.length - 1)), { numRuns: count, seed }).map((index) => values[index]);

/** Rows of size, class, percentage and K. */
function bolts(count) {
  const columns = [SIZES, CLASSES, [0.6, 0.7, 0.75], [0.12, 0.16, 0.2]].map((values, seed) =>
    draw(values, count, seed),
  );
  return Array.from({ length: count }, (_, row) => columns.map((column) => column[row]));
}

/** A header and `count` rows. */
function schedule(count) {
  const columns = [DESCRIPTIONS, CLASSES, LUBRICANTS].map((values, seed) => draw(values, count, seed));
  const rows = Array.from({ length: count }, (_, row) => [row + 1, ...columns.map((column) => column[row])]);
  return [["Pos", "Description", "Class", "Lubricant"], ...rows];
}

/** As an ERP export has them: no two descriptions alike, and every fourth item another part. */
function distinctSchedule(count) {
  const names = [...HEADS, ...HEADS, "Screw, cap, hex head", "Hex nut", "Washer", "Bearing housing"];
  const columns = [names, SIZES, CLASSES, ["", "ZP", "zinc plated", "HDG"]].map((values, seed) =>
    draw(values, count, seed),
  );
  const rows = Array.from({ length: count }, (_, row) => {
    const [name, size, className, finish] = columns.map((column) => column[row]);
    return [row + 1, `${name} ${size} x ${20 + (row % 180)} ${className} ${finish} #${400_000 + row}`, 1 + (row % 24)];
  });
  return [["Pos", "Description", "Qty"], ...rows];
}

/** A flange register of 50 columns. "{row}" stands for the row's number. */
function register(count) {
  const flanges = [
    [".75", "150", 0.5, 4],
    ["2", "150", 0.62, 4],
    ["2", "600", 0.62, 8],
    ["6", "300", 0.75, 12],
    ["20", "150", 1.12, 20],
  ];
  const gaskets = ["GASKET SPRL-WND W/IOR 316-SS", "GASKET SPRL-WND W/OR 316-SS", "EXP-GRAPHITE", "PTFE"];
  const columns = [flanges, gaskets, ["", "", 95, 130, 240, 880]].map((values, seed) => draw(values, count, seed));
  const others = Array.from({ length: 40 }, (_, index) => index);
  const filler = others.map((index) => ["", "AREA 4", "", 45_000 + index, "", "ISO-{row}", "", "N"][index % 8]);
  return [
    [
      "BT No.",
      "Diam",
      "Rating",
      "Bolt Size",
      "Bolt Qty",
      "Gasket Desc.",
      "Torque Value",
      "Torque EU",
      "Bolt Desc.",
      "Lubricant Type",
      ...others.map((index) => `Field${index} (Custom)`),
    ],
    ...columns[0].map((flange, row) => [
      "FJ-{row}",
      ...flange,
      columns[1][row],
      columns[2][row],
      "N-m",
      "Stud bolt, A193-B7",
      "anti-seize",
      ...filler,
    ]),
  ];
}

module.exports = { CLASSES, SIZES, bolts, distinctSchedule, register, schedule };

/** Joints that all differ, through and tapped, with a header. */
module.exports.joints = (count) => [
  [
    "Tag",
    "Thread",
    "Class",
    "Grip",
    "Material",
    "Tapped",
    "Engaged",
    "Axial load",
    "Shear load",
    "Interface friction",
    "Friction",
    "Tightening",
  ],
  ...Array.from({ length: count - 1 }, (_, index) => {
    const size = [8, 10, 12, 16, 20][index % 5];
    const hole = index % 3 === 0 ? ["S355", 1.5 * size] : ["", ""];
    const material = ["S355", "42CrMo4", "GJL-250", "6082"][index % 4];
    return [
      `J${index}`,
      `M${size}`,
      index % 2 ? 8.8 : 10.9,
      20 + (index / count) * 60,
      material,
      ...hole,
      1000 + (index % 9973),
      index % 701,
      0.15,
      0.1 + (index % 7) / 100,
      1.6,
    ];
  }),
];
