// Does the reference site work in a browser?

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { NARROW, WIDE, assertAccessible, assertFits, klauzula, launch, scratch, serve, visit } from "./support.js";

const folder = scratch();
klauzula(["site", "-o", folder]);
const onDisk = `${pathToFileURL(folder)}/`;
const served = await serve(folder, "/claims/wordings/");
const browser = await launch();
after(() => browser.close());

/** @param {string} path from the project's root */
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const field = (page) => page.locator("input[role=combobox]");
const options = (page) => page.locator("#_results [role=option]");
const hash = (page) => new URL(page.url()).hash;

/** Types a query, and waits for its answer. */
async function ask(page, query) {
  await field(page).fill("");
  await field(page).fill(query);
  await page.waitForFunction(() => {
    const status = document.querySelector(".results [role=status]").textContent;
    return status !== "" && status !== document.querySelector(".search").dataset.loading;
  });
}

/** A hit answers if it lies in the right clause, or holds it and is less than a whole article. */
function answers(hit, right) {
  const isArticle = !hit.replace(/^[IVX]+\./, "").includes(".");
  return `${hit}.`.startsWith(`${right}.`) || (right.startsWith(`${hit}.`) && !isArticle);
}

for (const [place, base] of Object.entries({ "file://": onDisk, "a sub-path": served })) {
  test(`the search box answers the labelled queries from ${place}`, () =>
    visit(browser, base, "en/glossary/index.html", {}, async (page) => {
      const queries = read("tests/search/queries.tsv").trim().split(/\r?\n/).slice(1);
      assert.ok(queries.length > 0);
      const missed = [];
      for (const [wording, query, right] of queries.map((line) => line.split("\t"))) {
        await page.locator(".search select").selectOption(wording);
        await ask(page, query);
        const links = await options(page).evaluateAll((all) => all.slice(0, 3).map((option) => option.href ?? ""));
        const hits = links.map((link) => link.replace(`${base}en/${wording}.html#`, ""));
        if (!hits.some((hit) => right.split(" ").some((clause) => answers(hit, clause)))) missed.push(`${query}: ${hits}`);
      }
      assert.deepEqual(missed, []);
    }));
}

test("the keyboard alone finds and opens a clause, and the data loads only then", () =>
  visit(browser, served, "sk/index.html", {}, async (page) => {
    assert.equal(await page.evaluate(() => "klauzulaSearch" in globalThis), false);
    await page.keyboard.type("/podpoistenie");
    await options(page).nth(1).waitFor();
    assert.equal(await field(page).inputValue(), "podpoistenie");
    assert.ok((await page.locator("#_results mark").count()) > 0);

    await page.keyboard.press("Escape");
    assert.equal(await field(page).getAttribute("aria-expanded"), "false");
    await page.keyboard.press("ArrowDown");
    await options(page).nth(1).waitFor();
    for (const key of ["ArrowUp", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    const second = options(page).nth(1);
    assert.equal(await field(page).getAttribute("aria-activedescendant"), await second.getAttribute("id"));

    const address = await second.evaluate((link) => link.href);
    await page.keyboard.press("Enter");
    await page.waitForURL(address);
    assert.equal(await page.locator(".clause:target").count(), 1);
  }));

test("a wording's page searches that wording first, and offers the others", () =>
  visit(browser, onDisk, "en/sk-opppp-2018.html", {}, async (page) => {
    await ask(page, "čl. 7 bod 4");
    await options(page).first().click();
    assert.equal(hash(page), "#7.4");
    assert.equal(await options(page).count(), 0);

    await ask(page, "Maribor");
    await page.getByRole("option", { name: "Search all wordings" }).click();
    await page.locator("#_results a[href*='si-ozp-2005']").first().waitFor();
  }));

test("searching does not move the page, and a clause that is linked to is clear of the bar", () =>
  visit(browser, onDisk, "sl/si-ozp-2005.html#11", {}, async (page) => {
    const top = async () => (await page.locator(":target").boundingBox()).y;
    const before = await top();
    assert.ok(before >= (await page.locator(".bar").boundingBox()).height);
    await page.keyboard.type("/zavarovanje");
    await options(page).first().waitFor();
    await page.keyboard.press("ArrowUp");
    assert.equal(await top(), before);
  }));

test("any text is a query", () =>
  visit(browser, onDisk, "cs/index.html", {}, async (page) => {
    for (const query of ['"', "(*", "<img src=x>", "constructor __proto__", "škoda ".repeat(2000)]) await ask(page, query);
    assert.equal(await page.locator("img").count(), 0);
  }));

test("search recovers after its data failed to load", () =>
  visit(browser, served, "en/index.html", {}, async (page) => {
    await page.route("**/search.js", (route) => route.abort());
    await ask(page, "franšiza");
    assert.match(await page.locator(".results").innerText(), /could not be loaded/);
    await page.unroute("**/search.js");
    await ask(page, "franšiza");
    assert.ok((await options(page).count()) > 0);
  }));

test("the language switch keeps the place", () =>
  visit(browser, onDisk, "sk/sk-opppp-2018.html#7.4.a", {}, async (page) => {
    const switchTo = async (language) => {
      await page.locator(`.languages [lang=${language}]`).click();
      await page.waitForURL(`${onDisk}${language}/sk-opppp-2018.html#*`);
    };
    await switchTo("sl");
    assert.equal(hash(page), "#7.4.a");
    await page.evaluate(() => document.getElementById("10.5").scrollIntoView());
    await switchTo("en");
    assert.equal(hash(page), "#10.5");
  }));

test("a clause's button copies its citation, with or without the clipboard API", () =>
  visit(browser, served, "sk/sk-opppp-2018.html", { permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    const copy = async (id, citation) => {
      await page.locator(`[id="${id}"] .copy`).first().press("Enter");
      await page.getByText(`Skopírované: ${citation}`).waitFor();
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), citation);
    };
    await copy("7.4.a", "čl. 7 bod 4 písm. a) OPPPP");
    await page.evaluate(() => (navigator.clipboard.writeText = undefined));
    await copy("8", "čl. 8 OPPPP");
  }));

test("without scripts the site reads, and shows no dead controls", () =>
  visit(browser, onDisk, "index.html", { javaScriptEnabled: false }, async (page) => {
    await page.getByRole("link", { name: "Slovenščina" }).click();
    await page.getByRole("link", { name: "Splošni pogoji" }).click();
    await page.locator(".outline a[href='#11']").click();
    assert.match(await page.locator(":target").innerText(), /DAJATEV ZAVAROVALNICE/);
    assert.equal(await page.locator("button:visible, input:visible").count(), 0);
  }));

const KINDS = [
  "index.html",
  "sk/index.html",
  "en/cz-zpp-s-2014.html#I.5.4",
  "cs/comparison/index.html",
  "sl/glossary/index.html",
  "sk/examples/sk-opppp-2018/bakery.html",
  "sl/letters/si-ozp-2005/joinery.html",
];
for (const path of KINDS) {
  test(`${path} is accessible: light and dark, wide and narrow`, () =>
    visit(browser, served, path, {}, async (page) => {
      for (const viewport of [WIDE, NARROW]) {
        for (const colorScheme of ["light", "dark"]) {
          await page.setViewportSize(viewport);
          await page.emulateMedia({ colorScheme });
          await page.evaluate(() => scrollTo(0, 0));
          await assertAccessible(page);
        }
      }
    }));
}

test("the list of hits is accessible", async () => {
  for (const look of [{ colorScheme: "light" }, { colorScheme: "dark", viewport: NARROW }]) {
    await visit(browser, served, "sk/index.html", look, async (page) => {
      await ask(page, "poistna suma");
      await page.keyboard.press("ArrowDown");
      await assertAccessible(page);
    });
  }
});

test("no page scrolls sideways at 360 px", () =>
  visit(browser, onDisk, "index.html", { viewport: NARROW }, async (page) => {
    for (const path of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".html"))) {
      await page.goto(onDisk + path);
      await page.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)));
      await assertFits(page);
    }
  }));

test("the script stems every word of the wordings as the binary does", () =>
  visit(browser, onDisk, "en/index.html", {}, async (page) => {
    await ask(page, "fire");
    const texts = JSON.parse(klauzula(["wordings", "--json"])).map(({ id }) => read(`wordings/${id}/wording.md`));
    const words = [...new Set(texts.join(" ").match(/[\p{L}\p{N}]+/gu))];
    assert.ok(words.length > 1000);
    for (const language of ["sk", "cs", "sl", "en"]) {
      const expected = klauzula(["stem", "--lang", language], `${words.join("\n")}\n`).split("\n");
      const stems = await page.evaluate(
        ([words, language]) => {
          /* global klauzulaSearch, klauzulaData */
          const engine = klauzulaSearch(klauzulaData);
          return words.map((word) => engine.stem(word, language));
        },
        [words, language],
      );
      const differing = words.flatMap((word, at) => (stems[at] === expected[at] ? [] : `${language} ${word}: ${stems[at]}`));
      assert.deepEqual(differing, []);
    }
  }));
