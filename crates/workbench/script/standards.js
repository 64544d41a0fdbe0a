// Which kind of standard turnover fits the business? They are shown side by side, each with what it would pay.

import { chart } from "./charts.js";
import { attempt, button, element, word } from "./dom.js";
import { draftText, isBlank } from "./draft.js";
import { forgetFiles } from "./reading.js";
import { ask } from "./server.js";

/**
 * @typedef {import("./charts.js").Bar} Bar
 * @typedef {import("./draft.js").Table} Table
 * @typedef {{ label: string, settings: Table, isChosen: boolean, total?: string, payable?: string, bars?: Bar[],
 *   fault?: { message: string } }} Kind
 */

/** @type {WeakMap<Element, () => Promise<void>>} */
const renewals = new WeakMap();

/** Each settles the claim several times, so only those in sight are asked for. */
export function renewComparisons() {
  for (const place of document.querySelectorAll("details[open] > .comparison")) attempt(() => renewals.get(place)?.());
}

/** @param {string} key That of the item. @param {Table} item @param {(focus: string) => void} redraw */
export function comparison(key, item, redraw) {
  const place = element("div", { class: "comparison" });

  /** @param {Table} settings */
  function choose({ expected, ...steering }) {
    if (!expected && !isBlank(item.expected)) {
      if (!confirm(word("drop-forecast"))) return;
      forgetFiles(item, "expected");
    }
    for (const name of ["baseline", "trend_months", "trend_percent"]) item[name] = steering[name] ?? undefined;
    redraw(`${key}.trend_percent`);
  }

  /** @param {Kind} kind @param {number} index */
  function line({ label, settings, isChosen, total, payable, fault }, index) {
    const name = element("th", { scope: "row" }, element("i", { class: !fault && `swatch series-${index}` }), label);
    if (fault) return element("tr", {}, name, element("td", { colspan: "3", class: "help" }, fault.message));
    const choice = isChosen
      ? element("b", {}, word("in-use"))
      : button(word("use"), () => choose(settings), { class: "add", "aria-label": `${word("use")}: ${label}` });
    return element(
      "tr",
      {},
      name,
      ...[total, payable].map((amount) => element("td", { class: "number" }, amount)),
      element("td", {}, choice),
    );
  }

  renewals.set(place, async () => {
    const sent = draftText();
    const what = String(Number(key.replace(/\D/g, "")) - 1);
    /** @type {{ kinds: Kind[], reached: Bar[] }} */
    const { kinds, reached } = isBlank(item.turnover)
      ? { kinds: [], reached: [] }
      : await (await ask("standards", { what }, sent)).json();
    if (sent !== draftText()) return;
    if (reached.length === 0) return place.replaceChildren(element("p", { class: "help" }, word("comparison-waits")));
    const series = kinds.flatMap(({ bars, label }, index) =>
      bars ? [{ bars, name: label, style: `series-${index}` }] : [],
    );
    const drawn = chart([...series, { bars: reached, name: word("reached"), style: "reached" }], word("comparison"));
    const head = element(
      "tr",
      {},
      ...["kind", "standard", "would-pay"].map((id) => element("th", { scope: "col" }, word(id))),
      element("td"),
    );
    const legend = element("p", { class: "help" }, element("i", { class: "swatch reached" }), word("reached"));
    const table = element("table", {}, element("thead", {}, head), element("tbody", {}, ...kinds.map(line)));
    place.replaceChildren(element("div", { class: "chart" }, ...drawn), legend, table);
  });
  queueMicrotask(() => place.parentElement?.addEventListener("toggle", renewComparisons));
  return place;
}
