// All that the page's modules share: one state, and the news that it has changed. The document only shows it.

import { goTo } from "./dom.js";

export const state = {
  /** What every path begins with. On a desk it holds the key, which is another after each start. */
  base: location.pathname,
  /** The draft that the form writes into. @type {Table} */
  claim: {},
  form: /** @type {Server.Form | undefined} */ (undefined),
  /** The server's last word on the draft. @type {Server.View} */
  view: { faults: [], extras: [], waived: [], charts: {}, year: null, settlement: null },
  /** Whether the draft has changed since. */
  isStale: false,
  /** Its id on the desk. */
  id: "",
  /** What the desk knows of it, once it is saved. @type {Server.Standing | undefined} */
  standing: undefined,
  saving: /** @type {"" | "saving" | "saved" | "not-saved"} */ (""),
  /** The letter that the dialog shows. @type {{ lang: Server.Language, notice: boolean } | undefined} */
  letter: undefined,
  /** An empty field is not painted as wrong until its key is here. */
  visited: new Set(),
  /** These stay open when the form and the settlement are drawn again. */
  openQuestions: new Set(),
  openSteps: new Set(),
  /** Aborted when the form is drawn again. */
  drawing: new AbortController(),
};

/** @typedef {"changed" | "reshaped" | "settled"} News A value has changed; the form's shape has; a view has come. */
const events = new EventTarget();

/** @param {News} news */
export const announce = (news) => events.dispatchEvent(new Event(news));
/** @param {News} news @param {() => unknown} listener */
export const on = (news, listener) => events.addEventListener(news, listener);
/** The same for a part of the form, until that is drawn again. @type {typeof on} */
export const whileDrawn = (news, listener) => events.addEventListener(news, listener, { signal: state.drawing.signal });

export function changed() {
  announce("changed");
}

/** After a change to the form's shape. @param {string} focus The id to put the focus in. */
export function redraw(focus) {
  announce("reshaped");
  const target = document.getElementById(focus);
  if (target) goTo(target);
  changed();
}
