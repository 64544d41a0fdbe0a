// Where is a claim kept without a desk? In this tab's session storage: it survives a reload, and no more.

import { bench, work } from "./bench.js";
import { find, notify, onClick, turnTo, word } from "./dom.js";
import { draft, draftName, draftText } from "./draft.js";
import { ask, download } from "./server.js";

const STORE = "klauzula-draft";
/** Whether a file holds all that the form does. */
let isSaved = true;
let isChangingLanguage = false;

/** @param {boolean} isInFile */
function keep(isInFile) {
  isSaved = isInFile;
  try {
    sessionStorage.setItem(STORE, JSON.stringify({ claim: draft.claim, isSaved }));
  } catch {
    notify(word("not-kept"));
  }
}

/** @param {import("./draft.js").Table} claim @param {boolean} isInFile */
async function show(claim, isInFile) {
  await work(claim);
  keep(isInFile);
  find("#resume", HTMLElement).hidden = false;
  turnTo("bench");
}

/** @param {import("./draft.js").Table} claim */
export async function begin(claim) {
  if (isSaved || confirm(word("replace"))) await show(claim, true);
}

/** @type {(claim: import("./draft.js").Table, file: File) => Promise<void>} */
export const openFile = begin;

export async function start() {
  try {
    const kept = JSON.parse(sessionStorage.getItem(STORE) ?? "{}");
    if (kept.claim) await show(kept.claim, kept.isSaved);
  } finally {
    if (find("#bench", HTMLElement).hidden) turnTo("start");
  }
}

bench.keep = () => keep(false);
onClick("#leave", () => turnTo("start"));
onClick("#resume", () => turnTo("bench"));
onClick("#save", async () => {
  await download(await ask("save", {}, draftText()), draftName(), "toml");
  keep(true);
});
onClick("[data-language-link]", () => (isChangingLanguage = true));
addEventListener("beforeunload", (event) => {
  if (!isSaved && !isChangingLanguage) event.preventDefault();
});
