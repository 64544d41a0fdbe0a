// A ledger's dated rows, as they are shown and typed.

import { chart } from "./charts.js";
import { control, faultPlace } from "./controls.js";
import { action, button, headedTable, html, word } from "./dom.js";
import { isBlank, rowsIn } from "./draft.js";
import { dropZone, forgetFiles, references } from "./reading.js";
import { redraw, state, whileDrawn } from "./state.js";

/** Ten years of days would make a slow page, so a long table is drawn only when it is opened. */
const ROWS_DRAWN = 40;

/** @param {Slot} cell */
const isAmount = ({ field }) => field.kind === "amount";

/** @param {Slot} slot @param {(row: Table, prefix: string) => Slot[]} cellsOf */
export function ledger(slot, cellsOf) {
  const { field, key, table } = slot;
  const named = references(table[field.name]).map(({ file }) => file);
  const rows = named.length > 0 ? [] : rowsIn(table, field.name);

  /** A row is for a month or for some days, and shows only those fields. @param {Table} row @param {number} index */
  function line(row, index) {
    const [at, name] = [`${key}[${index + 1}]`, `${word("row")} ${index + 1}`];
    const cells = cellsOf(row, `${at}.`);
    /** @param {Slot} cell */
    const entry = (cell) => {
      const input = control(cell);
      input.ariaLabel = `${cell.field.label}, ${name}`;
      return [input, faultPlace(cell.key)];
    };
    const byDays = "from" in row || "to" in row;
    const byMonth = !byDays || !isBlank(row.month);
    const days = cells.filter(({ field: { kind } }) => (kind === "month" && byMonth) || (kind === "date" && byDays));
    const amounts = cells.filter(isAmount).map((cell) => html.td({ "data-label": cell.field.label }, entry(cell)));
    const remove = () => {
      rows.splice(index, 1);
      redraw(`${key}:add`);
    };
    const dates = html.div({ class: "days" }, days.map(entry));
    const period = html.td({ "data-label": word("period") }, dates, faultPlace(at));
    const removal = html.td(action("remove", name, remove, { style: "remove", label: "×" }));
    return html.tr({ id: at, "aria-label": name }, period, amounts, removal);
  }

  const isTyped = rows.length <= ROWS_DRAWN && !rows.some((row) => row["#file"]);
  const fold = html.details({ open: isTyped }, html.summary({ id: `${key}:rows` }, `${word("rows")}: ${rows.length}`));
  const drawRows = () => {
    const heads = cellsOf({}, "").flatMap((cell) => (isAmount(cell) ? cell.field.label : []));
    const whole = headedTable([word("period"), ...heads], rows.map(line), heads.length > 1 ? "heads" : "");
    fold.append(html.div({ class: "scroll" }, whole));
  };
  if (rows.length <= ROWS_DRAWN || rows.some(isBlank)) drawRows();
  else fold.addEventListener("toggle", drawRows, { once: true });

  const picture = html.div({ class: "chart" });
  whileDrawn("settled", () => {
    const bars = state.view.charts[key] ?? [];
    picture.replaceChildren(...(bars.length > 1 ? chart([{ bars, name: "", style: "" }], word("ledger-chart")) : []));
  });

  /** @param {"month" | "from"} first @param {string} verb @param {string} id */
  const adding = (first, verb, id) => {
    const add = () => {
      table[field.name] = rows;
      redraw(`${key}[${rows.push({ [first]: "" })}].${first}`);
    };
    return [action(verb, field.label, add, { label: `+ ${word(verb)}`, id: `${key}:${id}` }), " "];
  };
  const clear = () => {
    if (rows.length > 0 && !confirm(`${word("ledger-clear")}?`)) return;
    forgetFiles(table, field.name);
    redraw(`${key}:add`);
  };
  const clearing = named.length + rows.length > 0 && button(word("ledger-clear"), clear, { class: "add" });
  return [
    html.p({ class: "help" }, named.length > 0 && `${word("ledger-named")} ${named.join(", ")}`),
    ...dropZone(slot),
    picture,
    rows.length > 0 ? fold : "",
    html.p(adding("month", "add-month", "add"), adding("from", "add-days", "add-days"), clearing),
  ];
}
