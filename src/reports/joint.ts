import { joint, readDeltaT, readGrip, readLoad, readSettling, readShank } from "../calculations/joint";
import { boltMaterial, type Joint, JOINT_STATUS } from "../engine/joint";
import { readFastener } from "../input/fastener";
import { readMaterial } from "../input/material";
import { readForce } from "../input/quantity";
import { type Quantity, SI, type Units, US } from "../input/units";
import { NO_LOAD } from "./fields";
import { FormReader, type Outcome } from "./form";
import { numberFormat } from "./format";
import { DISCLAIMER, headerCells, literal, type Position, SheetBuilder, type SheetPlan, styled } from "./sheet";

export type JointForm = Readonly<
  Record<"size" | "class" | "preload" | "grip" | "load" | "material" | "shank" | "settling" | "deltaT", string>
>;

export function readJointForm(form: JointForm, units: Units): Outcome<Joint> {
  const reader = new FormReader({ d: "size", F: "preload" });
  reader.read(() => readFastener(units.length, undefined, form.class, form.size));
  reader.read(() => readForce(form.preload, units.force));
  reader.read(() => readGrip(form.grip, units.length));
  reader.read(() => readLoad(form.load, units.force));
  reader.read(() => readMaterial(form.material));
  reader.read(() => readShank(form.shank, units.length));
  reader.read(() => readSettling(form.settling, units.length));
  reader.read(() => readDeltaT(form.deltaT, units.temperature));
  const { size, preload, grip, load, material, shank, settling, deltaT } = form;
  return reader.finish(() =>
    joint(units, size, undefined, form.class, preload, grip, load, material, shank, settling, deltaT),
  );
}

export const NOT_CHECKED =
  "Not checked: thread stripping, fatigue, eccentric or transverse load, and pressure under the head.";

/** Label, symbol, value in engine units, kind of unit, and for a result its formula over earlier symbols. */
type Line = [string, string, number | string, Quantity | "°" | "expansion" | "", string?];

function linesOf(result: Joint): { inputs: Line[]; workings: Line[]; margins: Line[] } {
  const { fastener, preload, grip, load, material, shank, settling, deltaT } = result.input;
  const { thread } = fastener;
  const steel = boltMaterial(fastener);
  const thermal: Line[] = [
    ["Temperature change", "ΔT", deltaT, "temperature"],
    ["Expansion of the bolt", "αb", steel.expansion, "expansion"],
    ["Expansion of the parts", "αm", material.expansion ?? 0, "expansion"],
  ];
  const knowsExpansion = material.expansion !== undefined;
  return {
    inputs: [
      ["Diameter", "d", thread.diameter, "length"],
      ["Pitch", "p", thread.pitch, "length"],
      ["Stress area", "At", thread.stressArea, "area"],
      ["Proof strength", "Sp", fastener.proof * fastener.loadability, "stress"],
      ["Modulus of the bolt", "Eb", steel.modulus, "stress"],
      ["Modulus of the parts", "Em", material.modulus, "stress"],
      ["Grip", "l", grip, "length"],
      ["Shank in the grip", "ld", shank, "length"],
      ["Preload at assembly", "Fi", preload, "force"],
      ["Axial load on the bolt", "P", load, "force"],
      ["Settling", "fz", settling, "length"],
      ...(knowsExpansion ? thermal : []),
    ],
    workings: [
      ["Shank area", "Ad", (Math.PI / 4) * thread.diameter ** 2, "area", "PI()/4*{d}^2"],
      ["Bolt stiffness", "kb", result.boltStiffness, "stiffness", "{Ad}*{At}*{Eb}/({Ad}*({l}-{ld})+{At}*{ld})"],
      [
        "Member stiffness",
        "km",
        result.memberStiffness,
        "stiffness",
        "0.5774*PI()*{Em}*{d}/(2*LN(5*(0.5774*{l}+0.5*{d})/(0.5774*{l}+2.5*{d})))",
      ],
      ["Load factor", "C", result.loadFactor, "", "{kb}/({kb}+{km})"],
      ["Settling loss", "Fz", result.settlingLoss, "force", "{fz}*{C}*{km}"],
      [
        "Thermal change",
        "Ft",
        result.thermalChange,
        "force",
        knowsExpansion ? "{C}*{km}*{l}*{ΔT}*({αm}-{αb})/10^6" : "0",
      ],
      ["Preload left", "F", result.preloadLeft, "force", "MAX(0,{Fi}-{Fz}+{Ft})"],
      ["Elongation at assembly", "ΔL", result.elongation, "length", "{Fi}/{kb}"],
      ["Turn angle", "θ", result.turnAngle, "°", "360*{Fi}/({C}*{km})/{p}"],
    ],
    margins: [
      ["Proof load", "Fp", fastener.proofLoad, "force", "{At}*{Sp}"],
      ["Separation load", "P0", result.separationLoad, "force", "{F}/(1-{C})"],
      ["Bolt load", "Fb", result.boltLoad, "force", "IF({P}>={P0},{P},{F}+{C}*{P})"],
      ["Clamp left", "Fc", result.clampLeft, "force", "{Fb}-{P}"],
      ["Separation factor", "n0", result.separationFactor ?? NO_LOAD, "", `IF({P}>0,{P0}/{P},"${NO_LOAD}")`],
      ["Proof factor", "np", result.proofFactor ?? NO_LOAD, "", `IF({Fb}>0,{Fp}/{Fb},"${NO_LOAD}")`],
    ],
  };
}

// These belong together and to the title, so none is offered for a change.
const OF_THE_BOLT = new Set(["d", "p", "At", "Sp", "Eb", "Em", "αb", "αm"]);

/** A calculation sheet in plain formulas, so that a checker without the add-in can follow and change it. */
export function jointSheet(result: Joint, chosenUnits: Units, origin: Position): SheetPlan {
  // A coherent system needs no conversion factors in the formulas.
  const units = chosenUnits.length === US.length ? US : SI;
  const { fastener, material } = result.input;
  const sheet = new SheetBuilder(origin, [24, 8, 14, 10, 52]);
  const refs = new Map<string, string>();
  const fill = (template: string, name: (symbol: string) => string) =>
    template.replace(/\{(.+?)\}/g, (_, symbol) => name(symbol));
  const withRefs = (template: string) => `=${fill(template, (symbol) => refs.get(symbol)!)}`;

  function section(title: string, lines: Line[]) {
    sheet.add();
    sheet.add(...headerCells("ttntt", title, "Symbol", "Value", "Unit", "Formula"));
    for (const [label, symbol, raw, kind, template] of lines) {
      const unit =
        kind === "expansion"
          ? { symbol: `10⁻⁶/${units.temperature.symbol}`, factor: 1e-6 / units.temperature.factor }
          : kind === "" || kind === "°"
            ? { symbol: kind, factor: 1 }
            : units[kind];
      const value = typeof raw === "number" ? raw / unit.factor : raw;
      const format =
        typeof value === "number" && (template || !Number.isInteger(value * 1000)) ? numberFormat(value) : undefined;
      const shown = template
        ? fill(template, (name) => name)
            .replace(/PI\(\)/g, "π")
            .replace(/\*/g, "·")
        : "";
      const row = sheet.add(
        styled(label, "field"),
        styled(symbol, "field"),
        {
          value,
          format,
          formula: template && withRefs(template),
          ...(template || OF_THE_BOLT.has(symbol)
            ? { style: "body" }
            : { style: "input", accepts: { min: symbol === "ΔT" ? -600 : 0, max: 1e9 } }),
        },
        styled(unit.symbol, "field"),
        styled(shown, "field"),
      );
      refs.set(symbol, sheet.ref(row, 2));
    }
  }

  const { inputs, workings, margins } = linesOf(result);
  sheet.add(styled("Bolted joint calculation", "title"));
  sheet.paragraph(
    `Inputs taken for ${fastener.thread.name}, class ${fastener.grade.name}, clamping ${material.name}.`,
    "text",
  );
  sheet.paragraph("A concentric through-bolted joint by Shigley's method, with two 30° pressure cones.", "text");
  section("Inputs", inputs);
  section("Stiffness and preload", workings);
  section("Margins", margins);

  const [closed, opens, exceeds, both] = Object.values(JOINT_STATUS).map(literal);
  const overloaded = "ROUND(MAX({Fi},{Fb})/{Fp},9)>1";
  const verdict = `IF({P}>={P0},IF(${overloaded},${both},${opens}),IF(${overloaded},${exceeds},${closed}))`;
  sheet.add();
  sheet.add(styled("Verdict", "heading"), { value: result.status, formula: withRefs(verdict), style: "heading" });
  sheet.add();
  for (const note of [
    NOT_CHECKED,
    "The margins hold at the stated temperature; check the cold and the hot state.",
    ...fastener.notes,
    DISCLAIMER,
  ]) {
    sheet.paragraph(note);
  }
  return sheet.plan("Joint calculation", { onePage: true });
}
