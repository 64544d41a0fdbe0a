// Clauses on the page: one is read in place, or picked for a finding.

import { LANGUAGE, attempt, button, html, word } from "./dom.js";
import { ask } from "./server.js";
import { state } from "./state.js";

/** @type {Map<string, Promise<Server.Quotation>>} */
const quotations = new Map();

/** A clause's text, which fills in when it arrives. @param {string} clause */
export function quotation(clause) {
  const [quote, { wording }] = [html.blockquote(), state.claim];
  /** @param {Server.Quotation} quoted */
  const show = ({ citation, title, language: lang, lines }) => {
    const [page, anchor] = clause.includes(":") ? clause.split(":") : [wording, clause];
    const href = `${state.base}site/${LANGUAGE}/${page}.html#${anchor}`;
    const source = html.a({ href, target: "_blank", title: word("open-on-site") }, citation);
    quote.append(html.p({ class: "source" }, source, title && html.span({ lang }, ` ${title}`)));
    for (const [depth, marker, text] of lines) {
      quote.append(html.p({ lang, class: `depth-${depth}` }, marker && `${marker} `, text));
    }
  };
  const name = `${wording}:${clause}`;
  const asked = quotations.get(name) ?? ask("GET /ui/clause", { wording, clause });
  quotations.set(name, asked);
  asked.then(show, () => quotations.delete(name));
  return quote;
}

/** A citation that shows and hides its clause at the end of `place`. @param {string} id @param {string} citation @param {HTMLElement} place */
export function citationButton(id, citation, place) {
  /** @type {HTMLElement | null} */
  let shown = null;
  const toggle = () => {
    shown?.remove();
    shown = shown ? null : place.appendChild(quotation(id));
    made.ariaExpanded = String(shown !== null);
  };
  const made = button(citation, toggle, { class: "citation", "aria-expanded": "false" });
  return made;
}

/** Makes an input a combobox over the clauses that its field may cite. @param {HTMLInputElement} input @param {string} path */
export function clausePicker(input, path) {
  const label = word("clause-search");
  const list = html.div({ role: "listbox", id: `${input.id}:options`, "aria-label": label, tabindex: "-1" });
  const picked = html.div(input.value && quotation(input.value));
  /** @type {Server.Offer[]} */
  let offers = [];
  let active = -1;
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", placeholder: label });
  input.setAttribute("aria-controls", list.id);

  /** @param {Server.Offer} offer */
  function option({ id, citation, text, language }) {
    const attributes = { role: "option", id: `${list.id}:${id}`, onclick: () => pick(id) };
    return html.div(attributes, html.b(citation), " ", html.span({ lang: language }, text));
  }

  /** @param {Server.Offer[]} found */
  function offer(found) {
    [offers, active] = [found, -1];
    list.replaceChildren(...offers.map(option));
    list.hidden = offers.length === 0;
    input.ariaExpanded = String(offers.length > 0);
    input.removeAttribute("aria-activedescendant");
  }

  /** @param {string} id */
  function pick(id) {
    input.value = id;
    input.dispatchEvent(new Event("change"));
    picked.replaceChildren(quotation(id));
    offer([]);
  }

  async function search() {
    const words = input.value;
    const found = await ask("GET /ui/clauses", { wording: state.claim.wording, path, words });
    if (input.value === words && document.activeElement === input) offer(found);
  }

  input.addEventListener("input", () => {
    picked.replaceChildren();
    attempt(search);
  });
  input.addEventListener("click", () => attempt(search));
  input.addEventListener("blur", () => offer([]));
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") offer([]);
    else if (event.key === "Enter" && offers.length > 0) pick(offers[Math.max(active, 0)].id);
    else if (move && offers.length === 0) attempt(search);
    else if (move) {
      active = Math.max(0, Math.min(offers.length - 1, active + move));
      [...list.children].forEach((child, index) => (child.ariaSelected = String(index === active)));
      input.setAttribute("aria-activedescendant", list.children[active].id);
      list.children[active].scrollIntoView({ block: "nearest" });
    } else return;
    event.preventDefault();
  });
  offer([]);
  return [list, picked];
}
