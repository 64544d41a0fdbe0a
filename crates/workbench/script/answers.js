// The handler's answers to what the reader of a ledger will not guess: a click, where one is enough.

import { button, dropdown, html, word } from "./dom.js";

/** What a no sets, where the reader needs that said. @type {Record<string, Record<string, string>>} */
const OPPOSITES = {
  scale: { 1000: "1", 1000000: "1" },
  decimal: { comma: "point", point: "comma" },
  dates: { dmy: "mdy" },
  period: { month: "day" },
};
const SCALES = { 1: "ledger-units", 1000: "ledger-thousands", 1000000: "ledger-millions", "-1": "ledger-turned" };

/** The options, each with its choices or its type of input. @param {Server.FormField} field @returns {Record<string, string[][] | string>} */
function optionsOf(field) {
  /** @param {Record<string, string>} ids */
  const worded = (ids) => Object.entries(ids).map(([value, id]) => [value, word(id)]);
  return {
    sheet: "text",
    column: "text",
    entries: worded({ true: "yes" }),
    accounts: "text",
    date_column: "text",
    from: "date",
    to: "date",
    running: worded({ true: "yes" }),
    scale: worded(SCALES),
    year: "text",
    decimal: Object.entries({ comma: "1,5", point: "1.5" }),
    dates: worded({ dmy: "ledger-day-first", mdy: "ledger-month-first" }),
    period: worded({ day: "ledger-one-day", month: "ledger-whole-month" }),
    ...(headsOf(field).length > 0 && { head: headsOf(field) }),
  };
}

/** @param {Server.FormField} field */
function headsOf({ children }) {
  return children
    .filter(({ kind, name }) => kind === "amount" && name !== "amount")
    .map((head) => [head.name, head.label]);
}

/** Fields for the options with these `names`, or for all. @param {Server.FormField} field @param {Table} given @param {Reread} reread @param {string[]} [names] */
export function optionFields(field, given, reread, names) {
  const shown = Object.entries(optionsOf(field)).filter(([name]) => names?.includes(name) ?? true);
  const inputs = shown.map(([name, type]) => {
    const value = String(given[name] ?? "");
    return typeof type === "string" ? html.input({ name, type, value }) : dropdown({ name }, type, value);
  });
  const fields = inputs.map((input) => html.div({ class: "field" }, html.label(word(`ledger-${input.name}`), input)));
  const again = () => reread(Object.fromEntries(inputs.map(({ name, value }) => [name, value])));
  return [html.div({ class: "grid" }, fields), button(word("ledger-retry"), again, { class: "add" })];
}

/** The top of the file. Each of the `places` is a button. @param {Server.Preview} preview @param {string[]} places @param {(place: string) => unknown} pick */
export function previewTable({ letters, rows, read }, places = [], pick = () => {}) {
  /** @param {string} place @param {string} scope */
  const heading = (place, scope) => {
    const label = `${word(scope === "col" ? "pick-column" : "pick-row")} ${place}`;
    const picking =
      places.includes(place) && button(place, () => pick(place), { class: "primary", "aria-label": label });
    return html.th({ scope }, picking || place);
  };
  const lines = rows.map(([number, cells]) => {
    const drawn = letters.map((letter, column) => {
      const place = [letter, number].find((name) => places.includes(name));
      const cell = html.td({ class: place && "choice", onclick: place && (() => pick(place)) }, cells[column]);
      cell.classList.toggle("read", read.includes(letter) || read.includes(number));
      return cell;
    });
    return html.tr(heading(number, "row"), drawn);
  });
  const head = html.thead(html.tr(html.td(), ...letters.map((letter) => heading(letter, "col"))));
  const region = { class: "scroll preview", tabindex: "0", role: "group", "aria-label": word("file-top") };
  return html.div({ ...region, hidden: rows.length === 0 }, html.table(head, html.tbody(lines)));
}

/** Nothing, unless a yes or a no answers it. @param {Server.Question} question @param {Reread} reread @param {() => unknown} [deny] For a no that sets nothing. */
export function yesOrNo({ settings: [[name, value], ...more] }, reread, deny) {
  if (!value || more.length > 0) return null;
  const opposite = OPPOSITES[name]?.[value];
  let topic = name === "scale" || name === "decimal" ? `${name}-${value}` : name;
  if (name === "scale" && !opposite) topic = "sign";
  const no = deny ?? (opposite ? () => reread({ [name]: opposite }) : null);
  const buttons = [button(word("yes"), () => reread({ [name]: value })), no && button(word("no"), no)];
  const asked = word(`ask-${topic}`);
  return html.div({ class: "asks", role: "group", "aria-label": asked }, html.b(asked), buttons);
}

/** @param {Server.Question} question @param {Server.Preview} preview @param {Server.FormField} field @param {Reread} reread */
export function questionParts(question, preview, field, reread) {
  const { settings, choices } = question;
  const [names, proposed] = [settings.map(([name]) => name), Object.fromEntries(settings)];
  const [first] = names;
  /** @param {string} id @param {HTMLElement[]} buttons */
  const asks = (id, buttons = []) => html.div({ class: "asks" }, html.b(word(id)), buttons);
  if (first === "sheet") {
    const each = choices.map((sheet) => button(sheet, () => reread({ sheet })));
    return asks("ask-sheet", [...each, button(word("all-sheets"), () => reread({ sheet: choices.join(";") }))]);
  }
  if (names.length === 1 && (first === "column" || first === "date_column")) {
    const places = choices.length > 0 ? choices : preview.letters;
    return [asks(`ask-${first}`), previewTable(preview, places, (place) => reread({ [first]: place }))];
  }
  if (names.includes("head")) {
    const heads = headsOf(field).map(([head, label]) => button(label, () => reread({ ...proposed, head })));
    return [asks("ask-head", heads), previewTable(preview)];
  }
  return [yesOrNo(question, reread) ?? optionFields(field, proposed, reread, names), previewTable(preview)];
}
