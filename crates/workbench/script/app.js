// How do the start, the form, the settlement and the downloads work together?

import { element, find, notify, word } from "./dom.js";
import { claimText, draft, keep, restore } from "./draft.js";
import { forgetVisits, showFaults, visit } from "./faults.js";
import { showForm } from "./form.js";
import { showCharts } from "./ledger.js";
import { showSettlement } from "./result.js";
import { Refusal, address, ask } from "./server.js";

const PAUSE_MS = 150;

/** @type {import("./server.js").Fault[]} */
let faults = [];
let isSettled = false;
let [edition, timer] = [0, 0];

const dialog = find("#letter", HTMLDialogElement);
const letterLanguage = find("#letter-language", HTMLSelectElement);
const outcome = find("#outcome", HTMLElement);

/** Runs an action, and says why if it fails. @param {() => unknown} action */
async function attempt(action) {
  try {
    await action();
  } catch (error) {
    notify(error instanceof Error ? error.message : String(error));
  }
}

/** @param {string} selector @param {(target: HTMLElement) => unknown} action */
function onClick(selector, action) {
  for (const target of document.querySelectorAll(selector)) {
    target.addEventListener("click", () => {
      notify("");
      if (target instanceof HTMLElement) attempt(() => action(target));
    });
  }
}

async function recalculate() {
  clearTimeout(timer);
  const own = (edition += 1);
  const view = await ask("settle", {}, claimText()).then(
    (response) => response.json(),
    (error) => ({ faults: [{ key: "", code: "", message: error.message, hint: "" }], charts: {} }),
  );
  if (own !== edition) return;
  [faults, isSettled] = [view.faults, Boolean(view.settlement)];
  showFaults(faults, isSettled, changed);
  showSettlement(view.settlement);
  showCharts(view.charts);
  outcome.setAttribute("aria-busy", "false");
}

function changed() {
  keep(false);
  edition += 1;
  outcome.setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(recalculate, PAUSE_MS);
}

/** @param {"start" | "bench"} shown */
function turnTo(shown) {
  find("#start", HTMLElement).hidden = shown !== "start";
  find("#bench", HTMLElement).hidden = shown !== "bench";
  find("#resume", HTMLElement).hidden = draft.claim === null;
  find(`#${shown} h2`, HTMLElement).focus({ preventScroll: true });
}

/** The button that starts a claim under the draft's wording, which knows its title and language. */
function wordingButton() {
  return find(`[data-new="${CSS.escape(draft.claim?.wording)}"]`, HTMLElement);
}

/** @param {import("./draft.js").Table} claim @param {boolean} isSaved */
async function work(claim, isSaved) {
  const form = await (await ask("form", { wording: claim.wording })).json();
  draft.claim = Object.keys(claim).length > 1 ? claim : form.blank;
  keep(isSaved);
  forgetVisits();
  const { title = "", language = "" } = wordingButton().dataset;
  Object.assign(find("#wording", HTMLElement), { textContent: title, lang: language });
  showForm(form, /** @type {import("./draft.js").Table} */ (draft.claim), changed);
  await recalculate();
  turnTo("bench");
}

/** @param {() => Promise<import("./draft.js").Table>} load */
async function replaceClaim(load) {
  if (draft.isSaved || confirm(word("replace"))) await work(await load(), true);
}

/** @param {Response} response @param {string} extension */
async function download(response, extension) {
  const name = String(draft.claim?.claim?.number ?? "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "claim";
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Shows all that stands in the way, also in fields that were never visited. @param {typeof faults} found */
function insist(found) {
  dialog.close();
  faults = found;
  faults.forEach((fault) => visit(fault.key));
  showFaults(faults, isSettled, changed);
  find("#faults", HTMLElement).focus();
}

/** A new frame each time, so that the browser's history gains nothing to post again. */
function preview() {
  const form = find("#letter form", HTMLFormElement);
  dialog.querySelector("iframe")?.remove();
  dialog.append(element("iframe", { name: form.target, title: word("preview") }));
  form.action = address("preview", { lang: letterLanguage.value });
  find("#letter [name=claim]", HTMLInputElement).value = claimText();
  form.submit();
}

onClick("[data-new]", ({ dataset }) => replaceClaim(async () => ({ wording: dataset.new })));
onClick("[data-example]", ({ dataset }) =>
  replaceClaim(async () => (await ask("example", { wording: dataset.wording, what: dataset.example })).json()),
);
onClick("#leave", () => turnTo("start"));
onClick("#resume", () => turnTo("bench"));
onClick("#close", () => dialog.close());
onClick("#save", async () => {
  await download(await ask("save", {}, claimText()), "toml");
  keep(true);
});
onClick("[data-download]", async ({ dataset: { download: what = "" } }) => {
  try {
    await download(await ask("letter", { what, lang: dialog.open ? letterLanguage.value : undefined }, claimText()), what);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    insist(error.faults);
  }
});
onClick("#preview", async () => {
  await recalculate();
  if (faults.length > 0) return insist(faults);
  letterLanguage.value = draft.claim?.language || wordingButton().dataset.language;
  dialog.showModal();
  preview();
});
letterLanguage.addEventListener("change", preview);

const opener = find("#open", HTMLInputElement);
opener.addEventListener("change", async () => {
  const file = opener.files?.[0];
  notify("");
  if (file) await attempt(() => replaceClaim(async () => (await ask("open", {}, file)).json()));
  opener.value = "";
});

const claimForm = find("#fields", HTMLFormElement);
claimForm.addEventListener("submit", (event) => event.preventDefault());
claimForm.addEventListener("focusout", ({ target, relatedTarget }) => {
  // Only on the way to another field: a message that appears under a pressed button would move it from under the pointer.
  if (!(target instanceof HTMLElement) || !(relatedTarget instanceof HTMLInputElement)) return;
  visit(target.id);
  if (faults.some(({ key }) => key === target.id) && outcome.ariaBusy !== "true") showFaults(faults, isSettled, changed);
});
// A file that misses its place must not replace the page.
for (const kind of ["dragover", "drop"]) {
  addEventListener(kind, (event) => event instanceof DragEvent && event.dataTransfer?.types.includes("Files") && event.preventDefault());
}

restore();
if (draft.claim) await attempt(() => draft.claim && work(draft.claim, draft.isSaved));
if (find("#bench", HTMLElement).hidden) turnTo("start");
