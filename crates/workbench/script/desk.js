// How does a handler move between the list, a claim and the insurer's page? Each has its own address.

import { bench, recalculate, warnings, work } from "./bench.js";
import { attempt, find, notify, onClick, tell, turnTo, word } from "./dom.js";
import { draftName, draftText } from "./draft.js";
import { showHistory } from "./history.js";
import { insurerSaver, showInsurer } from "./insurer.js";
import { preview, shownLetter, withLetter } from "./letter.js";
import { showList } from "./list.js";
import { Saver, askDesk, isClash, showSaving } from "./saver.js";
import { download, server } from "./server.js";
import { downloadLetter, showStanding } from "./standing.js";

/** @typedef {import("./draft.js").Table} Table */

const saver = new Saver("claim", {
  text: draftText,
  saved(standing) {
    showStanding(standing, saver.id);
    // A new claim has an address once there is something to find at it.
    if (!new URLSearchParams(location.search).has("claim")) history.replaceState(null, "", place({ claim: saver.id }));
  },
  clashed: () => load(saver.id),
});
bench.keep = () => saver.changed();

/** @param {Record<string, string>} screen */
function place(screen) {
  const lang = new URLSearchParams(location.search).get("lang");
  return `${server.base}?${new URLSearchParams({ ...(lang && { lang }), ...screen })}`;
}

/** @param {string} id @param {Table} claim @param {import("./standing.js").Standing} [standing] None until it is saved. */
async function show(id, claim, standing) {
  await work(claim);
  Object.assign(saver, { id, seen: standing?.version ?? 0 });
  showStanding(standing, id);
  showSaving(standing ? "saved" : "");
  turnTo("bench");
}

/** @param {string} id @param {Response} response */
async function showAnswer(id, response) {
  const { claim, standing } = await response.json();
  await show(id, claim, standing);
  return standing;
}

/** @param {string} id */
async function load(id) {
  await showAnswer(id, await askDesk("claim", { id }));
}

/** Shows what the address names. */
export async function start() {
  await Promise.all([saver.flush(), insurerSaver.flush()]);
  const asked = new URLSearchParams(location.search);
  const id = asked.get("claim");
  showSaving("");
  if (id) await load(id);
  else if (asked.get("show") === "insurer") await showInsurer();
  else if (asked.get("show") === "start") turnTo("start");
  else
    await showList(
      (claim) => attempt(() => go({ claim })),
      (claim) => place({ claim }),
    );
}

/** Nothing is left before it is saved. @param {Record<string, string>} screen */
async function go(screen) {
  await Promise.all([saver.flush(), insurerSaver.flush()]);
  history.pushState(null, "", place(screen));
  await start();
}

/** @param {Table} claim */
export async function begin(claim) {
  await saver.flush();
  history.pushState(null, "", place({ show: "start" }));
  await show(crypto.randomUUID(), claim);
}

/** @param {Table} claim @param {File} file */
export async function openFile(claim, file) {
  if ((await file.slice(0, 4).text()) === "%PDF" && confirm(word("was-sent"))) {
    const id = crypto.randomUUID();
    await askDesk("take-in", { id }, file);
    return go({ claim: id });
  }
  await begin(claim);
  saver.changed();
}

/** Posts an action on the claim as it is saved. @param {string} route @param {Record<string, string | undefined>} parameters */
async function act(route, parameters) {
  await saved();
  try {
    return await askDesk(route, { ...saver.about, ...parameters }, "");
  } catch (error) {
    if (isClash(error)) await load(saver.id);
    throw error;
  }
}

/** An example is saved only when something is done with it. */
async function saved() {
  if (saver.seen === 0) saver.changed();
  await saver.flush();
}

onClick("#to-list", () => go({}));
onClick("#to-start", () => go({ show: "start" }));
onClick("#to-insurer, #set-insurer", () => go({ show: "insurer" }));
onClick("#insurer-done", () => (history.length > 1 ? history.back() : go({})));
onClick("#issue", async () => {
  await saved();
  await recalculate();
  if (!bench.settlement || !warnings().some(({ isDoubt }) => isDoubt)) return preview(false);
  notify(word("confirm-first"));
  find("#doubts", HTMLElement).focus();
});
onClick("#issue-now", () =>
  withLetter(async () => {
    const response = await act("issue", shownLetter());
    find("#letter", HTMLDialogElement).close();
    const letter = (await showAnswer(saver.id, response)).letters.at(-1);
    tell(word(`issued-${letter.decision === "overpaid" ? "overpaid" : letter.kind.replace("supplementary", "final")}`));
    await downloadLetter(saver.id, letter, "letter.pdf");
  }),
);
onClick("#to-history", async () => {
  await saved();
  await showHistory(saver.id, saver.seen, async (number) =>
    showAnswer(saver.id, await act("restore", { number: String(number) })),
  );
});
onClick("#on-policy", async () => {
  await saved();
  await begin(await (await askDesk("on-policy", saver.about)).json());
  // What earlier claims used up is proposed for a claim that is saved.
  saver.changed();
});
onClick("#export", async () => {
  await saved();
  await download(await askDesk("export", saver.about), draftName(), "zip");
});
onClick("#close-claim, #reopen", async ({ id }) => {
  showStanding(await (await act("close", { state: id === "reopen" ? "open" : "closed" })).json(), saver.id);
  find(id === "reopen" ? "#close-claim" : "#reopen", HTMLElement).focus();
});
onClick("#back-up", async () => tell(await (await askDesk("backup", {}, "")).json()));
onClick("#quit", async () => {
  await Promise.all([saver.flush(), insurerSaver.flush()]);
  await askDesk("quit", {}, "");
  turnTo("ended");
});
onClick("[data-language-link]", (link) => {
  const asked = new URLSearchParams(location.search);
  asked.set("lang", link.lang);
  link.setAttribute("href", `${server.base}?${asked}`);
});
addEventListener("popstate", () => attempt(start));

// A desk that is started again has a new key. Its page hands that to the older tabs, which may have changes to save.
const tabs = new BroadcastChannel("klauzula-desk");
tabs.postMessage(server.base);
tabs.addEventListener("message", ({ data }) => {
  server.base = data;
  history.replaceState(null, "", data + location.search);
});
