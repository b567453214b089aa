/** A schedule with the usual mess: titles, sections, other parts, a house code, a missing grade and a total. */
exports.MESSY = [
  ["Conveyor drive CV-7", "", "", "", "", "", ""],
  ["", "", "", "", "", "", ""],
  ["Pos", "Description", "Qty", "Grade", "Lubricant", "Preload %", "Torque (ft-lb)"],
  ["", "GEARBOX", "", "", "", "", ""],
  [1, "Hex bolt M12x50", 6, 10.9, "oiled", 0.75, ""],
  [2, "DIN 933 M10x35 8.8", 4, "", 0.2, 70, 30],
  [3, "Washer M10", 4, "", "", "", ""],
  ["", "", "", "", "", "", ""],
  [4, "Stud 3/4-10 x 4 with 2 nuts", 8, "B7", "moly", 0.5, ""],
  [5, "HHCS 1/2-13 x 1-1/2 Gr 5", 2, "", "dry", 0.75, 120],
  [6, "SHCS M8x20", 4, 12.9, "LUBE 7", 0.75, ""],
  [7, "M16x60", 2, "", "dry", 0.75, ""],
  ["Total", "", 30, "", "", "", ""],
];
