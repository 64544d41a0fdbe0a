// The desk's screens (the list, a claim and the insurer's page), each at its own address, and a claim's buttons.

import { recalculate, work } from "./bench.js";
import { attempt, find, notify, onClick, tell, turnTo, word } from "./dom.js";
import { draftName } from "./draft.js";
import { showHistory } from "./history.js";
import { insurerSaver, showInsurer } from "./insurer.js";
import { preview, withLetter } from "./letter.js";
import { showList } from "./list.js";
import { warnings } from "./result.js";
import { Saver, isClash, showSaving } from "./saver.js";
import { ask, download } from "./server.js";
import { downloadLetter, showStanding } from "./standing.js";
import { on, state } from "./state.js";

const saver = new Saver(save, () => load(state.id));
const saveAll = () => Promise.all([saver.flush(), insurerSaver.flush()]);
/** What names the claim in a request. */
const seen = () => ({ id: state.id, seen: state.standing?.version ?? 0 });

async function save() {
  showStanding(await ask("POST /desk/claim", { ...seen(), body: state.claim }));
  // A new claim has an address once there is something to find at it.
  if (!new URLSearchParams(location.search).has("claim")) history.replaceState(null, "", place({ claim: state.id }));
}

/** @param {Record<string, string>} screen */
function place(screen) {
  const lang = new URLSearchParams(location.search).get("lang");
  return `${state.base}?${new URLSearchParams({ ...(lang && { lang }), ...screen })}`;
}

/** @param {string} id @param {{ claim: Table, standing?: Server.Standing }} opened It has no standing until it is saved. */
async function show(id, { claim, standing }) {
  await work(claim);
  state.id = id;
  showStanding(standing);
  showSaving(standing ? "saved" : "");
  turnTo("bench");
}

/** @param {string} id */
async function load(id) {
  await show(id, await ask("GET /desk/claim", { id, seen: 0 }));
}

/** Shows what the address names. */
export async function start() {
  await saveAll();
  const asked = new URLSearchParams(location.search);
  const id = asked.get("claim");
  showSaving("");
  if (id) await load(id);
  else if (asked.get("show") === "insurer") await showInsurer();
  else if (asked.get("show") === "start") turnTo("start");
  else await showList({ place, go });
}

/** Nothing is left before it is saved. @param {Record<string, string>} screen */
async function go(screen) {
  await saveAll();
  history.pushState(null, "", place(screen));
  await start();
}

/** @param {Table} claim */
export async function begin(claim) {
  await saver.flush();
  history.pushState(null, "", place({ show: "start" }));
  await show(crypto.randomUUID(), { claim });
}

/** @param {Table} claim @param {File} file */
export async function openFile(claim, file) {
  if ((await file.slice(0, 4).text()) === "%PDF" && confirm(word("was-sent"))) {
    const id = crypto.randomUUID();
    await ask("POST /desk/take-in", { id, seen: 0, body: file });
    return go({ claim: id });
  }
  await begin(claim);
  saver.changed();
}

/** Does a job on the claim as it is saved. An example is saved only then. @template Done @param {() => Promise<Done>} job */
async function whenSaved(job) {
  if (!state.standing) saver.changed();
  await saver.flush();
  return job().catch(async (error) => {
    if (isClash(error)) await load(state.id);
    throw error;
  });
}

async function issue() {
  const { letter } = state;
  const opened = await whenSaved(() => ask("POST /desk/issue", { ...seen(), ...letter }));
  find("#letter", HTMLDialogElement).close();
  await show(state.id, opened);
  const [issued] = opened.standing.letters.slice(-1);
  const kind = issued.kind === "supplementary" ? "final" : issued.kind;
  tell(word(`issued-${issued.decision === "overpaid" ? "overpaid" : kind}`));
  await downloadLetter(issued);
}

/** @param {number} version */
async function restore(version) {
  await show(state.id, await whenSaved(() => ask("POST /desk/restore", { ...seen(), version })));
  tell(word("restored"));
}

on("changed", () => saver.changed());
onClick("#to-list", () => go({}));
onClick("#to-start", () => go({ show: "start" }));
onClick("#to-insurer, #set-insurer", () => go({ show: "insurer" }));
onClick("#insurer-done", () => (history.length > 1 ? history.back() : go({})));
onClick("#issue", async () => {
  await whenSaved(recalculate);
  if (!state.view.settlement || !warnings().some(({ isDoubt }) => isDoubt)) return preview(false);
  notify(word("confirm-first"));
  find("#doubts").focus();
});
onClick("#issue-now", () => withLetter(issue));
onClick("#to-history", () => whenSaved(() => showHistory(restore)));
onClick("#on-policy", async () => {
  await begin(await whenSaved(() => ask("GET /desk/on-policy", seen())));
  // What earlier claims used up is proposed for a claim that is saved.
  saver.changed();
});
onClick("#export", async () => download(await whenSaved(() => ask("GET /desk/export", seen())), draftName(), "zip"));
onClick("#close-claim, #reopen", async ({ id }) => {
  const closed = id === "close-claim";
  showStanding(await whenSaved(() => ask("POST /desk/close", { ...seen(), closed })));
  find(closed ? "#reopen" : "#close-claim").focus();
});
onClick("#back-up", async () => tell(await ask("POST /desk/backup", {})));
onClick("#quit", async () => {
  await saveAll();
  await ask("POST /desk/quit", {});
  turnTo("ended");
});
onClick("[data-language-link]", (link) => {
  const asked = new URLSearchParams(location.search);
  asked.set("lang", link.lang);
  link.setAttribute("href", `${state.base}?${asked}`);
});
addEventListener("popstate", () => attempt(start));

// A desk that is started again has a new key. Its page hands that to the older tabs, which may have changes to save.
const tabs = new BroadcastChannel("klauzula-desk");
tabs.postMessage(state.base);
tabs.addEventListener("message", ({ data }) => {
  state.base = data;
  history.replaceState(null, "", data + location.search);
});
