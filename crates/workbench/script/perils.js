// How are the perils of a policy ticked? By group, and one by one only where the schedule names them so.

import { caption, explanation, faultPlace } from "./controls.js";
import { element, word } from "./dom.js";
import { listOf } from "./draft.js";

/** @param {import("./controls.js").Slot} slot */
export function perils(slot) {
  const { field, use, key, table, changed } = slot;
  /** @returns {string[]} */
  const chosen = () => listOf(table[field.name]);
  // A value from a file that is not among the choices stays visible, with its fault.
  const labels = new Map([
    ...use.choices,
    ...chosen()
      .filter((value) => !use.choices.some(([own]) => own === value))
      .map(named),
  ]);

  /** @param {string} value @param {string[]} members */
  function box(value, members) {
    const input = element("input", { type: "checkbox", value, checked: chosen().includes(value) });
    input.addEventListener("change", () => {
      table[field.name] = input.checked ? [...chosen(), value] : chosen().filter((other) => other !== value);
      changed();
    });
    const listed =
      members.length > 1 && element("small", {}, members.map((member) => labels.get(member)?.toLowerCase()).join(", "));
    return element("label", {}, input, element("span", {}, labels.get(value), listed));
  }

  const singles = [...labels.keys()].filter((value) => !use.groups.some(([group]) => group === value));
  const fold = element(
    "details",
    { open: singles.some((value) => chosen().includes(value)) },
    element("summary", {}, word("single-perils")),
  );
  fold.append(element("div", { class: "boxes" }, ...singles.map((value) => box(value, []))));
  const groups = element("div", { class: "boxes" }, ...use.groups.map(([group, members]) => box(group, members)));
  // Endorsements have no groups.
  const boxes = use.groups.length > 0 ? [groups, fold] : [...fold.children].slice(1);
  const whole = element("fieldset", { class: "field wide", id: key }, element("legend", {}, ...caption(slot)));
  whole.append(...boxes, faultPlace(key), explanation(slot, whole) || "");
  return whole;
}

/** @param {string} value @returns {[string, string]} */
function named(value) {
  return [value, value];
}
