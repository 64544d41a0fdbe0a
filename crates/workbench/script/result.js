// The settlement beside the form, with its doubts and warnings.

import { citationButton, quotation } from "./clauses.js";
import { button, fill, find, headedList, html, word } from "./dom.js";
import { confirmDoubt } from "./draft.js";
import { changed, state } from "./state.js";

/** @param {Server.Row} operand */
function operandLink({ step, label, amount }) {
  const go = () => document.getElementById(`step:${step}`)?.focus();
  return html.li(button(label, go, { class: "link" }), " ", html.span(amount));
}

/** @param {Server.Row} row @param {Map<string, Server.Row>} rows */
function details(row, rows) {
  const operands = row.operands.flatMap((step) => rows.get(step) ?? []).map(operandLink);
  return html.td(
    { colspan: 2 },
    row.operation && html.p({ class: "operation" }, row.operation),
    operands.length > 0 && html.ul({ "aria-label": word("operands") }, operands),
    operands.length === 0 && html.p({ class: "quiet" }, word("given")),
    row.citation.map(([, clause]) => clause && quotation(clause)),
  );
}

/** @param {Server.Row} row @param {Map<string, Server.Row>} rows */
function line(row, rows) {
  const more = html.tr({ class: "details" });
  const show = () => {
    const isOpen = state.openSteps.has(row.step);
    more.hidden = !isOpen;
    more.replaceChildren(isOpen ? details(row, rows) : "");
    figure.ariaExpanded = String(isOpen);
  };
  const toggle = () => {
    if (!state.openSteps.delete(row.step)) state.openSteps.add(row.step);
    show();
  };
  const figure = button(row.amount, toggle, { id: `step:${row.step}`, class: "figure" });
  show();
  const name = html.th({ scope: "row" }, row.label, html.small(row.citation.map(([text]) => text).join("")));
  return [html.tr({ class: row.isTotal && "total" }, name, html.td(figure)), more];
}

/** @param {Server.Row["citation"]} pieces */
function sentence(pieces) {
  const item = html.li();
  item.append(...pieces.map(([text, clause]) => (clause ? citationButton(clause, text, item) : text)));
  return item;
}

/** @param {Server.Warning} warning */
function told({ text, code, isDoubt, isConfirmed }) {
  const toggle = () => {
    confirmDoubt(code, isDoubt);
    find("#outcome").focus({ preventScroll: true });
    changed();
  };
  const switching = button(word(isDoubt ? "confirm" : "unconfirm"), toggle, { class: isDoubt ? "add" : "link" });
  return html.li({ "data-code": code }, text, " ", (isDoubt || isConfirmed) && switching);
}

/** The desk's, and the settlement's. */
export function warnings() {
  return [...(state.standing?.concerns ?? []), ...(state.view.settlement?.warnings ?? [])];
}

/** The doubts stand above the amount, and the other warnings below it. */
export function showWarnings() {
  for (const kind of ["doubts", "warnings"]) {
    const ofKind = warnings().filter(({ isDoubt }) => isDoubt === (kind === "doubts"));
    fill(`#${kind}`, headedList(kind, ofKind.map(told)));
  }
}

/** An amount is never left standing once the form no longer gives it. */
export function showSettlement() {
  const { settlement } = state.view;
  const said = settlement ? [`${settlement.heading} `, html.strong(settlement.payable)] : word("not-ready");
  // A screen reader announces each change, so an unchanged amount is left alone.
  if (find("#payable").textContent !== html.p(said).textContent) fill("#payable", said);
  find("#payable").className = settlement?.decision ?? "";
  if (!settlement) return fill("#result");
  const steps = new Map(settlement.tables.flatMap(([, rows]) => rows.map((row) => [row.step, row])));
  const tables = settlement.tables.map(([caption, rows]) =>
    html.table(html.caption(caption), html.tbody(rows.map((row) => line(row, steps)))),
  );
  fill("#result", tables, html.ul({ class: "sentences" }, settlement.sentences.map(sentence)));
}
