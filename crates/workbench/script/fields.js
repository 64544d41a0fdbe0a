// The fields that are in sight: those that this claim needs. The rest are behind questions, or wait for their occasion.

import { explained, faultPlace, yesAndNo } from "./controls.js";
import { dropdown, html, word } from "./dom.js";
import { isBlank, listOf } from "./draft.js";
import { state, whileDrawn } from "./state.js";

const NO_EXTRAS = "none";
const NOT_INSURED = "#not-insured";

/** A field that holds something is never hidden. @param {Slot} slot */
function isNeeded({ field, use: { condition }, table }) {
  /** @param {string} path */
  const holds = (path) => {
    const [first, second] = path.split(".");
    const value = second ? (first === "item" ? table : state.claim[first])?.[second] : state.claim[first];
    return condition?.values.length ? condition.values.includes(value) : !isBlank(value);
  };
  return !condition || !isBlank(table[field.name]) || condition.paths.some(holds);
}

/** Shows an element only while one of these fields is needed. @param {HTMLElement} shown @param {Slot[]} slots */
function whileNeeded(shown, slots) {
  const follow = () => (shown.hidden = !slots.some(isNeeded));
  if (slots.every(({ use }) => use.condition)) whileDrawn("changed", follow);
  follow();
  return shown;
}

/**
 * The fields of one table: those in sight, and its questions by their ids.
 * @param {Slot[]} slots @param {string} prefix @param {(slot: Slot) => HTMLElement} draw
 */
export function arrange(slots, prefix, draw) {
  /** @param {Slot[]} some */
  const drawn = (some) => some.map((slot) => whileNeeded(draw(slot), [slot]));
  /** @type {Map<string, HTMLDetailsElement>} */
  const questions = new Map();
  for (const [name, text] of new Map(slots.map(({ use }) => use.question).filter((asked) => asked !== null))) {
    const [id, behind] = [`${prefix}?${name}`, slots.filter(({ use }) => use.question?.[0] === name)];
    const fields = html.div({ class: "grid" }, drawn(behind));
    const fold = html.details({ class: "question", id }, html.summary(text), fields);
    fold.open = state.openQuestions.has(id) || behind.some(({ table, field }) => !isBlank(table[field.name]));
    fold.addEventListener("toggle", () => (fold.open ? state.openQuestions.add(id) : state.openQuestions.delete(id)));
    whileNeeded(fold, behind);
    questions.set(name, fold);
  }
  return { plain: drawn(slots.filter(({ use }) => !use.question)), questions };
}

/** One yes or no for each extra. It is shown, and must be answered, once the extra has an amount. @param {Slot} slot */
export function extras(slot) {
  const { field, use, key, table, changed } = slot;
  const all = use.choices.filter(([extra]) => extra !== NO_EXTRAS);
  const insured = () => listOf(table[field.name]).filter((extra) => extra !== NO_EXTRAS);
  // A file's list is whole: what it does not name is not insured.
  const unnamed = all.map(([extra]) => extra).filter((extra) => !insured().includes(extra));
  table[NOT_INSURED] ??= isBlank(table[field.name]) ? [] : unnamed;
  const asked = all.map(([extra, label]) => {
    const id = `${key}.${extra}`;
    const given = insured().includes(extra) ? "true" : table[NOT_INSURED].includes(extra) ? "false" : "";
    const answer = dropdown({ id, "aria-required": "true" }, yesAndNo(), given);
    answer.addEventListener("change", () => {
      const [yes, no] = [insured(), listOf(table[NOT_INSURED])].map((list) => list.filter((other) => other !== extra));
      if (answer.value) (answer.value === "true" ? yes : no).push(extra);
      table[field.name] = yes.length > 0 ? yes : no.length > 0 ? [NO_EXTRAS] : undefined;
      table[NOT_INSURED] = no;
      changed();
    });
    const question = html.label({ for: id }, `${label}: ${word("is-insured")} *`);
    const place = html.div({ class: "field extra", hidden: true }, question, answer, faultPlace(id));
    whileDrawn("settled", () => (place.hidden = !state.view.extras.includes(id)));
    return explained({ ...slot, field: { ...field, help: null } }, place);
  });
  return html.div({ class: "extras", id: key }, asked, faultPlace(key));
}
