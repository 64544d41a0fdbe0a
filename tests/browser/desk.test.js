// The desk takes a handler through a claim's whole life, and loses nothing on the way.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { TABLET, answerYes, download, enter, field, folder, payable, settled, start } from "./form.js";
import { assertAccessible, klauzula, launch, visit } from "./support.js";

const servers = [];
let browser;

before(async () => (browser = await launch()));

after(async () => {
  servers.forEach((server) => server.kill());
  await browser.close();
});

async function startDesk(name, port = "0") {
  const started = await start(["desk", "--file", join(folder, name), "--port", port, "--no-open"]);
  servers.push(started.server);
  return started;
}

function onDesk(base, language, options, use) {
  const { origin, pathname } = new URL(base);
  return visit(browser, origin, `${pathname}?lang=${language}`, options, async (page) => {
    page.on("dialog", (dialog) => dialog.accept());
    await page.waitForSelector("#list:not([hidden])");
    await use(page);
  });
}

const saved = (page) => page.waitForSelector("#saved.saved");
const flowed = (text) => text.replace(/\s+/g, " ").trim();

async function issue(page, amount) {
  await page.click("#issue");
  await page.frameLocator("iframe").locator("h1").waitFor();
  const pdf = await download(page, () => page.click("#issue-now"));
  assert.match(klauzula(["verify", pdf]), new RegExp(`paid, ${amount} `));
  await settled(page);
  return pdf;
}

async function openExample(page, wording) {
  await page.click("#to-start");
  await page.click(`[data-example][data-wording="${wording}"]`);
  await settled(page);
}

// The rate of gross profit is 480,000 / 1,200,000, or 40 %. Each month of 2025 sold 100,000; March, April and May 2026
// sold 20,000, 40,000 and 70,000.
const BAKERY = {
  "claim.number": "2026/41",
  "claim.peril": "fire",
  "claim.loss_date": "1. 3. 2026",
  "claim.interruption_end": "31. 3. 2026",
  "claim.damage_covered": "true",
  "claim.reported": "2. 3. 2026",
  "claim.interim.percent": "50",
  "policy.number": "7700",
  "policy.start": "1. 1. 2026",
  "policy.end": "31. 12. 2026",
  "policy.indemnity_months": "12",
  "item[1].name": "Výroba",
  "item[1].sum_insured": "480 000",
  "item[1].accounts.turnover": "1 200 000",
  "item[1].accounts.profit": "120 000",
  "item[1].accounts.fixed_costs": "360 000",
  "insured.name": "Pekáreň <Žitná> & syn",
  "insured.address": "Mlynská 12\n064 01 Stará Ľubovňa",
  "insured.iban": "SK31 1200 0000 1987 4263 7541",
};

test("from an empty desk and two workbooks through three letters, with the server killed on the way", async () => {
  const first = await startDesk("life.sqlite");
  await onDesk(first.base, "sk", {}, async (page) => {
    await page.clock.setFixedTime("2026-04-10T10:00:00");
    await assertAccessible(page);
    await page.click("#set-insurer");
    await field(page, "letterhead.name").fill("Vzorová poisťovňa, a.s.");
    await field(page, "letterhead.address").fill("Dlhá 1\n811 01 Bratislava");
    await page.setInputFiles("#logo", "examples/logo.svg");
    await page.waitForSelector("#logo-picture[src]");
    await saved(page);
    await assertAccessible(page);
    await page.click("#insurer-done");

    await page.click("#to-start");
    await page.click('[data-new="sk-opppp-2018"]');
    await settled(page);
    await enter(page, BAKERY);
    await field(page, "policy.perils").locator('[value="natural"]').check();
    await field(page, "item[1].turnover:file").setInputFiles("tests/browser/books/trzby-2025.xlsx");
    await page.waitForSelector(".chart rect");
    await field(page, "item[1].turnover:file").setInputFiles("tests/browser/books/trzby-2026.xlsx");
    await page.waitForSelector(".asking .preview");
    await assertAccessible(page);
    await page.getByRole("cell", { name: "Pekáreň", exact: true }).click();
    await page.waitForSelector("#payable strong");
    // Half of 40 % of 80,000.
    assert.equal(await payable(page), "16 000,00 €");
    await saved(page);
    await page.click("#to-list");
    await page.waitForSelector("#list:not([hidden])");
    // A month after the report.
    assert.match(
      flowed(await page.locator("#claims tbody").innerText()),
      /2026\/41.*<Žitná> & syn.*16 000,00 € 2\. 4\. 2026 \(po lehote\)/,
    );
    await assertAccessible(page);
    await page.getByRole("link", { name: "2026/41" }).click();
    await settled(page);
    await issue(page, "16000.00");
    assert.equal(await field(page, "advance[1].amount").inputValue(), "16 000,00");
    assert.equal(await field(page, "claim.interruption_end").inputValue(), "");

    await page.clock.setFixedTime("2026-06-15T10:00:00");
    await enter(page, { "claim.interruption_end": "31. 5. 2026" });
    await saved(page);
    first.server.kill("SIGKILL");
    await once(first.server, "exit");
    await field(page, "insured.name").fill("Pekáreň Žitná s.r.o.");
    await page.waitForSelector("#saved.not-saved");
    const second = await startDesk("life.sqlite", new URL(first.base).port);
    assert.notEqual(second.base, first.base);
    const opened = await page.context().newPage();
    await opened.goto(second.base);
    await saved(page);
    await opened.close();
    await page.reload();
    assert.equal(await field(page, "insured.name").inputValue(), "Pekáreň Žitná s.r.o.");
    // 40 % of 80,000 + 60,000 + 30,000, less the advance.
    assert.equal(await payable(page), "52 000,00 €");
    await issue(page, "52000.00");
    assert.ok(await page.locator("#issue").isHidden());
    await assertAccessible(page);

    await page.clock.setFixedTime("2026-07-20T10:00:00");
    await enter(page, {
      "item[1].increased_costs:add": "",
      "item[1].increased_costs[1].description": "Prenájom pece",
      "item[1].increased_costs[1].amount": "5 000",
      "item[1].increased_costs[1].saved": "30 000",
      "item[1].trend_percent": "0,2",
    });
    await page.click("#issue");
    await page.waitForSelector("#notice:not(:empty)");
    await assertAccessible(page);
    await page.locator('#doubts [data-code="fraction"] button').click();
    await enter(page, { "claim.changes": "Doložili ste nájom pece." });
    // The cost is within 40 % of what it saved, and the trend adds 40 % of 600. The annual turnover takes no trend.
    const pdf = await issue(page, "5240.00");
    assert.match(
      flowed(execFileSync("pdftotext", [pdf, "-"], { encoding: "utf8" })),
      /dodatočné vyúčtovanie.*Doložili ste nájom pece/,
    );
    assert.deepEqual((await page.locator("#letters li").allInnerTexts()).map(flowed), [
      "Preddavok, 10. 4. 2026 16 000,00 €",
      "Konečné vyúčtovanie, 15. 6. 2026 52 000,00 €",
      "Dodatočné vyúčtovanie, 20. 7. 2026 5 240,00 €",
    ]);
    assert.match(await download(page, () => page.click("#export")), /2026-41\.zip$/);

    await page.click("#on-policy");
    await page.waitForSelector("#proposals button");
    assert.equal(await field(page, "claim.number").inputValue(), "");
    await page.click("#proposals button");
    assert.equal(await field(page, "item[1].paid_this_period").inputValue(), "73 240,00");
    await page.waitForSelector("#proposals button", { state: "detached" });
  });
});

test("two tabs cannot overwrite each other, and either one's version can be restored", async () => {
  const { base } = await startDesk("tabs.sqlite");
  await onDesk(base, "cs", { viewport: TABLET, colorScheme: "dark" }, async (page) => {
    await openExample(page, "cz-zpp-s-2014");
    await enter(page, { "claim.number": "A" });
    await saved(page);
    const other = await page.context().newPage();
    await other.goto(page.url());
    await enter(other, { "claim.number": "B" });
    await saved(other);
    await field(page, "claim.number").fill("C");
    await page.waitForSelector("#notice:not(:empty)");
    assert.equal(await field(page, "claim.number").inputValue(), "B");
    await page.click("#to-history");
    await page.waitForSelector("#history[open]");
    await assertAccessible(page);
    await page.locator("#history li", { hasText: "B → C" }).getByRole("button").click();
    await page.waitForSelector("#told:not(:empty)");
    assert.equal(await field(page, "claim.number").inputValue(), "C");
  });
});

test("a PDF that was sent opens as issued, and a delay notice meets its deadline", async () => {
  const { base } = await startDesk("in.sqlite");
  await onDesk(base, "sl", {}, async (page) => {
    await page.click("#to-start");
    await page.setInputFiles("#open", "tests/formats/record-1/letter.pdf");
    await page.waitForSelector("#letters li");
    assert.equal(await field(page, "payment[1].amount").inputValue(), "75.600,00");
    await page.click("#close-claim");
    await page.waitForSelector("#state.closed");

    await page.click("#to-list");
    await openExample(page, "cz-zpp-s-2014");
    await enter(page, { "delay.date": "1. 9. 2026", "delay.reason": "Čekáme na posudek." });
    await saved(page);
    // The notice, and the day that the claim is time-barred.
    assert.equal(await page.locator("#deadlines li").count(), 2);
    await page.click("#write-notice");
    await download(page, () => page.click("#issue-now"));
    assert.equal(await page.locator("#deadlines li").count(), 1);
  });
});

// Two thirds of 80,000 by default, and all of it on the annual turnover.
test("the insurer chooses a reading once, and a claim may choose its own", async () => {
  const { base } = await startDesk("readings.sqlite");
  await onDesk(base, "en", {}, async (page) => {
    await page.click("#set-insurer");
    const choice = field(page, "letterhead.readings.average-ratio");
    await choice.waitFor({ state: "attached" });
    await answerYes(choice);
    await choice.selectOption("annual-turnover");
    await saved(page);
    await assertAccessible(page);
    await page.click("#insurer-done");
    await page.click("#to-start");
    await page.setInputFiles("#open", "wordings/sk-opppp-2018/cases/sk-plain.toml");
    await settled(page);
    await enter(page, { "policy.indemnity_months": "18" });
    assert.equal(await payable(page), "80,000.00 EUR");
    assert.equal(await field(page, "readings.average-ratio").isVisible(), false);
    await enter(page, { "readings.average-ratio": "adjusted" });
    assert.equal(await payable(page), "53,333.33 EUR");
  });
});
