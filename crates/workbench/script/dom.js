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
