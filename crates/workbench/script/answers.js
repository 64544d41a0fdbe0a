// How does the handler answer what the reader of a ledger will not guess? By a click, where one is enough.

import { button, element, word } from "./dom.js";

/**
 * @typedef {import("./draft.js").Table} Table
 * @typedef {{ letters: string[], rows: [string, string[]][], read: string[] }} Preview
 * @typedef {{ settings: [string, string | null][], choices: string[] }} Question
 * @typedef {(options: Table) => unknown} Answer Reads the file again with these options too.
 */

/** What a no sets, where the reader needs that said. @type {Record<string, Record<string, string>>} */
const OPPOSITES = {
  scale: { 1000: "1", 1000000: "1" },
  decimal: { comma: "point", point: "comma" },
  dates: { dmy: "mdy" },
  period: { month: "day" },
};

/** The options, each with its choices if it has any. @param {import("./draft.js").Field} field @returns {Record<string, string[][] | null>} */
function ways(field) {
  const heads = field.children.filter(({ kind, name }) => kind === "amount" && name !== "amount");
  return {
    sheet: null,
    column: null,
    entries: [["true", word("yes")]],
    accounts: null,
    date_column: null,
    from: null,
    to: null,
    running: [["true", word("yes")]],
    scale: [
      ["1", word("ledger-units")],
      ["1000", word("ledger-thousands")],
      ["1000000", word("ledger-millions")],
      ["-1", word("ledger-turned")],
    ],
    year: null,
    decimal: [
      ["comma", "1,5"],
      ["point", "1.5"],
    ],
    dates: [
      ["dmy", word("ledger-day-first")],
      ["mdy", word("ledger-month-first")],
    ],
    period: [
      ["day", word("ledger-one-day")],
      ["month", word("ledger-whole-month")],
    ],
    ...(heads.length > 0 && { head: heads.map(({ name, label }) => [name, label]) }),
  };
}

/** Fields for the options with these `names`, or for all. @param {import("./draft.js").Field} field @param {Table} given @param {Answer} answer @param {string[]} [names] */
export function optionFields(field, given, answer, names) {
  const shown = Object.entries(ways(field)).filter(([name]) => names?.includes(name) ?? true);
  const inputs = shown.map(([name, choices]) => {
    const value = String(given[name] ?? "");
    const stray = value && !choices?.some(([own]) => own === value) ? [[value, value]] : [];
    const options = choices && [["", "–"], ...choices, ...stray].map(([own, label]) => new Option(label, own));
    const input = options
      ? element("select", { name }, ...options)
      : element("input", { name, type: ["from", "to"].includes(name) ? "date" : "text" });
    input.value = value;
    return input;
  });
  const fields = inputs.map((input) =>
    element("div", { class: "field" }, element("label", {}, word(`ledger-${input.name}`), input)),
  );
  const again = () => answer(Object.fromEntries(inputs.map(({ name, value }) => [name, value])));
  return [element("div", { class: "grid" }, ...fields), button(word("ledger-retry"), again, { class: "add" })];
}

/** The top of the file. Each of the `places` is a button. @param {Preview} preview @param {string[]} places @param {(place: string) => unknown} pick */
export function previewTable({ letters, rows, read }, places, pick) {
  /** @param {string} place @param {string} scope */
  const heading = (place, scope) => {
    const label = `${word(scope === "col" ? "pick-column" : "pick-row")} ${place}`;
    return element(
      "th",
      { scope },
      places.includes(place) ? button(place, () => pick(place), { class: "primary", "aria-label": label }) : place,
    );
  };
  const lines = rows.map(([number, cells]) => {
    const drawn = letters.map((letter, column) => {
      const place = [letter, number].find((own) => places.includes(own));
      const style = [place && "choice", (read.includes(letter) || read.includes(number)) && "read"]
        .filter(Boolean)
        .join(" ");
      return element("td", { class: style, onclick: place && (() => pick(place)) }, cells[column]);
    });
    return element("tr", {}, heading(number, "row"), ...drawn);
  });
  const head = element("tr", {}, element("td"), ...letters.map((letter) => heading(letter, "col")));
  const table = element("table", {}, element("thead", {}, head), element("tbody", {}, ...lines));
  return element(
    "div",
    {
      class: "scroll preview",
      tabindex: "0",
      role: "group",
      "aria-label": word("file-top"),
      hidden: rows.length === 0,
    },
    table,
  );
}

/** Whether a yes or a no answers it. @param {Question | null | undefined} question */
export function isYesOrNo(question) {
  return question?.settings.length === 1 && Boolean(question.settings[0][1]);
}

/** @param {Question} question @param {Answer} answer @param {() => unknown} [deny] For a no that sets nothing. */
export function yesOrNo({ settings: [[name, value]] }, answer, deny) {
  const topic =
    name === "scale" && !["1000", "1000000"].includes(String(value))
      ? "sign"
      : ["scale", "decimal"].includes(name)
        ? `${name}-${value}`
        : name;
  const opposite = OPPOSITES[name]?.[String(value)];
  const no = deny ?? (opposite ? () => answer({ [name]: opposite }) : null);
  const buttons = [button(word("yes"), () => answer({ [name]: value })), no && button(word("no"), no)];
  return element(
    "div",
    { class: "asks", role: "group", "aria-label": word(`ask-${topic}`) },
    element("b", {}, word(`ask-${topic}`)),
    ...buttons,
  );
}

/** @param {Question} question @param {Preview} preview @param {import("./draft.js").Field} field @param {Answer} answer */
export function questionParts(question, preview, field, answer) {
  const names = question.settings.map(([name]) => name);
  const plain = previewTable(preview, [], () => {});
  /** @param {string} id @param {HTMLElement[]} buttons */
  const asks = (id, buttons = []) => element("div", { class: "asks" }, element("b", {}, word(id)), ...buttons);
  if (isYesOrNo(question)) return [yesOrNo(question, answer), plain];
  if (names[0] === "sheet") {
    const each = question.choices.map((sheet) => button(sheet, () => answer({ sheet })));
    return [
      asks("ask-sheet", [...each, button(word("all-sheets"), () => answer({ sheet: question.choices.join(";") }))]),
    ];
  }
  if (names.length === 1 && names[0].endsWith("column")) {
    const places = question.choices.length > 0 ? question.choices : preview.letters;
    return [asks(`ask-${names[0]}`), previewTable(preview, places, (place) => answer({ [names[0]]: place }))];
  }
  const proposed = Object.fromEntries(question.settings);
  if (names.includes("head")) {
    return [
      asks(
        "ask-head",
        (ways(field).head ?? []).map(([head, label]) => button(label, () => answer({ ...proposed, head }))),
      ),
      plain,
    ];
  }
  return [...optionFields(field, proposed, answer, names), plain];
}
