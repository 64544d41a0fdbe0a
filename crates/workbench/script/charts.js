// Charts of amounts by month. The server gives each bar's top and height in thousandths.

import { html, svg } from "./dom.js";

/** Several series stand side by side. @param {{ bars: Server.Bar[], name: string, style: string }[]} series @param {string} label */
export function chart(series, label) {
  const [width, months] = [0.8 / series.length, series[0].bars];
  const picture = svg.svg({ viewBox: `0 0 ${months.length} 1000`, preserveAspectRatio: "none", role: "img" });
  picture.ariaLabel = label;
  for (const [place, { bars, name, style }] of series.entries()) {
    for (const [month, { period, amount, top, height }] of bars.entries()) {
      const title = svg.title(`${name} ${period}: ${amount}`.trim());
      picture.append(svg.rect({ class: style, x: month + 0.1 + place * width, width, y: top, height }, title));
    }
  }
  // The highest bar's amount gives the scale.
  const highest = series.flatMap(({ bars }) => bars).reduce((one, other) => (other.height > one.height ? other : one));
  const ends = [months[0].period, `▲ ${highest.amount}`, months.at(-1)?.period].map((text) => html.span(text));
  return [picture, html.p({ class: "help" }, ends)];
}
