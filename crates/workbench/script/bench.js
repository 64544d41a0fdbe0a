// The form and the settlement, which follows it after a pause in the typing.

import { find, leaveField, onClick } from "./dom.js";
import { showFaults } from "./faults.js";
import { showForm } from "./form.js";
import { showSettlement, showWarnings } from "./result.js";
import { ask } from "./server.js";
import { announce, on, state } from "./state.js";

const PAUSE_MS = 150;
let timer = 0;
let asking = new AbortController();

/** What was asked for an older draft is dropped. @param {boolean} isStale */
function setStale(isStale) {
  clearTimeout(timer);
  asking.abort();
  state.isStale = isStale;
  find("#outcome").ariaBusy = String(isStale);
}

export async function recalculate() {
  setStale(true);
  const { signal } = (asking = new AbortController());
  const view = await ask("POST /ui/settle", { body: state.claim }, signal).catch(({ message }) => {
    const faults = [{ key: "", line: null, code: "", message, hint: "" }];
    return { faults, extras: [], waived: [], charts: {}, year: null, settlement: null };
  });
  if (signal.aborted) return;
  state.view = view;
  setStale(false);
  announce("settled");
  showFaults();
  showWarnings();
  showSettlement();
}

/** Puts a claim in the form. One that names only its wording is a new one. @param {Table} claim */
export async function work(claim) {
  const form = await ask("GET /ui/form", { wording: claim.wording });
  leaveField();
  state.form = form;
  state.claim = Object.keys(claim).length > 1 ? claim : form.blank;
  state.visited.clear();
  state.openQuestions.clear();
  Object.assign(find("#wording"), { textContent: form.title, lang: form.language });
  announce("reshaped");
  await recalculate();
}

on("reshaped", () => state.form && showForm(state.form));
on("changed", () => {
  setStale(true);
  timer = setTimeout(recalculate, PAUSE_MS);
});
onClick("#to-outcome", () => find("#outcome").focus());
find("#fields").addEventListener("submit", (event) => event.preventDefault());
find("#fields").addEventListener("focusout", ({ target, relatedTarget }) => {
  // Only on the way to another field: a new message would move a pressed button from under the pointer.
  if (!(target instanceof HTMLElement) || !(relatedTarget instanceof HTMLInputElement)) return;
  state.visited.add(target.id);
  if (!state.isStale && state.view.faults.some(({ key }) => key === target.id)) showFaults();
});
