/** What a column can be taken for, with its label in the pane. A header that is just a role's name has that role. */
export const ROLES = {
  size: "Size",
  description: "Description",
  type: "Kind of part",
  "part number": "Part number",
  group: "Group of parts",
  pitch: "Pitch",
  class: "Class",
  material: "Material",
  K: "K or lubricant",
  finish: "Finish",
  friction: "Friction µ",
  "head friction": "Friction under the head",
  percent: "Percent",
  torque: "Existing torque",
  "torque unit": "Unit of the torque",
  "other torque": "Another torque, not used",
  tapped: "Tapped material",
  engaged: "Engaged length",
  remarks: "Remarks",
  location: "Location or tag",
  rating: "Pressure rating",
  "pipe size": "Pipe size",
  text: "Other text",
  ignore: "Not read",
} as const;

export type Role = keyof typeof ROLES;
