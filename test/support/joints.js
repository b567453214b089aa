const { GRID, _ } = require("./functions");

/** VERIFY on one joint, as a record of its fields. */
function verify(inputs, units) {
  const given = Object.entries(inputs).filter(([, value]) => value !== undefined);
  const [labels, values] = GRID.VERIFY([given.map(([name]) => name), given.map(([, value]) => value)], _, units);
  if (!values) return { error: labels[0] };
  return Object.fromEntries(labels.map((label, index) => [label.replace(/ \(.*/, "").toLowerCase(), values[index]]));
}

const PLAIN = {
  thread: "M12",
  class: 10.9,
  grip: 40,
  material: "42CrMo4",
  "axial load": 15000,
  friction: 0.12,
  tightening: 1.6,
};

// The examples of VDI 2230 part 1 (2015).
const B2 = {
  thread: "M16",
  class: 10.9,
  grip: 60,
  material: "GJL-250",
  shank: 42,
  bearing: 22.5,
  hole: 17,
  chamfer: 17.7,
  width: 80,
  "body width": 99,
  "shear load": 8400,
  "interface friction": 0.15,
  settling: "11 µm",
  tightening: 1.6,
  friction: 0.12,
};

const B5 = {
  thread: "M20",
  head: "socket",
  class: 10.9,
  grip: 35,
  material: "E295",
  tapped: "E295",
  engaged: 25,
  shank: 7.5,
  width: 39.1,
  "body width": 87.1,
  "axial load": 20530,
  "least axial load": 6160,
  "load introduction": 0.28,
  "load offset": 24,
  "bolt offset": -1.7,
  edge: 13.8,
  "interface area": 843,
  "interface inertia": 109875,
  "sleeve inertia": 153930,
  tightening: 1.7,
  friction: 0.1,
};

module.exports = { verify, PLAIN, B2, B5 };
