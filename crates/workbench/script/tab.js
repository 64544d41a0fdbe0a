// A claim without a desk. It is kept in this tab's session storage: it survives a reload, and no more.

import { work } from "./bench.js";
import { find, notify, onClick, turnTo, word } from "./dom.js";
import { draftName } from "./draft.js";
import { ask, download } from "./server.js";
import { on, state } from "./state.js";

const STORE = "klauzula-draft";
/** Whether a file holds all that the form does. */
let isSaved = true;
let isChangingLanguage = false;

/** @param {boolean} isInFile */
function keep(isInFile) {
  isSaved = isInFile;
  try {
    sessionStorage.setItem(STORE, JSON.stringify({ claim: state.claim, isSaved }));
  } catch {
    notify(word("not-kept"));
  }
}

/** @param {Table} claim @param {boolean} isInFile */
async function show(claim, isInFile) {
  await work(claim);
  keep(isInFile);
  find("#resume").hidden = false;
  turnTo("bench");
}

/** @param {Table} claim */
export async function begin(claim) {
  if (isSaved || confirm(word("replace"))) await show(claim, true);
}

/** @type {(claim: Table, file: File) => Promise<void>} */
export const openFile = begin;

export async function start() {
  try {
    const kept = JSON.parse(sessionStorage.getItem(STORE) ?? "{}");
    if (kept.claim) await show(kept.claim, kept.isSaved);
  } finally {
    if (!state.form) turnTo("start");
  }
}

on("changed", () => keep(false));
onClick("#leave", () => turnTo("start"));
onClick("#resume", () => turnTo("bench"));
onClick("#save", async () => {
  download(await ask("POST /ui/save", { body: state.claim }), draftName(), "toml");
  keep(true);
});
onClick("[data-language-link]", () => (isChangingLanguage = true));
addEventListener("beforeunload", (event) => {
  if (!isSaved && !isChangingLanguage) event.preventDefault();
});
