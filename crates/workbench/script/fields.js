// Which fields are in sight? Those that this claim needs; the rest are behind questions, or wait for their occasion.

import { explanation, faultPlace } from "./controls.js";
import { element, word } from "./dom.js";
import { draft, isBlank, listOf } from "./draft.js";

/** @typedef {import("./controls.js").Slot} Slot */

const NO_EXTRAS = "none";
/** The questions that are open. They stay so when the form is drawn again. */
const opened = new Set();
/** For each field that comes and goes, whether it is needed now. @type {WeakMap<Element, () => boolean>} */
const conditions = new WeakMap();

export function forgetQuestions() {
  opened.clear();
}

/** A field that holds something is never hidden. @param {Slot} slot */
function isNeeded({ field, use, table }) {
  /** @param {string} path */
  const holds = (path) => {
    const [first, second] = path.split(".");
    const value = second ? (first === "item" ? table : draft.claim?.[first])?.[second] : draft.claim?.[first];
    return use.condition?.values.length ? use.condition.values.includes(value) : !isBlank(value);
  };
  return !isBlank(table[field.name]) || !use.condition || use.condition.paths.some(holds);
}

/**
 * The fields of one table: first those in sight, then its questions.
 * @param {Slot[]} slots @param {string} prefix @param {(slot: Slot) => HTMLElement} draw
 * @returns {[HTMLElement[], HTMLElement[]]}
 */
export function arrange(slots, prefix, draw) {
  /** @type {HTMLElement[]} */
  const plain = [];
  /** @type {Map<string, HTMLDetailsElement>} */
  const questions = new Map();
  for (const slot of slots) {
    const drawn = draw(slot);
    if (slot.use.condition) {
      drawn.classList.add("conditional");
      conditions.set(drawn, () => isNeeded(slot));
    }
    if (!slot.use.question) {
      plain.push(drawn);
      continue;
    }
    const id = `${prefix}?${slot.use.question[0]}`;
    const fold = questions.get(id) ?? question(id, slot.use.question[1]);
    questions.set(id, fold);
    fold.open ||= !isBlank(slot.table[slot.field.name]);
    fold.lastElementChild?.append(drawn);
  }
  return [plain, [...questions.values()]];
}

/** @param {string} id @param {string} text */
function question(id, text) {
  const fold = element(
    "details",
    { class: "question", id, open: opened.has(id) },
    element("summary", {}, text),
    element("div", { class: "grid" }),
  );
  fold.addEventListener("toggle", () => (fold.open ? opened.add(id) : opened.delete(id)));
  return fold;
}

export function showNeeded() {
  for (const field of document.querySelectorAll(".conditional"))
    field.toggleAttribute("hidden", !conditions.get(field)?.());
  for (const fold of document.querySelectorAll(".question"))
    fold.toggleAttribute("hidden", !fold.querySelector(":scope > .grid > :not([hidden])"));
}

/** One yes or no for each extra. It is shown, and must be answered, once the extra has an amount. @param {Slot} slot */
export function extras(slot) {
  const { field, use, key, table, changed } = slot;
  const all = use.choices.filter(([value]) => value !== NO_EXTRAS);
  const insured = () => listOf(table[field.name]).filter((value) => value !== NO_EXTRAS);
  // A file's list is whole: what it does not name is not insured.
  table["#not-insured"] ??= isBlank(table[field.name])
    ? []
    : all.map(([value]) => value).filter((value) => !insured().includes(value));
  const asked = all.map(([value, label]) => {
    const id = `${key}.${value}`;
    const answer = element(
      "select",
      { id, "aria-required": "true" },
      new Option("–", ""),
      new Option(word("yes"), "true"),
      new Option(word("no"), "false"),
    );
    answer.value = insured().includes(value) ? "true" : table["#not-insured"].includes(value) ? "false" : "";
    answer.addEventListener("change", () => {
      /** @param {string[]} list @param {string} given */
      const withAnswer = (list, given) => [
        ...list.filter((other) => other !== value),
        ...(answer.value === given ? [value] : []),
      ];
      const [yes, no] = [withAnswer(insured(), "true"), withAnswer(table["#not-insured"], "false")];
      Object.assign(table, {
        [field.name]: yes.length > 0 ? yes : no.length > 0 ? [NO_EXTRAS] : undefined,
        "#not-insured": no,
      });
      changed();
    });
    const place = element(
      "div",
      { class: "field extra", hidden: true },
      element("label", { for: id }, `${label}: ${word("is-insured")} *`),
      answer,
      faultPlace(id),
    );
    place.append(explanation({ ...slot, key: id, field: { ...field, help: null } }, place) || "");
    return place;
  });
  return element("div", { class: "extras", id: key }, ...asked, faultPlace(key));
}

/** What only the server can tell. @param {{ extras?: string[], year?: number | null }} view */
export function follow({ extras: entered = [], year }) {
  for (const place of document.querySelectorAll(".extra"))
    place.toggleAttribute("hidden", !entered.includes(place.querySelector("select")?.id ?? ""));
  for (const name of document.querySelectorAll("[data-dated]")) {
    const dated =
      year &&
      name
        .getAttribute("data-dated")
        ?.replaceAll("{year}", String(year))
        .replaceAll("{before}", String(year - 1));
    name.textContent = dated || name.getAttribute("data-plain");
  }
}
