// How is a letter looked at and downloaded?

import { aboutWording, insist } from "./bench.js";
import { attempt, element, find, onClick, word } from "./dom.js";
import { draft, draftName, draftText } from "./draft.js";
import { Refusal, address, ask, download } from "./server.js";

const dialog = find("#letter", HTMLDialogElement);
const language = find("#letter-language", HTMLSelectElement);
let isNotice = false;

/** Which letter the dialog shows, as a request says it. */
export function shownLetter() {
  return dialog.open ? { lang: language.value, notice: String(isNotice) } : {};
}

/** Does something with a letter, and shows in the form whatever stands in its way. @param {() => Promise<unknown>} action */
export async function withLetter(action) {
  try {
    await action();
  } catch (error) {
    dialog.close();
    if (!(error instanceof Refusal) || error.faults.every(({ key, code }) => key === "" && code !== "desk-insurer"))
      throw error;
    insist(error.faults);
  }
}

/** A new frame each time, so that the browser's history gains nothing to post again. */
function fillFrame() {
  const form = find("#letter form", HTMLFormElement);
  dialog.querySelector("iframe")?.remove();
  dialog.append(element("iframe", { name: form.target, title: word("preview") }));
  form.action = address("preview", shownLetter());
  find("#letter [name=claim]", HTMLInputElement).value = draftText();
  form.submit();
}

/** @param {boolean} ofNotice */
export function preview(ofNotice) {
  return withLetter(async () => {
    // A refusal inside the frame could not point at its field.
    await ask("letter", { what: "txt", notice: String(ofNotice) }, draftText());
    isNotice = ofNotice;
    language.value = draft.claim?.language || aboutWording(draft.claim?.wording).language;
    dialog.showModal();
    fillFrame();
  });
}

language.addEventListener("change", fillFrame);
onClick("dialog .close", (target) => target.closest("dialog")?.close());
onClick("#preview", () => preview(false));
onClick("[data-download]", ({ dataset: { download: what = "" } }) =>
  withLetter(async () => download(await ask("letter", { what, ...shownLetter() }, draftText()), draftName(), what)),
);
// The button is drawn anew with the form.
find("#fields", HTMLFormElement).addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.id === "write-notice") attempt(() => preview(true));
});
