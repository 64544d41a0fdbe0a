// How are amounts by month drawn? The server gives each bar's top and height in thousandths.

import { element, word } from "./dom.js";

/** @typedef {{ period: string, amount: string, top: number, height: number }} Bar */

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

/**
 * Several series stand side by side in each month.
 * @param {{ bars: Bar[], name: string, style: string }[]} series @param {string} label
 */
export function chart(series, label) {
  const [width, months] = [0.8 / series.length, series[0].bars];
  const drawn = series.flatMap(({ bars, name, style }, place) =>
    bars.map(({ period, amount, top, height }, index) =>
      shape(
        "rect",
        { class: style, x: index + 0.1 + place * width, width, y: top, height },
        shape("title", {}, `${name} ${period}: ${amount}`.trim()),
      ),
    ),
  );
  const picture = {
    viewBox: `0 0 ${months.length} 1000`,
    preserveAspectRatio: "none",
    role: "img",
    "aria-label": label,
  };
  // The highest bar's amount gives the scale.
  const highest = series.flatMap(({ bars }) => bars).reduce((one, other) => (other.height > one.height ? other : one));
  const ends = [months[0].period, `▲ ${highest.amount}`, months.at(-1)?.period].map((text) =>
    element("span", {}, text),
  );
  return [shape("svg", picture, ...drawn), element("p", { class: "help" }, ...ends)];
}

/** @param {Record<string, Bar[]>} charts Those of the ledgers, by their keys. */
export function showCharts(charts) {
  for (const place of document.querySelectorAll(".chart[data-key]")) {
    const bars = charts[place.getAttribute("data-key") ?? ""] ?? [];
    place.replaceChildren(...(bars.length > 1 ? chart([{ bars, name: "", style: "" }], word("ledger-chart")) : []));
  }
}
