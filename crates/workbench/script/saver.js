// The saving of every change to the desk's file: one request at a time, and again until it arrives.

import { find, notify, word } from "./dom.js";
import { Refusal } from "./server.js";
import { state } from "./state.js";

const PAUSE_MS = 150;
const RETRY_MS = 2000;

/** @param {unknown} error */
export function isClash(error) {
  return error instanceof Refusal && error.faults.some(({ kind }) => kind === "clash");
}

/** @param {typeof state.saving} saving */
export function showSaving(saving) {
  state.saving = saving;
  Object.assign(find("#saved"), { className: saving, textContent: saving && word(saving) });
}

export class Saver {
  #isChanged = false;
  #timer = 0;
  /** @type {Promise<void> | null} */
  #sending = null;

  /** @param {() => Promise<void>} save @param {() => Promise<void>} reload After a clash with another tab. */
  constructor(save, reload) {
    this.save = save;
    this.reload = reload;
    addEventListener("beforeunload", (event) => {
      if (this.#isChanged || this.#sending) event.preventDefault();
    });
  }

  changed() {
    this.#isChanged = true;
    if (state.saving !== "not-saved") showSaving("saving");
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
        await this.save();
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
      await this.reload();
      throw clash;
    }
    if (state.saving === "not-saved") notify("");
    showSaving("saved");
  }
}
