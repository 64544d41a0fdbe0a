// How are dated rows shown, and typed?

import { control, faultPlace } from "./controls.js";
import { button, element, word } from "./dom.js";
import { isBlank, isTable, listOf } from "./draft.js";
import { dropZone, forgetFiles, references } from "./reading.js";

/**
 * @typedef {import("./controls.js").Slot} Slot
 * @typedef {import("./draft.js").Table} Table
 */

/** Ten years of days would make a slow page, so a long table is drawn only when it is opened. */
const ROWS_DRAWN = 40;
const DAYS = ["month", "from", "to"];

/**
 * @param {Slot} slot @param {(row: Table, prefix: string) => Slot[]} cellsOf @param {(focus: string) => void} redraw
 * @returns {HTMLElement[]}
 */
export function ledger(slot, cellsOf, redraw) {
  const { field, key, table } = slot;
  const named = references(table[field.name])
    .map(({ file }) => file)
    .join(", ");
  /** @type {Table[]} */
  const rows = named ? [] : (table[field.name] = listOf(table[field.name]).filter(isTable));

  /** A row is for a month or for some days, and shows only those fields. @param {Table} row @param {number} index */
  function line(row, index) {
    const [at, name] = [`${key}[${index + 1}]`, `${word("row")} ${index + 1}`];
    const byDays = "from" in row || "to" in row;
    const cells = cellsOf(row, `${at}.`);
    /** @param {Slot} cell */
    const entry = (cell) => {
      const input = control(cell);
      input.setAttribute("aria-label", `${cell.field.label}, ${name}`);
      return [input, faultPlace(cell.key)];
    };
    const days = cells.filter(({ field: { name: own } }) =>
      own === "month" ? !byDays || !isBlank(row.month) : byDays && DAYS.includes(own),
    );
    const amounts = cells
      .filter((cell) => !DAYS.includes(cell.field.name))
      .map((cell) => element("td", { "data-label": cell.field.label }, ...entry(cell)));
    const remove = () => {
      rows.splice(index, 1);
      redraw(`${key}:add`);
    };
    const removal = button("×", remove, { class: "remove", "aria-label": `${word("remove")}: ${name}` });
    const period = element(
      "td",
      { "data-label": word("period") },
      element("div", { class: "days" }, ...days.flatMap(entry)),
      faultPlace(at),
    );
    return element("tr", { id: at, "aria-label": name }, period, ...amounts, element("td", {}, removal));
  }

  const isTyped = rows.length <= ROWS_DRAWN && !rows.some((row) => row["#file"]);
  const fold = element(
    "details",
    { open: isTyped },
    element("summary", { id: `${key}:rows` }, `${word("rows")}: ${rows.length}`),
  );
  const fill = () => {
    if (fold.childElementCount > 1) return;
    const amounts = cellsOf({}, "")
      .filter((cell) => !DAYS.includes(cell.field.name))
      .map((cell) => cell.field.label);
    const head = element(
      "tr",
      {},
      ...[word("period"), ...amounts].map((label) => element("th", { scope: "col" }, label)),
      element("td"),
    );
    const whole = element(
      "table",
      { class: amounts.length > 1 && "heads" },
      element("thead", {}, head),
      element("tbody", {}, ...rows.map(line)),
    );
    fold.append(element("div", { class: "scroll" }, whole));
  };
  fold.addEventListener("toggle", () => fold.open && fill());
  if (rows.length <= ROWS_DRAWN || rows.some(isBlank)) fill();

  /** @param {"month" | "from"} first @param {string} id */
  const adding = (first, id) => {
    const add = () => {
      table[field.name] = rows;
      redraw(`${key}[${rows.push({ [first]: "" })}].${first}`);
    };
    return button(`+ ${word(id)}`, add, {
      id: `${key}:${first === "month" ? "add" : id}`,
      class: "add",
      "aria-label": `${word(id)}: ${field.label}`,
    });
  };
  const clear = () => {
    if (rows.length > 0 && !confirm(`${word("ledger-clear")}?`)) return;
    forgetFiles(table, field.name);
    redraw(`${key}:add`);
  };
  const clearing = (named || rows.length > 0) && button(word("ledger-clear"), clear, { class: "add" });
  return [
    element("p", { class: "help" }, named && `${word("ledger-named")} ${named}`),
    ...dropZone(slot, redraw),
    element("div", { class: "chart", "data-key": key }),
    ...(rows.length > 0 ? [fold] : []),
    element("p", {}, adding("month", "add-month"), " ", adding("from", "add-days"), " ", clearing),
  ];
}
