// How are the insurer's details and logo set, once for all letters?

import { faultPlace, labelled } from "./controls.js";
import { attempt, element, find, onClick, turnTo } from "./dom.js";
import { isTable } from "./draft.js";
import { markFields } from "./faults.js";
import { Saver, askDesk, showSaving } from "./saver.js";

/** @typedef {import("./draft.js").Table} Table */

/** Its fields' ids begin so, to differ from those of the claim's form. */
const PREFIX = "letterhead.";
/** @type {Table} */
let typed = {};

export const insurerSaver = new Saver("insurer", {
  text: () => JSON.stringify(typed),
  saved: ({ faults }) => showState(faults),
  clashed: showInsurer,
});

/** @param {import("./server.js").Fault[]} faults */
function showState(faults) {
  markFields(
    "#insurer-page",
    faults.map((fault) => ({ ...fault, key: PREFIX + fault.key })),
  );
  const logo = typed["#logo"];
  find("#logo-name", HTMLElement).textContent = logo?.name ?? "";
  find("#no-logo", HTMLElement).hidden = !logo;
  const picture = find("#logo-picture", HTMLImageElement);
  picture.hidden = !logo || faults.some(({ key }) => key === "logo");
  if (!picture.hidden && picture.dataset.digest !== logo.digest) attempt(() => drawLogo(picture, logo));
}

/** As a data address, an SVG is only a picture and can run nothing. @param {HTMLImageElement} picture @param {Table} logo */
async function drawLogo(picture, { digest, type }) {
  const reader = new FileReader();
  reader.addEventListener("load", () =>
    Object.assign(picture, { src: reader.result }).setAttribute("data-digest", digest),
  );
  reader.readAsDataURL(new Blob([await (await askDesk("logo", { digest })).blob()], { type }));
}

/** @param {import("./draft.js").Field[]} fields @param {Table} table @param {string} prefix @returns {HTMLElement[]} */
function drawn(fields, table, prefix) {
  return fields.map((field) => {
    const key = prefix + field.name;
    if (field.children.length === 0)
      return labelled({ field, use: field.uses[""], key, table, changed: () => insurerSaver.changed() });
    const inner = isTable(table[field.name]) ? table[field.name] : (table[field.name] = {});
    return element(
      "details",
      { class: "wide" },
      element("summary", {}, field.label),
      element("div", { class: "grid" }, ...drawn(field.children, inner, `${key}.`)),
    );
  });
}

export async function showInsurer() {
  const answer = await (await askDesk("insurer", {})).json();
  [typed, insurerSaver.seen] = [answer.typed, answer.version];
  find("#insurer-page .grid", HTMLElement).replaceChildren(...drawn(answer.fields, typed, PREFIX));
  showState(answer.faults);
  showSaving(answer.version > 0 ? "saved" : "");
  turnTo("insurer-page");
}

const chooser = find("#logo", HTMLInputElement);
find("#logo-place", HTMLElement).append(faultPlace(`${PREFIX}logo`));
chooser.addEventListener("change", () =>
  attempt(async () => {
    const file = chooser.files?.[0];
    if (!file) return;
    typed["#logo"] = { name: file.name, type: file.type, digest: await (await askDesk("logo", {}, file)).json() };
    chooser.value = "";
    insurerSaver.changed();
  }),
);
onClick("#no-logo", () => {
  delete typed["#logo"];
  insurerSaver.changed();
});
