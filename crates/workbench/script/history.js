// How are a claim's earlier versions seen and restored?

import { attempt, button, element, find, tell, word } from "./dom.js";
import { askDesk } from "./saver.js";

/**
 * @typedef {{ key: string, name: string, from: string | null, to: string | null }} Change
 * @typedef {{ number: number, at: string, cause: string, changes: Change[] }} Version
 */

const CHANGES_SHOWN = 6;
const dialog = find("#history", HTMLDialogElement);
const time = new Intl.DateTimeFormat(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });

/** Typing a value is saved bit by bit, but it is one change. @param {Version[]} versions */
function joined(versions) {
  /** @type {Version[]} */
  const shown = [];
  for (const version of versions.filter(({ cause, changes }) => cause !== "typed" || changes.length > 0)) {
    const later = shown.at(-1);
    const isOneField =
      later && [later, version].every(({ cause, changes }) => cause === "typed" && changes.length === 1);
    const [next, own] = [later?.changes[0], version.changes[0]];
    if (
      isOneField &&
      next?.key === own.key &&
      own.to &&
      next.to?.startsWith(own.to) &&
      Date.parse(later.at) - Date.parse(version.at) < 20_000
    )
      next.from = own.from;
    else shown.push(version);
  }
  return shown;
}

/** @param {Change} change */
function told({ name, from, to }) {
  return element("li", {}, `${name}: `, from && element("del", {}, from), from && " → ", element("b", {}, to ?? "–"));
}

/** @param {string} id @param {number} current @param {(number: number) => Promise<unknown>} restore */
export async function showHistory(id, current, restore) {
  const list = find("#history ol", HTMLElement);

  /** @param {Version} version */
  function entry({ number, at, cause, changes }) {
    const back = () => {
      dialog.close();
      return attempt(() => restore(number).then(() => tell(word("restored"))));
    };
    const [when, rest] = [time.format(new Date(at)), changes.slice(CHANGES_SHOWN)];
    const action =
      number === current
        ? element("b", {}, word("current"))
        : button(word("restore"), back, { class: "add", "aria-label": `${word("restore")}: ${when} (${number})` });
    const more =
      rest.length > 0 &&
      element(
        "details",
        {},
        element("summary", {}, `${word("more")} (${rest.length})`),
        element("ul", {}, ...rest.map(told)),
      );
    const heading = element(
      "p",
      {},
      element("span", {}, when, cause !== "typed" && element("b", {}, ` · ${word(`cause-${cause}`)}`)),
      action,
    );
    return element(
      "li",
      { "data-version": String(number) },
      heading,
      element("ul", {}, ...changes.slice(0, CHANGES_SHOWN).map(told)),
      more,
    );
  }

  /** @param {number} [end] */
  async function add(end) {
    /** @type {{ versions: Version[], hasMore: boolean }} */
    const { versions, hasMore } = await (await askDesk("history", { id, number: end?.toString() })).json();
    list.append(...joined(versions).map(entry));
    /** @type {HTMLElement} */
    const older = element(
      "li",
      {},
      button(word("older"), () => attempt(() => add(versions.at(-1)?.number).then(() => older.remove()))),
    );
    if (hasMore) list.append(older);
  }

  list.replaceChildren();
  await add();
  dialog.showModal();
}
