// The list of the desk's claims, and its search.

import { attempt, fill, find, html, turnTo, word } from "./dom.js";
import { ask } from "./server.js";
import { deadlineParts } from "./standing.js";

/** @typedef {{ place: (screen: { claim: string }) => string, go: (screen: { claim: string }) => unknown }} Links */

const [words, sought] = [find("#words-sought", HTMLInputElement), find("#state-sought", HTMLSelectElement)];
/** Only the answer to the last search is shown. */
let searches = 0;

/** @param {Server.Listed} claim @param {Links} links */
function line({ id, number, insured, policy, state, loss, amount, deadline }, { place, go }) {
  /** @param {MouseEvent} event */
  const onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    attempt(() => go({ claim: id }));
  };
  const link = html.a({ href: place({ claim: id }), onclick }, number || word("no-number"));
  return html.tr(
    html.th({ scope: "row" }, link, html.small(loss)),
    html.td(insured, html.small(policy)),
    html.td(html.span({ class: `state ${state}` }, word(`state-${state}`))),
    html.td({ class: "number" }, amount),
    html.td(deadline && deadlineParts(deadline)),
  );
}

/** @param {Links} links @param {HTMLElement[]} before The lines that stay. */
async function search(links, before = []) {
  const [turn, state] = [(searches += 1), /** @type {Server.State | ""} */ (sought.value) || null];
  const found = await ask("GET /desk/list", { words: words.value, state, skipped: before.length });
  if (turn !== searches) return;
  const lines = [...before, ...found.claims.map((claim) => line(claim, links))];
  fill("#claims tbody", lines);
  const isEmpty = found.count === 0 && !words.value && !state;
  fill("#count", isEmpty ? word("no-claims") : `${word("found")}: ${found.count}`);
  find("#claims").hidden = found.count === 0;
  find("#no-insurer").hidden = found.hasInsurer;
  find("#more-claims").hidden = lines.length >= found.count;
  find("#more-claims").onclick = () => attempt(() => search(links, lines));
}

/** @param {Links} links */
export async function showList(links) {
  words.oninput = sought.onchange = () => attempt(() => search(links));
  await search(links);
  turnTo("list");
}
