// How do the form and the settlement follow each other?

import { showCharts } from "./charts.js";
import { find, onClick } from "./dom.js";
import { draft, draftText } from "./draft.js";
import { forgetVisits, showFaults, visit } from "./faults.js";
import { follow, forgetQuestions, showNeeded } from "./fields.js";
import { showForm } from "./form.js";
import { showSettlement, showWarnings } from "./result.js";
import { ask } from "./server.js";
import { renewComparisons } from "./standards.js";

/** @typedef {import("./result.js").Warning} Warning */

const PAUSE_MS = 150;
const outcome = find("#outcome", HTMLElement);

export const bench = {
  /** Keeps the draft, after each change. */
  keep: () => {},
  /** Draws the form again, after a change from outside it. @type {(focus: string) => void} */
  redraw: () => {},
  /** @type {import("./server.js").Fault[]} */
  faults: [],
  /** @type {import("./result.js").Settlement | undefined} */
  settlement: undefined,
  /** The desk's own doubts. @type {Warning[]} */
  concerns: [],
};
let [edition, timer] = [0, 0];
/** @type {AbortController | undefined} */
let asking;

export function warnings() {
  return [...bench.concerns, ...(bench.settlement?.warnings ?? [])];
}

export async function recalculate() {
  clearTimeout(timer);
  asking?.abort();
  asking = new AbortController();
  const own = (edition += 1);
  const view = await ask("settle", {}, draftText(), asking.signal)
    .then((response) => response.json())
    .catch((error) => ({ faults: [{ key: "", code: "", message: error.message, hint: "" }], charts: {} }));
  if (own !== edition) return;
  Object.assign(bench, { faults: view.faults, settlement: view.settlement });
  follow(view);
  showFaults(bench.faults, Boolean(bench.settlement), changed);
  showWarnings(warnings(), changed);
  showSettlement(view.settlement);
  showCharts(view.charts);
  renewComparisons();
  outcome.ariaBusy = "false";
}

export function changed() {
  bench.keep();
  showNeeded();
  edition += 1;
  outcome.ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(recalculate, PAUSE_MS);
}

/** What the start knows of a wording: its `title` and its `language`. @param {string} id */
export function aboutWording(id) {
  return find(`[data-new="${CSS.escape(id)}"]`, HTMLElement).dataset;
}

/** Puts a claim in the form. One that names only its wording is a new one. @param {import("./draft.js").Table} claim */
export async function work(claim) {
  const form = await (await ask("form", { wording: claim.wording })).json();
  // A field stores its value as it loses the focus, which must not happen to the next claim.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const shown = Object.keys(claim).length > 1 ? claim : form.blank;
  draft.claim = shown;
  forgetVisits();
  forgetQuestions();
  const { title = "", language = "" } = aboutWording(claim.wording);
  Object.assign(find("#wording", HTMLElement), { textContent: title, lang: language });
  bench.redraw = showForm(form, shown, changed);
  await recalculate();
}

/** Shows all that stands in the way, also in fields that were never visited. @param {typeof bench.faults} found */
export function insist(found) {
  bench.faults = found;
  found.forEach((fault) => visit(fault.key));
  showFaults(found, Boolean(bench.settlement), changed);
  find("#faults", HTMLElement).focus();
}

onClick("#to-outcome", () => outcome.focus());
const claimForm = find("#fields", HTMLFormElement);
claimForm.addEventListener("submit", (event) => event.preventDefault());
claimForm.addEventListener("focusout", ({ target, relatedTarget }) => {
  // Only on the way to another field: a message that appears under a pressed button would move it from under the pointer.
  if (!(target instanceof HTMLElement) || !(relatedTarget instanceof HTMLInputElement)) return;
  visit(target.id);
  if (bench.faults.some(({ key }) => key === target.id) && outcome.ariaBusy !== "true")
    showFaults(bench.faults, Boolean(bench.settlement), changed);
});
