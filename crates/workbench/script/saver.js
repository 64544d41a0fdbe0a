// How does every change reach the desk's file? One request at a time, and again until it does.

import { find, notify, word } from "./dom.js";
import { Refusal, ask } from "./server.js";

const PAUSE_MS = 150;
const RETRY_MS = 2000;
const TAB = crypto.randomUUID();

/** Asks something of the desk. @param {string} route @param {Record<string, string | undefined>} parameters @param {BodyInit} [body] */
export function askDesk(route, parameters, body) {
  return ask(`desk/${route}`, { tab: TAB, ...parameters }, body);
}

/** @param {unknown} error */
export function isClash(error) {
  return error instanceof Refusal && error.faults.some(({ code }) => code === "desk-clash");
}

/** @param {"" | "saving" | "saved" | "not-saved"} state */
export function showSaving(state) {
  Object.assign(find("#saved", HTMLElement), { className: state, textContent: state && word(state) });
}

export class Saver {
  id = "";
  /** The version that the page last saw. */
  seen = 0;
  #isChanged = false;
  #timer = 0;
  /** @type {Promise<void> | null} */
  #sending = null;

  /** @param {string} route @param {{ text: () => string, saved: (answer: any) => void, clashed: () => Promise<void> }} page */
  constructor(route, page) {
    this.route = route;
    this.page = page;
    addEventListener("beforeunload", (event) => {
      if (this.#isChanged || this.#sending) event.preventDefault();
    });
  }

  /** What names it in a request. */
  get about() {
    return { id: this.id, seen: String(this.seen) };
  }

  changed() {
    this.#isChanged = true;
    if (find("#saved", HTMLElement).className !== "not-saved") showSaving("saving");
    this.#later(PAUSE_MS);
  }

  /** @param {number} delay */
  #later(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush().catch((error) => notify(error.message)), delay);
  }

  /** Returns once all is saved, and throws if it cannot be. */
  async flush() {
    clearTimeout(this.#timer);
    if (this.#isChanged) this.#sending ??= this.#send().finally(() => (this.#sending = null));
    await this.#sending;
  }

  async #send() {
    let clash;
    while (this.#isChanged) {
      this.#isChanged = false;
      try {
        const answer = await (await askDesk(this.route, this.about, this.page.text())).json();
        this.seen = answer.version;
        this.page.saved(answer);
      } catch (error) {
        if (isClash(error)) {
          clash = error;
          continue;
        }
        this.#isChanged = true;
        showSaving("not-saved");
        this.#later(RETRY_MS);
        throw error;
      }
    }
    if (clash) {
      await this.page.clashed();
      throw clash;
    }
    if (find("#saved", HTMLElement).className === "not-saved") notify("");
    showSaving("saved");
  }
}
