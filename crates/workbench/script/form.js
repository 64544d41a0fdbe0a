// The form, drawn from the server's description of a wording's keys.

import { caption, explained, faultPlace, labelled } from "./controls.js";
import { action, attempt, button, fill, html, leaveField, word } from "./dom.js";
import { isBlank, isTable, listOf, renumberFindings, rowsIn, setAside, tableIn, useOf } from "./draft.js";
import { arrange, extras } from "./fields.js";
import { ledger } from "./ledger.js";
import { preview } from "./letter.js";
import { perils } from "./perils.js";
import { addComparison } from "./standards.js";
import { changed, redraw, state } from "./state.js";

/** @param {Server.Form} form */
export function showForm(form) {
  const { claim } = state;
  const items = () => listOf(claim.item).filter(isTable);

  /** @param {Table[]} some */
  function coversOf(some) {
    const known = some.map((item) => item.cover).filter((cover) => form.covers.includes(cover));
    return known.length > 0 ? known : form.covers;
  }

  /** @param {string} focus */
  function coversChanged(focus) {
    leaveField();
    const itemFields = form.fields.find(({ name }) => name === "item")?.children ?? [];
    const others = form.fields.filter(({ name }) => name !== "item");
    items().forEach((item) => setAside(item, itemFields, coversOf([item])));
    setAside(claim, others, coversOf(items()));
    redraw(focus);
  }

  /** @param {Server.FormField[]} fields @param {Table} table @param {string} prefix @param {string[]} covers @returns {Slot[]} */
  function slots(fields, table, prefix, covers) {
    return fields.flatMap((field) => {
      const [use, key] = [useOf(field, covers), prefix + field.name];
      return use
        ? { field, use, key, table, changed: field.name === "cover" ? () => coversChanged(key) : changed }
        : [];
    });
  }

  /** @param {Server.FormField[]} fields @param {Table} table @param {string} key @param {string[]} covers @param {number} [row] */
  function grid(fields, table, key, covers, row) {
    const { plain, questions } = arrange(slots(fields, table, `${key}.`, covers), key, (slot) => part(slot, covers));
    const standard = questions.get("standard");
    if (standard && row !== undefined) addComparison(standard, table, row);
    return [html.div({ class: "grid" }, plain), html.div({ class: "questions" }, ...questions.values())];
  }

  /** @param {Slot} slot @param {string[]} covers @returns {HTMLElement} */
  function part(slot, covers) {
    const { field, key, table } = slot;
    if (field.path === "item.insured_extras") return extras(slot);
    if (field.kind === "choices") return perils(slot);
    if (field.children.length === 0) return labelled(slot);
    const head = [html.legend(caption(slot)), explained(slot, html.div({ class: "about" })), faultPlace(key)];
    const group = html.fieldset({ id: key, class: `group ${field.kind}` }, head);
    if (field.kind === "rows") group.append(...ledger(slot, (row, at) => slots(field.children, row, at, covers)));
    else if (field.kind === "list") group.append(...list(slot, covers));
    else group.append(...grid(field.children, tableIn(table, field.name), key, covers));
    const writeNotice = () => attempt(() => preview(true));
    if (key === "delay") group.append(button(word("write-notice"), writeNotice, { id: "write-notice", class: "add" }));
    return group;
  }

  /** @param {Slot} slot @param {string[]} covers */
  function list({ field, key, table }, covers) {
    const [rows, isItems] = [rowsIn(table, field.name), key === "item"];
    const after = isItems ? coversChanged : redraw;
    const drawn = rows.map((row, index) => {
      const [at, name] = [`${key}[${index + 1}]`, `${field.label} ${index + 1}`];
      const remove = () => {
        if (isItems && !isBlank({ ...row, cover: "" }) && !confirm(`${word("remove")}: ${name}?`)) return;
        rows.splice(index, 1);
        if (isItems) renumberFindings(index + 1);
        after(`${key}:add`);
      };
      const fields = grid(field.children, row, at, isItems ? coversOf([row]) : covers, index);
      const removal = action("remove", name, remove, { style: "remove" });
      const parts = [html.legend(`${index + 1}.`), faultPlace(at), fields, removal];
      return html.fieldset({ id: at, class: "row", "aria-label": name }, parts);
    });
    const add = () => after(`${key}[${rows.push(isItems ? { cover: form.covers[0] } : {})}]`);
    return [...drawn, action("add", field.label, add, { label: `+ ${word("add")}`, id: `${key}:add` })];
  }

  state.drawing.abort();
  state.drawing = new AbortController();
  const covers = coversOf(items());
  /** What settles the claim comes first; what only the letter needs, last. @param {Slot} slot */
  const rank = ({ field, use }) => (field.kind === "list" || use.required ? 0 : field.kind === "table" ? 1 : 2);
  const ordered = slots(form.fields, claim, "", covers).toSorted((one, other) => rank(one) - rank(other));
  const { plain, questions } = arrange(ordered, "", (slot) => part(slot, covers));
  const rest = html.div({ class: "questions" }, ...questions.values());
  fill("#fields", plain, html.fieldset(html.legend(word("anything-else")), rest));
}
