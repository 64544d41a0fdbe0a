// How is the settlement shown?

import { citationButton, quotation } from "./clauses.js";
import { button, element, find, word } from "./dom.js";
import { confirmDoubt } from "./draft.js";

/**
 * @typedef {[string, string | null][]} Cited Pieces of text, each with the clause that it cites, if any.
 * @typedef {{ step: string, label: string, operation: string, amount: string, operands: string[], citation: Cited,
 *   isTotal: boolean }} Row
 * @typedef {{ text: string, code: string, isDoubt: boolean, isConfirmed: boolean }} Warning
 * @typedef {{ decision: string, heading: string, payable: string, warnings: Warning[], sentences: Cited[],
 *   tables: { caption: string, rows: Row[] }[] }} Settlement
 */

/** The steps whose details are open. They stay open while the figures change. */
const opened = new Set();

/** @param {Row} row @param {Map<string, Row>} rows */
function details(row, rows) {
  const operands = row.operands
    .flatMap((step) => rows.get(step) ?? [])
    .map((operand) => {
      const go = () => document.getElementById(`step:${operand.step}`)?.focus();
      return element("li", {}, button(operand.label, go, { class: "link" }), " ", element("span", {}, operand.amount));
    });
  return element(
    "td",
    { colspan: "2" },
    row.operation && element("p", { class: "operation" }, row.operation),
    operands.length > 0
      ? element("ul", { "aria-label": word("operands") }, ...operands)
      : element("p", { class: "quiet" }, word("given")),
    ...row.citation.flatMap(([, clause]) => (clause ? [quotation(clause)] : [])),
  );
}

/** @param {Row} row @param {Map<string, Row>} rows */
function line(row, rows) {
  const more = element("tr", { class: "details" });
  const show = () => {
    more.hidden = !opened.has(row.step);
    more.replaceChildren(more.hidden ? "" : details(row, rows));
    figure.setAttribute("aria-expanded", String(!more.hidden));
  };
  const toggle = () => {
    if (!opened.delete(row.step)) opened.add(row.step);
    show();
  };
  const figure = button(row.amount, toggle, { id: `step:${row.step}`, class: "figure" });
  show();
  const citation = element("small", {}, row.citation.map(([text]) => text).join(""));
  return [
    element(
      "tr",
      { class: row.isTotal && "total" },
      element("th", { scope: "row" }, row.label, citation),
      element("td", {}, figure),
    ),
    more,
  ];
}

/** @param {Cited} pieces */
function sentence(pieces) {
  const item = element("li");
  item.append(...pieces.map(([text, clause]) => (clause ? citationButton(clause, text, item) : text)));
  return item;
}

/** @param {Warning} warning @param {() => void} changed */
function told({ text, code, isDoubt, isConfirmed }, changed) {
  const toggle = () => {
    confirmDoubt(code, isDoubt);
    find("#outcome", HTMLElement).focus({ preventScroll: true });
    changed();
  };
  const switching =
    (isDoubt || isConfirmed) &&
    button(word(isDoubt ? "confirm" : "unconfirm"), toggle, { class: isDoubt ? "add" : "link" });
  return element("li", { "data-code": code }, text, " ", switching);
}

/** The doubts stand above the amount, and the other warnings below it. @param {Warning[]} warnings @param {() => void} changed */
export function showWarnings(warnings, changed) {
  for (const kind of ["doubts", "warnings"]) {
    const own = warnings.filter(({ isDoubt }) => isDoubt === (kind === "doubts"));
    const list = element("ul", {}, ...own.map((warning) => told(warning, changed)));
    find(`#${kind}`, HTMLElement).replaceChildren(...(own.length > 0 ? [element("h3", {}, word(kind)), list] : []));
  }
}

/** An amount is never left standing once the form no longer gives it. @param {Settlement | undefined} settlement */
export function showSettlement(settlement) {
  const [payable, result] = [find("#payable", HTMLElement), find("#result", HTMLElement)];
  const said = settlement ? [`${settlement.heading} `, element("strong", {}, settlement.payable)] : [word("not-ready")];
  // A screen reader announces each change, so an unchanged amount is left alone.
  if (payable.textContent !== element("p", {}, ...said).textContent) payable.replaceChildren(...said);
  payable.className = settlement?.decision ?? "";
  if (!settlement) return result.replaceChildren();
  const { sentences, tables } = settlement;
  const rows = new Map(tables.flatMap((table) => table.rows.map((row) => [row.step, row])));
  result.replaceChildren(
    ...tables.map((table) =>
      element(
        "table",
        {},
        element("caption", {}, table.caption),
        element("tbody", {}, ...table.rows.flatMap((row) => line(row, rows))),
      ),
    ),
    element("ul", { class: "sentences" }, ...sentences.map(sentence)),
  );
}
