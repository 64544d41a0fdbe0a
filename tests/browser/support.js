// How does a test run the binary, serve a folder, and drive and judge a page?

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const WIDE = { width: 1440, height: 900 };
export const NARROW = { width: 360, height: 740 };

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

/** @param {string} name */
function setting(name) {
  return process.env[name] ?? assert.fail(`${name} is not set; run the tests through .ci/browser`);
}

/**
 * Runs the binary, and gives what it prints.
 * @param {string[]} args
 */
export function klauzula(args, input = "") {
  return execFileSync(setting("KLAUZULA"), args, { input, encoding: "utf8" });
}

/** A new folder, which is removed when the tests end. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "klauzula-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Serves a folder below `prefix` on a free local port, and nothing at any other path.
 * @param {string} folder
 * @param {string} prefix with a slash at both ends
 */
export async function serve(folder, prefix) {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    const body = path.startsWith(prefix) && (await readFile(join(folder, path.slice(prefix.length))).catch(() => null));
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(body || "");
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}${prefix}`;
}

export function launch() {
  return chromium.launch({ executablePath: setting("CHROMIUM"), args: ["--disable-quic", "--disable-gpu"] });
}

/**
 * Opens `base + path` in a fresh profile for `use`. A script error, a failed request, or a request for anything outside
 * `base` fails the test.
 * @param {import("playwright-core").Browser} browser
 * @param {string} base
 * @param {string} path
 * @param {import("playwright-core").BrowserContextOptions} options
 * @param {(page: import("playwright-core").Page) => Promise<void>} use
 */
export async function visit(browser, base, path, options, use) {
  const context = await browser.newContext({ viewport: WIDE, ...options });
  const faults = [];
  // The browser asks for this itself, on a page that names no icon.
  const isOurs = (url) => !url.endsWith("/favicon.ico") && !/^(data|blob):/.test(url);
  try {
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (sent) => isOurs(sent.url()) && !sent.url().startsWith(base) && faults.push(sent.url()));
    page.on("response", (answer) => isOurs(answer.url()) && answer.status() === 404 && faults.push(answer.url()));
    await page.goto(base + path);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

/**
 * Fails if axe-core finds a violation of WCAG 2.2 AA, or the page scrolls sideways.
 * @param {import("playwright-core").Page} page
 */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(async (runOnly) => {
    const { violations } = await globalThis.axe.run({ runOnly, resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map((node) => `${id}: ${node.target}: ${node.failureSummary}`),
    );
  }, WCAG_22_AA);
  assert.deepEqual(found, []);
  await assertFits(page);
}

/** @param {import("playwright-core").Page} page */
export async function assertFits(page) {
  const excess = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  assert.equal(excess, 0, `${page.url()} scrolls sideways`);
}
