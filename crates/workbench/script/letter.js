// A letter's preview and its downloads.

import { find, html, onClick, word } from "./dom.js";
import { draftName } from "./draft.js";
import { insist } from "./faults.js";
import { Refusal, address, ask, download } from "./server.js";
import { state } from "./state.js";

const dialog = find("#letter", HTMLDialogElement);
const language = find("#letter-language", HTMLSelectElement);

/** Does something with a letter, and shows in the form whatever stands in its way. @param {() => Promise<unknown>} job */
export async function withLetter(job) {
  try {
    await job();
  } catch (error) {
    dialog.close();
    const hasPlace = error instanceof Refusal && error.faults.some(({ key, kind }) => key || kind === "letterhead");
    if (!hasPlace) throw error;
    insist(error.faults);
  }
}

/** A new frame each time, so that the browser's history gains nothing to post again. @param {boolean} notice */
function fillFrame(notice) {
  const form = find("#letter form", HTMLFormElement);
  state.letter = { notice, lang: /** @type {Server.Language} */ (language.value) };
  dialog.querySelector("iframe")?.remove();
  dialog.append(html.iframe({ name: form.target, title: word("preview") }));
  form.action = address("POST /ui/preview", { format: "html", ...state.letter });
  find("#letter [name=claim]", HTMLInputElement).value = JSON.stringify(state.claim);
  form.submit();
}

/** @param {boolean} notice Whether it is the delay notice. */
export function preview(notice) {
  return withLetter(async () => {
    // A refusal inside the frame could not point at its field.
    await ask("POST /ui/letter", { format: "txt", notice, body: state.claim });
    language.value = state.claim.language || state.form?.language;
    dialog.showModal();
    fillFrame(notice);
  });
}

language.addEventListener("change", () => state.letter && fillFrame(state.letter.notice));
dialog.addEventListener("close", () => (state.letter = undefined));
onClick("dialog .close", (target) => target.closest("dialog")?.close());
onClick("#preview", () => preview(false));
onClick("[data-download]", ({ dataset: { download: format = "" } }) => {
  const written = ask("POST /ui/letter", { format, ...state.letter, body: state.claim });
  return withLetter(async () => download(await written, draftName(), format));
});
