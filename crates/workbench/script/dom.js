// The making and finding of elements. Text only ever becomes text nodes.

export const IS_DESK = document.body.classList.contains("desk");
export const LANGUAGE = document.documentElement.lang;

/** @param {Content} content @returns {(Node | string)[]} */
function nodes(content) {
  if (Array.isArray(content)) return content.flatMap(nodes);
  return content ? [content] : [];
}

/** @param {string} namespace @returns {any} */
function makers(namespace) {
  /** @param {string} tag @param {any[]} parts */
  function make(tag, ...parts) {
    const made = document.createElementNS(namespace, tag);
    for (const [name, value] of Object.entries(parts[0]?.constructor === Object ? parts.shift() : {})) {
      if (typeof value === "function") made.addEventListener(name.slice(2), value);
      else if (value) made.setAttribute(name, value === true ? "" : value);
    }
    made.append(...nodes(parts));
    return made;
  }
  return new Proxy({}, { get: (_, tag) => make.bind(null, String(tag)) });
}

/** `html.p({ class: "help" }, text)` makes a paragraph. Attributes are optional. @type {Makers<HTMLElementTagNameMap>} */
export const html = makers("http://www.w3.org/1999/xhtml");
/** @type {Makers<SVGElementTagNameMap>} */
export const svg = makers("http://www.w3.org/2000/svg");

/** @param {string} label @param {() => unknown} onclick @param {Attributes} [attributes] */
export function button(label, onclick, attributes = {}) {
  return html.button({ type: "button", onclick, ...attributes }, label);
}

/**
 * A button that is one of many, so that a screen reader also says what it acts on.
 * @param {string} verb A word's id. @param {string} object @param {() => unknown} onclick
 */
export function action(verb, object, onclick, { style = "add", label = word(verb), id = "" } = {}) {
  return button(label, onclick, { id, class: style, "aria-label": `${word(verb)}: ${object}` });
}

/** A `value` that is not among the options stays visible. @param {Attributes} attributes @param {string[][]} options @param {string} value */
export function dropdown(attributes, options, value) {
  const all = [["", "–"], ...options];
  if (!all.some(([offered]) => offered === value)) all.push([value, value]);
  return Object.assign(html.select(attributes, ...all.map(([id, label]) => new Option(label, id))), { value });
}

/** A list under its heading, or nothing if it is empty. @param {string} heading A word's id. @param {Node[]} lines */
export function headedList(heading, lines, style = "") {
  return lines.length > 0 && [html.h3({ class: style }, word(heading)), html.ul(lines)];
}

/** The last column, of buttons, has no heading. @param {string[]} headings @param {Node[]} rows */
export function headedTable(headings, rows, style = "") {
  const head = html.tr(...headings.map((heading) => html.th({ scope: "col" }, heading)), html.td());
  return html.table({ class: style }, html.thead(head), html.tbody(rows));
}

/** @template {Element} [Type=HTMLElement] @param {string} selector @param {new () => Type} [type] @returns {Type} */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof (type ?? HTMLElement))) throw new Error(`the page has no ${selector}`);
  return /** @type {Type} */ (found);
}

/** Replaces what an element holds. @param {string} selector @param {Content[]} content */
export function fill(selector, ...content) {
  find(selector).replaceChildren(...nodes(content));
}

const words = find("#words", HTMLTemplateElement).content;

/** A sentence in the page's language. @param {string} id */
export function word(id) {
  return words.querySelector(`[data-id="${id}"]`)?.textContent ?? id;
}

/** Tells of something that has no field to be shown at; an empty text clears it. @param {string} text */
export function notify(text) {
  fill("#notice", text);
  if (text) find("#notice").scrollIntoView({ block: "nearest" });
}

/** The same for something that went well. @param {string} text */
export function tell(text) {
  fill("#told", text);
  if (text) scrollTo(0, 0);
}

/** Runs a job, and says why if it fails. @param {() => unknown} job */
export async function attempt(job) {
  try {
    await job();
  } catch (error) {
    notify(error instanceof Error ? error.message : String(error));
  }
}

/** A second press is not taken until the first is done. @param {string} selector @param {(target: HTMLElement) => unknown} job */
export function onClick(selector, job) {
  for (const target of document.querySelectorAll(selector)) {
    target.addEventListener("click", async () => {
      if (!(target instanceof HTMLElement) || target.ariaBusy === "true") return;
      notify("");
      tell("");
      target.ariaBusy = "true";
      await attempt(() => job(target));
      target.ariaBusy = null;
    });
  }
}

/** Shows one of the page's screens. @param {string} id */
export function turnTo(id) {
  for (const screen of document.querySelectorAll("main > .screen")) screen.toggleAttribute("hidden", screen.id !== id);
  find(`#${id} h2`).focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** Opens the folds around a field, and puts the focus in it. @param {HTMLElement} target */
export function goTo(target) {
  for (let around = target.closest("*"); around; around = around.parentElement) {
    if (around instanceof HTMLDetailsElement) around.open = true;
  }
  const controls = "input, select, textarea, summary, button:not(.citation)";
  const inner = target instanceof HTMLFieldSetElement && target.querySelector(controls);
  target.scrollIntoView({ block: "center" });
  (inner instanceof HTMLElement ? inner : target).focus({ preventScroll: true });
}

/** A field stores its value as it loses the focus, so this comes before its table is changed or replaced. */
export function leaveField() {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

/** The handler's day, as ISO. */
export function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
