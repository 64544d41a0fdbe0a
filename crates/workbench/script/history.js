// A claim's earlier versions, in a dialog that restores them.

import { LANGUAGE, action, attempt, button, fill, find, html, word } from "./dom.js";
import { ask } from "./server.js";
import { state } from "./state.js";

const CHANGES_SHOWN = 6;
const SAME_TYPING_MS = 20_000;
const dialog = find("#history", HTMLDialogElement);
const time = new Intl.DateTimeFormat(LANGUAGE, { dateStyle: "medium", timeStyle: "short" });

/** Whether the later only goes on typing the same value. @param {Server.Version} version @param {Server.Version} later */
function isContinued(version, later) {
  if (![version, later].every(({ cause, changes }) => cause === "typed" && changes.length === 1)) return false;
  const [[begun], [next]] = [version.changes, later.changes];
  const isSoon = Date.parse(later.at) - Date.parse(version.at) < SAME_TYPING_MS;
  return isSoon && next.key === begun.key && begun.to && next.to?.startsWith(begun.to);
}

/** Typing a value is saved bit by bit, but it is one change. @param {Server.Version[]} versions */
function joined(versions) {
  /** @type {Server.Version[]} */
  const shown = [];
  for (const version of versions.filter(({ cause, changes }) => cause !== "typed" || changes.length > 0)) {
    const later = shown.at(-1);
    if (later && isContinued(version, later)) later.changes[0].from = version.changes[0].from;
    else shown.push(version);
  }
  return shown;
}

/** @param {Server.Change[]} changes */
function told(changes) {
  return html.ul(
    changes.map(({ name, from, to }) => html.li(`${name}: `, from && [html.del(from), " → "], html.b(to ?? "–"))),
  );
}

/** @param {(version: number) => Promise<unknown>} restore */
export async function showHistory(restore) {
  /** @param {Server.Version} version */
  function entry({ number, at, cause, changes }) {
    const back = () => {
      dialog.close();
      return attempt(() => restore(number));
    };
    const [when, rest] = [time.format(new Date(at)), changes.slice(CHANGES_SHOWN)];
    const heading = html.p(
      html.span(when, cause !== "typed" && html.b(` · ${word(`cause-${cause}`)}`)),
      number === state.standing?.version ? html.b(word("current")) : action("restore", `${when} (${number})`, back),
    );
    const more = rest.length > 0 && html.details(html.summary(`${word("more")} (${rest.length})`), told(rest));
    return html.li({ "data-version": number }, heading, told(changes.slice(0, CHANGES_SHOWN)), more);
  }

  /** @param {number} [before] */
  async function add(before) {
    const { versions, hasMore } = await ask("GET /desk/history", { id: state.id, before });
    const addOlder = () => add(versions.at(-1)?.number).then(() => older.remove());
    /** @type {HTMLElement} */
    const older = html.li(button(word("older"), () => attempt(addOlder)));
    find("#history ol").append(...joined(versions).map(entry), hasMore ? older : "");
  }

  fill("#history ol");
  await add();
  dialog.showModal();
}
