// How does the description of a wording's keys become a form?

import { caption, explanation, faultPlace, labelled } from "./controls.js";
import { button, element, find, goTo, word } from "./dom.js";
import { coversOf, isBlank, isTable, setAside, useOf } from "./draft.js";
import { arrange, extras, showNeeded } from "./fields.js";
import { ledger } from "./ledger.js";
import { perils } from "./perils.js";
import { comparison } from "./standards.js";

/**
 * @typedef {import("./controls.js").Slot} Slot
 * @typedef {import("./draft.js").Field} Field
 * @typedef {import("./draft.js").Table} Table
 */

/** The rows of a list, made if need be. @param {Slot} slot @returns {Table[]} */
function rowsOf({ field, table }) {
  return (table[field.name] = [table[field.name] ?? []].flat().filter(isTable));
}

/** Returns a way to draw it again. @param {import("./draft.js").Form} form @param {Table} claim @param {() => void} changed */
export function showForm(form, claim, changed) {
  const items = () => /** @type {Table[]} */ ([claim.item ?? []].flat().filter(isTable));
  const itemFields = form.fields.find((field) => field.name === "item")?.children ?? [];

  /** Draws the form again after its shape has changed. @param {string} focus The id to put the focus in. */
  function redraw(focus) {
    draw();
    const target = document.getElementById(focus);
    if (target) goTo(target);
    changed();
  }

  /** @param {string} focus */
  function coversChanged(focus) {
    // A field stores its value as it loses the focus, which must not happen after that value is set aside.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    items().forEach((item) => setAside(item, itemFields, coversOf([item], form)));
    setAside(
      claim,
      form.fields.filter((field) => field.name !== "item"),
      coversOf(items(), form),
    );
    redraw(focus);
  }

  /** @param {Field[]} fields @param {Table} table @param {string} prefix @param {string[]} covers @returns {Slot[]} */
  function slots(fields, table, prefix, covers) {
    return fields.flatMap((field) => {
      const [use, key] = [useOf(field, covers), prefix + field.name];
      return use
        ? [{ field, use, key, table, changed: field.name === "cover" ? () => coversChanged(key) : changed }]
        : [];
    });
  }

  /** @param {Slot[]} shown @param {string} key @param {string[]} covers */
  function grid(shown, key, covers) {
    const [plain, questions] = arrange(shown, key, (slot) => part(slot, covers));
    const standard = questions.find(({ id }) => id.endsWith("?standard"));
    standard?.firstElementChild?.after(comparison(key, shown[0].table, redraw));
    return [element("div", { class: "grid" }, ...plain), element("div", { class: "questions" }, ...questions)];
  }

  /** @param {Slot} slot @param {string[]} covers @returns {HTMLElement} */
  function part(slot, covers) {
    const { field, key, table } = slot;
    if (field.name === "insured_extras") return extras(slot);
    if (field.kind === "choices") return perils(slot);
    if (field.children.length === 0) return labelled(slot);
    const group = element(
      "fieldset",
      { id: key, class: `group ${field.kind}` },
      element("legend", {}, ...caption(slot)),
    );
    const about = element("div", { class: "about" });
    about.append(explanation(slot, about) || "");
    group.append(about, faultPlace(key));
    if (field.kind === "rows") {
      group.append(...ledger(slot, (row, at) => slots(field.children, row, at, covers), redraw));
    } else if (field.kind === "list") {
      group.append(...list(slot, covers));
    } else {
      const inner = isTable(table[field.name]) ? table[field.name] : (table[field.name] = {});
      group.append(...grid(slots(field.children, inner, `${key}.`, covers), key, covers));
    }
    if (key === "delay")
      group.append(element("button", { type: "button", id: "write-notice", class: "add" }, word("write-notice")));
    return group;
  }

  /** @param {Slot} slot @param {string[]} covers */
  function list(slot, covers) {
    const { field, key } = slot;
    const [rows, isItems] = [rowsOf(slot), key === "item"];
    const after = isItems ? coversChanged : redraw;
    const drawn = rows.map((row, index) => {
      const [at, own, name] = [
        `${key}[${index + 1}]`,
        isItems ? coversOf([row], form) : covers,
        `${field.label} ${index + 1}`,
      ];
      const remove = () => {
        if (isItems && !isBlank({ ...row, cover: "" }) && !confirm(`${word("remove")}: ${name}?`)) return;
        rows.splice(index, 1);
        after(`${key}:add`);
      };
      const legend = element("legend", {}, `${index + 1}.`);
      const removal = button(word("remove"), remove, { class: "remove", "aria-label": `${word("remove")}: ${name}` });
      const attributes = { id: at, class: "row", "aria-label": name };
      return element(
        "fieldset",
        attributes,
        legend,
        faultPlace(at),
        ...grid(slots(field.children, row, `${at}.`, own), at, own),
        removal,
      );
    });
    const add = () => after(`${key}[${rows.push(isItems ? { cover: form.covers[0] } : {})}]`);
    return [
      ...drawn,
      button(`+ ${word("add")}`, add, {
        id: `${key}:add`,
        class: "add",
        "aria-label": `${word("add")}: ${field.label}`,
      }),
    ];
  }

  function draw() {
    const covers = coversOf(items(), form);
    // What settles the claim comes first; what only the letter needs, last.
    /** @param {Slot} slot */
    const place = ({ field, use }) => (field.kind === "list" || use.required ? 0 : field.kind === "table" ? 1 : 2);
    const ordered = slots(form.fields, claim, "", covers).toSorted((one, other) => place(one) - place(other));
    const [plain, questions] = arrange(ordered, "", (slot) => part(slot, covers));
    const rest = element(
      "fieldset",
      {},
      element("legend", {}, word("anything-else")),
      element("div", { class: "questions" }, ...questions),
    );
    find("#fields", HTMLFormElement).replaceChildren(...plain, rest);
    showNeeded();
  }

  draw();
  return redraw;
}
