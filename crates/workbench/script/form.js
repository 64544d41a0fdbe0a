// How does the description of a wording's keys become a form?

import { caption, explanation, faultPlace, labelled } from "./controls.js";
import { button, element, find, word } from "./dom.js";
import { coversOf, isBlank, isTable, setAside, useOf } from "./draft.js";
import { ledger } from "./ledger.js";

/**
 * @typedef {import("./controls.js").Slot} Slot
 * @typedef {import("./draft.js").Field} Field
 * @typedef {import("./draft.js").Table} Table
 */

/** The rows of a list, made if need be. @param {Slot} slot @returns {Table[]} */
function rowsOf({ field, table }) {
  return (table[field.name] = [table[field.name] ?? []].flat().filter(isTable));
}

/** @param {import("./draft.js").Form} form @param {Table} claim @param {() => void} changed */
export function showForm(form, claim, changed) {
  const items = () => /** @type {Table[]} */ ([claim.item ?? []].flat().filter(isTable));
  const itemFields = form.fields.find((field) => field.name === "item")?.children ?? [];

  /** Draws the form again after its shape has changed. @param {string} focus The id to put the focus in. */
  function redraw(focus) {
    draw();
    const target = document.getElementById(focus);
    const inner = target instanceof HTMLFieldSetElement && target.querySelector("input, select, textarea");
    (inner instanceof HTMLElement ? inner : target)?.focus();
    changed();
  }

  /** @param {string} focus */
  function coversChanged(focus) {
    // A field stores its value as it loses the focus, which must not happen after that value is set aside.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    items().forEach((item) => setAside(item, itemFields, coversOf([item], form)));
    setAside(claim, form.fields.filter((field) => field.name !== "item"), coversOf(items(), form));
    redraw(focus);
  }

  /** @param {Field[]} fields @param {Table} table @param {string} prefix @param {string[]} covers @returns {Slot[]} */
  function slots(fields, table, prefix, covers) {
    return fields.flatMap((field) => {
      const [use, key] = [useOf(field, covers), prefix + field.name];
      return use ? [{ field, use, key, table, changed: field.name === "cover" ? () => coversChanged(key) : changed }] : [];
    });
  }

  /** @param {Slot[]} shown @param {string[]} covers */
  function grid(shown, covers) {
    return element("div", { class: "grid" }, ...shown.map((slot) => part(slot, covers)));
  }

  /** @param {Slot} slot @param {string[]} covers @returns {HTMLElement} */
  function part(slot, covers) {
    const { field, key, table } = slot;
    if (field.children.length === 0) return labelled(slot);
    const group = element("fieldset", { id: key, class: `group ${field.kind}` }, element("legend", {}, ...caption(slot)));
    const about = element("div", { class: "about" });
    about.append(explanation(slot, about) || "");
    group.append(about, faultPlace(key));
    if (field.kind === "rows") {
      group.append(...ledger(slot, (row, at) => slots(field.children, row, at, covers), redraw));
    } else if (field.kind === "list") {
      group.append(...list(slot, covers));
    } else {
      const inner = isTable(table[field.name]) ? table[field.name] : (table[field.name] = {});
      group.append(...tableParts(slot, slots(field.children, inner, `${key}.`, covers), covers));
    }
    return group;
  }

  /** A table that the rules never ask about shows its first two keys, and folds the rest away. @param {Slot} slot @param {Slot[]} inner @param {string[]} covers */
  function tableParts({ use, key }, inner, covers) {
    if (use.required || use.clause || key.includes(".")) return [grid(inner, covers)];
    const rest = inner.slice(2);
    const open = rest.some(({ field, table }) => !isBlank(table[field.name]));
    return [grid(inner.slice(0, 2), covers), element("details", { open }, element("summary", {}, word("more")), grid(rest, covers))];
  }

  /** @param {Slot} slot @param {string[]} covers */
  function list(slot, covers) {
    const { field, key } = slot;
    const [rows, isItems] = [rowsOf(slot), key === "item"];
    const after = isItems ? coversChanged : redraw;
    const drawn = rows.map((row, index) => {
      const [at, own, name] = [`${key}[${index + 1}]`, isItems ? coversOf([row], form) : covers, `${field.label} ${index + 1}`];
      const remove = () => {
        if (isItems && !isBlank({ ...row, cover: "" }) && !confirm(`${word("remove")}: ${name}?`)) return;
        rows.splice(index, 1);
        after(`${key}:add`);
      };
      const legend = element("legend", {}, `${index + 1}.`);
      const removal = button(word("remove"), remove, { class: "remove", "aria-label": `${word("remove")}: ${name}` });
      const attributes = { id: at, class: "row", "aria-label": name };
      return element("fieldset", attributes, legend, faultPlace(at), grid(slots(field.children, row, `${at}.`, own), own), removal);
    });
    const add = () => after(`${key}[${rows.push(isItems ? { cover: form.covers[0] } : {})}]`);
    return [...drawn, button(`+ ${word("add")}`, add, { id: `${key}:add`, class: "add", "aria-label": `${word("add")}: ${field.label}` })];
  }

  function draw() {
    const covers = coversOf(items(), form);
    const all = slots(form.fields, claim, "", covers);
    // What settles the claim comes first; what only the letter needs, last.
    /** @param {Slot} slot */
    const place = ({ field, use }) => (field.kind === "list" || use.required ? 0 : field.kind === "table" ? 1 : 2);
    const ordered = all.toSorted((one, other) => place(one) - place(other));
    find("#fields", HTMLFormElement).replaceChildren(...ordered.map((slot) => part(slot, covers)));
  }

  draw();
}
