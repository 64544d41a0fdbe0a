// How are elements made and found? Text only ever becomes text nodes.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | boolean | null | undefined | ((event: any) => unknown)>} attributes `onx` listens for x.
 * @param {...(Node | string | false | null | undefined)} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name.slice(2), value);
    else if (value) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.flatMap((child) => child || []));
  return made;
}

/** @param {string} label @param {() => unknown} onclick @param {Record<string, string>} [attributes] */
export function button(label, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, label);
}

/**
 * @template {Element} Type
 * @param {string} selector @param {new () => Type} type
 */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

const words = find("#words", HTMLTemplateElement).content;

/** A sentence in the page's language. @param {string} id */
export function word(id) {
  return words.querySelector(`[data-id="${id}"]`)?.textContent ?? id;
}

/** Tells of something that has no field to be shown at; an empty text clears it. @param {string} text */
export function notify(text) {
  const notice = find("#notice", HTMLElement);
  notice.textContent = text;
  if (text) notice.scrollIntoView({ block: "nearest" });
}

/** The same for something that went well. @param {string} text */
export function tell(text) {
  find("#told", HTMLElement).textContent = text;
  if (text) scrollTo(0, 0);
}

/** Runs an action, and says why if it fails. @param {() => unknown} action */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    notify(error instanceof Error ? error.message : String(error));
  }
}

/** A second press is not taken until the first is done. @param {string} selector @param {(target: HTMLElement) => unknown} action */
export function onClick(selector, action) {
  for (const target of document.querySelectorAll(selector)) {
    target.addEventListener("click", async () => {
      if (!(target instanceof HTMLElement) || target.ariaBusy === "true") return;
      notify("");
      tell("");
      target.ariaBusy = "true";
      await attempt(() => action(target));
      target.ariaBusy = null;
    });
  }
}

/** Shows one of the page's screens. @param {string} id */
export function turnTo(id) {
  document.querySelectorAll("main > .screen").forEach((screen) => screen.toggleAttribute("hidden", screen.id !== id));
  find(`#${id} h2`, HTMLElement).focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** Opens the folds around a field, and puts the focus in it. @param {HTMLElement} target */
export function goTo(target) {
  for (let fold = target.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
  const inner =
    target instanceof HTMLFieldSetElement &&
    target.querySelector("input, select, textarea, summary, button:not(.citation)");
  target.scrollIntoView({ block: "center" });
  (inner instanceof HTMLElement ? inner : target).focus({ preventScroll: true });
}

/** The handler's day, as ISO. */
export function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export const IS_DESK = document.body.classList.contains("desk");
