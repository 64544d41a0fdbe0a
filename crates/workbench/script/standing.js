// What stands beside a claim on the desk: its state, its deadlines, its letters, and what earlier claims used up.

import { action, attempt, button, fill, find, headedList, html, word } from "./dom.js";
import { draftName, holderOf } from "./draft.js";
import { showWarnings } from "./result.js";
import { ask, download } from "./server.js";
import { redraw, state } from "./state.js";

/** @param {Server.Letter} letter */
export async function downloadLetter({ number, kind }) {
  const pdf = await ask("GET /desk/letter", { id: state.id, number });
  download(pdf, `${draftName()} ${number} ${word(`letter-${kind}`)}`, "pdf");
}

/** @param {Server.Deadline} deadline */
export function deadlineParts({ day, name, isOverdue }) {
  return [html.span({ class: isOverdue && "overdue" }, day, isOverdue && ` (${word("overdue")})`), html.small(name)];
}

/** @param {Server.Letter} letter */
function issued(letter) {
  const name = `${word(`letter-${letter.kind}`)}, ${letter.day}`;
  const pdf = button(name, () => attempt(() => downloadLetter(letter)), { class: "link" });
  return html.li(pdf, " ", html.b(letter.decision === "declined" ? word("declined") : letter.amount));
}

/** @param {Server.Proposal} proposal */
function proposed({ key, label, value, claims }) {
  const [table, name] = holderOf(key);
  const use = action("use", `${label} ${value}`, () => {
    Object.assign(holderOf(key)[0] ?? {}, { [name]: value });
    redraw(key);
  });
  const item = table !== state.claim.policy && `${table?.name ?? ""} › `;
  return html.li(item, `${label}: `, html.b(value), ` (${claims.join(", ")}) `, use);
}

/** @param {Server.Standing | undefined} standing */
export function showStanding(standing) {
  state.standing = standing;
  const { state: stage = "open", letters = [], deadlines = [], proposals = [] } = standing ?? {};
  find("#bench").dataset.state = stage;
  Object.assign(find("#state"), { textContent: word(`state-${stage}`), className: `state ${stage}` });
  showWarnings();
  const due = deadlines.map((deadline) => html.li({ title: deadline.statute }, deadlineParts(deadline)));
  fill("#deadlines", headedList("deadlines", due));
  fill("#letters", headedList("letters", letters.map(issued)));
  fill("#proposals", headedList("proposals", proposals.map(proposed)));
}
