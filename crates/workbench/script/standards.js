// The kinds of standard turnover, side by side, each with what it would pay.

import { chart } from "./charts.js";
import { action, attempt, headedTable, html, word } from "./dom.js";
import { isBlank } from "./draft.js";
import { forgetFiles } from "./reading.js";
import { ask } from "./server.js";
import { redraw, state, whileDrawn } from "./state.js";

/** @param {HTMLDetailsElement} fold The question that it is behind. @param {Table} item @param {number} position From 0. */
export function addComparison(fold, item, position) {
  const place = html.div({ class: "comparison" });

  /** @param {Server.Steering} steering */
  function choose({ expected, ...keys }) {
    if (!expected && !isBlank(item.expected)) {
      if (!confirm(word("drop-forecast"))) return;
      forgetFiles(item, "expected");
    }
    for (const [name, value] of Object.entries(keys)) item[name] = value ?? undefined;
    redraw(`item[${position + 1}].trend_percent`);
  }

  /** @param {Server.Standard} standard @param {number} index */
  function line({ label, steering, isChosen, outcome }, index) {
    const name = html.th({ scope: "row" }, html.i({ class: "bars" in outcome && `swatch series-${index}` }), label);
    if ("fault" in outcome) return html.tr(name, html.td({ colspan: 3, class: "help" }, outcome.fault));
    const amounts = [outcome.total, outcome.payable].map((amount) => html.td({ class: "number" }, amount));
    const choice = isChosen ? html.b(word("in-use")) : action("use", label, () => choose(steering));
    return html.tr(name, amounts, html.td(choice));
  }

  async function renew() {
    const view = state.view;
    const found = !isBlank(item.turnover) && (await ask("POST /ui/standards", { item: position, body: state.claim }));
    // It is renewed again for a later draft.
    if (state.isStale || state.view !== view) return;
    if (!found || !found.reached[0]) return place.replaceChildren(html.p({ class: "help" }, word("comparison-waits")));
    const series = found.standards.flatMap(({ outcome, label }, index) =>
      "bars" in outcome ? { bars: outcome.bars, name: label, style: `series-${index}` } : [],
    );
    series.push({ bars: found.reached, name: word("reached"), style: "reached" });
    const legend = html.p({ class: "help" }, html.i({ class: "swatch reached" }), word("reached"));
    const table = headedTable(["kind", "standard", "would-pay"].map(word), found.standards.map(line));
    place.replaceChildren(html.div({ class: "chart" }, chart(series, word("comparison"))), legend, table);
  }

  // It settles the claim several times, so it is asked for only while in sight.
  const renewInSight = () => fold.open && attempt(renew);
  whileDrawn("settled", renewInSight);
  fold.addEventListener("toggle", renewInSight);
  fold.firstElementChild?.after(place);
}
