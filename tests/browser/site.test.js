// Does the reference site work in a browser?

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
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
      const queries = read("crates/search/tests/queries.tsv").trim().split(/\r?\n/).slice(1);
      assert.ok(queries.length > 0);
      const missed = [];
      for (const [wording, query, right] of queries.map((line) => line.split("\t"))) {
        await page.locator(".search select").selectOption(wording);
        await ask(page, query);
        const links = await options(page).evaluateAll((all) => all.slice(0, 3).map((option) => option.href ?? ""));
        const hits = links.map((link) => link.replace(`${base}en/${wording}.html#`, ""));
        if (!hits.some((hit) => right.split(" ").some((clause) => answers(hit, clause))))
          missed.push(`${query}: ${hits}`);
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
    for (const query of ['"', "(*", "<img src=x>", "constructor __proto__", "škoda ".repeat(2000)])
      await ask(page, query);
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
  visit(
    browser,
    served,
    "sk/sk-opppp-2018.html",
    { permissions: ["clipboard-read", "clipboard-write"] },
    async (page) => {
      const copy = async (id, citation) => {
        await page.locator(`[id="${id}"] .copy`).first().press("Enter");
        await page.getByText(`Skopírované: ${citation}`).waitFor();
        assert.equal(await page.evaluate(() => navigator.clipboard.readText()), citation);
      };
      await copy("7.4.a", "čl. 7 bod 4 písm. a) OPPPP");
      await page.evaluate(() => (navigator.clipboard.writeText = undefined));
      await copy("8", "čl. 8 OPPPP");
    },
  ));

test("without scripts the site reads, and shows no dead controls", () =>
  visit(browser, onDisk, "index.html", { javaScriptEnabled: false }, async (page) => {
    await page.getByRole("link", { name: "Slovenščina" }).click();
    await page.getByRole("link", { name: "Splošni pogoji" }).click();
    await page.locator(".outline a[href='#11']").click();
    assert.match(await page.locator(":target").innerText(), /DAJATEV ZAVAROVALNICE/);
    assert.equal(await page.locator("button:visible, input:visible").count(), 0);
  }));

test("a term shows its definition in place, and gives the focus back", async () => {
  for (const viewport of [WIDE, NARROW]) {
    await visit(browser, onDisk, "en/sk-opppp-2018.html#7.4.a", { viewport }, async (page) => {
      const term = page.locator(":target a.term").first();
      const card = page.getByRole("dialog", { name: "Obratom" });
      await term.press("Enter");
      assert.match(await card.innerText(), /Obratom sú tržby z predaného tovaru/);
      assert.equal(hash(page), "#7.4.a");
      const { x, y, width, height } = await card.boundingBox();
      assert.ok(x >= 0 && y >= 0 && x + width <= viewport.width && y + height <= viewport.height);
      await assertAccessible(page);

      await page.keyboard.press("Escape");
      assert.equal(await card.count(), 0);
      assert.ok(await term.evaluate((link) => link === document.activeElement));
      await term.click();
      await card.getByRole("link", { name: "Art. 10(6)" }).click();
      assert.equal(hash(page), "#10.6");
      assert.equal(await card.count(), 0);
    });
  }
});

test("a deep link shows its article and lead-in, without scripts too", () =>
  visit(
    browser,
    onDisk,
    "en/cz-zpp-s-2014.html#I.4.2.k",
    { viewport: NARROW, javaScriptEnabled: false },
    async (page) => {
      const context = page.locator(".context:visible");
      assert.match(
        await context.innerText(),
        /Oddíl I\..*Článek 4 Výluky z pojištění.*Z pojištění jsou vyloučeny škody:/s,
      );
      for (const part of [context, page.locator(":target > .row")]) {
        const { y, height } = await part.boundingBox();
        assert.ok(y > 0 && y + height < NARROW.height);
      }
    },
  ));

test("the contents are within reach on a phone", () =>
  visit(browser, onDisk, "en/si-ozp-2005.html#11.4", { viewport: NARROW }, async (page) => {
    await page.locator("nav.outline [aria-current]").waitFor();
    await page.getByRole("link", { name: "Contents" }).click();
    const sheet = page.getByRole("dialog", { name: "Contents" });
    assert.match(await sheet.locator(":focus").innerText(), /DAJATEV ZAVAROVALNICE/);
    await assertAccessible(page);
    await sheet.getByRole("link", { name: "REŠEVANJE SPOROV" }).click();
    assert.equal(hash(page), "#25");
    assert.equal(await sheet.count(), 0);
  }));

test("roles and errata stay off the screen and out of print until they are asked for", () =>
  visit(browser, onDisk, "en/sk-opppp-2018.html", { viewport: NARROW }, async (page) => {
    const shown = async (media) => {
      await page.emulateMedia({ media });
      const text = await page.locator("main").innerText();
      return ["In the calculation", "Role:", "zrátenie", "item.cover"].filter((words) => text.includes(words)).length;
    };
    assert.deepEqual([await shown("print"), await shown("screen")], [1, 1]);
    await page.getByText("Roles and corrections").click();
    assert.deepEqual([await shown("print"), await shown("screen")], [4, 4]);
    await assertAccessible(page);
  }));

test("an insurer's edition for customers is accessible in a pale colour and in a dark one", async () => {
  const own = scratch();
  const id = "sk-opppp-2018";
  mkdirSync(`${own}/revised`);
  writeFileSync(`${own}/revised/wording.toml`, `revises = "${id}"\n${read(`wordings/${id}/wording.toml`)}`);
  writeFileSync(`${own}/revised/wording.md`, read(`wordings/${id}/wording.md`).replace("za tri", "za štyri"));
  const logo = JSON.stringify(fileURLToPath(new URL("../../examples/logo.svg", import.meta.url)));
  const heads = [`colour = "#ffdd00"\nlogo = ${logo}`, 'colour = "#001040"'];
  for (const head of heads) {
    writeFileSync(
      `${own}/head.toml`,
      `format = 1\nname = "Prvá vzorová vzájomná poisťovňa podnikateľov, a.s."\n${head}`,
    );
    const flags = [
      "--wording",
      id,
      "--wording",
      "revised",
      "--letterhead",
      `${own}/head.toml`,
      "--edition",
      "customer",
    ];
    klauzula(["site", "-o", `${own}/site`, "--wordings", `${own}/revised`, ...flags]);
    for (const path of ["index.html", "sk/changes/revised.html", `sk/${id}.html#7.4.b`]) {
      await visit(browser, `${pathToFileURL(own)}/site/`, path, {}, async (page) => {
        await assertAccessible(page);
        await page.setViewportSize(NARROW);
        await page.emulateMedia({ colorScheme: "dark" });
        await assertAccessible(page);
      });
    }
  }
});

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
      const differing = words.flatMap((word, at) =>
        stems[at] === expected[at] ? [] : `${language} ${word}: ${stems[at]}`,
      );
      assert.deepEqual(differing, []);
    }
  }));
