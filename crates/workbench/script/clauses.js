// How is a clause read in place, and how is one picked for a finding?

import { button, element, notify, word } from "./dom.js";
import { draft } from "./draft.js";
import { ask, server } from "./server.js";

/** @type {Map<string, Promise<any>>} */
const quotations = new Map();

/** A clause's text, which fills in when it arrives. @param {string} id */
export function quotation(id) {
  const wording = draft.claim?.wording;
  const quote = element("blockquote");
  const name = `${wording}:${id}`;
  const asked = quotations.get(name) ?? ask("clause", { wording, what: id }).then((response) => response.json());
  quotations.set(name, asked);
  asked.then(
    ({ citation, title, language, lines }) => {
      const [page, anchor] = id.includes(":") ? id.split(":") : [wording, id];
      const href = `${server.base}site/${document.documentElement.lang}/${page}.html#${anchor}`;
      const source = element("a", { href, target: "_blank", title: word("open-on-site") }, citation);
      quote.append(
        element("p", { class: "source" }, source, title && element("span", { lang: language }, ` ${title}`)),
      );
      for (const { depth, marker, text } of lines) {
        quote.append(element("p", { lang: language, class: `depth-${depth}` }, marker && `${marker} `, text));
      }
    },
    () => quotations.delete(name),
  );
  return quote;
}

/** A citation that shows and hides its clause at the end of `place`. @param {string} id @param {string} citation @param {HTMLElement} place */
export function citationButton(id, citation, place) {
  /** @type {HTMLElement | null} */
  let shown = null;
  const toggle = () => {
    shown?.remove();
    shown = shown ? null : place.appendChild(quotation(id));
    made.setAttribute("aria-expanded", String(shown !== null));
  };
  const made = button(citation, toggle, { class: "citation", "aria-expanded": "false" });
  return made;
}

/** Makes an input a combobox over the clauses that its key may cite. @param {HTMLInputElement} input */
export function clausePicker(input) {
  const list = element("div", {
    role: "listbox",
    id: `${input.id}:options`,
    "aria-label": word("clause-search"),
    tabindex: "-1",
    hidden: true,
  });
  const picked = element("div", {}, input.value && quotation(input.value));
  let active = -1;
  const roles = {
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": list.id,
    placeholder: word("clause-search"),
  };
  Object.entries(roles).forEach(([name, value]) => input.setAttribute(name, value));

  /** @param {HTMLElement[]} options */
  function offer(options) {
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    input.setAttribute("aria-expanded", String(!list.hidden));
    input.removeAttribute("aria-activedescendant");
    active = -1;
  }

  /** @param {string} id */
  function pick(id) {
    input.value = id;
    input.dispatchEvent(new Event("change"));
    picked.replaceChildren(quotation(id));
    offer([]);
  }

  async function search() {
    const what = input.value;
    const key = input.id.replace(/\[\d+\]/g, "");
    /** @type {{ id: string, citation: string, text: string, language: string }[]} */
    const found = await (await ask("clauses", { wording: draft.claim?.wording, what, key })).json();
    if (input.value !== what || document.activeElement !== input) return;
    const options = found.map(({ id, citation, text, language }) => {
      const attributes = { role: "option", id: `${list.id}:${id}`, "data-id": id, onclick: () => pick(id) };
      return element("div", attributes, element("b", {}, citation), " ", element("span", { lang: language }, text));
    });
    offer(options);
  }

  const suggest = () => search().catch((error) => notify(error.message));
  input.addEventListener("input", () => {
    picked.replaceChildren();
    suggest();
  });
  input.addEventListener("click", suggest);
  input.addEventListener("blur", () => offer([]));
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("keydown", (event) => {
    const options = [...list.children];
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") offer([]);
    else if (event.key === "Enter" && options.length > 0)
      pick(options[Math.max(active, 0)].getAttribute("data-id") ?? "");
    else if (move && options.length === 0) suggest();
    else if (move) {
      active = Math.max(0, Math.min(options.length - 1, active + move));
      options.forEach((option, index) => option.setAttribute("aria-selected", String(index === active)));
      input.setAttribute("aria-activedescendant", options[active].id);
      options[active].scrollIntoView({ block: "nearest" });
    } else return;
    event.preventDefault();
  });
  offer([]);
  return [list, picked];
}
