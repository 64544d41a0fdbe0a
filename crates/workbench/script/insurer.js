// The insurer's details, logo and readings, which are set once for all letters.

import { faultPlace, labelled } from "./controls.js";
import { attempt, fill, find, html, onClick, turnTo } from "./dom.js";
import { tableIn } from "./draft.js";
import { markFields } from "./faults.js";
import { Saver, showSaving } from "./saver.js";
import { ask } from "./server.js";

/** Its fields' ids begin so, to differ from those of the claim's form. */
const PREFIX = "letterhead.";
const picture = find("#logo-picture", HTMLImageElement);
const page = { typed: /** @type {Table} */ ({}), seen: 0, logoDrawn: "" };

export const insurerSaver = new Saver(save, showInsurer);
const changed = () => insurerSaver.changed();

async function save() {
  showSaved(await ask("POST /desk/insurer", { seen: page.seen, body: page.typed }));
}

/** @param {Server.Letterhead} saved */
function showSaved({ version, faults }) {
  page.seen = version;
  const placed = faults.map((fault) => ({ ...fault, key: PREFIX + fault.key }));
  markFields("#insurer-page", placed);
  const logo = page.typed["#logo"];
  const isSound = logo && !faults.some(({ key }) => key === "logo");
  find("#logo-name").textContent = logo?.name ?? "";
  find("#no-logo").hidden = !logo;
  picture.hidden = !isSound;
  if (isSound && page.logoDrawn !== logo.digest) attempt(() => drawLogo(logo));
}

/** As a data address, an SVG is only a picture and can run nothing. @param {Table} logo */
async function drawLogo({ digest, type }) {
  const reader = new FileReader();
  reader.addEventListener("load", () => (picture.src = String(reader.result)));
  reader.readAsDataURL(new Blob([await ask("GET /desk/logo", { digest })], { type }));
  page.logoDrawn = digest;
}

/** @param {Server.FormField[]} fields @param {Table} table @param {string} prefix @returns {HTMLElement[]} */
function drawn(fields, table, prefix) {
  return fields.map((field) => {
    const key = prefix + field.name;
    if (field.children.length === 0) return labelled({ field, use: field.uses[""], key, table, changed });
    const inner = drawn(field.children, tableIn(table, field.name), `${key}.`);
    const help = field.help && html.p({ class: "help" }, field.help);
    return html.details({ class: "wide" }, html.summary(field.label), help, html.div({ class: "grid" }, inner));
  });
}

export async function showInsurer() {
  const saved = await ask("GET /desk/insurer", {});
  page.typed = saved.typed;
  fill("#insurer-page .grid", drawn(saved.fields, page.typed, PREFIX));
  showSaved(saved);
  showSaving(saved.version > 0 ? "saved" : "");
  turnTo("insurer-page");
}

/** @param {File} file */
async function keepLogo(file) {
  const { digest } = await ask("POST /desk/logo", { body: file });
  page.typed["#logo"] = { name: file.name, type: file.type, digest };
  chooser.value = "";
  changed();
}

const chooser = find("#logo", HTMLInputElement);
find("#logo-place").append(faultPlace(`${PREFIX}logo`));
chooser.addEventListener("change", () => attempt(() => chooser.files?.[0] && keepLogo(chooser.files[0])));
onClick("#no-logo", () => {
  delete page.typed["#logo"];
  changed();
});
