// How are the desk's claims listed and found?

import { attempt, element, find, onClick, turnTo, word } from "./dom.js";
import { askDesk } from "./saver.js";
import { deadlineParts } from "./standing.js";

/**
 * @typedef {{ id: string, number: string, insured: string, policy: string, state: string, loss: string | null,
 *   amount: string | null, deadline: import("./standing.js").Deadline | null }} Listed
 */

const [words, state] = [find("#words-sought", HTMLInputElement), find("#state-sought", HTMLSelectElement)];
const lines = find("#claims tbody", HTMLElement);
/** @type {{ open: (id: string) => unknown, address: (id: string) => string }} */
const links = { open: () => {}, address: () => "" };
let edition = 0;

/** @param {Listed} claim */
function line({ id, number, insured, policy, state: own, loss, amount, deadline }) {
  /** @param {MouseEvent} event */
  const onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    links.open(id);
  };
  return element(
    "tr",
    {},
    element(
      "th",
      { scope: "row" },
      element("a", { href: links.address(id), onclick }, number || word("no-number")),
      element("small", {}, loss),
    ),
    element("td", {}, insured, element("small", {}, policy)),
    element("td", {}, element("span", { class: `state ${own}` }, word(`state-${own}`))),
    element("td", { class: "number" }, amount),
    element("td", {}, ...(deadline ? deadlineParts(deadline) : [])),
  );
}

/** @param {number} skipped The lines that stay. */
async function fill(skipped) {
  const own = (edition += 1);
  /** @type {{ count: number, claims: Listed[], hasInsurer: boolean }} */
  const { count, claims, hasInsurer } = await (
    await askDesk("list", { what: words.value, state: state.value, number: String(skipped) })
  ).json();
  if (own !== edition) return;
  lines.replaceChildren(...[...lines.children].slice(0, skipped), ...claims.map(line));
  const isEmpty = count === 0 && !words.value && !state.value;
  find("#count", HTMLElement).textContent = isEmpty ? word("no-claims") : `${word("found")}: ${count}`;
  find("#claims", HTMLElement).hidden = count === 0;
  find("#more-claims", HTMLElement).hidden = lines.childElementCount >= count;
  find("#no-insurer", HTMLElement).hidden = hasInsurer;
}

/** @param {typeof links.open} open @param {typeof links.address} address */
export async function showList(open, address) {
  Object.assign(links, { open, address });
  await fill(0);
  turnTo("list");
}

words.addEventListener("input", () => attempt(() => fill(0)));
state.addEventListener("change", () => attempt(() => fill(0)));
onClick("#more-claims", () => fill(lines.childElementCount));
