// How does a test start the server, and fill in its form?

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { scratch } from "./support.js";

export const TABLET = { width: 820, height: 1180 };
export const folder = scratch();

/** Runs `serve` or `desk`, and gives its process and its address. */
export async function start(args) {
  const server = spawn(process.env.KLAUZULA, args, { stdio: ["ignore", "pipe", "ignore"] });
  const [base] = String((await once(server.stdout, "data"))[0]).match(/http\S+/);
  return { server, base };
}

export const field = (page, key) => page.locator(`[id="${key}"]`);
export const settled = (page) => page.waitForSelector('#bench:not([hidden]) #outcome[aria-busy="false"]');

export async function enter(page, values) {
  for (const [key, value] of Object.entries(values)) {
    const target = field(page, key);
    await answerYes(target);
    if (key.endsWith(":add")) await target.click();
    else if (await target.evaluate((own) => own.tagName === "SELECT")) await target.selectOption(value);
    else await target.fill(value);
  }
  await settled(page);
}

export async function payable(page) {
  await settled(page);
  return (await page.locator("#payable strong").textContent()).replace(/\s/g, " ");
}

export async function download(page, press) {
  const [file] = await Promise.all([page.waitForEvent("download"), press()]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** Clicks the questions that a field is behind. */
export async function answerYes(target) {
  const closed = target.locator("xpath=ancestor::details[not(@open)]/summary");
  while ((await closed.count()) > 0) await closed.first().click();
}

/** The places to type or choose that are in sight. A group of boxes is one, and so is a ledger. */
export function fieldsInSight(page) {
  return page.evaluate(
    () => [...document.querySelectorAll("#fields :is(.field, .drop)")].filter((own) => own.checkVisibility()).length,
  );
}
