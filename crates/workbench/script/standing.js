// What stands beside a claim on the desk? Its state, its deadlines, its letters, and what earlier claims used up.

import { bench, changed, warnings } from "./bench.js";
import { attempt, button, element, find, word } from "./dom.js";
import { draftName, holderOf } from "./draft.js";
import { showWarnings } from "./result.js";
import { askDesk } from "./saver.js";
import { download } from "./server.js";

/**
 * @typedef {{ number: number, kind: string, day: string, decision: string | null, amount: string | null }} Letter
 * @typedef {{ day: string, name: string, isOverdue: boolean, statute?: string }} Deadline
 * @typedef {{ key: string, label: string, value: string, claims: string }} Proposal
 * @typedef {{ version: number, state: string, letters: Letter[], deadlines: Deadline[], proposals: Proposal[],
 *   concerns: import("./result.js").Warning[] }} Standing
 */

/** @param {string} id @param {Letter} letter @param {string} what */
export async function downloadLetter(id, { number, kind }, what) {
  const response = await askDesk("letter", { id, number: String(number), what });
  await download(response, `${draftName()} ${number} ${word(`letter-${kind}`)}`, what.split(".")[1]);
}

/** @param {Deadline} deadline */
export function deadlineParts({ day, name, isOverdue }) {
  return [
    element("span", { class: isOverdue && "overdue" }, day, isOverdue && ` (${word("overdue")})`),
    element("small", {}, name),
  ];
}

/** @param {Proposal} proposal */
function proposed({ key, label, value, claims }) {
  const use = () => {
    const [table, name] = holderOf(key);
    if (table) table[name] = value;
    bench.redraw(key);
  };
  const item = key.startsWith("item") && `${holderOf(key)[0]?.name ?? ""} › `;
  return element(
    "li",
    {},
    item,
    `${label}: `,
    element("b", {}, value),
    ` (${claims}) `,
    button(word("use"), use, { class: "add", "aria-label": `${word("use")}: ${label} ${value}` }),
  );
}

/** @param {Standing | undefined} standing @param {string} id */
export function showStanding(standing, id) {
  const { state = "open", letters = [], deadlines = [], proposals = [], concerns = [] } = standing ?? {};
  find("#bench", HTMLElement).dataset.state = state;
  Object.assign(find("#state", HTMLElement), { textContent: word(`state-${state}`), className: `state ${state}` });
  bench.concerns = concerns;
  showWarnings(warnings(), changed);
  const issued = letters.map((letter) => {
    const name = `${word(`letter-${letter.kind}`)}, ${letter.day}`;
    const pdf = button(name, () => attempt(() => downloadLetter(id, letter, "letter.pdf")), { class: "link" });
    return element(
      "li",
      {},
      pdf,
      " ",
      element("b", {}, letter.decision === "declined" ? word("declined") : letter.amount),
    );
  });
  const due = deadlines.map((deadline) => element("li", { title: deadline.statute }, ...deadlineParts(deadline)));
  for (const [kind, lines] of Object.entries({ proposals: proposals.map(proposed), letters: issued, deadlines: due })) {
    find(`#${kind}`, HTMLElement).replaceChildren(
      ...(lines.length > 0 ? [element("h3", {}, word(kind)), element("ul", {}, ...lines)] : []),
    );
  }
}
