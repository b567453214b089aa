// The help page and the reference in the docs, from the same entries.

const RULES = [
  "Every argument takes a range. One cell repeats, equal shapes pair up, and a column against a row gives a grid.",
  'Bare numbers and results are in mm, mm², N, N·m, MPa, N/mm and °C. The units argument changes both: "US" (in, in², lbf, lbf·ft, psi, lbf/in, °F), one unit, or a list. Text with its own unit always wins.',
  "An omitted argument takes its default, but a blank cell is an error wherever a default could hide a forgotten value. A blank p means the standard pitch, and a blank d gives empty text.",
  "Bad input gives #VALUE! in its own cell, with a message that names the cause. BOLT.EXPLAIN gives that message as text.",
  "Results are estimates, and no substitute for a joint design or the maker's figure.",
];

const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const anchorOf = (name) => name.toLowerCase();

function htmlEntry({ name, signature, description, remarks, parameters, examples }) {
  return `<section id="${anchorOf(name)}">
<h2>BOLT.${name}</h2>
<p><code>${escapeHtml(signature)}</code></p>
<p>${escapeHtml([description, remarks].filter(Boolean).join(" "))}</p>
<dl>${parameters.map((parameter) => `<dt>${parameter.name}</dt><dd>${escapeHtml(parameter.description)}</dd>`).join("")}</dl>
${examples.map(({ formula, result }) => `<p><code>${escapeHtml(formula)}</code> gives ${escapeHtml(result)}.</p>`).join("\n")}
</section>`;
}

const renderPage = (functions) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Bolt Torque functions</title>
<link rel="icon" href="assets/icon-32.png">
<style>
:root { color-scheme: light dark; }
body { max-width: 46rem; margin: 0 auto; padding: 1rem; background: Canvas; color: CanvasText; font: 16px/1.5 system-ui, sans-serif; }
section { margin-top: 1.5rem; border-top: 1px solid GrayText; }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; }
dl { display: grid; grid-template-columns: 6rem 1fr; gap: 0.25rem; }
dt { font-weight: 600; }
dd { margin: 0; }
code { overflow-wrap: anywhere; }
</style>
<main>
<h1>Bolt Torque functions</h1>
<nav aria-label="Functions">${functions.map(({ name }) => `<a href="#${anchorOf(name)}">${name}</a>`).join("")}</nav>
<ul>${RULES.map((rule) => `<li>${escapeHtml(rule)}</li>`).join("")}</ul>
${functions.map(htmlEntry).join("\n")}
</main>
</html>
`;

const markdownEntry = ({ name, signature, description, remarks, parameters, examples }) =>
  [
    `## ${name}`,
    `\`${signature}\``,
    [description, remarks].filter(Boolean).join(" "),
    parameters.map((parameter) => `- \`${parameter.name}\`: ${parameter.description}`).join("\n"),
    ...examples.map(({ formula, result }) => `\`${formula}\` gives ${result}.`),
  ].join("\n\n");

const renderReference = (functions) =>
  [
    "# Functions",
    "<!-- Written by `npm run docs` from the declarations in src/functions. -->",
    functions.map(({ name }) => `[${name}](#${anchorOf(name)})`).join(" · "),
    RULES.map((rule) => `- ${rule}`).join("\n"),
    "[Inputs](inputs.md) tells how sizes, classes, conditions and numbers are read.",
    ...functions.map(markdownEntry),
  ].join("\n\n") + "\n";

module.exports = { anchorOf, renderPage, renderReference };
