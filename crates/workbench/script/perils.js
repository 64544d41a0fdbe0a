// The perils of a policy: ticked by group, and one by one only where the schedule names them so.

import { caption, explained, faultPlace } from "./controls.js";
import { html, word } from "./dom.js";
import { listOf } from "./draft.js";

/** @param {Slot} slot */
export function perils(slot) {
  const { field, use, key, table, changed } = slot;
  const chosen = () => listOf(table[field.name]);
  const labels = new Map(use.choices);
  // A value from a file that is not among the choices stays visible, with its fault.
  for (const value of chosen()) labels.set(value, labels.get(value) ?? String(value));

  /** @param {string} value @param {string[]} members */
  function box(value, members) {
    const input = html.input({ type: "checkbox", value, checked: chosen().includes(value) });
    input.addEventListener("change", () => {
      table[field.name] = input.checked ? [...chosen(), value] : chosen().filter((other) => other !== value);
      changed();
    });
    const listed = members.map((member) => labels.get(member)?.toLowerCase()).join(", ");
    return html.label(input, html.span(labels.get(value), members.length > 1 && html.small(listed)));
  }

  const singles = [...labels.keys()].filter((value) => !use.groups.some(([group]) => group === value));
  const oneByOne = html.div({ class: "boxes" }, ...singles.map((value) => box(value, [])));
  const groups = html.div({ class: "boxes" }, ...use.groups.map(([group, members]) => box(group, members)));
  const open = singles.some((value) => chosen().includes(value));
  // Endorsements have no groups.
  const boxes =
    use.groups.length > 0 ? [groups, html.details({ open }, html.summary(word("single-perils")), oneByOne)] : oneByOne;
  const whole = html.fieldset({ class: "field wide", id: key }, html.legend(caption(slot)), boxes, faultPlace(key));
  return explained(slot, whole);
}
